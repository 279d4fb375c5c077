cases:
  - name: default arguments, and what an error does with and without abort
    script: |2
      function! Plain(a, b = a:a + 1, ...)
        return [a:a, a:b, a:0, a:000]
      endfunction
      echo Plain(1) Plain(1, v:none, 3) Plain(1, 5)
      echo Plain()
      function Plain
      function Plain()
      endfunction
      function! NoAbort()
        echo nope | echo 'same line'
        let x = nope | echo 'same line'
        let x = nope + 1 | echo 'dropped'
        call nope() | echo 'dropped'
        if nope | echo 1 | else | echo 2 | endif
        for i in [1, 2]
          echo nope
          echo i
        endfor
        return 5
      endfunction
      echo NoAbort() | echo 'on'
      function! Abort() abort
        echo nope
        echo 'no'
      endfunction
      echo Abort() | echo 'off'
      silent! echo Abort()
      function! Outer() abort
        call Abort()
        echo 'no'
      endfunction
      let r = Outer() | echo r
      echo r
      function! BadReturn()
        return nope
        echo 'after'
      endfunction
      echo BadReturn()
  - name: "the a: and l: scopes"
    script: |2
      function! Args(x, ...)
        echo a:
        let a:x = 1
        let a:y = 1
        unlet a:x
        let a:000[0] = 1
        call add(a:000, 1)
        let a:['x'] = 2
        echo a:1 a:2
        echo x
        let y = 1 | let l:z = 2
        echo l:
        call extend(l:, {'w': 3}) | echo w
        call remove(l:, 'y') | echo exists('y')
        let y = 4 | unlet z | echo l:
        let count = 1
        let l:count = 1 | echo l:count count
        execute 'let e = 5' | echo e
        let l:
        execute 'return 9'
        echo 'no'
      endfunction
      echo Args([1], 2)
  - name: faulty function headers
    script: |2
      function! lower()
      endfunction
      function! g:lower()
      endfunction
      function! b:Fn()
      endfunction
      function! s:lower() dict abort range
        return expand('<sfile>')
      endfunction
      function s:lower
      function! A:b()
      endfunction
      function! 1a()
      endfunction
      function! A b()
      endfunction
      function! A(1)
      endfunction
      function! A(a, a)
      endfunction
      function! A(a b)
      endfunction
      function! A(a = 1, b)
      endfunction
      function! A(..., a)
      endfunction
      function! A(a , b)
      endfunction
      function! A(firstline)
      endfunction
      function! A() x
      endfunction
      function! A() closure
      endfunction
      function! a#b()
      endfunction
      function! s:()
      endfunction
      function Nope
      function /^Pl
  - name: function bodies, nesting and listing
    script: |2
      function! Bar() " comment
        return 1
      endfunction | echo Bar()
      execute "function! Inline()\nreturn 7\nendfunction\necho Inline()"
      function! Nest()
        function! Inner()
          return 'inner'
        endfunction
        let t =<< trim END
          endfunction
        END
        return [t,
           \ 1]
        " comment

      endfunction
      echo Nest() Inner()
      function Nest
      verbose function Bar
  - name: "Dictionary functions, and the forms of :call"
    script: |2
      function Bar()
        return 1
      endfunction
      let d = {'n': 1}
      function d.get() 
        return self.n
      endfunction
      function d.get()
      endfunction
      function d.n()
      endfunction
      function nope.n()
      endfunction
      echo d.get() d.get d
      let G = d.get | let e = {'n': 2, 'get': d.get, 'fixed': function(d.get, d)} | echo G() e.get() e.fixed()
      echo call(d.get, [], e)
      function! Dicty() dict
        let self = 1
        return self
      endfunction
      echo Dicty()
      echo call('Dicty', [], {})
      function d.get
      call d.nope()
      call d.n()
      call d.n.x()
      call d
      call d.get
      call Bar
      call 1()
      call
      call Bar() x
      call Bar ()
      call d.get ()
      call [Bar][0]()
      call Bar()()
      call Bar()->string()
      call {'Bar'}()
      call {-> 1}()
      delfunction d.get | echo d
      delfunction Nope
      delfunction! Nope
      delfunction d.n
      delfunction len
      delfunction Bar x
      let F = funcref('Bar') | let N = function('Bar')
      function! Bar()
        return 2
      endfunction
      echo F() N() F N string(F)
      let F = funcref('Bar') | delfunction Bar
      echo F()
      echo N()
      let Plain = function('len')
      let V = function('len')
      function! V()
      endfunction
  - name: closures, depth and ranges
    script: |2
      function! Self()
        delfunction Self
        function! Self()
        endfunction
      endfunction
      call Self()
      function! Counter()
        let n = 0
        function! Step() closure
          let n += 1
          let fresh = 1
          return n
        endfunction
        let Late = {-> late}
        let late = 1
        return [funcref('Step'), {-> n}, Late]
      endfunction
      let [S, R, L] = Counter() | echo S() S() R()
      echo L()
      function! Deep(n)
        return Deep(a:n + 1)
      endfunction
      set maxfuncdepth=4
      echo Deep(0)
      set maxfuncdepth=100
      function! Lines() range
        echo a:firstline a:lastline line('.')
      endfunction
      function! Each()
        echo a:firstline a:lastline line('.') col('.')
      endfunction
      call setline(1, ['a', 'b', 'c'])
      2,3call Lines() | %call Each() | call Lines()
      9call Each()
  - name: defer, finally and faulty defaults
    script: |2
      function! Say(x)
        echo a:x
      endfunction
      function! Deferring()
        defer Say(1)
        defer Say(2)
        defer len()
        defer Nope()
        echo 'body'
        return 3
      endfunction
      echo Deferring()
      defer Say(1)
      function! Finally()
        try
          return 1
        finally
          echo 'finally'
        endtry
      endfunction
      function! Override()
        try
          throw 'x'
        finally
          return 2
        endtry
      endfunction
      echo Finally() Override()
      function! Unclosed()
        if 1
      endfunction
      call Unclosed()
      function! Default(x = nope)
        echo 'body'
      endfunction
      echo Default()
  - name: function(), funcref(), call() and execute()
    script: |2
      function Say(x)
      endfunction
      function s:lower()
      endfunction
      echo function('nope')
      echo function('')
      echo function('1a')
      echo function('a b')
      echo function([])
      echo function('g:Say') function('no#such') function('s:lower') function('len', []) function('len', {}) function('Say', [1], {})
      echo function('Say', 1)
      echo function('Say', [], 1)
      echo function('Say', {}, {})
      echo funcref('len')
      echo funcref('Nope')
      echo function(function('Say', [1]), [2]) function('V')
      echo call('len', [[1]]) call('V', ['ab']) call('', [])
      echo call('Nope', [])
      echo call('len', 1)
      echo call('len', [1], 1)
      echo call('len', range(21))
      echo execute('echo 1') execute(['if 1', 'echo 2', 'endif']) execute('echo 3', '') execute('nope', 'silent!')
      echo execute('nope')
      echo execute('redir END')
      echo execute({})
      echo execute([[]])
      echon 'a' | let x = execute('echon "b"') | echon x
      function! Missing()
