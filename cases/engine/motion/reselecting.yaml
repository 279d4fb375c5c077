cases:
  - name: a block selected by a count starts from the cursor's column, not from that in its last line
    text: ['', "\ta"]
    keys: <C-V>ly2Vp
  - name: a block selected by a count keeps its width across Tabs and short lines
    text: [abc, "\tabcdefghijklmnopq", "\tabcdefghijklmnopq", ab, abcdefghijklmnopqrst]
    keys: <C-V>lyj02v"aygg0<C-V>jyj01v"bygg0<C-V>lyjjll2v"cygg0<C-V>lyj1v"dy
