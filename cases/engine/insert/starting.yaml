# `:Type {keys}` types on a fresh copy of the case's text, and shows what that leaves.
setup: |
  let s:text = getline(1, '$')
  function s:Type(keys)
    silent %delete _
    call setline(1, s:text)
    let &l:undolevels = &l:undolevels
    call cursor(1, 1)
    call feedkeys(eval('"' . substitute(a:keys, '["<]\|\\>\@!', '\\&', 'g') . '"'), 'tx')
    echo a:keys getline(1, '$') getcurpos()[1:] mode(1) map(split('[ ] . ^'), 'getpos("''" . v:val)[1:2]') strtrans(@.)
  endfunction
  command -nargs=1 Type call s:Type(<q-args>)
cases:
  - name: each command starts in its own place
    text: ['  one two', three]
    script: |
      Type wiX<Esc>
      Type waX<Esc>
      Type $IX<Esc>
      Type AX<Esc>
      Type $gIX<Esc>
      Type oX<Esc>
      Type jOX<Esc>
      Type w<Insert>X<Esc>
      Type wiX<Esc>jgiY<Esc>
      Type A<Esc>
      Type i<Esc>
      Type jAx<Esc>ddgiy<Esc>
  - name: a count repeats the text
    text: [ab, cd]
    script: |
      Type 3ix<Esc>
      Type 2Axy<Esc>
      Type 3ox<Esc>
      Type 2Ox<CR>y<Esc>
      Type 3Rx<Esc>
      Type 2gRxy<Esc>
      Type 3ix<Left>y<Esc>
      Type 3ix<C-C>
      Type 3ix<C-O>ly<Esc>
      Type 2Ixy<BS><Esc>
      Type 3i<Esc>
      Type 2gIx<Esc>
      Type 3ix<C-\><C-N>
  - name: a dot repeats the insert
    text: [ab, cd, ef]
    script: |
      Type ix<Esc>j.
      Type Ax<Esc>j3.
      Type 2ox<Esc>.
      Type ix<Right>y<Esc>j.
      Type ix<C-G>U<Left>y<Esc>j.
      Type Rxy<Esc>j0.
      Type ix<C-O>jy<Esc>j.
      Type ix<Down><Esc>.
      Type grxj.
      Type ix<C-V>009<Esc>.
      Type i<C-V>048<C-D><Esc>.
      Type gIx<Esc>j$.
      Type ix<C-C>j.
  - name: flags of cpoptions bear on starting and repeating
    text: ['   ', ab]
    script: |
      set cpo+=H
      Type Ix<Esc>
      set cpo+=#
      Type 3ox<Esc>
      set cpo+=X
      Type j3Rx<Esc>
  - name: a buffer that is not modifiable refuses every way in
    text: [ab]
    script: |
      set nomodifiable
    keys: i<Esc>a<Esc>o<Esc>R<Esc>gR<Esc>grxgI<Esc>
  - name: CTRL-O runs one command
    text: [one two, three four five, 'x']
    script: |
      Type A<C-O>0x<Esc>
      Type A<C-O>:<CR>x<Esc>
      Type A<C-O>jx<Esc>
      Type i<C-O>$x<Esc>
      Type i<C-O>dwx<Esc>
      Type i<C-O>2dlx<Esc>
      Type A<C-\><C-O>dbx<Esc>
      Type R<C-O>wx<Esc>
      Type gR<C-O>wx<Esc>
      Type i<C-O>vlldx<Esc>
      Type i<C-O>Ax<Esc>x
      Type ia<C-O>ub<Esc>
      Type xia<C-O>.b<Esc>
      Type i<C-O>"ayw<C-R>a<Esc>
      Type i<C-O><Esc>x<Esc>
      Type i<C-O>cwx<Esc>x
      Type A<C-O>xy<Esc>
  - name: CTRL-O before the keys run out leaves the mode pending
    text: [ab]
    keys: A<C-O>
  - name: CTRL-O runs a whole register
    text: [one two three]
    script: |
      let @q = 'dwx'
      Type i<C-O>@qy<Esc>
      Type R<C-O>@qy<Esc>
  - name: startinsert and stopinsert take effect after the command
    text: [one two]
    script: |
      Type w:startinsert<CR>x<Esc>
      Type :startinsert!<CR>x<Esc>
      Type :startreplace<CR>xy<Esc>
      Type :startreplace!<CR>x<Esc>
      Type :startgreplace<CR><Tab><Esc>
      Type ia<C-O>:stopinsert<CR>x
      Type ia<Cmd>stopinsert<CR>x
      Type ia<Cmd>startinsert!<CR>x<Esc>
  - name: undo steps end at a move or CTRL-G u
    text: [ab]
    script: |
      Type ix<Left>y<Esc>u
      Type ix<C-G>uy<Esc>u
      Type ix<C-G>U<Left>y<Esc>u
      Type ix<CR>y<Esc>u
      Type ix<C-O>ly<Esc>u
      Type ix<Esc>ay<Esc>u
      Type ix<C-R>=setline(1,'q')<CR>y<Esc>u
      Type ox<Up>y<Esc>uu
  - name: insertmode makes Insert mode the default
    text: [ab]
    keys: ':set insertmode<CR>x<Esc>y<C-L>xiz<C-O>:set noinsertmode<CR>x'
  - name: events mark entering, changing and leaving
    text: [one two]
    script: |
      autocmd InsertEnter,InsertChange,InsertLeavePre,InsertLeave * echo v:insertmode mode(1) col('.')
      Type Ax<Esc>
      Type Rx<Insert>y<Insert><Esc>
      Type gRx<C-C>
      Type ix<C-O>ly<Esc>
      Type grx
  - name: 'InsertEnter may move the cursor only by setting v:char'
    text: [one two]
    script: |
      autocmd InsertEnter * call cursor(1, 5)
      Type ix<Esc>
      autocmd InsertEnter * let v:char = 'x'
      Type ix<Esc>
  - name: InsertCharPre changes what is typed
    text: [ab]
    script: |
      autocmd InsertCharPre * let v:char = get({'x': 'yz', 'q': '', 'n': "a\rb"}, v:char, v:char)
      Type ixqa<Esc>.
      Type in<Esc>
      Type i<C-V>x<Tab><Esc>
      Type Rx<Esc>
  - name: keys that run out leave Insert mode
    text: [ab]
    script: |
      normal Ax
      normal 2oy
      execute "normal i\<C-V>"
      execute "normal i\<C-K>a"
      execute "normal i\<C-R>"
      execute "normal A\<C-O>"
      echo mode(1) @.
