cases:
  - name: sort() puts Strings first and compares the rest as text
    script: |
      echo [sort([10, 9, 'b', 'A', [1], {}, 1.5, -1, v:true, '10']), sort(['b', 'B', 'a', 'é', ''])]
      echo [sort([10, 9, 100])]
  - name: sort() ignoring case keeps equal items in order
    script: |
      echo [sort(['b', 'A', 'B', 'a', '_'], 'i'), sort(['b', 'A', 'B', 'a'], 1), sort(['b', 'A'], 0)]
      echo [sort(['b', 'A'], ''), sort(['b', 'A', 'a'], 'l')]
  - name: sort() by number
    script: |
      echo [sort([10, 9, '3', 1.5, -1, [4]], 'n'), sort(['10', '9', 2, '0x3'], 'N'), sort([2.5, 1, -0.5], 'f')]
      echo [sort([v:numbermax, v:numbermax - 1], 'N')]
      echo [sort([1, 'a'], 'f')]
  - name: sort() with a function, a lambda and a Dictionary
    script: |
      function ByLength(a, b) dict
        return self.sign * (len(a:a) - len(a:b))
      endfunction
      echo [sort(['bb', 'a', 'ccc', 'dd'], 'ByLength', {'sign': -1}), sort([3, 1, 2], {a, b -> b - a})]
      echo [sort([3, 1, 2], {a, b -> a > b}), sort([1, 2], {a, b -> 0x10000000000})]
  - name: sort() asks for its comparisons in the order of a merge sort
    script: |
      let asked = []
      echo [sort([5, 3, 9, 1, 7, 2, 8], {a, b -> [add(g:asked, a .. b), a - b][1]}), asked]
  - name: a failing comparison leaves the List unsorted
    script: |
      echo [sort([3, 1, 2], 'NoSuch')]
      echo [sort([3, 1, 2], {a, b -> []})]
      echo [sort([3, 1, 2], {a, b -> a == 2 || b == 2 ? [] : a - b})]
      echo [sort('abc'), sort([2, 1], 2), sort([2, 1], 'n', 1), sort([1], 'NoSuch')]
  - name: uniq() drops neighbours that compare equal
    script: |
      echo [uniq([1, 1, '1', 2, 1, [1], [1]]), uniq(['a', 'A', 'b'], 'i'), uniq(['1', '01', 1], 'N')]
      echo [uniq([1, 2, 4, 5], {a, b -> b - a != 1}), uniq([])]
      echo [uniq([1, 1], 'NoSuch')]
      echo [uniq({}), uniq([1, 1], {a, b -> []})]
