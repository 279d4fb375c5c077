cases:
  - name: a loop remembers where its commands end
    script: |
      let l = [3, 1, 2]
      for x in [1, 2] | unlet l[1:] | endfor
      function F()
        for x in [{'a': 1}, {}] | let y = x.a + 1 | echo 'on' | endfor
      endfunction
      call F()
      for x in [1, 2]
        silent! endif
      endfor
  - name: an error in a skipped command replaces the exception of :echoerr
    script: |
      try
        echoerr 1
        else
      catch
        echo v:exception
      endtry
  - name: a :try that is skipped still turns errors into exceptions
    script: |
      if 0
        try | finally | catch | endtry
        try | else | catch | endtry
      endif
  - name: :continue does not read the rest of the loop
    script: |
      function F()
        for i in [1, 2]
          echo i
          continue
          endif
        endfor
      endfunction
      call F()
  - name: an error in a default value belongs to the caller
    script: |
      function F(p, q = remove([], 0), r = nope)
        echo 'body'
      endfunction
      echo F(1)
      echo map([1, 2], 'F(v:val, 0)')
      try
        echo F(1, 2)
      catch
        echo v:exception
      endtry
  - name: deferred calls run after an exception and after :return in :finally
    script: |
      function Throws()
        defer remove([], 9)
        defer len(nope)
        throw 'first'
      endfunction
      function Returns()
        defer remove([], 9)
        try
          endif
        finally
          return
        endtry
      endfunction
      try
        call Throws()
      catch
        echo v:exception
      endtry
      silent! call Returns()
  - name: after a silenced uncaught exception errors are no longer thrown
    script: |
      function T()
        throw 1
      endfunction
      silent! call T()
      try
        echo nope
      catch
        echo 'caught'
      endtry
  - name: a failed store does not stop the next, and a call may be followed by a subscript
    script: |
      let [a, b, c] = [1, 2, 0z01]
      let [a, b] += [[], []]
      lockvar c
      let c[0] = 2
      echo get([[1]], 0) [0] copy({'k': 2}) .k
      echo (copy({}) . 1)
  - name: an exception in :global lets one command run for each later line
    text: [a, b, c]
    script: |
      try
        g/./throw line('.')
      catch
        echo v:exception
      endtry
      try
        g/./delete | throw 1
      catch
      endtry
  - name: a key name with no number gives its error and stays text
    script: echo "\<Char-x>" 1
  - name: an unknown command from a mapping is shown without its modifiers
    script: |
      nnoremap C :silent! nope<CR>
      nnoremap D :silent 9d<CR>
    keys: CD
  - name: a :catch after a :finally that threw passes the outer :catch too
    script: |
      try
        try
        finally
          throw 'oops'
        catch
        endtry
      catch
      endtry
  - name: an uncaught exception in an autocommand ends the line
    script: |
      autocmd WinEnter * throw 'oops'
      split | close
    eval: winnr('$')
  - name: two uncaught exceptions in one command
    script: |
      autocmd WinEnter,BufEnter * throw 'oops'
      split b
  - name: an error after silenced output starts in the column that it reached
    script: |
      silent echo 1 missing 2
      silent echo 'abc' missing
      echo 'x' | silent echo missing
  - name: a percent sign after a range makes :s repeat the last one
    text: [a, a, a]
    keys: '2:%s/a<CR>:s/a/b<CR>2:%s/a/c<CR>'
  - name: a partial added to a slice
    script: |
      function Pair(...)
      endfunction
      let l = [3, 1, 2]
      let l[:1] += [funcref('Pair'), 1]
  - name: unsilent echo after a silenced one
    script: |
      function F()
        echo 1 | unsilent echo 1
      endfunction
      silent! call F()
  - name: a try that an unknown command leaves open in a silenced call
    script: |
      function F()
        try | Nothing | catch | echo v:exception | endtry
      endfunction
      silent! call F()
  - name: a try that a missing key leaves open in a silenced call
    script: |
      function F()
        try | echo {}.a | catch | echo v:exception | endtry
      endfunction
      silent! call F()
  - name: a bracket after a curly name and a space
    script: |
      let g:n = 3
      echon g:{'n'} [1, 2]
  - name: packadd with an empty packpath
    script: |
      set packpath= | packloadall
      packadd none
  - name: a heredoc that fails in a function with abort misses its marker
    script: |
      function F() abort
        let l =<< eval END
      {nope}
      END
      endfunction
      echo F()
