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
  - name: characters and words
    text: ["one two", "  three four", "", "five\tsix"]
    script: |
      Keys cwX<Esc>
      Keys c$X<Esc>
      Keys wCX<Esc>
      Keys w2CX<Esc>
      Keys sX<Esc>
      Keys $9sX<Esc>
      Keys jjsX<Esc>
      Keys c0X<Esc>
      Keys cwa<CR>b<Esc>
      Keys cwX<Esc>w.
      Keys cwX<Esc>u
      Keys "acwX<Esc>"ap
  - name: lines
    text: ["one two", "  three four", "", "five\tsix"]
    script: |
      Keys ccX<Esc>
      Keys jSX<Esc>
      Keys 3ccX<Esc>
      Keys cGX<Esc>
      Keys cGX<Esc>u
      Keys dGccX<Esc>
      set autoindent
      Keys jccX<Esc>
      Keys jcc<Esc>
      Keys jcjX<Esc>
  - name: selections
    text: ["one two", "  three four", "", "five\tsix"]
    script: |
      Keys vjcX<Esc>
      Keys vlsX<Esc>
      Keys VjcX<Esc>
      Keys vjSX<Esc>
      Keys vjRX<Esc>
      Keys vjCX<Esc>
      Keys wv$cX<Esc>
      Keys vlcX<Esc>j.
  - name: blocks
    text: ["one two", "  three four", "", "five\tsix"]
    script: |
      Keys l<C-V>GcXY<Esc>
      Keys l<C-V>jCX<Esc>
      Keys l<C-V>jSX<Esc>
      Keys 5l<C-V>GcX<Esc>
      Keys l<C-V>jca<CR>b<Esc>
      Keys l<C-V>jc<Esc>
      Keys l<C-V>jcX<Esc>jj.
  - name: inserting before a block
    text: ["one two", "  three four", "", "five\tsix"]
    script: |
      Keys l<C-V>GIX<Esc>
      Keys <C-V>G2IX<Esc>
      Keys 5l<C-V>3jIX<Esc>
      Keys l<C-V>jIa<CR>b<Esc>
      Keys l<C-V>jI<Right>X<Esc>
      Keys l<C-V>jIXY<BS><Esc>
      Keys l<C-V>jIX<Esc>u
      Keys l<C-V>jIX<Esc>w.
      Keys l<C-V>jI<Tab><Esc>
  - name: appending to a block
    text: ["one two", "  three four", "", "five\tsix"]
    script: |
      Keys l<C-V>GAX<Esc>
      Keys <C-V>G$AX<Esc>
      Keys 5l<C-V>3jAX<Esc>
      Keys j$<C-V>kAX<Esc>
      Keys l<C-V>j3AX<Esc>
      Keys <C-V>j$AX<Esc>jj.
      Keys l<C-V>jA<Esc>
  - name: I and A on other selections
    text: ["one two", "  three four", "", "five\tsix"]
    script: |
      Keys wvjIX<Esc>
      Keys wvjAX<Esc>
      Keys wVjIX<Esc>
      Keys wVjAX<Esc>
      Keys wvAX<Esc>
      Keys wvlAX<Esc>
      Keys VAX<Esc>
  - name: blocks in virtual space
    text: ["one two", "  three four", "", "five\tsix"]
    script: |
      set virtualedit=block
      Keys <C-V>G12lAX<Esc>
      Keys w<C-V>3j9lcX<Esc>
      Keys $<C-V>9lo3lojjIX<Esc>
      Keys w<C-V>3j9lr-
      Keys w<C-V>3j9ld
  - name: r
    text: ["one two", "  three four", "", "five\tsix"]
    script: |
      Keys rx
      Keys 3rx
      Keys 9rx
      Keys jjrx
      Keys ré
      Keys 2r中
      Keys r<CR>
      Keys 3lr<CR>
      Keys l3r<CR>
      Keys r<Tab>
      Keys r<C-V><CR>
      Keys r<C-V>065
      Keys r<C-K>a:
      Keys 4r<C-E>
      Keys j4r<C-Y>
      Keys r<Esc>
      Keys r<Left>
      Keys 2rxw.
      Keys lr<CR>l.
      Keys rx".p
      set expandtab autoindent
      Keys 2r<Tab>
      Keys j$r<CR>
  - name: r on a selection
    text: ["one two", "  three four", "", "five\tsix"]
    script: |
      Keys vjrx
      Keys Vjrx
      Keys wv$rx
      Keys vlré
      Keys l<C-V>Grx
      Keys l<C-V>j2lr中
      Keys l<C-V>jr<CR>
      Keys l<C-V>jr<C-V><CR>
      Keys vlr<CR>
      Keys l<C-V>G$rx
      Keys vlrxj.
      Keys GVrx
  - name: r in virtual space
    text: ["one two", "  three four", "", "five\tsix"]
    script: |
      set virtualedit=all
      Keys 20|rx
      Keys 20|3rx
      Keys G6|rx
      Keys 5|v9lrx
      Keys G3|v4lrx
  - name: CTRL-O in a block insert
    text: ["one two", "  three four", "", "five\tsix"]
    script: |
      Keys <C-V>jIa<C-O>lb<Esc>
      Keys l<C-V>jAa<C-O>hb<Esc>
  - name: a block insert that wraps or indents
    text: ["one two", "  three four", "", "five\tsix"]
    script: |
      set textwidth=9
      Keys w<C-V>jIabc d<Esc>
      set textwidth=0 cindent
      Keys j^<C-V>jjI}<Esc>
  - name: changing at the end of a line or buffer
    text: ["one two", "  three four", "", "five\tsix"]
    script: |
      Keys $sX<Esc>
      Keys G$cjX<Esc>
      Keys G$vcX<Esc>
      Keys G$v$cX<Esc>
      Keys jjCX<Esc>
      Keys $cl<Esc>
      Keys wc}X<Esc>
  - name: changing with smartindent and cindent
    text: ["one two", "  three four", "", "five\tsix"]
    script: |
      set smartindent
      Keys jcc}<Esc>
      Keys jcc#<Esc>
      set cindent
      Keys jccx<Esc>
      Keys Gcc<Esc>
