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
  - name: typed keys go through the Hebrew keyboard
    script: |
      call Try([''], 'nosmd hkmap aleph=1488', "iabcdefghijklmnopqrstuvwxyz,./;`'A1\<Esc>")
      call Try([''], 'nosmd hkmap hkmapp aleph=1488', "iabcdefghijklmnopqrstuvwxyzABCMNPZ,.\<Esc>")
      call Try([''], 'nosmd hkmap', "iat\<C-V>a\<C-R>='a'\<CR>\<Esc>rb.")
      call Try([''], 'nosmd hkmap aleph=1488', "2iab\<Esc>.Fa")
  - name: CTRL-_ switches the Hebrew keyboard
    script: |
      call Try([''], 'nosmd ari aleph=1488', "i\<C-_>ab\<C-_>ab\<Esc>")
      echo &hkmap &revins
      call Try([''], 'nosmd ari rl aleph=1488', "i\<C-_>ab\<C-_>ab\<Esc>")
      echo &hkmap &revins
      call Try([''], 'nosmd ari nohkmap aleph=1488', ":echo 'a\<C-_>a\<C-_>a'\<CR>")
