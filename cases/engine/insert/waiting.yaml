cases:
  - name: the cursor and the text are watched in the command-line window
    keys: q:iabc<Esc>hx:q<CR>
    eval: [seen]
    script: |
      let seen = []
      autocmd CursorMoved * call add(seen, 'moved ' . col('.'))
      autocmd TextChanged * call add(seen, getline('.'))
  - name: the cursor and the text are watched in Insert mode
    text: [abc]
    keys: oxy<Left><CR>a<C-N><Esc>
    eval: [seen]
    script: |
      call test_override('char_avail', 1)
      let seen = []
      autocmd CursorMovedI * call add(seen, col('.'))
      autocmd TextChangedI * call add(seen, getline('.'))
      autocmd TextChangedP * call add(seen, 'menu')
  - name: changes from Normal mode and from the menu are told in Insert mode
    text: [abc abd abe]
    keys: ia<Esc>xoa<C-N><C-N><C-Y><C-O>xb<Esc>
    eval: [seen]
    script: |
      call test_override('char_avail', 1)
      let seen = []
      autocmd TextChangedI * call add(seen, getline('.'))
      autocmd TextChangedP * call add(seen, 'menu ' . getline('.'))
