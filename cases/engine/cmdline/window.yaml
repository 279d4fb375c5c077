# `:Type {keys}` types on a fresh copy of the case's text, and shows what that leaves.
setup: |
  let s:text = getline(1, '$')
  function s:Type(keys)
    silent %delete _
    call setline(1, s:text)
    let &l:undolevels = &l:undolevels
    call cursor(1, 1)
    call feedkeys(eval('"' . substitute(a:keys, '["<]\|\\>\@!', '\\&', 'g') . '"'), 'tx')
    echo a:keys getline(1, '$') getcurpos()[1:] mode(1) map(split('[ ] . ^'), 'getpos("''" . v:val)[1:2]') strtrans(@.)
  endfunction
  command -nargs=1 Type call s:Type(<q-args>)
cases:
  - name: a line of the window is executed
    text: [one, two, three]
    script: |
      call histadd(':', '2d')
      call histadd(':', '1d')
      Type q:k<CR>
      Type q:kkk0r3<CR>
      Type q:i$d<CR>
      Type q:k:q<CR>x
      Type q:k<C-C><C-C>x
      Type q:i2<C-C>d<CR>
      Type q/ithr<CR>
      Type Gq?itw<Esc><CR>
      Type q:
      echo winnr('$') bufnr('$') getcmdwintype()
  - name: the window has its own buffer and events
    text: [one]
    script: |
      autocmd CmdwinEnter,CmdwinLeave * echo expand('<afile>') getcmdwintype() bufname() &buftype &filetype winheight(0) winnr() line('$') mode(1) win_gettype()
      Type q:<CR>
      Type q/<C-C><C-C>
  - name: the window cannot be left or opened again
    text: [one]
    keys: 'q::new<CR><C-W>wq::q<CR>'
  - name: the window opens in Insert mode after :startinsert
    script: autocmd CmdwinEnter * startinsert
    keys: q:echo 1<CR>
  - name: the window opens in Insert mode after CTRL-O
    text: [abc]
    keys: i<C-O>q:echo 1<CR>x<Esc>
  - name: Tab goes round the matches in the window
    keys: q:isil ec<Tab><Tab><Esc>0i"<CR>
  - name: 'after the window a message is kept again, though an error had scrolled'
    help: ['cmdwin', "'report'"]
    text: ['a', '', 'b', 'c', 'd']
    keys: 'gnv<Esc>q:<CR>G/^$<CR>d}'
