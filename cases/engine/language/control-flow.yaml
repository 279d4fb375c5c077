cases:
  - name: for and while over every kind of source
    script: |2
      for i in [1, 2, 3] | if i == 1 | echo 'a' | elseif i == 2 | echo 'b' | else | echo 'c' | endif | endfor
      for c in 'aé̃b' | echon c '|' | endfor | for b in 0z0102 | echon b | endfor
      for [a, b; c] in [[1, 2], [3, 4, 5]] | echo a b c | endfor
      for i in 1 | echo 1 | endfor
      for i in {} | echo 1 | endfor
      for [a, b] in [[1], [2, 3]] | echo a | endfor
      for i [1]
      endfor
      for in [1]
      endfor
      for i in nope | echo 1 | endfor
      for i in [1] x
      endfor
      let l = [1, 2, 3, 4] | for i in l | echon i | call remove(l, 0) | endfor
      let l = [1, 2] | for i in l | echon i | if len(l) < 5 | call add(l, 9) | endif | endfor
      let l = [1] | for i in l | echon i | if len(l) < 5 | call add(l, 9) | endif | endfor
      let l = [1, 2, 3] | for i in l | echon i | if i == 1 | unlet l[1] | endif | endfor
      let i = 0 | while i < 5 | let i += 1 | if i == 2 | continue | elseif i == 4 | break | endif | echon i | endwhile
  - name: an error skips the rest of the open blocks
    script: |2
      for i in [1, 2]
        echo i
        echo nope
        echo 'skipped'
      endfor
      echo 'next'
      if nope
        echo 1
      else
        echo 2
      endif
      if []
      else
        echo 2
      endif
      if 0
      elseif
      endif
  - name: block commands out of place
    script: |2
      if 1
      elseif
      endif
      if 1
      elseif 1 +
      endif
      if 0
        nope
        echo 1 +
        1,2let x = 1
        print!
        else x
      endif
      endif
      if 1
      else
      else
      endif
      if 1
      else
      elseif 1
      endif
      else
      elseif 1
      endwhile
      endfor
      break
      continue
      catch
      finally
      endtry
      return 1 | echo 2
      endfunction
      while 0
      endfor
      for i in []
      endwhile
      for i in [1]
        if 1
      endfor
      echo 'x'
      if 1 " comment
        echo 'y'
      endif " comment
      if 1 2
      endif
      if
      endif
  - name: what becomes an exception
    script: |2
      try | throw 'a' | catch /a/ | echo v:exception v:throwpoint | finally | echo 'f' v:exception | endtry
      try | echo nope | catch | echo v:exception | endtry
      try | let x = nope | catch | echo v:exception | endtry
      try | throw 1.5 | catch | echo v:exception | endtry

      try | throw 'Vim:x' | catch | echo v:exception | endtry
      try | echoerr 'a' 'b' | catch | echo v:exception | endtry
      try | execute 'nope' | catch | echo v:exception | endtry
      try | execute '1,2let x' | catch | echo v:exception | endtry
      try
        call interrupt() | echo 'no'
      catch /^Vim:Interrupt$/ | echo v:exception | endtry
      try | silent! echo nope | echo 'on' | catch | echo 'no' | endtry
  - name: nested catch and finally
    script: |2
      silent! try | echo nope | catch | echo v:exception | endtry
      try
        try
          throw 'in'
        catch /x/
          echo 'no'
        catch /in/
          try | throw 'deeper' | catch | echo v:exception | endtry
          echo v:exception
          throw 'out'
        catch /out/
          echo 'no'
        finally
          echo 'finally' v:exception
        endtry
      catch ,ou.,
        echo v:exception v:throwpoint
      endtry
      for i in [1, 2, 3]
        try
          if i == 1 | continue | endif
          if i == 2 | throw 'x' | endif
          break
        finally
          echo 'f' i
          if i == 2 | continue | endif
        endtry
      endfor
      try
        try
          throw 'a'
        catch /\(/
        endtry
      catch
        echo v:exception
      endtry
      try
        try
          throw 'a'
        catch /a
        endtry
      catch
        echo v:exception
      endtry
      try
        try
        finally
        catch
        endtry
      catch
        echo v:exception
      endtry
      try
        try
        finally
        finally
        endtry
      catch
        echo v:exception
      endtry
      try
        try
          if 1
        endtry
      catch
        echo v:exception
      endtry
      try
        try
          while 1
          throw 'w'
        catch
          echo 'inner' v:exception
        endtry
      catch
        echo v:exception
      endtry
      try
        call strlen(nope)
      catch
        echo v:exception
      endtry
      try
        call len(1) x
      catch
        echo v:exception
      endtry
      try
        let x = strlen([]) + nope
      catch
        echo v:exception exists('x')
      endtry
      function! T(...)
        throw 'from T'
      endfunction
      try | call T() | catch | echo v:exception v:throwpoint | endtry
      try | echo T() | catch | echo v:exception | endtry
      try | call len(T()) | catch | echo 'inner' | endtry
      echo 'here'
      endtry
  - name: "an error in a :throw passes its own :catch"
    script: |2
      try | throw [] | catch | echo 1 | finally | echo 2 | endtry
  - name: "a bare :throw loses the rest of its line"
    script: |2
      try
      try | throw | catch | echo 1 | endtry
      catch
      echo v:exception
      endtry
      endtry
  - name: a shift cannot be skipped
    script: |2
      echo 0 && 1 << 2
      echo 1 ? 3 : 1 << 2
      echo 0 ? 1 << 2 : 3
      echo {a -> a << 1}(2)
      echo $"{1 << 2}"
      if 0 | let y = 1 << 2 | endif
      echo 1
      endif
