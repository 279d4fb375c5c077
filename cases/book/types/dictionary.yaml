feature: types/dictionary
cases:
  - name: values of any type
    claims: [dict.literal]
    help: [Dictionary]
    script: |
      let d = {'n': 1, 'inner': {'l': [2]}, 'call': toupper('x')}
      echo d.n d.inner d.call
    expect: { output: ["1 {'l': [2]} X"] }
  - name: a repeated key in a literal
    script: echo {'a':1, 'a':2}
  - name: a Number key becomes a String
    claims: [dict.number-keys]
    script: echo keys({7:'x'})
    expect: { output: ["['7']"] }
  - name: keys without quotes
    claims: [dict.literal-keys]
    script: |
      echo #{fig: 1}
    expect: { output: ["{'fig': 1}"] }
  - name: the characters of a key without quotes
    claims: [dict.literal-key-characters]
    script: |
      echo keys(#{a-B_9: 1})
      echo #{é: 1}
    expect: { output: ["['a-B_9']"], errors: [E15] }
  - name: the order of printing
    claims: [dict.echo-order]
    script: |
      echo {'breakfast': 1, 'lunch': 2, 'dinner': 3}
    expect: { output: ["{'lunch': 2, 'breakfast': 1, 'dinner': 3}"] }
  - name: the order after growing and removing
    script: |
      let d = {}
      for n in range(30)
        let d['key' . n] = n
      endfor
      call filter(d, 'v:val % 3')
      echo values(d)
  - name: reading by index and by dot
    claims: [dict.access]
    script: |
      let d = {'fig': 4}
      echo d['fig'] d.fig
    expect: { output: [4 4] }
  - name: writing by index and by dot
    claims: [dict.assign]
    script: |
      let d = {'a': 0, 'b': 0}
      let d['a'] = 1
      let d.b = 2
      let d['c'] = 3
      let d.d = 4
      echo d.a d.b d.c d.d
    expect: { output: [1 2 3 4] }
  - name: len()
    claims: [dict.len]
    script: echo len({'a':1, 'b':[1, 2]}) len({})
    expect: { output: [2 0] }
  - name: has_key()
    claims: [dict.has-key]
    script: echo has_key({'a':0}, 'a') has_key({'a':0}, 'A')
    expect: { output: [1 0] }
  - name: empty() of each type
    claims: [dict.empty]
    script: |
      echo map([{}, [], '', 0, 0.0, v:false, 0z], 'empty(v:val)')
      echo map([{'a': 0}, [0], '0', 1, 0.5, v:true, 0z00], 'empty(v:val)')
    expect: { output: ['[1, 1, 1, 1, 1, 1, 1]', '[0, 0, 0, 0, 0, 0, 0]'] }
  - name: remove() returns the value
    claims: [dict.remove]
    script: |
      let d = {'a': 1, 'b': 2}
      echo remove(d, 'a') d
    expect: { output: ["1 {'b': 2}"] }
  - name: remove() of a missing key
    script: echo remove({}, 'a')
  - name: a removed String joined to another
    claims: [dict.remove-quoted]
    script: |
      echo 'gone: ' . remove({'a': 'fig'}, 'a')
    expect: { output: ["gone: 'fig'"] }
    erratum: No quotes are shown. They appear only around a String inside a container, or through `string()`.
  - name: items() follows the order of printing
    claims: [dict.items]
    script: |
      echo items({'breakfast': 1, 'lunch': 2, 'dinner': 3})
    expect: { output: ["[['lunch', 2], ['breakfast', 1], ['dinner', 3]]"] }
  - name: filter() compares a key as a Number
    claims: [dict.filter-key]
    script: echo sort(keys(filter({'1':0, '2':0, '11ses':0}, 'v:key > 1')))
    expect: { output: ["['11ses', '2']"] }
  - name: map() over the keys
    claims: [dict.map-key]
    script: echo map({'fig':0}, 'v:key . " jam"')
    expect: { output: ["{'fig': 'fig jam'}"] }
  - name: map() over the values
    claims: [dict.map-value]
    script: echo map({'fig':4}, 'v:val * 2')
    expect: { output: ["{'fig': 8}"] }
  - name: a literal over several lines with a last comma
    claims: [dicts.continuation, wiki.multiline-literals]
    script: |
      let none = {}   " starts empty
      let d = {
        \ 'a': [1,
        \       2,
        \ ],
        \ }
      echo none d
    expect: { output: ["{} {'a': [1, 2]}"] }
  - name: a key that is typed in
    claims: [dicts.input-key]
    script: let stock = {'fig':4, 'pear':9}
    keys: :let n = stock[input('Fruit? ')]<CR>pear<CR>
    eval: [n]
    expect: { eval: ['9'] }
  - name: the error for a missing key
    claims: [dicts.missing-key]
    script: echo {}['Ruby']
    expect: { errors: ['E716: Key not present in Dictionary: Ruby'] }
    erratum: Vim 9.0 puts the key in double quotes.
  - name: get() with and without a default
    claims: [dicts.get]
    script: echo get({}, 'a') get({}, 'a', 'none') get({'a':5}, 'a', 'none')
    expect: { output: [0 none 5] }
  - name: a record built field by field
    claims: [dicts.dot-record]
    script: |
      let r = {}
      let r.name = 'fig'
      let r.crate_2 = 7
      echo r['name'] r['crate_2'] r.crate_2-1
    expect: { output: [fig 7 6] }
  - name: assigning without :let
    claims: [dicts.dot-without-let]
    script: |
      let stock = {}
      stock.key = 'x'
    eval: [stock]
    expect: { eval: ["{'key': 'x'}"] }
    erratum: Legacy Vim script needs `:let`. The line is read as an Ex command.
  - name: keys(), values() and items()
    claims: [dicts.keys-values-items]
    script: echo keys({'a':1}) values({'a':1}) items({'a':1})
    expect: { output: ["['a'] [1] [['a', 1]]"] }
  - name: keys() of a List
    script: echo keys([1])
  - name: walking the items
    claims: [dicts.for-items]
    script: |
      for [k, v] in items({'a': 1, 'b': 2})
        echo k 'is' v
      endfor
    expect: { output: [a is 1, b is 2] }
  - name: assignment shares
    claims: [dicts.alias]
    script: |
      let a = {}
      let b = a
      let b.x = 1
      echo a
    expect: { output: ["{'x': 1}"] }
  - name: copy() is shallow
    claims: [dicts.copy]
    script: |
      let a = {'n': 1, 'l': [1]}
      let b = copy(a)
      let b.n = 2
      let b.l[0] = 2
      echo a.n a.l
    expect: { output: ['1 [2]'] }
  - name: deepcopy() is deep
    claims: [dicts.deepcopy]
    script: |
      let a = {'l': [[1]]}
      let b = deepcopy(a)
      let b.l[0][0] = 2
      echo a.l b.l
    expect: { output: ['[[1]] [[2]]'] }
  - name: a Dictionary that holds itself
    script: |
      let a = {}
      let a.self = a
      let b = deepcopy(a)
      echo a b.self is b
  - name: identity and equality
    claims: [dicts.identity]
    script: |
      let a = {'x': 1}
      let b = a
      echo a is b a is copy(a) a == copy(a) a == {}
    expect: { output: [1 0 1 0] }
  - name: extend() merges two Dictionaries
    claims: [dicts.extend]
    script: |
      let a = {'x': 1, 'y': 1}
      call extend(a, {'y': 2, 'z': 3})
      call extend(a, [1])
    eval: ['[a.x, a.y, a.z]']
    expect: { eval: ['[1, 2, 3]'], errors: [E712] }
  - name: extend() that keeps or refuses
    script: |
      echo extend({'a': 1}, {'a': 2}, 'keep')
      echo extend({'a': 1}, {'a': 2}, 'error')
  - name: ":unlet of an entry"
    claims: [dicts.unlet]
    script: |
      let d = {'a': 1, 'b': 2, 'c': 3}
      unlet d["a"]
      call remove(d, 'b')
      echo d
    expect: { output: ["{'c': 3}"] }
  - name: ":unlet of a missing entry"
    script: |
      let d = {}
      unlet d.a
      unlet! d.a
  - name: filter() on keys, values and both
    claims: [dicts.filter]
    script: |
      let d = {'fig': 'fig', 'Pear': 'green', 'plum': 'red'}
      echo keys(filter(copy(d), 'v:key[0] ==# "P"'))
      echo keys(filter(copy(d), 'v:val =~ "^r"'))
      echo keys(filter(copy(d), 'v:key == v:val'))
    expect: { output: ["['Pear']", "['plum']", "['fig']"] }
  - name: filter() keeps what matches
    claims: [dicts.filter-match]
    script: echo filter({'a':'red', 'b':'green'}, 'v:val =~ "ee"')
    expect: { output: ["{'b': 'green'}"] }
  - name: List functions act on the values
    claims: [dicts.list-functions]
    script: |
      let d = {'a': 3, 'b': 8, 'c': 3}
      echo empty(d) len(d) count(d, 3) max(d) min(d) map(d, '-v:val').b
    expect: { output: [0 3 2 8 3 -8] }
  - name: string() shows keys and values
    claims: [dicts.string]
    script: echo string({'a':'x'})
    expect: { output: ["{'a': 'x'}"] }
  - name: capitalising each value
    claims: [dicts.normalise]
    script: echo values(map({'a':'fIG', 'b':'PEAR'}, 'toupper(v:val[0]) . tolower(v:val[1:])'))
    expect: { output: ["['Fig', 'Pear']"] }
  - name: an empty key
    claims: [dicts.empty-key]
    script: |
      let d = {}
      let d[''] = 1
    eval: [len(d)]
    expect: { eval: ['0'] }
    erratum: Vim 9.0 allows an empty key.
