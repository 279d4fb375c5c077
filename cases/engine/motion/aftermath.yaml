setup: |
  " Each :Keys starts from the case's text, and shows what it left.
  let s:text = getline(1, '$')
  function s:Try(keys)
    silent keepjumps %delete _
    call setline(1, s:text)
    call cursor(1, 1)
    let &undolevels = &undolevels
    call feedkeys(eval('"' . escape(a:keys, '\"<') . '\<Esc>"'), 'tx')
    echo a:keys '=>' getline(1, '$') getcurpos()[1:] getpos("'[")[1:] getpos("']")[1:] getpos("''")[1:]
    echo getreg('"', 1, 1) getregtype() getpos("'<")[1:] getpos("'>")[1:]
  endfunction
  command -nargs=1 Keys call s:Try(<q-args>)
cases:
  - name: a motion with no kind takes that of one that failed
    text: [ab, cd]
    script: |
      Keys jfzygo
      Keys j$Fzygo
      Keys j%ygo
      Keys j'zygo
      Keys j]#ygo
      Keys j$]zygo
      Keys j$wygo
      Keys j$gjygo
      Keys j_101%ygo
      Keys jFz,ygo
      Keys j$/zz<CR>ygo
  - name: gn has no kind of its own for v to turn round
    text: [foo(b]
    script: |
      let @/ = 'oo'
      Keys dvgn
      Keys fzdvgn
      Keys _dvgn
      Keys ylcvgN
  - name: a repeat of v$ in one line reaches back from the third column on
    text: [a abc, dddd]
    script: |
      Keys v$rxj.
      Keys v$rxjl.
      Keys v$rxjll.
      Keys fav$~.
  - name: a repeat of Visual r forgets CTRL-V
    text: [ab, cd]
    script: |
      Keys <C-V>r<C-V><CR>j.
      Keys vr<C-V><CR>j.
      Keys vr<C-V>065j.
  - name: a repeat of I leaves its kind for the next selection
    text: [ab]
    script: Keys vI<Esc>.vd
  - name: zy on a selection trims deleted blocks until the next yank
    text: ['a  }']
    script: |
      Keys vzy<C-V>ld
      Keys vzyyl<C-V>ld
      Keys zyl<C-V>ld
  - name: the wanted column after a block that starts on the cursor's Tab
    text: ["\tx y", abcdefghijklm]
    script: |
      Keys $<C-V>0y
      Keys $<C-V>0yj
      Keys j$<C-V>k0y
      Keys j6|<C-V>lyk$j6|2v
  - name: gi and gI move before Visual mode refuses them
    text: [abc, ' d']
    script: |
      Keys Ax<Esc>0vgi
      Keys j$vgI
  - name: the register of Select mode
    text: [abc def]
    script: |
      Keys gh<Right><C-R>a<BS>
      echo @a
      Keys gh<C-R>bx<Esc>w.
      echo @b @-
  - name: the indent that ]p takes is that of the cursor's line
    text: ['  a', '', ' bc d']
    script: |
      Keys zfjyy]p
      Keys zEyy3Gv[p
      Keys 3Gyygg$<C-V>j]p
  - name: a letter is incremented with its combining characters
    text: ["e\u0301x"]
    script: |
      set nrformats=alpha
      Keys <C-A>
      Keys v<C-X>
  - name: a block is shifted by the cells that 'list' shows
    text: ["a\tb\tc", "a\tb\tc"]
    script: |
      set list
      Keys 5|<C-V>j<lt>
      Keys 5|<C-V>j>
  - name: a mark that is not set opens the fold
    text: ['', x, ' bar']
    script: 2,$fold
    keys: G'zx
  - name: a jump into the cursor's own character counts
    keys: ixé<Esc>`.
  - name: a shift of a block with a short line seems to leave Insert mode on
    text: [abcd, a, abcd]
    keys: $<C-V>jj>
  - name: Normal mode lies between an operator and its forced motion
    text: [ab]
    script: autocmd ModeChanged * echomsg expand('<amatch>')
    keys: yvlyV<Esc>
  - name: zf and g& are tried after an operator
    script: set foldmethod=indent
    keys: dzFdzfdg&
  - name: scrolling sideways by nothing leaves the cursor
    text: [abcdefghijkl]
    script: set nowrap sidescrolloff=5
    keys: zhzH
  - name: a message that a key sets off is shortened
    text: [ab]
    script: autocmd TextYankPost * echomsg repeat('a', 90)
    keys: x
  - name: a failed put over all lines hides later counts
    text: [a]
    keys: Vp3P
  - name: a failed put over lines does not keep the column
    text: ["\ta", '', ' bar']
    script: set nostartofline
    keys: 2Vp
  - name: Visual mode starts the messages afresh after an error
    text: ['', '']
    script: set report=0
    keys: "'zylVp'zv<Esc>:echo input('a')<CR>a<CR>"
  - name: the count of put lines goes on from a silenced warning
    text: [a]
    script: set report=0 readonly
    keys: yyVP
  - name: a confirmation writes the recording note
    text: [aa]
    keys: qy:s/a/X/gc<CR>yy
  - name: copies of characters put with ]p take the shift of the last
    text: ['  a a', ' b', c]
    script: |
      Keys $hv$y2]p
      Keys $hv$y3]p
      Keys $hvjy3]p
      Keys $v$y^2]p
      Keys lv$d2[p
  - name: gn with no pattern still shortens an exclusive selection
    text: [bar]
    script: set selection=exclusive
    keys: v$gnd
  - name: plain Visual mode lies between Select mode and its one command
    text: [abc]
    script: autocmd ModeChanged * echomsg expand('<amatch>')
    keys: gh<C-O>l<C-O>y
  - name: in a window with folds a long line scrolls out as one row
    script: |
      call setline(1, map(range(1, 42), 'repeat("x", v:val =~ "^\\(1\\|7\\|10\\)$" ? 120 : 1)'))
      2,3fold
      for line in [25, 27, 30, 34]
        execute 'normal! gg' . line . 'G'
        echo line('w0')
      endfor
  - name: langmap applies again once Select mode has ended
    text: ['', '']
    script: set langmap=ab;ba
    keys: jghx<Esc>da
  - name: deleting a block does not format the paragraph
    text: [a b, c d]
    script: |
      set formatoptions+=a
      Keys <C-V>d
      Keys d<C-V>j
  - name: L with a count stops at a fold in the top line
    text: ['', '', '']
    keys: i<S-Down><Esc>zf2Ly2L
  - name: an operator that the keys leave waiting announces no mode
    script: autocmd ModeChanged * echomsg expand('<amatch>')
    keys: d
  - name: a line that is broken in Replace mode stays in its fold
    text: [a, b, c]
    script: |
      Keys zfjzojR<CR>
      echo foldlevel(3)
      Keys zfjzojgR<CR>
      echo foldlevel(3)
