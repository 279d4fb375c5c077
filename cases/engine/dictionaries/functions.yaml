cases:
  - name: keys(), values() and items() share one order
    script: |
      let d = {'one': 1, 'two': 2, 'three': 3, 'four': 4, '': 0}
      echo [keys(d), values(d), items(d), keys({}), items(['a', 'b']), items('hé'), keys(test_null_dict())]
      echo [keys([]), values('a'), items(1)]
  - name: has_key() and get() convert the key to a String
    script: |
      let d = {'1': 'a', '__proto__': 'b', '1.5': 'c', 'v:true': 'd'}
      echo [has_key(d, 1), has_key(d, 'constructor'), get(d, '__proto__'), get(d, 1.5), get(d, v:true)]
      echo [get(d, 'toString', 'no'), get(test_null_dict(), 'a', 1)]
      echo [has_key([], 1), has_key(d, []), get(d, [], 5)]
  - name: remove() takes a key out
    script: |
      let d = {'a': 1, '2': [2]}
      echo [remove(d, 2), d]
      echo [remove(d, 'z'), remove(d, 'a', 'b'), remove(d, []), remove(v:, 'count'), remove(b:, 'changedtick')]
  - name: extend() can force, keep or refuse
    script: |
      echo [extend({'a': 1}, {'a': 2, 'b': 3}), extend({'a': 1}, {'a': 2}, 'keep')]
      echo [extend({'a': 1}, {'b': 2}, 'error')]
      echo [extend({'a': 1}, {'a': 2}, 'error'), extend({}, {}, 'other'), extend({}, {}, [])]
      echo [extend(test_null_dict(), {})]
  - name: extend() checks the names that it adds to a scope
    script: |
      call extend(g:, {'fine': 1, 'Fn': function('tr')})
      echo [fine, Fn]
      call extend(g:, {'not a name': 1})
      call extend(g:, {'lower': function('tr')})
      call extend(b:, {'changedtick': 1})
      call extend(v:, {'new': 1})
  - name: a locked Dictionary refuses changes
    script: |
      let d = {'a': 1}
      lockvar 1 d
      echo [remove(d, 'a'), extend(d, {'b': 1}), filter(d, 0), map(d, 2)]
      unlockvar d
      lockvar d.a
      echo [extend(d, {'a': 5}), map(d, 6), filter(d, 0)]
