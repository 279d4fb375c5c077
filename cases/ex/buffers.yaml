cases:
  - name: enew refuses to leave changes
    text: kept
    script: |
      set nohidden
      normal! x
      enew
  - name: a hidden buffer keeps its changes
    text: kept
    script: |
      set hidden
      normal! x
      enew
      buffer 1
  - name: CTRL-^ goes back to the alternate buffer
    text: [one, two]
    keys: <C-^>x
    script: |
      set hidden
      2
      enew
  - name: bnext goes round the end of the list
    eval: ["bufnr('%')"]
    text: one
    script: |
      set hidden
      enew
      bnext
  - name: bdelete takes a buffer off the list
    eval: ['[buflisted(2), bufexists(2)]']
    script: |
      badd other
      bdelete other
  - name: bwipeout removes a buffer altogether
    eval: ['bufexists(2)']
    script: |
      badd other
      bwipeout other
  - name: argadd adds after the current argument
    eval: ['argv()']
    script: |
      argadd a b
      argadd c
  - name: file renames the buffer
    eval: ["expand('%:t:r')"]
    script: |
      set shortmess+=F
      file notes.txt
