cases:
  - name: a register plays what was recorded
    text: ['a', 'b']
    keys: 'qqA!<Esc>jq@q'
  - name: a count plays it several times
    text: ['a', 'b', 'c', 'd']
    keys: 'qqA!<Esc>jq2@q'
  - name: two at signs play the last register
    text: [abcd]
    keys: 'qqxq@q@@'
  - name: a capital letter adds to the recording
    text: [abc, def]
    keys: 'qqxqqQjqk@q'
  - name: a failed motion ends the playing
    text: ['a', 'b']
    keys: 'qqjA!<Esc>q@q'
  - name: a recursive macro stops at the last line
    text: ['a', 'b', 'c']
    keys: 'qqqqqA!<Esc>j@qq@q'
  - name: one undo takes back a whole macro
    text: [abcdef]
    keys: 'qqxxq@qu'
  - name: yanked text can be played
    text: [dw one two]
    keys: '"qyiww@q'
  - name: a recording can be put as text
    text: [ab]
    keys: 'qqlhq"qp'
  - name: the last command line can be repeated
    text: [aaa]
    keys: ':s/a/b/<CR>@:'
