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
  - name: after a stray address :s repeats the last substitute
    script: |
      call Try(['a a', 'a b', 'a'], 'nosmd', "2:.s/a/X/\<CR>")
      call Try(['a a', 'a b', 'a'], 'nosmd', ":s/a/X/\<CR>2:$s\<CR>")
      call Try(['a a', 'a b', 'a'], 'nosmd', "2:%sm g\<CR>")
      call Try(['a a', 'a b', 'a'], 'nosmd', "vj:.s/b/Y/\<CR>")
      call Try(['a a', 'a b', 'a'], 'nosmd', ":1,$s/a/Y/\<CR>:'.,.s/a/Z/e\<CR>")
  - name: after a stray address a shift cannot be doubled
    script: |
      call Try(['a', 'b', 'c'], 'nosmd', "2:%>>>\<CR>")
      call Try(['a', 'b', 'c'], 'nosmd', "2:.>\<CR>")
      call Try(["\ta", "\tb", 'c'], 'nosmd', "2:.+1\<lt>\<lt>\<CR>")
      call Try(['a', 'b', 'c'], 'nosmd', ":.,$>>\<CR>")
  - name: a stray address with no command is named in the error
    script: |
      call Try(['a', 'b'], 'nosmd', ":1.\<CR>")
      call Try(['a', 'b'], 'nosmd', ":1 $\<CR>")
      call Try(['a', 'b'], 'nosmd', "2:'ay\<CR>")
      1.
  - name: r copies from the cell that the cursor is shown in
    script: |
      call Try(["\ta", 'a'], 'nosmd', "r\<C-E>")
      call Try(["\ta", 'abcdefghijk'], 'nosmd', "2r\<C-E>")
  - name: a stray address in the middle of a range
    script: |
      call Try(['a', 'a'], 'nosmd', "2:.,$s/a\<CR>")
