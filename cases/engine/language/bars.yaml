cases:
  - name: after which failures the rest of a line is still read
    script: |2
      function! T(...)
        throw 'from T'
      endfunction
      function! P(cmd)
        try
         call execute('try | ' . a:cmd . ' | catch | echon "inner" | endtry', '')
        catch
         echon 'outer'
        endtry
      endfunction
      for c in ['call len(T())', 'call len(T(), 2)', 'call len(T() + 1)', 'call len(nope)', 'call len(nope, 1)','call len([nope])', 'call Nope()', 'call len()', 'call strlen([])', 'call T()->len()', 'call len(1) x', 'call d.x()', 'echo len(T())', 'echo len(nope)', 'echo len(nope) 1', 'echo T() 1', 'echo T() + 1', 'echo [T()]', 'echo (T())', 'let x = len(T())', 'let x = len(nope)', 'let x = len(nope, 2)', 'let x = T() + 1', 'let x = [T()]', 'let x = [1][T()]', 'let x = {1: T()}', 'let x = strlen([])', 'let x = Nope()', 'let x = 1 ? nope : 2', 'let x = 0 ? 1 : nope', 'let x = [] + 1', 'let x = -nope', 'let x = nope[0]', 'let x = nope->len()', 'let x = 1->len(nope)', 'let x = len(len(nope))', 'exe nope', 'exe []', 'exe [] 1', 'if nope | endif', 'unlet nope x', 'let nope', 'let [a, b] = 1', 'for x in nope | endfor', 'return nope', 'delfunction Nope', 'function Nope', '99print', 'set nope', 'echoerr 1','let x = $"{nope}"', 'let x = a{nope}']
        echo c . ': '
        call P(c)
      endfor
      throw 1
