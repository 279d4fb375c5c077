setup: |
  " Each :Keys or :Ex starts from the case's text, and shows what it left.
  let s:text = getline(1, '$')
  function s:Reset()
    silent keepjumps %delete _
    call setline(1, s:text)
    call cursor(1, 1)
    let &undolevels = &undolevels
    let s:tick = b:changedtick
  endfunction
  function s:Show(input)
    echo a:input '=>' getline(1, '$') getcurpos()[1:] getpos("'[")[1:2] getpos("']")[1:2] getpos("'.")[1:2]
    echo getreg('"', 1, 1) getregtype() b:changedtick - s:tick
  endfunction
  command -nargs=1 Keys call s:Reset() | call feedkeys(eval('"' . escape(<q-args>, '\"<') . '"'), 'tx') | call s:Show(<q-args>)
  command -nargs=1 Ex call s:Reset() | execute <q-args> | call s:Show(<q-args>)
cases:
  - name: lines
    text: ["one", "   two", "", "\tthree\tx", "# four", " \t five"]
    script: |
      Keys >>
      Keys 3>>
      Keys >G
      Keys <G
      Keys j<<
      Keys V2j3>
      Keys VG2<
      Keys >>.
      Keys vj>
      Keys 6>>u
  - name: options
    text: ["one", "   two", "", "\tthree\tx", "# four", " \t five"]
    script: |
      set shiftwidth=3 shiftround
      Keys >G
      Keys <G
      Keys VG2>
      set shiftwidth=0 tabstop=4 noshiftround expandtab
      Keys >G
      Keys <G
      set noexpandtab preserveindent shiftwidth=2
      Keys >G
      Keys <G
      set nopreserveindent vartabstop=2,6,3 shiftwidth=0
      Keys >G
      Keys VG3>
      Keys <G
  - name: a hash stays at the margin
    text: ["one", "   two", "", "\tthree\tx", "# four", " \t five"]
    script: |
      set smartindent
      Keys >G
      set nosmartindent cindent
      Keys >G
      set cinoptions=#1
      Keys >G
  - name: blocks
    text: ["one", "   two", "", "\tthree\tx", "# four", " \t five"]
    script: |
      set shiftwidth=4
      Keys l<C-V>G>
      Keys l<C-V>G<
      Keys l<C-V>G3>
      Keys <C-V>G2<
      Keys 3j$h<C-V>k<
      Keys 3j$<C-V>j>
      set expandtab
      Keys l<C-V>G>
  - name: the commands
    text: ["one", "   two", "", "\tthree\tx", "# four", " \t five"]
    script: |
      Ex >
      Ex >>>
      Ex %>
      Ex 2> 3
      Ex %<<
      Ex 2< p
      Ex >> 2 #
      Ex > x
      Ex > 0
      Ex 4,6<l
  - name: aligning
    text: ["one", "   two", "", "\tthree\tx", "# four", " \t five"]
    script: |
      Ex %left
      Ex %left 3
      Ex %center 20
      Ex %right 30
      Ex center
      Ex right
      Ex %right 2
      Ex left -1
      set textwidth=24 expandtab
      Ex %center
      Ex %right
      set textwidth=0 wrapmargin=60 rightleft
      Ex %left
      Ex %right 2
  - name: retab
    text: ["one", "   two", "", "\tthree\tx", "# four", " \t five"]
    script: |
      Ex retab
      Ex retab 4
      Ex retab! 2
      Ex 4retab 8
      Ex retab 0
      Ex retab -1
      Ex retab x
      Ex retab 10000
      Ex retab 2,4
      echo &tabstop &vartabstop
      set expandtab
      Ex retab
      Ex retab! 3
      echo &tabstop &vartabstop
  - name: the functions
    text: ["one", "   two", "", "\tthree\tx", "# four", " \t five"]
    script: |
      echo map(range(0, 7), 'indent(v:val)') indent('$') indent('x')
      echo map(range(-1, 7), 'nextnonblank(v:val)') map(range(-1, 7), 'prevnonblank(v:val)')
      echo shiftwidth() shiftwidth(3)
      set shiftwidth=0 vartabstop=2,6,3
      echo shiftwidth() map(range(12), 'shiftwidth(v:val)') indent(4)
