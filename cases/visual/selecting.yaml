cases:
  - name: '$ selects the line break'
    text: [ab, cd]
    keys: v$d
  - name: o goes to the other end
    text: [abcde]
    cursor: [1, 3]
    keys: vlohd
  - name: gv selects the same again
    text: [abc, def]
    keys: vj<Esc>gggvd
  - name: a block after $ takes every line to its end
    text: [ab, cdef]
    cursor: [1, 2]
    keys: '<C-V>j$y'
  - name: O goes to the other corner
    text: [abcd, efgh]
    cursor: [1, 2]
    keys: '<C-V>jlOhd'
  - name: a dot repeats on as many characters
    text: [abcdefg]
    keys: vld.
  - name: D takes whole lines
    text: [ab, cd, e]
    cursor: [1, 2]
    keys: vjD
