cases:
  - name: p leaves the cursor on the last character put
    text: ["one two"]
    keys: "yep"
  - name: p of several lines of characters leaves it on the first
    text: ["one", "two"]
    cursor: [1, 2]
    keys: "vjyp"
  - name: p of lines goes to the first non-blank
    text: ["  one"]
    cursor: [1, 5]
    keys: "yyp"
  - name: gp ends after the text
    text: ["one", "two"]
    keys: "yygp"
  - name: a count repeats the text
    text: ["ab"]
    keys: "yl3P"
  - name: a block adds lines at the end
    text: ["ab", "cd"]
    keys: "<C-V>jyjp"
  - name: "]p takes the indent of the line"
    text: ["one", "    two"]
    keys: "yyj]p"
  - name: p over a selection swaps it with the register
    text: ["one two"]
    keys: "yewvep"
  - name: P over a selection keeps the register
    text: ["one two"]
    keys: "yewveP"
  - name: lines put over characters split the line
    text: ["one", "abc"]
    keys: "yyjlvp"
  - name: a capital name appends to the register
    text: ["one", "two"]
    keys: "\"ayej\"Ayy\"ap"
  - name: repeating a numbered put takes the next register
    text: ["a", "b", "c"]
    keys: "dddd\"1p."
  - name: Y yanks the whole line
    text: ["one two"]
    cursor: [1, 5]
    keys: "Yp"
  - name: a backward yank moves the cursor
    text: ["one two"]
    cursor: [1, 7]
    keys: "yb"
