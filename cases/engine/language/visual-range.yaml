cases:
  - name: the range of a Visual area does nothing alone
    text: ' ab'
    keys: '$V:<CR>'
  - name: modifiers may follow the range of a Visual area
    text: [a, b, c, d, e]
    keys: 'Vjjj:silent keepjumps s/$/x<CR>gv:" comment<CR>gv:silent! nope<CR>'
  - name: the answer to a backwards range is echoed as it was typed
    text: [a, a]
    keys: '2:1,1s/a<CR><CR>:2,1s/a<CR><CR><C-A><Tab>n'
