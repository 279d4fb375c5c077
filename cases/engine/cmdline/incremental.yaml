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
  - name: CTRL-L and CTRL-G work on the pattern of a command
    script: |
      call test_override('char_avail', 1)
      call Try(['foo bar', 'foo baz', 'x bax'], 'is', ":2,3s/ba\<C-L>/X/\<CR>")
      call Try(['foo bar', 'foo baz', 'x bax'], 'is', ":%s/ba\<C-G>\<C-L>/X/\<CR>")
      call Try(['foo bar', 'foo baz', 'x bax'], 'is', "j$:s/ba\<C-L>/X/\<CR>")
      call Try(['foo bar', 'foo baz', 'x bax'], 'is', "j$:g/ba\<C-L>/d\<CR>")
      call Try(['foo bar', 'foo baz', 'x bax'], 'is', ":silent 2,3s#ba\<C-R>\<C-W>#X#\<CR>")
      call Try(['foo bar', 'foo baz', 'x bax'], 'is', ":%s/ba\<C-G>\<Esc>")
  - name: the shown match goes by the count, and CTRL-R takes the word after it
    script: |
      call test_override('char_avail', 1)
      call Try(['foo bar', 'foo baz', 'x bax'], 'is', "2/ba\<C-L>\<CR>")
      call Try(['foo bar', 'foo baz', 'x bax'], 'is', "/b\<C-R>\<C-W>\<CR>")
      call Try(['foo bar', 'foo baz', 'x bax'], 'is', "/x\<C-R>\<C-L>\<CR>")
      call Try(['foo bar', 'foo baz', 'x bax'], 'is', "/ba\<C-G>\<C-L>\<CR>")
      call Try(['foo bar', 'foo baz', 'x bax'], 'is', "?ba\<C-T>\<C-T>\<C-L>\<CR>")
