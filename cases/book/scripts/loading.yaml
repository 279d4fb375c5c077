feature: scripts/loading
cases:
  - name: ":source needs the whole name"
    claims: [wiki.source]
    help: [':source']
    files: { tools/jam.vim: let g:runs += 1 }
    script: |
      let runs = 0
      source ~/tools/jam.vim
      source tools/jam
    eval: [runs]
    expect: { errors: [E484], eval: ['1'] }
  - name: ":runtime loads the first match"
    claims: [wiki.runtime]
    help: [':runtime']
    files: { pantry/a.vim: echo 'a', pantry/b.vim: echo 'b' }
    script: runtime pantry/*.vim
    expect: { output: [a] }
  - name: ":runtime! loads every match"
    claims: [wiki.runtime-all]
    files: { pantry/a.vim: echo 'a', pantry/b.vim: echo 'b' }
    script: runtime! pantry/*.vim
    expect: { output: [a, b] }
  - name: ":runtime is silent where nothing matches"
    script: runtime pantry/none.vim
  - name: an autoload script is loaded once, on first use
    claims: [wiki.autoload]
    help: [autoload]
    files:
      autoload/pantry.vim: |
        echo 'loading'
        function pantry#Count()
          echo 'counting'
        endfunction
    script: |
      echo 'before'
      call pantry#Count()
      call pantry#Count()
    expect: { output: [before, loading, counting, counting] }
  - name: an autoload script in a folder
    claims: [wiki.autoload-folder]
    files:
      autoload/house/pantry.vim: |
        function house#pantry#Count()
          return 7
        endfunction
    script: echo house#pantry#Count()
    expect: { output: ['7'] }
  - name: an autoload function that is missing or in the wrong file
    files:
      autoload/pantry.vim: |
        function cellar#Count()
        endfunction
    script: |
      call pantry#Count()
      call attic#Count()
  - name: a user command as a shortcut
    claims: [wiki.command]
    help: [':command']
    files: { jam.vim: echo 'jam' }
    script: |
      command Jam source ~/jam.vim
      Jam
    expect: { output: [jam] }
  - name: an attribute after the command's name
    claims: [wiki.command-arguments]
    script: |
      function F(...)
        let g:words = a:000
      endfunction
      let words = []
      command C -nargs=* call F ( <f-args> )
      C fig pear
    eval: [words]
    expect: { eval: ["['fig', 'pear']"] }
    erratum: Attributes go before the name, as in `:command -nargs=* C`. After it they are part of the replacement.
  - name: an attribute before the command's name
    script: |
      function F(...)
        echo a:000
      endfunction
      command -nargs=* C call F ( <f-args> )
      C fig ripe\ pear
      C
  - name: a guard against loading twice
    claims: [wiki.load-guard]
    files:
      jam.vim: |
        if exists("g:loaded_jam") || version < 700
          finish
        else
          let g:loaded_jam = 1
          echo 'loading'
        endif
    script: |
      source jam.vim
      source jam.vim
    expect: { output: [loading] }
  - name: a class in an autoload script
    claims: [wiki.class, wiki.class-static]
    files:
      autoload/jar.vim: |
        function jar#Fill(grams) dict
          let self.grams += a:grams
        endfunction
        function jar#Unit()
          return 'g'
        endfunction
        function jar#New()
          let jar = {'Fill': function('jar#Fill'), 'Unit': function('jar#Unit'), 'grams': 0}
          call jar.Fill(10)
          return jar
        endfunction
    script: |
      let [one, two] = [jar#New(), jar#New()]
      call one.Fill(5)
      echo one.grams two.grams jar#Unit() one.Unit()
    expect: { output: [15 10 g g] }
  - name: a constructor that consults its surroundings
    claims: [wiki.class-environment]
    files:
      autoload/jar.vim: |
        function jar#New()
          if argc() == 1 && fnamemodify(argv(0), ':e') == 'jar'
            return {'file': argv(0)}
          endif
          return {'file': type(v:servername) == v:t_string ? 'none' : 'odd'}
        endfunction
    script: |
      echo jar#New().file
      argadd fig.jar
      echo jar#New().file
    expect: { output: [none, fig.jar] }
  - name: the gnat class that Vim ships
    claims: [wiki.class-real]
    requires: /usr/share/vim/vim90/autoload/gnat.vim
    script: |
      let compiler = gnat#New()
      let compiler.Project_File = 'fig.gpr'
      echo type(compiler.Make) == v:t_func
      echo compiler.Get_Command('Pretty') =~ '^gnat pretty -P fig.gpr'
    expect: { output: ['1', '1'] }
