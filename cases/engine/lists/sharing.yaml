cases:
  - name: Lists that share their parts are compared and locked at once
    script: |
      let l = [1]
      for n in range(18) | let l = [l, l] | endfor
      let other = deepcopy(l)
      echo [l == other, typename(l[0][0])[:20]]
      lockvar! l
      echo [islocked('l[1][1][1][1]')]
  - name: string() and :echo give up at a depth of a hundred
    script: |
      let l = []
      for n in range(101) | let l = [l] | endfor
      echo [len(string(l)), len(join(l)), len(json_encode(l)), len(string(l[0][0]))]
      echo [deepcopy(l)]
  - name: ':echo abbreviates a repeat, except in a partial'
    script: |
      function F(...) dict
      endfunction
      let [l, d] = [[1], {'a': 1}]
      echo [l, l, function('F', [l], d), function('F', d), funcref('F')]
      let d.f = function('F', d)
      echo d
      echo string(d)
  - name: typename() of built-in functions
    script: |
      echo [typename(function('len')), typename(function('getline')), typename(function('add'))]
      echo [typename(function('tr', [1]))]
