cases:
  - name: w stops at punctuation
    text: [foo.bar baz]
    keys: ww
  - name: w stops on an empty line
    text: [a, '', b]
    keys: w
  - name: w in the last word goes to its end
    text: [one two]
    cursor: [1, 5]
    keys: w
  - name: e leaves the end of a word
    text: [ab cd]
    cursor: [1, 2]
    keys: e
  - name: e passes empty lines
    text: [a, '', bc]
    keys: e
  - name: b crosses to the line above
    text: [one two, '  x']
    cursor: [2, 3]
    keys: b
  - name: ge goes to the end of the word before
    text: [one two]
    cursor: [1, 6]
    keys: ge
  - name: a change of script ends a word
    text: [abc日本語def]
    keys: w
  - name: dw keeps the line break after the last word
    text: [one two, '  three']
    cursor: [1, 5]
    keys: dw
  - name: cw leaves the space after the word
    text: [one two]
    keys: cwX<Esc>
  - name: cw on one letter changes only that
    text: [a b]
    keys: cwX<Esc>
  - name: dw on an empty line deletes it
    text: ['', a]
    keys: dw
