cases:
  - name: ':earlier and :later need no modifiable buffer'
    script: |
      set nomodifiable
      earlier
      later
      normal g-
      undo
      redo
      undo 0
  - name: g-, g+ and :undo with a number change a buffer that u may not
    text: [abc]
    keys: 'x:set noma<CR>g-g+u:u 0<CR>:u 1<CR>:u 5<CR>'
  - name: 'each added line that has a line to follow gives E21'
    help: ['append()', 'appendbufline()', 'setline()']
    text: ['a', 'b']
    script: |
      set nomodifiable
      echo appendbufline('%', 1, ['a', 'b', 'c'])
      echo append(0, ['a', 'b', 'c', 'd'])
      echo append(0, ['a', 'b'])
      echo append(2, ['a', 'b', 'c'])
      echo setline(1, ['a', 'b', 'c', 'd'])
      echo setline(3, ['a', 'b', 'c'])
