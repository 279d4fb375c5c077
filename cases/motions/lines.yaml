cases:
  - name: j remembers the column over a short line
    text: [abcdef, a, abcdef]
    cursor: [1, 5]
    keys: jj
  - name: j keeps to the end after $
    text: [ab, abcdef]
    keys: '$j'
  - name: j goes by screen columns
    text: ["\tx", abcdefghij]
    cursor: [1, 2]
    keys: j
  - name: too large a count stops at the last line
    text: [a, b, c]
    keys: '9j'
  - name: dj fails in the last line
    text: [a, b]
    cursor: [2, 1]
    keys: dj
  - name: G goes to the first non-blank
    text: [a, '  b']
    keys: G
  - name: a count on $ goes down
    text: [a, bcd]
    keys: '2$'
  - name: Space wraps and l does not
    text: [a, bc]
    keys: l<Space>
  - name: a semicolon after t passes the next character
    text: ['a,b,c']
    keys: 't,;'
  - name: dF leaves the character under the cursor
    text: ['a,bcd']
    cursor: [1, 5]
    keys: dF,
  - name: v makes a linewise motion exclusive
    text: [abc, def]
    cursor: [1, 2]
    keys: dvj
  - name: counts before and after an operator multiply
    text: [a b c d e f g h]
    keys: '2d3w'
