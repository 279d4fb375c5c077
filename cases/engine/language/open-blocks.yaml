cases:
  - name: an open if is not reported at a catch after an error
    script: |
      try
        if missing>2 | echo 1 | endif
      catch
        echo v:exception
      endtry
  - name: an open if at a finally after an error
    script: |
      try
        if missing>2 | echo 1 | endif
      finally
        echo 'finally'
      endtry
  - name: an open if at an endtry after an error
    script: |
      try
        if missing>2 | echo 1 | endif
      endtry
  - name: an open if at a catch after a throw
    script: |
      try
        if 1
          throw 'x'
      catch
        echo v:exception
      endtry
  - name: a catch in an open if of a finally clause
    script: |
      try
      finally
        if 1
          catch | echo 1 | endtry
        endif
      endtry
  - name: a catch in an open if of a finally clause, after a break
    script: |
      for x in [1, 2]
        try
          break
        finally
          if 1
            catch | echo 1 | endtry
          endif
        endtry
      endfor
  - name: a shift that is passed over in a condition
    script: |
      function F()
        if 1 || (1 << 1) | echo 'a' | endif
        echo 'b'
      endfunction
      call F()
  - name: a shift that is passed over in a condition before a return
    script: |
      function F()
        if (1 || (1 << 1)) | return 5 | endif
        echo 'b'
      endfunction
      echo F()
      echo (1 || (1 << 1)) | echo 'c'
      let x = 1 || 1 << 1 | echo 'd'
  - name: a catch on its own line in an open if of a finally clause
    script: |
      try
      finally
        if 1
          catch
        endif
      endtry
  - name: an if that an error leaves open costs only the first catch its turn
    script: |
      try
        if 1 | return | endif
      catch /oops/
        echo 1
      catch
        echo v:exception
      endtry
  - name: the condition of an elseif may start with a double quote
    script: |
      if 0
      elseif "1"
        echo 'taken'
      elseif "a"
      endif
  - name: a second :finally inside an open block
    files:
      for.vim: "try\nfinish\nfinally\nfor x in [1, 2]\nfinally\nendfor\nendtry\n"
    script: source for.vim
  - name: a second :finally inside an open :if
    script: |
      try
      finally
        if 1
        finally
        endif
      endtry
