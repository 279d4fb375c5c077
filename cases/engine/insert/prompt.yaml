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
  - name: a prompt buffer hands each line to its callback
    script: |
      set buftype=prompt backspace=2
      echo prompt_getprompt('%') prompt_getprompt(9)
      call prompt_setprompt('%', '> ')
      call prompt_setcallback('%', {text -> append(line('$') - 1, 'got ' . text)})
      call prompt_setinterrupt('%', {-> append(line('$') - 1, 'stop')})
    keys: 'ione<CR>x<BS><BS><BS>two<CR><C-C>three<Esc>ggA!<Esc>'
  - name: a keymap file gives language mappings
    text: ['']
    files:
      keymap/tiny.vim: "let b:keymap_name = 't'\nloadkeymap\n\" note\na\tä\tcomment\n'e\t<char-233>\n\n\\\"\tq\n"
    script: |
      set keymap=tiny
      lmap
      echo &iminsert b:keymap_name
      Type ia'e"<C-^>a<C-^><Esc>
      Type iba<Esc>0fara
      set keymap=
      lmap
      set keymap=none
      execute 'loadkeymap'
  - name: 'CTRL-\ CTRL-G goes to the mode that insertmode names'
    text: [ab]
    keys: 'ix<C-\><C-G>x:set insertmode<CR>y<C-\><C-G>z<C-O>:set noinsertmode<CR>'
