cases:
  - name: get() takes an index from either end, and a default
    script: |
      echo [get([1, 2, 3], 0), get([1, 2, 3], -1), get([1, 2, 3], 3), get([1, 2, 3], -4, 'none'), get([1, 2], '1')]
      echo [[5]->get(0)]
      echo [get(test_null_list(), 0, 7), get([], 0, []), get([1], v:false)]
  - name: get() with a bad container or index gives the default after its error
    script: |
      echo [get('abc', 1, 9)]
      echo [get([1], [], 9)]
      echo [get([1], 1.5)]
  - name: get() reads the parts of a Funcref
    script: |
      function F(...) dict
      endfunction
      let P = function('F', [1, 2], {'a': 1})
      echo [get(P, 'name'), get(P, 'func'), get(P, 'args'), get(P, 'dict'), get(P, 'dict', 5)]
      echo [get(function('F'), 'args'), get(function('F'), 'dict'), get(function('F'), 'dict', 5)]
      echo [get({-> 7}, 'func')()]
      echo [get(P, 'other', 5)]
  - name: len() and empty() of each type
    script: |
      echo [len('héé'), len(-120), len([1, [2, 3]]), len({'a': 1}), len(0z0102), len(test_null_list())]
      echo [empty(''), empty('0'), empty(0), empty(0.0), empty([]), empty([0]), empty({}), empty(0z), empty(v:true)]
      echo [empty(v:none), empty(function('tr'))]
      echo [len(1.5), len(v:true), len(function('tr'))]
  - name: count() in Lists, Dictionaries and Strings
    script: |
      echo [count([1, '1', 1], 1), count(['a', 'A'], 'a', 1), count([1, 2, 1], 1, 0, 1), count([1, 2, 1], 1, 0, -1)]
      echo [count([[1], [1]], [1])]
      echo [count({'a': 'x', 'b': 'X'}, 'x', 1), count('aaaa', 'aa'), count('ÉéE', 'é', 1), count('abc', '')]
      echo [count('121', 1), count([], 1, 0, 4)]
  - name: count() refuses a bad start or container
    script: |
      echo [count([1], 1, 0, 1), count({}, 1, 0, 0), count(12, 1), count('a', []), count([1], 1, [])]
  - name: index() compares without conversion
    script: |
      echo [index([1, '1', 1.0], '1'), index([1, '1', 1.0], 1.0), index(['a', 'B'], 'b', 0, 1)]
      echo [index([1, 2, 1], 1, 1), index([1, 2, 1], 1, -1), index([1], 1, 5), index([1], 1, -5)]
      echo [index([[1], {}], {})]
      echo [index('abc', 'a'), index([1], 1, []), index([1], 1, 0, [])]
  - name: max() and min() take Numbers from a List or a Dictionary
    script: |
      echo [max([1, 9, '12']), min([3, -2, v:true]), max([]), min({}), max({'a': 1, 'b': 5}), max([v:numbermax, 1])]
      echo [min([v:numbermin, 1])]
      echo [max([1, 2.0]), min('12'), min({'a': []})]
  - name: slice() leaves out its end, and counts characters
    script: |
      echo [slice([1, 2, 3, 4], 1), slice([1, 2, 3, 4], 1, -1), slice([1, 2], 5), slice([1, 2], -9, 1)]
      echo [slice([1, 2], 1, 0), slice(0z010203, 1, 2), slice(0z0102, -1)]
      echo [slice('héllo', 1, 3), slice("e\u0301ab", 0, 1), slice('abc', -2), slice('abc', 1, -9), slice(1234, 1, 3)]
      echo [slice({}, 0), slice(1.5, 0), slice(v:true, 0), slice(function('tr'), 0)]
  - name: copy() is shallow and deepcopy() is not
    script: |
      let inner = [1]
      let outer = [inner, inner, {'k': inner}, 0z01]
      let [shallow, deep, apart] = [copy(outer), deepcopy(outer), deepcopy(outer, 1)]
      echo [shallow is outer, shallow[0] is inner, deep[0] is inner, deep[0] is deep[1], deep[2].k is deep[0]]
      echo [apart[0] is apart[1], deep[3] is outer[3], copy('a'), copy(1.5)]
  - name: deepcopy() of a List that holds itself
    script: |
      let l = [1]
      call add(l, l)
      let c = deepcopy(l)
      echo [c[1] is c, c[1] is l]
      echo [deepcopy(l, 1)]
      echo [deepcopy([], 2)]
  - name: a copy is not locked
    script: |
      let l = [[1]]
      lockvar! l
      echo [add(copy(l), 2), add(deepcopy(l)[0], 2), add(copy(l)[0], 2)]
