feature: types/list
cases:
  - name: items of mixed types keep their order
    claims: [list.mixed]
    help: [List]
    script: echo [3, 'fig', 1.5, [2, []]]
    expect: { output: ["[3, 'fig', 1.5, [2, []]]"] }
  - name: indexes start at 0
    claims: [list.index]
    script: echo ['a', 'b'][0] ['a', 'b'][1]
    expect: { output: [a b] }
  - name: an index past the end
    claims: [list.index-too-high]
    script: echo ['a', 'b'][2]
    expect: { errors: [E684] }
  - name: a negative index
    claims: [list.index-negative]
    script: echo ['a', 'b', 'c'][-1] ['a', 'b', 'c'][-3]
    expect: { output: [c a] }
  - name: a negative index past the start
    claims: [list.index-too-low]
    script: echo ['a', 'b'][-3]
    expect: { errors: [E684] }
  - name: an index into an empty List
    script: echo [][0]
  - name: a slice includes both ends
    claims: [list.slice]
    script: echo [0, 1, 2, 3, 4][1:3]
    expect: { output: ['[1, 2, 3]'] }
  - name: a slice with an end left out
    claims: [list.slice-open]
    script: |
      let l = [0, 1, 2]
      echo l[1:] l[:1] l[:]
    expect: { output: ['[1, 2] [0, 1] [0, 1, 2]'] }
  - name: a slice that ends past the last item
    claims: [list.slice-past-end]
    script: echo [0, 1, 2][1:99]
    expect: { output: ['[1, 2]'] }
  - name: slices that start out of range
    script: echo [0, 1][5:] [0, 1][-5:] [0, 1][1:0]
  - name: "+= extends in place"
    claims: [list.append-assign]
    script: |
      let l = [1]
      let alias = l
      let l += [2, 3]
      echo alias
    expect: { output: ['[1, 2, 3]'] }
  - name: "+= of a Number"
    script: |
      let l = [1]
      let l += 2
  - name: len()
    claims: [list.len]
    script: echo len([1, [2, 3], 4]) len([])
    expect: { output: [3 0] }
  - name: insert() at the front
    claims: [list.insert]
    script: |
      let l = [1, 2]
      call insert(l, 0)
      echo l
    expect: { output: ['[0, 1, 2]'] }
  - name: insert() before an index
    claims: [list.insert-at]
    script: echo insert(['a', 'b', 'c'], 'x', 2)
    expect: { output: ["['a', 'b', 'x', 'c']"] }
  - name: insert() at the edges
    script: |
      echo insert([1], 2, 1) insert([1], 2, -1)
      echo insert([1], 2, 2)
  - name: remove()
    claims: [list.remove]
    script: |
      let l = ['a', 'b', 'c']
      call remove(l, 1)
      echo l
    expect: { output: ["['a', 'c']"] }
  - name: remove() of a run and of nothing
    script: |
      echo remove([1, 2, 3], 1, -1)
      echo remove([], 0)
  - name: filter() in place
    claims: [list.filter]
    script: |
      let l = ['fig', 'pear', 'plum']
      call filter(l, 'v:val !~ "^p"')
      echo l
    expect: { output: ["['fig']"] }
  - name: map() in place
    claims: [list.map]
    script: |
      let l = ['fig', 'pear']
      call map(l, 'v:val . " jam"')
      echo l
    expect: { output: ["['fig jam', 'pear jam']"] }
  - name: map() stops at an error
    script: |
      let l = [1, [], 3]
      call map(l, 'v:val * 2')
      echo l
  - name: unpacking
    claims: [list.unpack]
    script: |
      let [a, b, c] = [1, 2, 3]
      echo c b a
    expect: { output: [3 2 1] }
  - name: unpacking the wrong number of items
    script: |
      let [a, b] = [1]
      let [a, b] = [1, 2, 3]
  - name: unpacking the rest
    claims: [list.unpack-rest]
    script: |
      let [a; rest] = [1, 2, 3]
      let [b; none] = [1]
      echo a rest none
    expect: { output: ['1 [2, 3] []'] }
  - name: assigning to an item
    claims: [list.assign-item]
    script: |
      let l = [1, 2]
      let l[0] = 'x'
      echo l
    expect: { output: ["['x', 2]"] }
  - name: assigning to an open slice
    claims: [list.assign-slice]
    script: |
      let l = [1, 2, 3]
      let l[2:] = ['x', 'y']
      echo l
    expect: { output: ["[1, 2, 'x', 'y']"] }
  - name: assigning out of range
    script: |
      let l = [1, 2, 3]
      let l[3] = 0
      let l[0:1] = [7]
      let l[0:1] = [7, 8, 9]
      echo l
