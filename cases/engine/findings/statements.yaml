# Shrunk programs of the statements generator on which the engine must go on agreeing with Vim.
cases:
  - name: an endfor that meets an open if on every round
    script: |
      let x = 1
      let g:n = 3
      let g:s = 'aé b'
      function F(p)
      let x = a:p
      unl g:n g:s
      for x in [1, 2]
      if g:n>2 | break | endif
      endfor
      endfunction
      echo F(1)
    eval:
      - g:n
      - g:s
  - name: a loop on one line whose unlet fails in a later round
    script: |
      let x = 1
      let g:l = [3, 1, 2]
      function F(p)
      let x = a:p
      for x in [1, 2]
      for x in [1, 2] | unl g:l[0] | endfor
      endfor
      endfunction
      echo F(1)
      echo F(1)
    eval:
      - g:l
  - name: a deferred execute() while an exception is on its way
    script: |
      let x = 1
      let g:s = 'aé b'
      function Pair(...)
        return a:000
      endfunction
      redir => g:s
      echo 1
      redir END
      function F(p)
      let x = a:p
      defer execute('echo 9', '')
      defer Pair(1, missing)
      endfunction
      try
      echo F(1)
      catch
      echo v:exception
      endtry
    eval:
      - g:s
  - name: a throw of a List after a silenced uncaught exception
    script: |
      let x = 1
      function! F(p, ...)
      let x = 1
      throw 42
      endfunction
      function! G() abort
      let x = 2
      echo F(1)
      try
      throw []
      catch
      echo v:exception
      endtry
      endfunction
      silent! call G()
  - name: unlockvar! of a List that holds itself
    script: |
      let g:l = [3, 1, 2]
      ev g:l->add(g:l)
      unlo! g:l
    eval:
      - g:l
  - name: a loop on one line whose lockvar fails inside a catch clause
    script: |
      let x = 1
      let g:l = [3, 1, 2]
      try
      let g:l =<< END
      END
      try
      echo missing
      catch
      echo v:exception
      for x in [1, 2] | lockv g:l[0] | endfor
      endtry
      catch
      echo v:exception
      endtry
    eval:
      - g:l
