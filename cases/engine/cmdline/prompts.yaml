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
  - name: input() reads a line
    keys: ':echo input(''p: '')<CR>ab<CR>:echo input(''p'', ''default'')<CR>y<BS>x<CR>:echo input(''p'', ''x'')<CR><Esc>:echo input("a\nb")<CR>c<CR>'
  - name: inputsecret() and inputdialog() are kinds of input()
    keys: ":echo inputsecret('p', 'x')<CR>y<CR>:echo inputdialog('p', 'x', 'gone')<CR><Esc>:echo inputdialog('p', 'x')<CR><CR>:history @<CR>"
  - name: input() takes the rest of a mapping
    script: |
      nnoremap Q :call setline(1, input(''))<CR>mapped<CR>
    keys: 'Q'
  - name: inputlist() reads a number
    script: |
      echo inputlist('a')
    keys: "i<C-R>=inputlist(['a', 'b'])<CR>13<BS>2<CR> <C-R>=inputlist(['a'])<CR>1q <C-R>=inputlist([])<CR>x<CR> <C-R>=inputlist(['a'])<CR><Esc><Esc>"
  - name: getchar() takes keys as they are
    text: ['']
    script: |
      nnoremap a b
      Type :echo getchar() getchar() strtrans(getchar()) getchar()<CR>aé<Left><C-A>
      Type :echo getcharstr() strtrans(getcharstr()) getcharmod()<CR>a<S-Space>
      Type :echo getchar(1) getchar(0) getcharstr(1) getcharstr(0)<CR>ab
      Type :echo getchar()<CR>
  - name: inputsave() puts the waiting keys aside
    text: [abc]
    script: |
      nnoremap Q :echo inputsave() getchar(0) inputrestore() inputrestore()<CR>x
    keys: 'Q'
  - name: 'prompts know the keys of the terminal that erase'
    help: ['inputlist()', 'E493']
    text: ['a', 'b', 'c', 'd', 'e']
    keys: ':2,1p<CR><C-H><C-?><C-U>n:echo inputlist(["a"])<CR>12<C-?>3<C-H>4<CR>'
  - name: 'messages from before :normal do not indent what follows input()'
    help: ['input()', ':normal']
    text: ['a', 'b', 'c', 'd', 'e']
    script: |
      global/a/echo 1
      execute "normal :echo input('a')\<CR>a\<CR>"
  - name: an error while the answer to input() is typed does not indent what follows
    help: [input(), c_CTRL-R]
    keys: :echo input('a', 'b')<CR><C-R>/<CR>
  - name: an error before input() indents what follows
    help: [input()]
    keys: gn:echo input('a')<CR>b<CR>
