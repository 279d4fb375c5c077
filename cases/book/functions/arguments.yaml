feature: functions/arguments
cases:
  - name: a parameter is read with its prefix
    claims: [function.argument-scope]
    script: |
      function Jam(fruit)
        return a:fruit . ' jam'
      endfunction
      echo Jam('fig')
    expect: { output: [fig jam] }
  - name: a parameter without its prefix
    claims: [function.argument-bare]
    script: |
      function Jam(fruit)
        echo fruit
      endfunction
      call Jam('fig')
    expect: { errors: [E121] }
  - name: the wrong number of arguments, and a write to one
    script: |
      function Jam(fruit)
        let a:fruit = 1
      endfunction
      call Jam()
      call Jam(1, 2)
      call Jam(1)
  - name: ":call drops the result"
    claims: [function.call-command]
    script: |
      function Jam()
        let g:ran = 1
        return 'fig'
      endfunction
      call Jam()
    eval: [ran]
    expect: { output: [], eval: ['1'] }
  - name: ":call is no expression"
    claims: [function.echo-call]
    script: |
      function Jam(fruit)
      endfunction
      echo call Jam('fig')
    expect: { errors: [E121] }
  - name: call() takes a name and a List
    claims: [function.call-function]
    script: |
      function Less(a, b)
        return a:a - a:b
      endfunction
      echo call('Less', [5, 3])
    expect: { output: ['2'] }
  - name: a default value
    claims: [function.default-argument]
    script: |
      function Jam(fruit, kind = 'jam')
        return a:fruit . ' ' . a:kind
      endfunction
      echo Jam('fig')
      echo Jam('fig', 'tart')
    expect: { output: [fig jam, fig tart] }
  - name: a default before a required parameter
    script: |
      function Jam(a = 1, b)
      endfunction
  - name: extra arguments by number
    claims: [function.varargs]
    script: |
      function Show(first, ...)
        echo a:1 a:2
      endfunction
      call Show('a', 'b', 'c')
    expect: { output: [b c] }
  - name: at most 20 arguments
    claims: [function.varargs-limit]
    script: |
      function Last(...)
        return a:20
      endfunction
      let last = Last(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20)
      call Last(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21)
    eval: [last]
    expect: { errors: [E740], eval: ['20'] }
  - name: an extra argument that was not passed
    claims: [function.varargs-missing]
    script: |
      function Show(...)
        echo a:2
      endfunction
      call Show('a')
    expect: { errors: [E121] }
  - name: the number of extra arguments
    claims: [function.varargs-count]
    script: |
      function Extra(first, ...)
        return a:0
      endfunction
      echo Extra(1) Extra(1, 2, 3)
    expect: { output: [0 2] }
  - name: extra arguments by a computed name
    claims: [function.varargs-braces]
    script: |
      function Glue(...)
        let l:n = 1
        let l:all = ''
        while l:n <= a:0
          let l:all .= a:{l:n}
          let l:n += 1
        endwhile
        return l:all
      endfunction
      echo Glue('a', 'b', 'c')
    expect: { output: [abc] }
  - name: extra arguments as a List
    claims: [function.varargs-list]
    script: |
      function Show(...)
        for item in a:000
          echo item
        endfor
      endfunction
      call Show('a', 'b')
      call Show()
    expect: { output: [a, b] }
  - name: a range function with no range
    claims: [function.range-default]
    text: [a, b, c]
    cursor: [2, 1]
    script: |
      function Span() range
        echo a:firstline a:lastline
      endfunction
      call Span()
    expect: { output: [2 2] }
  - name: a range function on each kind of selection
    claims: [function.range-visual]
    text: [aa, bb, cc, dd]
    script: |
      let spans = []
      function Span() range
        call add(g:spans, [a:firstline, a:lastline])
      endfunction
    keys: vj:call Span()<CR>2GVj:call Span()<CR>4G<C-V>kk:call Span()<CR>
    eval: [spans]
    expect: { eval: ['[[1, 2], [2, 3], [2, 4]]'] }
  - name: a range function with a range
    claims: [function.range-explicit, function.range-once]
    script: |
      call setline(1, range(1, 25))
      function Span() range
        echo a:firstline a:lastline
      endfunction
      11,20call Span()
    expect: { output: [11 20] }
  - name: any other function runs on each line
    claims: [function.range-each]
    text: [a, b, c, d]
    script: |
      function Show()
        echo line('.') getline('.')
      endfunction
      2,4call Show()
    expect: { output: [2 b, 3 c, 4 d] }
  - name: a function that deletes the lines of its range
    text: [a, b, c]
    script: |
      function Drop()
        delete
      endfunction
      %call Drop()
