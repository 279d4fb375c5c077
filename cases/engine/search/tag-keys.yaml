cases:
  - name: 'with no tags file, CTRL-] names the keyword'
    text: ['a foo b', '  ', '+* x|y "z\.', '']
    keys: 'll<C-]>x'
  - name: 'with no tags file, g] and g CTRL-] take the next keyword'
    text: ['a foo b', '  ', '+* x|y "z\.', '']
    keys: 'lg]2g<C-]>'
  - name: 'with no tags file, CTRL-T finds the stack empty'
    text: ['a foo b', '  ', '+* x|y "z\.', '']
    keys: '<C-T>3<C-T>vl<C-T>'
  - name: 'with no tags file, a blank line has no keyword'
    text: ['a foo b', '  ', '+* x|y "z\.', '']
    keys: 'j<C-]>vg]'
  - name: 'with no tags file, punctuation is passed over'
    text: ['a foo b', '  ', '+* x|y "z\.', '']
    keys: 'jj<C-]>$<C-]>'
  - name: 'with no tags file, a selection is the name'
    text: ['a foo b', '  ', '+* x|y "z\.', '']
    keys: 'vl<C-]>Vg]'
  - name: 'with no tags file, a selection of special characters'
    text: ['a foo b', '  ', '+* x|y "z\.', '']
    keys: 'jjv$<C-]>Vg]Vg<C-]>'
  - name: 'with no tags file, a selection of two lines is no name'
    text: ['a foo b', '  ', '+* x|y "z\.', '']
    keys: 'vj<C-]>'
  - name: 'with no tags file, a tag key is no motion'
    text: ['a foo b', '  ', '+* x|y "z\.', '']
    keys: 'd<C-]>d<C-T>dg]'
  - name: 'with no tags file, a count before CTRL-]'
    text: ['a foo b', '  ', '+* x|y "z\.', '']
    keys: '3<C-]><C-T>'
  - name: 'with no tags file, an empty selection'
    text: ['a foo b', '  ', '+* x|y "z\.', '']
    keys: 'Gv<C-]>Vg]'
  - name: 'with no tags file, a block selection'
    text: ['a foo b', '  ', '+* x|y "z\.', '']
    keys: 'll<C-V>l<C-]>'
  - name: 'with no tags file, g] fills the stack too'
    text: ['a foo b', '']
    keys: 'g]<C-T>'
  - name: 'with no tags file, g CTRL-] fills the stack too'
    text: ['a foo b', '']
    keys: 'g<C-]>2<C-T>'
  - name: 'with no tags file, an empty name tries the last again'
    text: ['a foo b', '']
    keys: '<C-]>Gv<C-]>vg]vg<C-]><C-T>'
  - name: 'with no tags file, ''notagstack'' keeps the stack empty'
    text: ['a foo b', '']
    keys: ':set notgst<CR><C-]><C-T>'
  - name: 'with no tags file, a selected Tab or wide character'
    text: ['a foo b', '']
    keys: 'A<Tab>日<Tab>é<Esc>V<C-]>'
