feature: functions/definition
cases:
  - name: a definition runs only when called
    claims: [function.define]
    help: [':function']
    script: |
      function Greet()
        echo 'inside'
      endfunction
      echo 'outside'
      call Greet()
    expect: { output: [outside, inside] }
  - name: a definition with no end
    script: |
      function Greet()
        echo 'inside'
  - name: a global name in lower case
    claims: [function.capital]
    script: |
      function greet()
      endfunction
    eval: ["exists('*greet')"]
    expect: { errors: [E128, E193], eval: ['0'] }
  - name: a one-letter name in lower case
    claims: [wiki.lowercase-function]
    script: |
      function f ( parameter )
      endfunction
    eval: ["exists('*f')"]
    expect: { eval: ['1'] }
    erratum: A global function's name must start with a capital.
  - name: a script's own name in lower case
    claims: [function.script-local]
    script: |
      function s:greet()
        return 'hello'
      endfunction
      echo s:greet()
    expect: { output: [hello] }
  - name: digits in a name
    claims: [function.name-digit]
    script: |
      function Take2()
      endfunction
      function 2Take()
      endfunction
    eval: ["exists('*Take2')", "execute('function') =~ '2Take'"]
    expect: { eval: ['1', '0'] }
  - name: punctuation in a name
    claims: [function.name-characters]
    script: |
      for name in ['A_b', 'A-b', 'A&b', 'A.b']
        try
          execute 'function' name . "()\nendfunction"
          echo name 'defined'
        catch
          echo name 'refused'
        endtry
      endfor
    expect: { output: [A_b defined, A-b refused, A&b refused, A.b refused] }
  - name: defining a name twice
    claims: [function.redefine]
    script: |
      function Pick()
        return 1
      endfunction
      function Pick()
        return 2
      endfunction
    eval: [Pick()]
    expect: { errors: [E122], eval: ['1'] }
  - name: a bang replaces the definition
    claims: [function.redefine-bang]
    script: |
      function Pick()
        return 1
      endfunction
      function! Pick()
        return 2
      endfunction
      echo Pick()
    expect: { output: ['2'] }
  - name: listing all functions
    claims: [function.list-all]
    script: |
      function Pick()
      endfunction
      let listing = execute('function')
    eval: ["listing =~ 'Pick'", "listing =~ 'strlen'"]
    expect: { eval: ['1', '1'] }
    erratum: Only user functions are listed.
  - name: listing one function
    claims: [function.list-one]
    script: |
      function Pick(a, ...) abort
        return 1
      endfunction
      function Pick
    eval: ["execute('function Pick') =~ 'return 1'"]
    expect: { eval: ['1'] }
  - name: listing a missing function
    script: function Missing
  - name: listing by pattern
    claims: [function.list-pattern]
    script: |
      function PickFig()
      endfunction
      function DropFig()
      endfunction
      function /Pick
    expect: { output: [function PickFig()] }
  - name: listing with the place of definition
    claims: [function.list-verbose]
    files: { pick.vim: "\nfunction Pick()\nendfunction\n" }
    script: |
      source pick.vim
      verbose function /Pick
    expect: { output: [function Pick(), "\tLast set from ~/pick.vim line 2"] }
  - name: deleting a function
    claims: [function.delete]
    script: |
      function Pick()
      endfunction
      delfunction Pick
      echo exists('*Pick')
    expect: { output: ['0'] }
  - name: deleting a missing function
    script: |
      delfunction! Missing
      delfunction Missing
  - name: a space before the parenthesis
    claims: [wiki.space-before-paren]
    script: |
      function Twice (n)
        return a:n * 2
      endfunction
      echo Twice (2) function ("Twice")(3)
    expect: { output: [4 6] }
  - name: a name after :endfunction
    claims: [wiki.endfunction-name]
    script: |
      function One()
        return 1
      endfunction One
      function Two()
        return 2
      endfunction Wrong
      echo One() Two()
    expect: { output: [1 2] }
  - name: no :return gives 0
    claims: [function.return-implicit]
    script: |
      function Nothing()
      endfunction
      echo Nothing()
    expect: { output: ['0'] }
  - name: a bare :return gives 0
    claims: [function.return-empty]
    script: |
      function Nothing()
        return
        echo 'unreached'
      endfunction
      echo Nothing()
    expect: { output: ['0'] }
  - name: a result inside an expression
    claims: [function.return-value]
    script: |
      function Fruit()
        return 'fig'
      endfunction
      echo Fruit() . ' jam'
    expect: { output: [fig jam] }
  - name: ":return outside a function"
    script: return 1
  - name: a variable is local with or without its prefix
    claims: [function.local]
    script: |
      function Work()
        let crop = 1
        let l:crop += 1
        echo crop l:crop
      endfunction
      call Work()
      echo exists('crop')
    expect: { output: [2 2, '0'] }
  - name: count is v:count
    claims: [function.count-alias]
    script: |
      function Work()
        let count = 3
      endfunction
      call Work()
    expect: { errors: [E46] }
  - name: l:count is a local
    claims: [function.count-local]
    script: |
      function Work()
        let l:count = 3
        return l:count
      endfunction
      echo Work()
    expect: { output: ['3'] }
  - name: some of Vim's variables are read-only
    claims: [function.v-read-only]
    script: let v:version = 1
    expect: { errors: [E46] }
  - name: writing to v:errmsg
    claims: [function.v-read-only]
    script: let v:errmsg = 'mine'
    eval: [v:errmsg ==# 'mine']
    expect: { eval: ['0'] }
    erratum: Only some are read-only. `v:errmsg` and others can be set.
