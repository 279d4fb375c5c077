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
  - name: assignment from a call whose deferred execute() follows a failure
    script: |
      function F()
        defer execute('echo 9', '')
        defer remove([], 9)
      endfunction
      let n = 3
      try
        let n = F()
      catch
        echo v:exception
      endtry
    eval: [n]
