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
  - name: CTRL-T and CTRL-D change the indent of a line of Ex mode
    text: [abc]
    script: set autoindent
    keys: Qa<CR>    x<CR><C-D>y<CR><C-T>z<CR>0<C-D>w<CR>    a<CR>^<C-D>q<CR>r<CR>ab<C-T>c<C-D><C-D>d<CR><C-T><C-T>x<BS><BS>y<CR>.<CR>vi<CR>
  - name: a confirmed substitution reads its answers as lines
    text: [abc, def]
    keys: Qs/b/x/c<CR>y<CR>%s/[ce]/x/c<CR>nx<CR><CR>vi<CR>
  - name: :global with :visual runs Normal mode at each match
    text: [abc, def, a]
    keys: Qg/a/vi<CR>xgQxgQvi<CR>
  - name: :open leaves Ex mode, a function is indented, and lines are printed with their numbers
    text: [abc, def, ghi]
    script: set number
    keys: Qfunc F()<CR>if 1<CR>endif<CR>endfunc<CR>d<CR>2open /h/<CR>x
