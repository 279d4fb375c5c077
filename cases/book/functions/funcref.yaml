feature: functions/funcref
cases:
  - name: a dict function sees self
    claims: [function.dict]
    script: |
      function Name() dict
        return self.name
      endfunction
      let d = {'name': 'fig', 'get': function('Name')}
      echo d.get()
    expect: { output: [fig] }
  - name: a dict function with no Dictionary
    script: |
      function Name() dict
      endfunction
      call Name()
  - name: a function defined in a Dictionary
    claims: [function.dict-member]
    script: |
      let d = {'name': 'fig'}
      function d.get()
        return self.name
      endfunction
      echo d.get() has_key(d, 'get')
    expect: { output: [fig 1] }
  - name: a method named as a built-in function
    claims: [wiki.object]
    script: |
      let d = {'data': [1, 2, 3]}
      function d.len () dict
        return len (self.data)
      endfunction d.len
      echo d.len()
    expect: { output: ['3'] }
  - name: a bare function name is no value
    claims: [function.funcref-bare]
    script: |
      function Jam()
      endfunction
      let Ref = Jam
    expect: { errors: [E121] }
  - name: a Funcref is stored and called
    claims: [function.funcref]
    script: |
      function Jam(fruit)
        return a:fruit . ' jam'
      endfunction
      let Ref = function('Jam')
      echo Ref('fig')
    expect: { output: [fig jam] }
  - name: a Funcref in a lower-case variable, and to nothing
    script: |
      let ref = function('len')
      let Ref = function('Missing')
  - name: map() and filter() pass the index and the item
    claims: [function.funcref-map]
    script: |
      function Label(index, item)
        return a:index . a:item
      endfunction
      function Odd(index, item)
        return a:index % 2
      endfunction
      echo map(['a', 'b'], function('Label')) filter(['a', 'b'], function('Odd'))
    expect: { output: ["['0a', '1b'] ['b']"] }
  - name: lambdas with and without parameters
    claims: [function.lambda]
    help: [lambda]
    script: |
      let Sum = {x, y -> x + y}
      let Fruit = { -> 'fig'}
      echo Sum(1, 2) Fruit()
    expect: { output: [3 fig] }
  - name: a lambda with too few and too many arguments
    script: |
      echo {x -> x}(1, 2)
      echo {x -> x}()
  - name: a lambda given to map()
    claims: [function.lambda-map]
    script: |
      function Twice(n)
        return a:n * 2
      endfunction
      echo map([1, 2], {i, n -> Twice(n)}) map([1, 2], {i, n -> n + i})
    expect: { output: ['[2, 4] [1, 3]'] }
  - name: a method call passes the value first
    claims: [function.method]
    help: [method]
    script: |
      function Less(a, b)
        return a:a - a:b
      endfunction
      echo 5->Less(3) 3.14->float2nr()
    expect: { output: [2 3] }
  - name: a space after the arrow
    claims: [function.method-space]
    script: echo 'fig'-> len()
    expect: { errors: [E274] }
  - name: a chain of methods
    claims: [function.method-chain]
    script: |
      function Shout(words)
        return map(a:words, {_, word -> toupper(word)})
      endfunction
      echo ['pear', 'fig']->Shout()->{l -> l + ['DATE']}()->sort()->join(', ')
    expect: { output: ['DATE, FIG, PEAR'] }
  - name: an inner function without closure
    claims: [function.closure-missing]
    script: |
      function Outer()
        let fruit = 'fig'
        function! Inner()
          return fruit
        endfunction
        return funcref('Inner')
      endfunction
      echo Outer()()
    expect: { errors: [E121] }
  - name: an inner function with closure
    claims: [function.closure]
    help: [':func-closure']
    script: |
      function Outer()
        let fruit = 'fig'
        function! Inner() closure
          return fruit
        endfunction
        return funcref('Inner')
      endfunction
      echo Outer()()
    expect: { output: [fig] }
  - name: each closure has its own variables
    script: |
      function Counter()
        let n = 0
        function! Next() closure
          let n += 1
          return n
        endfunction
        return funcref('Next')
      endfunction
      let [A, B] = [Counter(), Counter()]
      echo A() A() B()
  - name: closure at the top level
    script: |
      function Inner() closure
      endfunction
