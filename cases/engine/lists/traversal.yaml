cases:
  - name: map() with a String, a lambda and a partial
    script: |
      function Scale(by, _, n)
        return a:by * a:n
      endfunction
      echo [map([1, 2], 'v:val * 2 + v:key'), map([1, 2], {i, n -> [i, n]}), map([1, 2], function('Scale', [3]))]
      echo [map({'a': 1}, 'v:key .. v:val'), map([], 'x'), map([1], 5)]
  - name: map() inside map() gets v:key and v:val back
    script: |
      echo [map([[1, 2], [3]], 'map(v:val, "v:val + v:key") + [v:key]'), exists('v:val'), exists('v:key')]
  - name: map() and filter() go over the characters of a String
    script: |
      echo [map("aé\u0301b", 'v:key .. v:val'), filter('héllo', 'v:val != "l"'), mapnew('ab', {_, c -> toupper(c)})]
      echo [map('', 'x')]
      echo [map('abc', 'v:key == 1 ? 1 : v:val')]
  - name: mapnew() leaves its argument alone
    script: |
      let [l, d] = [[1, 2], {'a': 1}]
      lockvar l d
      echo [mapnew(l, '-v:val'), mapnew(d, '[v:key]'), l, d, mapnew(1, 'v:val')]
  - name: map() and filter() stop at the first error
    script: |
      echo [map([1, 2, 3], 'v:val == 2 ? nothing : 0')]
      echo [filter([0, [], 0], 'v:val')]
      echo [mapnew([1, 2], 'v:val 1')]
      echo [map(1, 'v:val'), filter(1.5, 1), map([1], {-> 1}), map([1], {a, b, c -> 1}), map([1], [])]
  - name: an exception leaves map() half done
    script: |
      let l = [1, 2, 3]
      function Check(_, n)
        if a:n == 2 | throw 'two' | endif
        return 0
      endfunction
      try | call map(l, function('Check')) | catch | echo v:exception | endtry
      echo [l, add(l, 4)]
  - name: filter() shows the callback the items that are left
    script: |
      let l = [1, 2, 1, 3, 2]
      echo [filter(l, 'count(l, v:val) == 1')]
      let l = range(100) + range(100)
      echo [filter(l, 'v:key % 7 ? v:key % 2 : len(l) % 2')]
  - name: a List can grow under filter() but not under map() or reduce()
    script: |
      let l = [1, 2]
      echo [map(l, 'add(l, 1)'), l]
      let l = [1, 2]
      echo [filter(l, 'v:key < 3 ? len(add(l, 0)) : v:val'), reduce(l, {a, n -> add(g:l, 1)})]
      let d = {'a': 1}
      echo [map(d, 'remove(d, "a")'), d]
  - name: reduce() with and without a first value
    script: |
      echo [reduce([1, 2, 3], {a, n -> a * 10 + n}), reduce([], {a, n -> 1}, 'x'), reduce(0z0102, {a, n -> a + n})]
      echo [reduce('héb', {a, c -> c .. a}), reduce([[1], [2]], function('extend')), reduce([7], 'nosuch')]
  - name: reduce() refuses what it cannot start on
    script: |
      echo [reduce([], 'max'), reduce('', 'max'), reduce(0z, 'max'), reduce({}, 'max'), reduce([1], '')]
      echo [reduce('a', 'max', 1), reduce(0z01, 'max', 'a')]
      echo [reduce([1, 2], '5 + 1'), reduce([1, 2], {a, n -> a .. n}, [7])]
  - name: indexof() finds the first item that passes
    script: |
      echo [indexof([1, 5, 5], 'v:val == 5'), indexof([1, 5, 5], {i, n -> n == 5}, {'startidx': 2})]
      echo [indexof([1, 5, 5], 'v:key', {'startidx': -1}), indexof([1], '0'), indexof(0z0107, 'v:val > 1')]
      echo [indexof([1], '1', {'startidx': 4})]
      echo [indexof({}, '1'), indexof([1], 1), indexof([1], '1', 1), indexof([1, 2], 'nothing')]
  - name: reduce() gives what a failed lambda leaves
    script: |
      echo reduce([1], {a, v -> a + v}, function('len'))
      echo [1]->reduce({a, v -> a + v}, function('len', [1]))
      echo reduce([1], {a, v -> a + v}, {'a': 1})
      echo reduce([1], {a, v -> missing}, 'abc')
      echo reduce([1], {a, v -> missing}, [1])
      echo reduce([1], {a, v -> missing}, 7)
