cases:
  - name: the names of script-local functions, lambdas and numbered functions
    script: |2
      " names
      function! s:Name(...)
        return [expand('<sfile>'), expand('<stack>'), expand('<slnum>'), expand('<sflnum>'), expand('<SID>'), expand('<script>')]
      endfunction
      echo s:Name() <SID>Name()[4] {-> s:Name()}()
      echo expand('<sfile>:t') expand('<stack>') expand('<slnum>')
      echo function('s:Name') function('<SID>Name') exists('*s:Name') exists('*<SID>Name') exists('*' . expand('<SID>') . 'Name')
      execute 'call ' . expand('<SID>') . 'Name()'
      execute "echo \<SNR>" . expand('<SID>')[5:] . 'Name()[4]'
      echo function("\<SNR>" . expand('<SID>')[5:] . 'Name')
      let L = {x -> x}
      echo L string(L) get(L, 'name') function(get(L, 'name'))(2) call(get(L, 'name'), [3]) eval(string(L))(4)
      execute 'function {"' . get(L, 'name') . '"}'
      let d = {}
      function d.f()
      endfunction
      function {1}
      echo function('1')
      echo eval(string(d.f))
      function g:Global()
      endfunction
      function Global
      function g:Global
      echo exists('*g:Global') function('g:Global') == function('Global')
      function! a:b()
      endfunction
      function _under()
      endfunction
      function s:{'cur'}ly(a)
        return a:{'a'} . a:{0}
      endfunction
      echo s:curly(1) s:{'curly'}(2)
  - name: containers that hold themselves or nest deeply
    script: |2
      " containers
      let l = [1] | call add(l, l) | echo l string(l) l == l
      let d = {} | let d.d = d | echo d string(d) deepcopy(d).d is d
      let e = [] | let x = [e, e, [1]] | call add(x, x[2]) | echo x string(x)
      let deep = [] | for i in range(110) | let deep = [deep] | endfor
      echo len(string(deep))
      lockvar! deep
      echo deep == deepcopy(deep)
  - name: "every target of :redir"
    script: |2
      let d = {}
      " redir
      redir => v | echo 1 | echon 2 | silent echo 3 | redir END | echo string(v)
      redir =>> v | echo 4 | redir END | echo string(v)
      redir @a | echo 5 | redir @A | echo 6 | redir @b>> | echo 7 | redir END | echo string(@a) string(@b)
      redir @" | echo 8 | redir END | echo string(@")
      redir > f | echo 9 | redir >> f | echo 10 | redir END | echo readfile('f')
      redir > f
      redir! > f | redir END
      redir => d.k | echo 11 | redir END | echo d.k
      redir =>> nope
      redir => 1
      redir => v x
      redir @1
      redir nope
      redir
      let n = 1 | redir =>> n | echo 1 | redir END | echo n
      let l = [] | redir =>> l
  - name: the sandbox
    script: |2
      " sandbox
      sandbox function! Boxed()
        call setline(1, 'x')
      endfunction
      call Boxed()
      sandbox let Lam = {-> system('true')}
      call Lam()
      sandbox let g:x = 1 | sandbox unlet g:x
      sandbox execute 'normal ix'
      sandbox set ts=3
      sandbox set shell=x
      sandbox let &shell = 'x'
      sandbox call writefile([], 'x')
      sandbox let @a = 'x'
      sandbox command Foo echo
      sandbox source nope
      sandbox redir => x
      sandbox echo 1
      sandbox call feedkeys('x')
  - name: the message history
    script: |2
      " messages
      messages clear
      echomsg 'one' | echo 'two' | echoerr 'three'
      silent echomsg 'four'
      echo execute('messages')
      echo execute('1messages')
      1messages clear
      echo execute('messages') v:statusmsg v:errmsg
      messages x
      echohl Error | echohl None
      echowindow 'w'
      echon
      echo "a\tb" | echon "\tc"
  - name: line continuation
    script: |2
      " continuation
      echo [1,
            \ 2,
            "\ a comment
            \3]
      set cpo+=C
      echo 1
            \ 2
      set cpo-=C
      echo 'a
        \b'
  - name: null values
    script: |2
      " null
      let [nl, nd, nb, ns, Nf] = [test_null_list(), test_null_dict(), test_null_blob(), test_null_string(), test_null_function()]
      echo nl nd nb ns Nf nl == [] nd == {} nl + [1] nl[0:] nb + 0z01 ns . 'a' nl is test_null_list() nl == v:null
      echo nl[0]
      echo nd.a
      let nl[0] = 1
      let nd.a = 1
      let nb[0] = 1
      let nl += [1] | echo nl
      let [a] = test_null_list()
      for i in test_null_list() | echo 1 | endfor | for i in test_null_blob() | echo 1 | endfor
      echo Nf()
      call Nf()
      echo test_null_partial()()
      echo test_null_job() == v:null test_null_job() is test_null_job() test_null_channel() == test_null_job()
  - name: verbose messages
    script: |2
      " verbose
      function V()
        let x = 1
        return [x]
      endfunction
      12verbose call V()
      15verbose call V()
      13verbose try | throw 'x' | catch | endtry
  - name: limits on nesting
    script: |2
      " nesting
      execute repeat('if 1 |', 60)
      execute 'echo' repeat('(', 1001) . '1' . repeat(')', 1001)
      let r = 'execute r' | execute r
