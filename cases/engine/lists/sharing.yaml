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
  - name: ":echo abbreviates a repeat, except in a partial"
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
  - name: join() abbreviates nothing
    script: |
      let [inner, l] = [[2], [1]]
      call add(l, l)
      echo [join([inner, [inner, inner]]), printf('%s', [inner, inner])]
      echo [len(join([l, 4]))]
  - name: a null container fails a deep copy of what holds it
    script: |
      echo [deepcopy([1, test_null_list()]), deepcopy({'a': test_null_dict()}), deepcopy(test_null_list())]
      echo [deepcopy([test_null_blob()])]
  - name: loops and locks stay with their items through sort() and flatten()
    script: |
      let l = [1, [2, 3], 4]
      lockvar l[2]
      for item in l
        echo item
        call flatten(l)
      endfor
      echo [islocked('l[3]'), sort(l, {a, b -> b - a}), islocked('l[0]'), islocked('l[3]')]
