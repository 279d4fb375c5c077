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
  - name: the cursor moves and keys erase
    text: ['']
    script: |
      cnoremap <F1> <Cmd>call setline(1, getcmdline() . ' at ' . getcmdpos())<CR><C-C>
      Type :abc<Left><Left>x<F1>
      Type :abc<Home>x<End>y<F1>
      Type :abc<C-B><Right><C-E><Left><F1>
      Type :ab cd  ef<S-Left><F1>
      Type :ab cd  ef<C-Left><C-Left><S-Left><F1>
      Type :ab cd  ef<Home><S-Right><C-Right><F1>
      Type :abé<BS><C-H><F1>
      Type :abc<Home><Del><End><Del><F1>
      Type :ab.,cd  <C-W><F1>
      Type :ab.,cd<C-W><C-W><F1>
      Type :é日本<C-W><F1>
      Type :abcd<Left><C-U><F1>
      Type :abcd<Home><Insert>xy<Insert>z<F1>
      Type :a<Home><BS><F1>
      Type :<C-W>a<F1>
  - name: characters are quoted or entered as digraphs
    text: ['']
    script: |
      cnoremap <F1> <Cmd>call setline(1, getcmdline())<CR><C-C>
      Type :<C-V><Esc><C-Q><CR><F1>
      Type :<C-V>065<C-V>u00e9<C-V>9x<F1>
      Type :<C-K>a:<C-K><Esc>x<C-K><Left><F1>
      Type :<F2><S-Space><C-V><Up><k1><F1>
      Type :<C-]><C-\>x<C-_><C-^><C-G><C-T><C-O><F1>
      Type :<Nul><C-V><Nul><F1>
  - name: the line is left in several ways
    text: [one, two, three]
    script: |
      Type :d<Esc>x
      Type :d<C-C>x
      Type :<BS>x
      Type :<Del>x
      Type :d<C-\><C-N>x
      Type :d<C-\><C-G>x
      Type :d<C-J>x
      Type :d<kEnter>x
      Type :d
      nnoremap Q :d<Esc>
      Type Q
      set cpo+=x
      Type :d<Esc>
  - name: a count or a selection gives a range
    text: [one, two, three]
    script: |
      Type 1:d<CR>
      Type 2:d<CR>
      Type 5:d<CR>
      Type Vj:d<CR>
      Type vj:<C-U>call setline(3, visualmode())<CR>
      Type 2:<C-U>call setline(1, v:count)<CR>
  - name: a command is a motion after an operator
    text: [one two, three four, five six]
    script: |
      Type d:2<CR>
      Type d:call cursor(1, 3)<CR>.
      Type d:normal! ve<CR>
      Type d:nope<CR>x
      Type d:<Esc>x
      Type dV:2<CR>
      Type c:normal! w<CR>x<Esc>j0.
      onoremap x <Cmd>normal! e<CR>
      Type dxj.
  - name: CTRL-R inserts registers and what is under the cursor
    text: [one.two three/four]
    files:
      three/four: "x\n"
    script: |
      let [@a, @b, @c] = ["x\<C-H>y", "l1\nl2\n", "a\<Esc>b\<C-W>"]
      cnoremap <F1> <Cmd>call setline(2, getcmdline())<CR><C-C>
      Type :<C-R>a<F1>
      Type :<C-R><C-R>a<F1>
      Type :<C-R><C-O>a<F1>
      Type :<C-R>b<F1>
      Type :<C-R>c<F1>
      Type :<C-R><C-W><F1>
      Type :<C-R><C-A><F1>
      Type :<C-R><C-L><F1>
      Type $:<C-R><C-F><F1>
      Type $:<C-R><C-P><F1>
      Type :<C-R><C-P><F1>
      Type :<C-R><C-R><C-W><F1>
      Type :<C-R>z<C-R>!<C-R><Esc>x<F1>
      Type :<C-R>%<C-R>/<F1>
      Type :a<C-R>=1+1<CR>b<F1>
      Type :a<C-R>=<C-R>=1<CR><F1>
      Type :a<C-R>=setline(1, 'x')<CR><F1>
      Type :abc<C-R>=setcmdpos(2)<CR>x<F1>
  - name: functions read and set the line
    text: ['']
    script: |
      cnoremap <F1> <Cmd>call setline(1, string([getcmdtype(), getcmdline(), getcmdpos(), getcmdscreenpos(), getcmdcompltype(), mode(1)]))<CR><C-C>
      cnoremap <F2> <Cmd>call setcmdline('new text', 4)<CR>
      Type :a日<F1>
      Type /ab<Left><F1>
      Type ?<F1>
      Type :e <F1>
      Type :set <F1>
      Type :x<F2>y<F1>
      Type i<C-R>=12<F1>
      Type :call input('p', 'd')<CR><F1>
      Type :ab<C-\>e toupper(getcmdline())<CR><F1>
      Type :ab<Left><C-\>e 'wxyz'<CR><F1>
      Type :ab<C-\>e<Esc><F1>
      echo getcmdtype() getcmdline() getcmdpos() getcmdscreenpos() getcmdcompltype() setcmdpos(1) setcmdline('x') wildmenumode()
      echo setcmdline(1)
      echo setcmdline('x', 0)
  - name: an open block asks for more lines
    text: [one]
    script: |
      Type :if 1<CR>call setline(1, 'in')<CR>endif<CR>
      Type :for x in [1, 2]<CR>call append('$', x)<CR>endfor<CR>
      Type :a<CR>x<CR>y<CR>.<CR>
      Type :function! F()<CR>return 7<CR>endfunction<CR>:call setline(1, F())<CR>
      Type :if 1<CR><Esc>x
      history
  - name: events mark entering, changing and leaving
    text: [one]
    script: |
      let log = []
      autocmd CmdlineEnter,CmdlineChanged,CmdlineLeave * call add(log, expand('<afile>') . getcmdline())
      Type :ab<Left><BS><Esc>
      Type /o<CR>
      Type :<C-R>=1<CR><CR>
      echo log
  - name: the colon register holds the last typed command
    text: [one]
    script: |
      nnoremap Q :let mapped = 1<CR>
    keys: ':let a = 1<CR>:call setline(1, @:)<CR>Q:let b = 2<Esc>o<C-R>:<Esc>'
  - name: incsearch lets CTRL-G and CTRL-T move between matches
    text: [ab x ab y, ab z ab]
    script: |
      set incsearch
      Type /ab<C-G><CR>
      Type /ab<C-G><C-G><CR>
      Type /ab<C-G><C-G><C-T><CR>
      Type /ab<C-T><CR>
      Type ?ab<C-G><CR>
      Type ?ab<C-T><CR>
      Type /a<C-L><CR>
      Type /ab<C-G><Esc>
      Type /a<C-R><C-W><CR>
  - name: 'an exception on entering the command line does not mute the event for leaving it'
    help: ['ModeChanged']
    text: ['a']
    script: |
      autocmd ModeChanged * throw v:event.old_mode . v:event.new_mode
    keys: '/x<CR>'
  - name: 'an exception on leaving the command line keeps it from running'
    help: ['CmdlineLeave']
    text: ['a']
    script: |
      autocmd CmdlineLeave * throw 'oops'
    keys: ':s/a/b<CR>'
