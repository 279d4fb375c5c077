# `Try()` types keys in a new buffer with some options set, and shows what that leaves.
setup: |
  function Try(text, settings, keys)
    enew!
    call setline(1, a:text)
    let &l:undolevels = &l:undolevels
    let names = map(split(a:settings), 'substitute(v:val, "^no\\|\\W.*", "", "g")')
    execute 'set noshowcmd' a:settings
    call feedkeys(a:keys, 'tx')
    echo getline(1, '$') getcurpos()[1:] map(split('[ ] . ^'), 'getpos("''" . v:val)[1:]') strtrans(@.)
    execute 'set noshowcmd' join(map(names, 'v:val . "&"'))
  endfunction
cases:
  - name: with w, Virtual Replace mode leaves a wrapped word where it was too
    script: |
      call Try(['a', 'one two three four five'], 'tw=12 fo+=w nosmd', "jgRif a ab cd ef\<Esc>")
      call Try(['- end.', 'x'], 'tw=8 fo+=w fo-=t nosmd', "wgRif a\<BS> foo\<CR>\<Esc>")
  - name: blanks after the cursor move down with the wrapped text
    script: |
      call Try(['  */ three'], 'tw=8 cin nosmd', "a} ab cd ef\<Esc>")
      call Try(['ab cd e  fg'], 'tw=8 nosmd', "wwwhhi x\<Esc>")
      call Try(['ab cd ef  gh'], 'tw=8 ai nosmd', "feli  xy\<Esc>")
  - name: after a hanging indent in a comment, plain paragraphs get none
    script: |
      call Try(['// 1. three', '(b) {', '  12. ab cd ef gh'], 'tw=8 fo+=2 ai', "gqG")
      call Try(['/* a {', '  12. ab cd ef gh ij kl'], 'tw=12 fo+=n ai', "gqG")
  - name: a hash in the first line gives the next no indent
    script: |
      call Try(["\ta", 'b'], 'si nosmd', "O#\<CR>a\<Esc>")
      call Try(['a', "\ta", 'b'], 'si nosmd', "jo#\<CR>a\<Esc>")
