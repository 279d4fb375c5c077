# Calls, locks and commands that Vim refuses.
cases:
  - name: what a method may be named by
    script: |
      function s:seven(a)
      return 7
      endfunction
      echo 'ab'->('len')() 1->('s:seven')()
      echo 1->('Missing')()
      echo 1->('')()
      let d = {'name': 'len', 'Bound': function('get', [[1]]), 'Null': test_null_function()}
      echo 0->d.Bound()
      echo 0->d.name()
      echo 0->d.Null()
      echo d.Null()
      call d.Null()
  - name: locks that are refused
    script: |
      let list = [] | call add(list, list) | call add(list, 1)
      lockvar! list
      echo islocked('list[1]') islocked('g:')
      let scope = b:
      lockvar scope.changedtick
      let v:argv[0] = 1
  - name: commands of Vim9 script in a legacy script
    script: |
      var x = 1
      export x
      class X
      endclass
      abstract class X
      interface X
      endinterface
      enum X
      endenum
      public x
      static x
      type X
      this.x
      }
      legacy
      legacy | echo 1
  - name: a call through a Funcref whose function is gone, and a name that starts with a digit
    script: |
      function A()
      endfunction
      let G = function('A')
      delfunction A
      call G()
      echo G()
      try
      function s:1()
      endfunction
      catch
      echo v:exception =~ 'E475'
      endtry
  - name: a catch with no closing delimiter fails with no exception
    script: |
      try
      try
      catch /a
      endtry
      catch
      echo v:exception
      endtry
