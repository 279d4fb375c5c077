cases:
  - name: x at the end of a line steps back
    text: ["abc"]
    cursor: [1, 3]
    keys: "x"
  - name: a count for x stops at the end of the line
    text: ["abc", "def"]
    cursor: [1, 2]
    keys: "9x"
  - name: x takes a combining character along
    text: ["éa"]
    keys: "x"
  - name: X in the first column does nothing
    text: ["abc"]
    keys: "X"
  - name: dd in the last line moves up to the first non-blank
    text: ["  one", "two"]
    cursor: [2, 1]
    keys: "dd"
  - name: a count for dd is cut at the last line
    text: ["one", "two", "three"]
    cursor: [2, 1]
    keys: "5dd"
  - name: a count for dd fails in the last line
    text: ["one", "two"]
    cursor: [2, 1]
    keys: "2dd"
  - name: D with a count joins what is left
    text: ["one", "two", "three"]
    cursor: [1, 2]
    keys: "2D"
  - name: a delete that leaves only blanks takes whole lines
    text: ["  one", "two", "three"]
    cursor: [1, 3]
    keys: "d2e"
  - name: a selected line break is deleted
    text: ["one", "two"]
    cursor: [1, 2]
    keys: "v$d"
  - name: deleted lines move down the numbered registers
    text: ["one", "two", "three"]
    keys: "dddd"
  - name: a small delete goes to the minus register
    text: ["one two"]
    keys: "dw"
  - name: a delete over a search goes to register 1
    text: ["one two"]
    keys: "d/two<CR>"
  - name: the black hole register keeps the others
    text: ["one", "two"]
    keys: "yyj\"_dd"
  - name: a block that cuts a tab leaves spaces
    text: ["abcdefghij", "a\tb"]
    cursor: [1, 3]
    keys: "<C-V>ljd"
