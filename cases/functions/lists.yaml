cases:
  - name: sort() compares Numbers as text by default
    script: |
      echo sort([10, 9, 100])
  - name: sort() with 'n' compares Numbers by value
    script: |
      echo sort([10, 9, 100], 'n')
  - name: sort() with 'N' reads Strings as Numbers
    script: |
      echo sort(['10', '9', '100'], 'N')
  - name: sort() is stable
    script: |
      echo sort(['bb', 'aa', 'c'], {a, b -> len(a) - len(b)})
  - name: uniq() drops only neighbours
    script: |
      echo uniq([1, 1, 2, 1])
  - name: map() changes its List in place
    script: |
      let numbers = [1, 2]
      call map(numbers, 'v:val * 2')
      echo numbers
  - name: filter() sees v:key as the old index
    script: |
      echo filter(['a', 'b', 'c', 'd'], 'v:key % 2')
  - name: reduce() folds from the left
    script: |
      echo reduce(['a', 'b', 'c'], {all, next -> next .. all})
  - name: range() includes its end
    script: |
      echo range(2, 8, 3)
  - name: range() may be empty but not backwards
    script: |
      echo range(3, 2)
      echo range(3, 1)
  - name: get() gives the default for a missing index
    script: |
      echo get([1], 5, 'none')
  - name: index() does not convert a String to a Number
    script: |
      echo index([1, '1'], '1')
  - name: remove() of a range gives a List
    script: |
      echo remove([1, 2, 3, 4], 1, -2)
  - name: insert() goes before the index
    script: |
      echo insert([1, 2], 'x', -1)
  - name: extend() of a List with itself doubles it
    script: |
      let numbers = [1, 2]
      echo extend(numbers, numbers)
  - name: flatten() stops at its depth
    script: |
      echo flatten([1, [2, [3]]], 1)
  - name: join() shows a nested List as :echo does
    script: |
      echo join(['a', ['b']], '-')
  - name: max() of an empty List is zero
    script: |
      echo max([])
  - name: deepcopy() keeps shared items shared
    script: |
      let inner = []
      let copied = deepcopy([inner, inner])
      echo copied[0] is copied[1]
