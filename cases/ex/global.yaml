cases:
  - name: matching lines are deleted
    text: [a 1, b 2, a 3, b 4]
    keys: ':g/a/d<CR>'
  - name: vglobal takes the other lines
    text: [a 1, b 2, a 3, b 4]
    keys: ':v/a/d<CR>'
  - name: moving every line to the top reverses them
    text: [a 1, b 2, a 3, b 4]
    keys: ':g/^/m0<CR>'
  - name: an empty substitute pattern is that of global
    text: [a 1, b 2, a 3, b 4]
    keys: ':g/a/s//x/<CR>'
  - name: keys run on each line
    text: [a 1, b 2, a 3, b 4]
    keys: ':g/b/normal Ax<CR>'
  - name: a line that was deleted is not visited
    text: [a 1, b 2, a 3, b 4]
    keys: ':g/./+1d<CR>'
  - name: a nested global narrows the match
    text: [a 1, b 2, a 3, b 4]
    keys: ':g/a/v/3/d<CR>'
