cases:
  - name: range() with one, two and three arguments
    script: |
      echo [range(3), range(0), range(2, 4), range(2, 1), range(1, 10, 4), range(3, -3, -2), range(2, 3, -1)]
      echo [range('2'), range(2, 1, 5), range(v:numbermax - 1, v:numbermax - 1)]
  - name: range() refuses a zero stride and a start past the end
    script: |
      echo [range(1, 2, 0), range(-1), range(3, 1), range(1, 3, -1), range([]), range(1, 2.0)]
  - name: repeat() of a String, a List and a Blob
    script: |
      echo [repeat('ab', 3), repeat('a', 0), repeat('a', -1), repeat(12, 2), repeat([1, [2]], 2), repeat([], 9)]
      echo [repeat(0z01FF, 2), repeat('', 99), repeat(1.5, 2)]
      echo [repeat({}, 2), repeat('a', [])]
  - name: join() shows items as :echo does
    script: |
      echo [join([1, 'a', [2, 'b'], {'k': 'v'}, 1.5, v:true, 0z01, function('tr')]), join([1, 2], ''), join([], 'x')]
      echo [join(['a', 'b'], 0), join(test_null_list())]
      echo [join('abc'), join([1, 2], [])]
