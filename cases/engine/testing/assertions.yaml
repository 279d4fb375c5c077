cases:
  - name: assertions that hold give 0 and add nothing
    script: |
      echo [assert_equal([1], [1]), assert_notequal(1, '1'), assert_true(2), assert_true(v:true), assert_false(0)]
      echo [assert_match('^a', 'ab'), assert_notmatch('A', 'a'), assert_inrange(1, 2, 2), assert_inrange(1, 2, 1.5)]
      echo [v:errors]
  - name: assert_equal() and assert_notequal() show both sides
    script: |
      echo [assert_equal(1, '1'), assert_equal('a', 'A', 'why'), 2->assert_equal(1), assert_notequal([1], [1])]
      echo [assert_notequal(1, 1, [2]), assert_equal(1, 2, '')]
      echo join(v:errors, "\n")
  - name: assert_equal() shortens runs and leaves out equal entries
    script: |
      call assert_equal("a\n\t\x01\\é" .. repeat('x', 21), repeat('é', 30) .. repeat('y', 20))
      call assert_equal({'a': 1, 'b': 2, 'c': 3, 'd': 4}, {'a': 1, 'b': 0, 'c': 3, 'e': 5})
      call assert_equal({'a': 1, 'b': 2}, {'a': 1})
      echo join(v:errors, "\n")
  - name: assert_true() and assert_false() convert nothing
    script: |
      echo [assert_true('1'), assert_true(0, 'why'), assert_false(''), assert_false(v:null), assert_true([1])]
      echo join(v:errors, "\n")
  - name: assert_match() and assert_inrange() when they fail
    script: |
      set ignorecase
      echo [assert_match('a\+', 'A'), assert_notmatch('a', 'a', 'why'), assert_inrange(1, 2, 3)]
      echo [assert_inrange(1.0, 2, 0), assert_inrange(1, 2, 3, 'why'), 5->assert_inrange(1, 2)]
      echo [assert_match([], 'a'), assert_match('\(', 'a'), assert_inrange(1, [], 1)]
      echo join(v:errors, "\n")
  - name: assert_report() names the function and its line
    script: |
      function Check()
        return assert_report('it broke')
      endfunction
      echo [Check(), v:errors]
  - name: assert_exception() looks at v:exception
    script: |
      echo [assert_exception('x')]
      try
        throw 'plums'
      catch
        echo [assert_exception('lum'), assert_exception('pear'), assert_exception('pear', 'why')]
      endtry
      echo join(v:errors, "\n")
  - name: assert_equalfile() says where files part
    script: |
      call writefile(['one', 'two'], 'a')
      call writefile(['one', 'twin'], 'b')
      call writefile(['one'], 'c')
      call writefile(['one', 'tw'], 'd', 'b')
      echo [assert_equalfile('a', 'a'), assert_equalfile('a', 'b'), assert_equalfile('a', 'c', 'why')]
      echo [assert_equalfile('d', 'a'), assert_equalfile('a', 'missing')]
      echo join(v:errors, "\n")
  - name: assert_fails() checks the first and the last error
    script: |
      echo [assert_fails('nosuch'), assert_fails('nosuch', 'E492:')]
      echo [assert_fails('call len(x)', ['E121:.*x', 'E116']), assert_fails('throw 1', 'E605'), v:errmsg, v:errors]
      echo [assert_fails('let a = 1'), assert_fails('nosuch', 'E1:')]
      echo [assert_fails('call len(x)', ['', 'E121'], 'why')]
      echo join(v:errors, "\n")
  - name: assert_fails() checks where the error was
    script: |
      function Breaks()
        let a = 1
        call NoSuch()
      endfunction
      echo [assert_fails('call Breaks()', 'E117', '', 2, 'Breaks'), assert_fails('call Breaks()', 'E117', '', 1)]
      echo [assert_fails('call Breaks()', 'E117', '', -1, 'Other')]
      echo join(v:errors, "\n")
  - name: assert_fails() works inside :try, and checks its arguments
    script: |
      try
        echo [assert_fails('nosuch', 'E492'), 'went on']
      catch
        echo 'caught'
      endtry
      echo [assert_fails([]), assert_fails('nosuch', 1), assert_fails('nosuch', [])]
      echo [assert_fails('nosuch', 'E', '', 'a'), assert_fails('nosuch', 'E', '', 1, 1)]
  - name: assert_beeps() and assert_nobeep()
    script: |
      echo [assert_beeps('normal! h'), assert_nobeep('normal! 0'), assert_beeps('normal! 0')]
      echo [assert_nobeep('normal! k')]
      echo join(v:errors, "\n")
