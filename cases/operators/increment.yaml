cases:
  - name: the number after the cursor
    text: ["a 41 b"]
    keys: "<C-A>"
  - name: a minus sign belongs to the number
    text: ["a-1"]
    keys: "3<C-A>"
  - name: a hexadecimal number keeps its width and case
    text: ["0x0F"]
    keys: "11<C-A>"
  - name: a leading zero means octal
    text: ["007"]
    keys: "<C-A>"
  - name: a binary number wraps below zero
    text: ["0b0"]
    keys: "<C-X>"
  - name: g CTRL-A makes a sequence
    text: ["0", "0", "x", "0"]
    keys: "VGg<C-A>"
  - name: only the selected digits count
    text: ["199"]
    cursor: [1, 2]
    keys: "vl<C-A>"
