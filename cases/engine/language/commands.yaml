cases:
  - name: user commands and their attributes
    script: |2
      command! -nargs=* -bang -range -register A echo [<q-args>, <f-args>] '<bang>' <line1> <line2> <range> <count> '<reg>' <q-mods> '<lt>x>'
      call setline(1, range(5))
      A
      2,3A! a b\ c d\\e "f"
      silent! vertical topleft 0tab keepjumps 2verbose unsilent A x
      command -count=5 B echo <count> <line1> <line2> <range>
      B
      B 7
      9B
      B8
      B x
      command B echo 1
      command -nargs=1 -bar Cc echo <f-args>
      command -nargs=? Cd echo <q-args> | echo 'two'
      Cc a b | echo 'next'
      Cd a | b
      Cc
      C
      Cc! a
      1Cc a
      command -range=% -addr=buffers D echo <line1> <line2>
      D
      command -range=3 E1 echo <count>
      E1
      0E1
      command -buffer -nargs=+ -complete=customlist,Fn Local echo "<args>" <C-A>
      command -nargs=1 -complete=file AVeryLongCommandNameIndeed echo <q-args>
      command
      command C
      command Z
      verbose command B
      command lower x
      command A_b x
      command X x
      command -nope Z x
      command -nargs=2 Z x
      command -nargs Z x
      command -complete=nope -nargs=1 Z x
      command -complete=custom -nargs=1 Z x
      command -complete=file,x -nargs=1 Z x
      command -complete Z x
      command -complete=file Z x
      command -addr=nope Z x
      command -count=x Z x
      command -count=1 -range=2 Z x
      command - Z x
      delcommand Nope
      delcommand -buffer A
      delcommand B | echo exists(':B') exists(':C') exists(':Cc') exists(':Loc')
      command Rec Rec
      Rec
      command Ret return 4
      function Fn()
        Ret
        return 5
      endfunction
      echo Fn()
      try
        Nope
      catch
        echo v:exception
      endtry
      try
        Cc
      catch
        echo v:exception
      endtry
      comclear
      command
  - name: ranges of every form
    script: |2
      call setline(1, range(5))
      2 | echo line('.')
      $ 
      echo line('.')
      99
      echo line('.')
      -99
      0
      echo line('.')
      command -range R echo <line1> <line2> <range> line('.')
      .+1,$-1R
      2;+1R
      ,R
      1,2,3R
      %R
      /3/R
      1;/2/;+R
      ?0?+2R
      'xR
      '!R
      3,1R
      silent 3,1R
      0R
      1 2R
      --R
      /nope/R
      \/R
      \xR
      *R
      99999999999999999999R
      1+99999999999999999999R
      :: 2 :R
  - name: modifiers
    script: |2
      function Fn()
      endfunction
      sandbox let x = 1
      sandbox call setline(1, 'x')
      sandbox delfunction Fn
      sandbox 1print
      sandbox let $A = 1
      sandbox let v:lnum = 1
      3verbose echo &verbose
      silent echo 'quiet'
      silent! nope
      echo v:errmsg
      silent unsilent echo 'loud'
      noautocmd echo &eventignore
      filter
      vertical
      keepjumps | echo 1
  - name: sourcing, autoload and script versions
    script: |2
      finish x
      scriptversion 9
      call writefile(['let s:n = get(s:, "n", 0) + 1', 'echo s:n', 'function F1()', 'endfunction', 'try', 'finish', 'finally', 'echo "f"', 'endtry', 'echo "no"'], 'a.vim')
      source a.vim
      source a.vim
      source nope.vim
      source .
      call writefile(['if 1'], 'b.vim') | source b.vim
      call writefile(['scriptversion 4', 'echo 017 0o17 1''000 .5', 'let d = {"a": 1}', 'echo d.a', 'echo "a" . "b"', 'let x .= 1', 'echo version'], 'c.vim') | source c.vim
      call mkdir('autoload/x', 'p') | set rtp^=.
      call writefile(['let x#y#v = 3', 'function x#y#f()', 'return 4', 'endfunction', 'echo "loaded"'], 'autoload/x/y.vim')
      echo x#y#v x#y#f()
      echo x#y#nope
      echo x#y#nope()
      runtime a.vim nope.vim
      runtime! nope.vim
      packadd nope
      echo len(getscriptinfo())
      call writefile(['try', 'echo strlen(nope)', 'finally', 'echo "f"', 'endtry', 'echo "no"'], 'd.vim')
      silent! source d.vim
      source d.vim
      echo 'never'
