cases:
  - name: u puts the cursor back at the change
    text: ["one two", "three"]
    cursor: [1, 5]
    keys: "dwju"
  - name: an insert is one step
    text: ["one"]
    keys: "Aa<CR>b<Esc>u"
  - name: u after o goes back to the old line
    text: ["one", "two"]
    cursor: [1, 3]
    keys: "ox<Esc>u"
  - name: CTRL-R takes a count
    text: ["abcd"]
    keys: "xxx3u2<C-R>"
  - name: U takes back every change to the line
    text: ["one two"]
    keys: "xwxU"
  - name: g- reaches an abandoned branch
    text: ["abc"]
    keys: "xu$xg-"
  - name: u brings back the mark of a deleted line
    text: ["one", "two"]
    cursor: [2, 2]
    keys: "maddu`a"
