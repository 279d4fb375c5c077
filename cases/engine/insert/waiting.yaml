cases:
  - name: the cursor and the text are watched in the command-line window
    keys: q:iabc<Esc>hx:q<CR>
    eval: [seen]
    script: |
      let seen = []
      autocmd CursorMoved * call add(seen, 'moved ' . col('.'))
      autocmd TextChanged * call add(seen, getline('.'))
