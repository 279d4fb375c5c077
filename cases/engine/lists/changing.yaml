cases:
  - name: add() and insert() give the same List back
    script: |
      let l = [1]
      echo [add(l, [2]) is l, insert(l, 0) is l, insert(l, 'end', len(l)) is l, insert(l, 'x', -1) is l]
      echo [l, insert([], 1), []->add(1)->add(2)]
  - name: add() and insert() refuse a bad place or container
    script: |
      echo [add('a', 1), add({}, 1), add(test_null_list(), 1), insert([1], 2, 2), insert([1], 2, -2), insert('a', 1)]
      echo [insert([1], 1, [])]
  - name: remove() takes one item or a range
    script: |
      let l = range(8)
      echo [remove(l, 0), remove(l, -1), remove(l, 1, 2), remove(l, -2, -1), remove(l, 0, 0), l]
      echo [remove([1], 1), remove([1, 2], 1, 0), remove([1, 2], 0, 2), remove([], 0), remove('a', 0)]
      echo [remove([1], [])]
  - name: extend() puts one List into another
    script: |
      let l = [1, 2]
      echo [extend(l, l) is l, l, extend([1, 2], [3], 0), extend([1, 2], [3], -1), extend([1, 2], [3], 2)]
      echo [extend([1], test_null_list())]
      echo [extend([1], [2], 2), extend([1], {}), extend(1, 2), extend(test_null_list(), [1])]
  - name: extendnew() leaves its arguments alone
    script: |
      let [l, d] = [[1], {'a': 1}]
      lockvar l d
      echo [extendnew(l, [2], 0), extendnew(d, {'a': 2, 'b': 3}), extendnew(d, {'a': 2}, 'keep'), l, d]
      echo [extendnew(l, d), extendnew(l, l, 7)]
  - name: flatten() and flattennew() to a depth
    script: |
      let l = [1, [2, [3, [4]]], [], {'a': [5]}]
      echo [flattennew(l), flattennew(l, 1), flattennew(l, 0), l]
      echo [flatten(l, 2) is l, l]
      echo [flatten(l, -1), flatten('a'), flattennew({}), flatten([], [])]
  - name: reverse() turns a List or a Blob round in place
    script: |
      let l = [1, 2, 3]
      echo [reverse(l) is l, l, reverse([]), reverse(0z010203)]
      echo [reverse('abc'), reverse({})]
  - name: a locked List refuses every change
    script: |
      let l = [2, 1, [1]]
      lockvar 1 l
      echo [add(l, 1), insert(l, 1), remove(l, 0), extend(l, [1]), reverse(l), sort(l), uniq(l), filter(l, 0)]
      echo [map(l, 7)]
      lockvar 2 l
      echo [map(l, 8)]
  - name: a loop follows its item as others come and go
    script: |
      let l = [1, 2, 3, 4]
      for n in l
        echo n
        if n == 1 | call remove(l, 1) | elseif n == 3 | call insert(l, 0) | call add(l, 5) | endif
      endfor
