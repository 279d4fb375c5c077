cases:
  - name: a default value that fails makes the call of an abort function fail
    script: |
      function F(p, q = x) abort
        echo 'body'
      endfunction
      function G(p, q = len(1.0)) abort
        echo 'body'
      endfunction
      function H(p, q = get([1], 0, x))
        echo 'body'
      endfunction
      echo F(1)
      let r = [F(1)]
      echo exists('r') G(1)
      echo H(1)
      try | echo F(1) | catch | echo v:exception | endtry
  - name: a lambda that fails gives its first operand emptied
    script: |
      let [g:l, g:d] = [[1], {'a': 1}]
      function Try()
        for e in ['1 + xx', 'xx + 1', '"a" . xx', '[xx]', 'len(xx)', '1.0 + xx', 'g:l[5]', 'g:d.z', 'g:l + 1', '0z01 + xx',
              \ 'Nope()', 'len(1, 2)', '1->Nope()', 'len(Nope())', '[Nope()]', '0 ?? xx', '1 ? xx : 2', '"abc"[xx]']
          let result = eval('{-> ' . e . '}')()
          echo e string(result)
        endfor
      endfunction
      call Try()
  - name: a named line is refused before it is looked up where no range is allowed
    script: |
      command Do echo 1
      .Do
      1Do
      $pwd
      %pwd
      1,.pwd
      'apwd
      /x/pwd
      +pwd
      .echo 1
      'alet x = 1
  - name: a return does not get past a try that is never closed
    script: |
      function F()
        try
          try | Nothing | catch | echo v:exception | endtry
        finally
          return
        endtry
      endfunction
      call F()
  - name: deferred calls go on after one has failed in a try
    script: |
      function Say()
        echo 'said'
      endfunction
      function F()
        defer Say()
        defer remove([], 9)
        return 5
      endfunction
      try | echo F() | catch | echo v:exception | endtry
  - name: only echo and echon keep quiet about an open expression after an error
    script: |
      echo len(1.0) (
      echon len(1.0) (
      echomsg len(1.0) (
      execute len(1.0) (
      echo len(1.0) )
  - name: containers are written in full for listing, sorting, matching and interpolation
    script: |
      let part = [1]
      let twice = [part, part]
      let twice
      echo $'{[twice]}' match([twice], '\.') substitute('a', 'a', '\=[twice]', '')
      let l = [3, 1, 2]
      let l[0] = l
      echo sort(l) match([l], 'E724') len($'{l}')
      let l
      let d = {'a': 1}
      let d.self = d
      let d
      let d = {}
      let d.x = d
      echo join([d])
  - name: the error of a default value passes the catch clauses if the body throws too
    script: |
      function F(q = missing)
        echo 'body'
        throw 'x'
      endfunction
      function G(q = missing) abort
      endfunction
      echo {-> G()}()
      try
        echo F()
      catch
        echo v:exception
      endtry
  - name: a command that loses the rest of its line in a loop's first round loses it in all
    script: |
      let d = {}
      function F()
        for x in 'abc'
          unlet g:d['b'] | echo 1 x
          echo g:d.b + 1 | echo 2 x
          unlet g:nothing | echo 3 x
        endfor
        let g:d.b = 1
        for x in 'abc'
          unlet g:d['b'] | echo 4 x
        endfor
      endfunction
      call F()
  - name: a shift cannot be in a default value
    script: |
      function F(p, q = 1 << 1)
      endfunction
  - name: the continued lines of a nested function leave no gaps
    script: |
      function Outer()
        function Inner()
          echo [1,
            \ 2]
          echo missing
        endfunction
      endfunction
      call Outer()
      call Inner()
  - name: after a return has dropped an error, that of a deferred call is thrown
    script: |
      function F()
        defer remove([], 9)
        try
          echo missing
        finally
          return 1
        endtry
      endfunction
      echo F()
      echo 'next'
  - name: after a return has dropped an error, an earlier one ends the script
    script: |
      function F(p = missing)
        try
          echo missing
        finally
          return 1
        endtry
      endfunction
      echo F()
      echo 'next'
  - name: each deferred call that fails in a try keeps its message
    script: |
      function F()
        defer remove([], 8)
        defer remove([], 9)
      endfunction
      try
        call F()
      finally
      endtry
  - name: error inside execute() in a default value, before a return that drops another
    script: |
      let x = 1
      function F(p, q = execute('exe ''echo'' ''x'''))
        try
          echoerr 1
        finally
          return
        endtry
      endfunction
      echo F(1)
  - name: a Dictionary that is given up early is listed as a brace
    script: |
      let d = {'a': 1, 'b': 2}
      let d.a = d
      let d
  - name: call() of an abort function whose default value fails
    script: |
      function F(q = missing) abort
      endfunction
      echo call('F', [])
      echo map([1], 'F()') map([1], {-> F()})
  - name: an error in a here-document ends a function with abort before the marker
    script: |
      function F(p) abort
        let g:l =<< eval END
      a
      {a:p} b
      {g:missing}
      END
      endfunction
      function G() abort
        try
          echo 1
        finally
          let g:l =<< eval END
      {g:missing}
      END
        endtry
      endfunction
      let l = 0
      call F(1)
      echo l
      call F({})
      echo l
      try
        call F(0z01)
      catch
        echo v:exception l
      endtry
      call G()
  - name: a here-document with no marker is assigned all the same
    files:
      plain.vim: |
        let g:plain =<< END
        a
      failing.vim: |
        let g:failing =<< eval END
        {g:missing}
    script: |
      source plain.vim
      source failing.vim
      echo plain exists('failing')
