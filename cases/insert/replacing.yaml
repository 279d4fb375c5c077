cases:
  - name: R types over and then past the end
    text: [abc]
    keys: lR1234<Esc>
  - name: a count repeats the replacing
    text: [abcdefg]
    keys: '2Rxy<Esc>'
  - name: backspace brings the old text back
    text: [abcd]
    keys: Rxyz<BS><BS><Esc>
  - name: a line break replaces nothing
    text: [abcd]
    keys: Rx<CR>y<Esc>
  - name: a dot repeats the replacing
    text: [abcd, efgh]
    keys: 'Rxy<Esc>j0.'
  - name: Insert toggles replacing
    text: [abcd]
    keys: ix<Insert>y<Insert>z<Esc>
  - name: gR keeps what follows a tab in place
    text: ["a\tb"]
    keys: gRxyz<Esc>
