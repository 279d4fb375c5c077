setup: |
  " Folds types each run of keys after the one before, and shows the cursor and each line's level and closed fold.
  function Folds(runs)
    for keys in a:runs
      call feedkeys(eval('"' . escape(keys, '"\<') . '"'), 'tx')
      echo keys getpos('.')[1:2] &foldlevel join(map(range(1, line('$')), {_, n -> foldlevel(n) . ':' . foldclosed(n)}))
    endfor
  endfunction
  command -nargs=+ Folds call Folds([<f-args>])
  set shiftwidth=2 report=99
cases:
  - name: making folds
    text: ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10']
    script: Folds jzfj 5G3zF ggzf7G zo 9GVjzf zRGzfk 9GVzF
  - name: folds that overlap
    text: ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10']
    script: Folds 3Gzf2j zo 4Gzf3j zR ggzf3G zR
  - name: opening and closing
    text: ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10']
    script: |
      2,8fold
      2,8foldopen
      3,4fold
      6,7fold
      Folds 3G zo zc zc zo zC zO za za zA zA 2zc 2zo zM zv gg zo zc
  - name: opening and closing a selection
    text: [a, '  b', '    c', '    d', '', '  e', '#f', '  g', h, '  i', '  j']
    script: |
      set foldmethod=indent
      Folds VGzo ggVGzO ggVGzc ggVGzC
  - name: deleting folds
    text: ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10']
    script: Folds 3GzfjggzfGzR 3Gzd 3GzfjzR ggzD zd zfj5GzfjzE zfj5GzfjggVGzd zfjzozfjVzD
  - name: the level
    text: [a, '  b', '    c', '    d', '', '  e', '#f', '  g', h, '  i', '  j']
    script: |
      set foldmethod=indent
      Folds zr zr zr zm zM 2zr 2zm zR 3Gzc zx zX zn zN zi zi
  - name: moving over closed folds
    text: ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10']
    script: |
      2,4fold
      7,9fold
      Folds j j 2j k 3k 3G w b 3Gl zc 3G} L H
  - name: moving between folds
    text: [a, '  b', '    c', '    d', '', '  e', '#f', '  g', h, '  i', '  j']
    script: |
      set foldmethod=indent
      Folds zj zj zj zk zR gg zj zj ]z ]z [z [z 2zj 9zk
  - name: operators take closed folds whole
    text: ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10']
    script: |
      Folds jzf2j yy Gp 3Gdd zfj >> zc ggdj
      echo @0 @1
  - name: a word object takes a closed fold as one word
    text: [a, '', ' bar', x]
    script: '1,3fold'
    keys: diw
  - name: a selection leaves a closed fold by its line break
    text: [a, '  b', '    c', '    d', '', '  e', '#f', '  g', h, '  i', '  j']
    script: set foldmethod=indent
    keys: v3iw
  - name: gk inside a closed fold at the top
    text: ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10']
    cursor: [2, 1]
    script: '1,4fold'
    keys: dgk
  - name: zj takes the kind of the motion before it
    text: [a, '  b', '    c', '    d', '', '  e', '#f', '  g', h, '  i', '  j']
    script: set foldmethod=indent foldlevel=9
    keys: ggdzj
  - name: undo takes a line out of a fold only where the text gets shorter
    text: ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10']
    script: Folds 4GVjjzf J u
  - name: folds follow their lines
    text: ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10']
    script: |
      3,6fold
      Folds ggdd ggyyP 4Gzo ox<Esc> dd 6Gdj zc 2Gd3j
  - name: folds follow a change of indent
    text: [a, '  b', '    c', '    d', '', '  e', '#f', '  g', h, '  i', '  j']
    script: |
      set foldmethod=indent foldlevel=9
      Folds 9G>> 2G<< 5Gdd ggo<Tab>x<Esc> u
  - name: marker folds
    text: ['a {{{', b, 'c {{{', 'd }}}', '}}}', 'e {{{1', 'f {{{2', g, 'h {{{1', i]
    script: |
      set foldmethod=marker
      Folds l zR 3Gzd Gzfk ggzD zE
  - name: markers of other kinds
    text: [a, b, '// c']
    script: |
      set foldmethod=marker foldmarker=<<,>> commentstring=#\ %s
      Folds zfj
      echo getline(1, 3)
      Folds zd 2Gzfj
  - name: computed folds cannot be made or deleted
    text: [a, '  b', '    c', '    d', '', '  e', '#f', '  g', h, '  i', '  j']
    script: |
      set foldmethod=indent
      Folds zfj zF zd zE Vzf <Esc>
      1,2fold
  - name: computed folds stay when the method becomes manual
    text: [a, '  b', '    c', '    d', '', '  e', '#f', '  g', h, '  i', '  j']
    script: |
      set foldmethod=indent
      set foldmethod=manual
      Folds l 2Gzd
  - name: folds by expression
    text: ['0', '>1', '=', a1, '=', s1, '-1', '1', '>1', '<1', '0', '2', '2']
    script: |
      set foldmethod=expr foldexpr=getline(v:lnum)
      Folds l zr zR
      set foldexpr=Missing()
      Folds zM
  - name: indent folds
    text: [a, '  b', '    c', '    d', '', '  e', '#f', '  g', h, '  i', '  j']
    script: |
      set foldmethod=indent
      Folds l zr
  - name: indent folds with foldnestmax=1
    text: [a, '  b', '    c', '    d', '', '  e', '#f', '  g', h, '  i', '  j']
    script: |
      set foldnestmax=1
      set foldmethod=indent
      Folds l zr
  - name: indent folds with foldignore=
    text: [a, '  b', '    c', '    d', '', '  e', '#f', '  g', h, '  i', '  j']
    script: |
      set foldignore=
      set foldmethod=indent
      Folds l zr
  - name: indent folds with foldminlines=2
    text: [a, '  b', '    c', '    d', '', '  e', '#f', '  g', h, '  i', '  j']
    script: |
      set foldminlines=2
      set foldmethod=indent
      Folds l zr
  - name: indent folds with foldminlines=0
    text: [a, '  b', '    c', '    d', '', '  e', '#f', '  g', h, '  i', '  j']
    script: |
      set foldminlines=0
      set foldmethod=indent
      Folds l zr
  - name: indent folds with foldlevel=1
    text: [a, '  b', '    c', '    d', '', '  e', '#f', '  g', h, '  i', '  j']
    script: |
      set foldlevel=1
      set foldmethod=indent
      Folds l zr
  - name: what 'foldopen' names opens a fold
    text: [a, '(b', c), d]
    script: |
      2,3fold
      Folds 2G l zc % zc ma`a zc G{ zM
      set foldopen=jump
      Folds 2G zc l
  - name: the Ex commands
    text: ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10']
    script: |
      2,5fold
      2,5foldopen
      3,4fold
      %foldclose!
      Folds l
      %foldopen
      Folds l
      folddoclosed s/$/c/
      1,6folddoopen s/$/o/
      %foldopen!
      Folds l
      9foldopen
      9foldclose
  - name: the text of a fold
    text: ['/* {{{ */', "  /* one\ttwo */", x, '', '  y {{{2', z]
    script: |
      1,3fold
      4,6fold
      echo foldtextresult(1) foldtextresult(2) foldtextresult(4) foldtextresult(9) foldtext()
      echo foldclosedend(2) foldclosedend(9) foldclosed('$')
      set foldtext=v:foldstart.v:foldend.v:folddashes.v:foldlevel
      echo foldtextresult(4)
      set foldtext=
      echo foldtextresult(4)
  - name: '<Home> opens no fold, unlike 0 and ^'
    help: ['<Home>', "'foldopen'"]
    text: ['a', 'b', 'c', 'd', 'e']
    script: |
      1,2fold
    keys: 'zM<Home>:echo foldclosed(1)<CR>zM<kHome>:echo foldclosed(1)<CR>zM|:echo foldclosed(1)<CR>zM0:echo foldclosed(1)<CR>zM^:echo foldclosed(1)<CR>zM<End>:echo foldclosed(1)<CR>'
  - name: 'iw backwards fails in a closed fold at the top of the buffer'
    help: ['v_iw']
    text: ['', 'a', '', '(a)']
    script: |
      1,2fold
    keys: 'GV(iwy'
  - name: 'a move in Insert mode leaves a fold closed, and typing opens it'
    help: ['fold-behavior', "'foldopen'"]
    text: ['a', 'b', 'c', 'd']
    script: |
      2,3fold
      set backspace=2
    keys: 'i<Down><Esc>:echo foldclosed(2)<CR>ggi<S-Right><Esc>:echo foldclosed(2)<CR>ggi<Down>x<Esc>:echo foldclosed(2)<CR>zMGi<BS><Esc>:echo foldclosed(2)<CR>:set foldopen=insert<CR>ggi<Down><Esc>:echo foldclosed(2)<CR>'
  - name: 'a fold that CTRL-T makes stays closed'
    help: ['i_CTRL-T', 'fold-indent']
    text: [' 3', ' 4', '  row']
    script: |
      set foldmethod=indent shiftwidth=2
    keys: 'wgh<Down>x<C-T><Esc>vd'
  - name: CTRL-End opens a fold as a horizontal move does
    help: [<C-End>, "'foldopen'"]
    text: [a, b, c]
    script: 2,$fold
    keys: '<C-End>:echo foldclosed(2)<CR>zMgg:set fdo=jump<CR><C-End>:echo foldclosed(2)<CR>zMgg:set fdo=hor<CR>yl<C-End>vp'
