cases:
  - name: cc drops the indent without autoindent
    text: ["  one"]
    cursor: [1, 4]
    keys: "ccx<Esc>"
  - name: s with a count
    text: ["abcdef"]
    cursor: [1, 2]
    keys: "3sx<Esc>"
  - name: C at the last character
    text: ["abc"]
    cursor: [1, 3]
    keys: "Cxy<Esc>"
  - name: a changed block gets the text in every line
    text: ["abc", "d", "efg"]
    cursor: [1, 2]
    keys: "<C-V>2jcXY<Esc>"
  - name: I passes over lines that do not reach the block
    text: ["abcd", "e", "fghi"]
    cursor: [1, 3]
    keys: "<C-V>2jIX<Esc>"
  - name: A pads lines that do not reach the block
    text: ["abcd", "e", "fghi"]
    cursor: [1, 3]
    keys: "<C-V>2jAX<Esc>"
  - name: A after $ appends to each line
    text: ["abcd", "e", "fg"]
    keys: "<C-V>2j$AX<Esc>"
  - name: r with too large a count does nothing
    text: ["abc"]
    cursor: [1, 2]
    keys: "3rx"
  - name: r with a count and Enter makes one line break
    text: ["abcdef"]
    cursor: [1, 2]
    keys: "3r<CR>"
  - name: r on a selection keeps the line breaks
    text: ["abc", "def"]
    cursor: [1, 2]
    keys: "vjrx"
  - name: the tilde moves on
    text: ["abC"]
    keys: "2~"
  - name: gU makes two letters of a sharp s
    text: ["straße"]
    keys: "gUiw"
  - name: g? rotates letters alone
    text: ["Hello, 42"]
    keys: "g??"
