cases:
  - name: the range of a Visual area does nothing alone
    text: ' ab'
    keys: '$V:<CR>'
  - name: modifiers may follow the range of a Visual area
    text: [a, b, c, d, e]
    keys: 'Vjjj:silent keepjumps s/$/x<CR>gv:" comment<CR>gv:silent! nope<CR>'
