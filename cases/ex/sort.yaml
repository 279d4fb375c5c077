cases:
  - name: capitals sort first
    text: [b10, B9, a2, b10]
    keys: ':sort<CR>'
  - name: a bang reverses
    text: [b10, B9, a2, b10]
    keys: ':sort!<CR>'
  - name: i ignores case
    text: [b10, B9, a2, b10]
    keys: ':sort i<CR>'
  - name: n sorts by the first number
    text: [b10, B9, a2, b10]
    keys: ':sort n<CR>'
  - name: u drops repeats
    text: [b10, B9, a2, b10]
    keys: ':sort u<CR>'
  - name: a pattern is skipped
    text: [b10, B9, a2, b10]
    keys: ':sort /./<CR>'
