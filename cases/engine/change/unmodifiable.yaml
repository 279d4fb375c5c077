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
