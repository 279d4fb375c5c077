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
