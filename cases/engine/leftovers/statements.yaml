# What the statement generator has found and the engine does otherwise. known-differences.yaml has the causes.
cases:
  - name: deferred execute() after a deferred call that failed
    script: |
      function F()
        defer execute('echo 9', '')
        defer remove([], 9)
      endfunction
      try
        echo F()
      catch
        echo v:exception
      endtry
  - name: a Funcref added to a slice
    script: |
      let l = [3, 1, 2]
      let l[:1] += [function('tr'), 1]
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
