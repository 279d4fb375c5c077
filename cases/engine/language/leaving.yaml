# What still runs while an exception, an error or a :finish is leaving.
cases:
  - name: under an exception a deferred function runs one command
    script: |
      function Two()
      " A comment is none.
      call add(g:log, 1)
      call add(g:log, 2)
      endfunction
      function Leave()
      let Note = {-> add(g:log, 'lambda')}
      defer Two()
      defer Note()
      defer execute('call add(g:log, 3) | call add(g:log, 4)')
      throw 'out'
      endfunction
      let log = []
      try
      call Leave()
      catch
      echo v:exception log
      endtry
      function Throws()
      throw 'later'
      endfunction
      function Replaced()
      defer Throws()
      throw 'first'
      endfunction
      try
      call Replaced()
      catch
      echo v:exception
      endtry
  - name: a defer that names nothing or has more after it
    script: |
      function F()
      defer nosuch()
      defer len([]) x
      endfunction
      call F()
  - name: a line that fails in the first round of a loop stays cut
    script: |
      function F()
      for x in [1, 2, 3]
      let y = x < 2 ? missing + 1 : 0 | echo 'rest'
      echo x
      endfor
      endfunction
      call F()
      function G()
      for x in [1, 2]
      if x < 2 && missing > 2 | echo 4 | endif
      endfor
      endfunction
      call G()
  - name: an endtry that meets an open loop throws to the outer catch
    script: |
      try
      try
      for x in [1, 2]
      throw 1
      endtry
      catch
      echo v:exception
      endtry
  - name: the rest of the line after a finish
    script: |
      if 1 | finish | echo 1 | endif | echo 2
      echo 3
  - name: the rest of the line after a finish in execute
    script: |
      execute 'finish | echo 1' | echo 2
      echo 3
  - name: verbose tells what a finally clause holds up
    script: |
      function F()
      try
      try
      return [1]
      finally
      endtry
      finally
      return
      endtry
      endfunction
      set verbose=14
      call F()
      for i in [1]
      try
      throw 1
      finally
      continue
      endtry
      endfor
      for i in [1]
      try
      break
      catch
      endtry
      endfor
      try
      try
      echo missing
      finally
      endtry
      catch
      endtry
      set verbose=0
