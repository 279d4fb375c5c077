cases:
  - name: aw takes the space after
    text: [a bc d]
    cursor: [1, 3]
    keys: daw
  - name: aw takes the space before the last word
    text: [a bc]
    cursor: [1, 3]
    keys: daw
  - name: aw leaves the indent
    text: ['  ab']
    cursor: [1, 3]
    keys: daw
  - name: iw on spaces takes them
    text: [a   b]
    cursor: [1, 3]
    keys: diw
  - name: a count on iw counts spaces too
    text: [a b c]
    keys: d3iw
  - name: as takes the space after the sentence
    text: [A b. C d. E.]
    cursor: [1, 7]
    keys: das
  - name: ap takes the empty lines after
    text: [a, '', '', b]
    keys: dap
  - name: ap takes the empty lines before the last paragraph
    text: [a, '', b]
    cursor: [3, 1]
    keys: dap
