cases:
  - name: a quote goes to the first non-blank
    text: ['  abc', d]
    cursor: [1, 5]
    keys: maj'a
  - name: a mark moves with its line
    text: [a, b, c]
    cursor: [3, 1]
    keys: 'maggdd`a'
  - name: two backticks go back and forth
    text: [ab, c, d]
    cursor: [1, 2]
    keys: 'G````'
  - name: CTRL-O and Tab walk the jumps
    text: [a, b, c, d]
    keys: '3GG<C-O><C-O><Tab>'
  - name: 'g; returns to the last change'
    text: [abc, d]
    cursor: [1, 2]
    keys: 'xGg;'
