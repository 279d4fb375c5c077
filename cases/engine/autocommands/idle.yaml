cases:
  - name: CursorHold comes as a key, which cancels an operator and keeps a count
    text: [abcdefgh]
    script: |
      autocmd CursorHold * echo 'held' line('.') mode()
      call feedkeys("\<CursorHold>", 'tx')
      call feedkeys("v\<CursorHold>\<Esc>", 'tx')
      call feedkeys("d\<CursorHold>l", 'tx')
      call feedkeys("2\<CursorHold>x", 'tx')
  - name: sizes are watched in the command-line window
    script: |
      set history=20
      let seen = []
      autocmd WinResized * call add(seen, ['resized', deepcopy(v:event)])
      autocmd WinScrolled * call add(seen, ['scrolled', deepcopy(v:event)])
      call feedkeys("q:\<C-W>+2\<C-W>-:q\r", 'tx')
    eval: [seen]
  - name: SafeState comes in the command-line window once no key waits
    script: |
      set history=20
      let seen = []
      autocmd SafeState * ++once call add(seen, getline('.')) | call feedkeys(":q\r", 't')
      call feedkeys("q:iabc\<Esc>", 'tx')
    eval: [seen]
  - name: 'after an error a long message of a handler keeps its middle'
    help: [':echomsg', 'TextYankPost']
    text: ['a']
    script: |
      autocmd TextYankPost * echomsg repeat('ab', 50)
    keys: 'yl&ylia<Esc>yl'
