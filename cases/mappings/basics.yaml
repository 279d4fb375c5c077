cases:
  - name: a mapping is mapped again
    text: [one two]
    script: |
      nmap Q Z
      nmap Z dw
    keys: 'Q'
  - name: noremap keeps the built-in meaning
    text: [one two]
    script: |
      nnoremap x dw
      nnoremap Q x
    keys: 'Q'
  - name: a half-typed Insert mapping is text
    text: ['']
    script: |
      inoremap jk <Esc>
    keys: ijajkx
  - name: an operator takes a mapped motion
    text: [one two]
    script: |
      onoremap q e
    keys: dq
  - name: an abbreviation expands at the end of a word
    text: ['']
    script: |
      iabbrev teh the
    keys: iteh tehx teh<Esc>
