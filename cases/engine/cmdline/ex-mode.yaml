cases:
  - name: Q reads commands as Vi does
    text: [one, two, three]
    keys: Q2<CR><CR><CR>1s/o/0/<CR>dx<BS><CR>1,2p<CR>visual<CR>x
  - name: gQ has the editing of the command line
    text: [one, two, three]
    keys: gQ2<CR>d<Home>1<CR>a<CR>new<CR>.<CR>echo mode(1)<CR>vi<CR>x
  - name: Ex mode ends when the keys run out
    text: [one, two]
    keys: Qif 1<CR>echo mode(1)<CR>endif<CR>2d
