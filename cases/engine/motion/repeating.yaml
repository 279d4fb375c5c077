cases:
  - name: a new count replaces the old one
    text: [a b c d e f g h i j]
    keys: '2dw.3..'
  - name: a numbered register counts up
    text: [a, b, c, '']
    keys: 'dddddd"1p..'
  - name: a selection repeats with its size
    text: [abcdef, abcdef, abcdef, abcdef]
    cursor: [1, 2]
    keys: vld.j.
  - name: a selection of several lines repeats
    text: [abcdef, abcdef, abcdef, abcdef, abcdef, abcdef]
    cursor: [1, 2]
    keys: vjldj.
  - name: a block repeats with its width
    text: [abcdef, abcdef, abcdef, abcdef]
    cursor: [1, 2]
    keys: '<C-V>jldjj.'
  - name: a selection to the line end repeats to it
    text: [abc, d, efghij, kl]
    cursor: [1, 2]
    keys: '<C-V>j$dj0jl.'
  - name: a shift of a selection keeps its count
    text: [a, b]
    keys: Vj2>3.
  - name: a forced motion repeats forced
    text: [abc, abc, abc, abc]
    cursor: [1, 2]
    keys: dvjj.
  - name: a search as the motion repeats
    text: [a x b x c x]
    keys: d/x<CR>l.
  - name: an Ex command as the motion repeats
    text: [abcdefgh]
    keys: 'd:normal! 2l<CR>.'
  - name: a selection made by a mapping is the motion
    text: [ab cd ef gh]
    script: 'onoremap x :<C-U>normal! viw<CR>'
    keys: dxw.
  - name: a yank is not repeated
    text: [a b c]
    keys: xyw.
  - name: a yank is repeated with y in 'cpoptions'
    text: [a bc d]
    script: set cpoptions+=y
    keys: xlyww.
  - name: a failed operator leaves the last change
    text: [abcd]
    keys: xdfq.
  - name: nothing to repeat
    text: [a]
    keys: '.v.'
  - name: CTRL-O repeats the change before the insert
    text: [a b c d]
    keys: dwiX<C-O>.Y<Esc>
  - name: a move to the line start under CTRL-O stays there
    text: ['']
    keys: ib<C-O>^x<Esc>oc<C-O>0y<Esc>od<C-O><Home>z<Esc>
  - name: go takes the kind of the operator before it
    text: [a, b, c, d]
    cursor: [3, 1]
    keys: yydgo
  - name: v after an operator keeps a match whole
    text: [ab]
    script: 'let @/ = ''a'''
    keys: dvgN
  - name: a delete after a failed mark motion fills register 1
    text: [ab]
    keys: 'd`qdl'
  - name: the mark of a keepjumps motion is asked for again
    text: [a, b, c, d]
    keys: jjmaggdg'a..
  - name: the jump mark is settled after the operator key
    text: ['', a]
    cursor: [2, 1]
    script: |
      >
      execute "normal! cl\<Esc>"
  - name: after an error the next count of lines is shown
    text: [a, b, c, d]
    keys: n>9j9S<Esc>
  - name: a changed format gives no warning about a read-only file
    text: [a]
    script: set fileformat=dos readonly
    keys: vd
  - name: the selection stays in the text when lines go
    text: [a, b]
    cursor: [2, 1]
    script: |
      normal! v
      %join
  - name: CTRL-H moves left, and deletes in Select mode
    text: [abcdef]
    script: 'execute "normal! $\<C-H>v\<C-H>\<C-G>\<C-H>"'
  - name: CTRL-backslash ends Visual mode
    text: [abcdef]
    keys: vl<C-Bslash><C-N>lvl<C-Bslash><C-G>x
  - name: g CTRL-A fails
    text: [ab]
    script: 'execute "normal! g\<C-A>x"'
  - name: 'a filter under :keepmarks'
    text: [b, a, c]
    script: |
      2mark a
      keepmarks 1,3!head -2
  - name: a put over a selection fails twice where nothing may change
    text: [a]
    script: set nomodifiable
    keys: ylvp
  - name: lines end inside a character after an inclusive motion
    text: [a, 'é']
    keys: yldd==
  - name: a block that is selected again takes its width from its last line
    text: [abcdef, abcdef, a]
    cursor: [1, 4]
    keys: '<C-V>jlyj1v'
    eval: [getcurpos()]
  - name: a word object that starts inside a Tab takes all of it
    text: ["a\tb"]
    script: set virtualedit=all
    keys: '3ldaw'
  - name: an error after a put over lines starts where their silenced count ended
    text: [a, b, c, d]
    keys: 'V2j"qp'
  - name: the expression register is a register name
    text: [a]
    keys: '"=1+2<CR>p.'
  - name: the count, register and operator are visible
    text: [a b c d e f g]
    script: 'noremap <F2> <Cmd>echo v:count v:count1 v:prevcount v:register v:operator mode(1)<CR>'
    keys: '2"a3<F2>4<F2>2gU3<F2>"bdv<F2>'
  - name: every mode has a name
    text: [ab]
    script: |
      noremap <F2> <Cmd>call add(seen, mode(1) . mode())<CR>
      noremap! <F2> <Cmd>call add(seen, mode(1) . mode())<CR>
      let seen = []
    keys: '<F2>v<F2>V<F2><C-V><F2><Esc>i<F2><C-O><F2><Esc>R<F2><C-O><F2><Esc>gR<F2><Esc>dV<F2>gh<F2><Esc>'
    eval: [seen]
  - name: a change of mode is an event
    text: [a b]
    script: |
      let seen = []
      autocmd ModeChanged * call add(seen, expand('<amatch>'))
    keys: vV<Esc>dwi<Esc>
    eval: [seen]
  - name: ':normal over a range'
    text: [a b, c d, e f]
    script: |
      %normal! wx
      2,3normal Ay
      echo getpos('.')
      1normal! fqx
      normal! d
      normal! 2
      normal
  - name: ':normal maps keys unless it has a bang'
    text: [abc]
    script: |
      nnoremap x l
      normal x
      normal! x
  - name: ':normal leaves Visual mode on'
    text: [abc]
    script: |
      normal! vl
      echo mode()
      normal! "a
      echo mode()
      normal! d
  - name: ':normal cannot nest for ever'
    text: [a]
    script: |
      set maxmapdepth=20
      nnoremap x :normal x<CR>
      normal x
  - name: CTRL-C says how to quit
    text: [a]
    script: |
      execute "normal! \<C-C>"
      normal! x
      execute "normal! \<C-C>2\<C-C>\<C-L>\<C-\>\<C-N>\<C-\>\<C-G>g<"
