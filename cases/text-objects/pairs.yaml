cases:
  - name: a count reaches the outer brackets
    text: ['(a (b) c)']
    cursor: [1, 5]
    keys: d2i(
  - name: the next brackets are used from outside any
    text: [f (a)]
    keys: di(
  - name: the inside of a block keeps the lines of its braces
    text: ['{', '  a', '}']
    cursor: [2, 3]
    keys: 'di{'
  - name: changing between empty brackets inserts
    text: [f()]
    cursor: [1, 2]
    keys: ci(x<Esc>
  - name: a repeated object grows the selection
    text: ['(a (bc) d)']
    cursor: [1, 5]
    keys: vi(i(y
  - name: quotes pair up from the start of the line
    text: ['"a" b "c"']
    cursor: [1, 7]
    keys: 'di"'
  - name: an escaped quote ends no string
    text: ['"a\"b" c']
    cursor: [1, 2]
    keys: 'di"'
  - name: the quotes take the space after them
    text: ['a "b" c']
    cursor: [1, 4]
    keys: 'da"'
  - name: the inside of nested tags
    text: ['<a><b>x</b>y</a>']
    cursor: [1, 12]
    keys: dit
