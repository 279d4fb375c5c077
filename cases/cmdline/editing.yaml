cases:
  - name: a count becomes a range
    text: ['a', 'b', 'c']
    keys: '2:d<CR>'
  - name: Esc drops the command
    text: ['a', 'b']
    keys: ':d<Esc>'
  - name: backspace on an empty line leaves it
    text: [ab]
    keys: ':<BS>x'
  - name: CTRL-U clears the line
    text: ['a', 'b']
    keys: 'Vj:<C-U>1d<CR>'
  - name: CTRL-W erases a word
    text: [one]
    keys: ':s/one/two<C-W>six/<CR>'
  - name: CTRL-R CTRL-W inserts the word under the cursor
    text: [one two one]
    keys: ':s/<C-R><C-W>/x/g<CR>'
  - name: Up recalls the last command
    text: [aaa]
    keys: ':s/a/b/<CR>:<Up><CR>'
  - name: a command is a motion
    text: ['a', 'b', 'c']
    keys: 'd:2<CR>'
