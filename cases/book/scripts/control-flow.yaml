feature: scripts/control-flow
cases:
  - name: ":if chooses one branch"
    claims: [wiki.if]
    script: |
      for n in [1, 2, 3]
        if n == 1
          echo 'one'
        elseif n <= 2
          echo 'two'
        else
          echo 'many'
        endif
      endfor
    expect: { output: [one, two, many] }
  - name: an error in the condition skips every branch
    script: |
      if missing
        echo 'then'
      else
        echo 'else'
      endif
      echo 'after'
  - name: an :if with no end
    script: if 1
  - name: ":while repeats"
    claims: [wiki.while]
    script: |
      let n = 3
      while n > 0
        echo n
        let n -= 1
      endwhile
    expect: { output: ['3', '2', '1'] }
  - name: ":break and :continue"
    script: |
      for n in range(9)
        if n == 1 | continue | elseif n == 3 | break | endif
        echo n
      endfor
  - name: ":for walks a List"
    claims: [wiki.for-list]
    script: |
      for fruit in ['fig', 'pear']
        echo fruit
      endfor
    expect: { output: [fig, pear] }
  - name: ":for over a Dictionary"
    claims: [wiki.for-dict]
    script: |
      let turns = 0
      for entry in {'a': 1, 'b': 2}
        let turns += 1
      endfor
    eval: [turns]
    expect: { eval: ['2'] }
    erratum: '`:for` refuses a Dictionary. Walk its `keys()`, `values()` or `items()`.'
  - name: ":try catches by pattern and cleans up"
    claims: [wiki.try]
    script: |
      try
        echo missing
        echo 'unreached'
      catch /E117/
        echo 'wrong'
      catch /E121/
        echo 'caught'
      finally
        echo 'cleaned'
      endtry
    expect: { output: [caught, cleaned], errors: [] }
  - name: an exception that nothing catches
    script: |
      try
        throw 'sour'
      catch /sweet/
      finally
        echo 'cleaned'
      endtry
      echo 'unreached'
