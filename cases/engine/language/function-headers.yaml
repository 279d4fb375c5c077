# The first line of a function, and what may go wrong in it.
cases:
  - name: parameters go on in the next line with no backslash
    script: |
      function A(a,
      b)
      echo missing
      return a:b
      endfunction
      echo A(1, 2)
      function B(
      ) abort
      endfunction
      function B
      function C(a = 1, # the first
      b = 2
      )
      endfunction
      function C
      function D(a
      endfunction
      echo exists('*D')
  - name: a syntax error in a default value
    script: |
      function A(a = 1 +)
      endfunction
      function A(a = )
      endfunction
      function A(a = 1 ? 2)
      endfunction
      function A(a = [1 2])
      function A(a = 'x)
      function A(a = &)
      function A(a = (1 2))
      function A(a = F(1 2))
      function A(a = 1x)
      echo exists('*A')
  - name: a heredoc with no end in a function
    script: |
      function A()
      let x =<< END
      endfunction
  - name: appended text with no end in a function
    script: |
      function A()
      append
      endfunction
  - name: names that no function can have
    script: |
      function {1}()
      endfunction
      let d = {}
      function d.missing
      enddef
      echo exists('*')
      echo exists('*1')
      echo exists('*s:')
      echo exists('*-')
      echo exists('*g:len') function('g:len')
  - name: a function is not in the call stack while its default values are evaluated
    script: |
      function Stack()
        return matchstr(expand('<stack>'), 'function.*')
      endfunction
      function F(called = Stack(), own = matchstr(expand('<stack>'), 'function.*'))
        echo a:called a:own Stack()
      endfunction
      function Failing(p = reduce([1], {a, v -> a . v}, {}))
        echo Stack()
      endfunction
      function Outer()
        call F()
        call F(v:none, 1)
        call Failing()
      endfunction
      call Outer()
      call Failing()
