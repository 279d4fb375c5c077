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
  - name: the first command in the window finds the cursor past the end
    script: |
      call Try(['abc'], 'nosmd', "vq:iy\<Esc>:echo getline('.')\<CR>:q\<CR>")
      call Try(['abc'], 'nosmd', "vq:x:echo getline('.')\<CR>:q\<CR>")
      call Try(['abc'], 'nosmd', "vq:hx:echo getline('.')\<CR>:q\<CR>")
  - name: with 'incsearch' each key counts as a change once there is a pattern
    script: |
      autocmd CmdlineChanged * let g:seen .= getcmdpos()
      let g:seen = ''
      call Try(['abc'], 'is', "/ab\<Left>\<Home>\<Esc>")
      call Try(['abc'], 'is', ":s/a\<Left>\<Left>\<Left>\<Esc>")
      call Try(['abc'], 'is', "/\<Left>a\<BS>\<Left>\<Esc>")
      call Try(['abc'], 'is', ":\"a\<Left>\<Left>\<Esc>")
      call Try(['abc'], '', "/ab\<Left>\<Home>\<Esc>")
      echo g:seen
  - name: a search that was not typed replaces the last such in the history
    script: |
      nnoremap , /a<CR>/b<CR>
      let @q = "/a\r/b\r"
      call Try(['a', 'a', 'b', 'c'], '', ":execute \"normal /a\\r/b\\r/c\\r\"\<CR>")
      history /
      call Try(['a', 'a', 'b', 'c'], '', ",/c\<CR>,")
      history /
      call Try(['a', 'a', 'b', 'c'], '', ":/a/;/b/s/c/x/e\<CR>@q")
      history /
      call Try(['a', 'a', 'b', 'c'], '', ":normal *jj*\<CR>*")
      history /
  - name: a star search is in the history before any command line was opened
    script: |
      call Try(['a'], 'nosmd', "*q/kAo\<Esc>\<CR>")
  - name: a key that completes is not inserted after an unknown command, and a Tab parts no options
    script: |
      call Try(['a'], 'nosmd', ":au BufW\<C-A>\<Tab>\<C-B>\"\<CR>")
      echo strtrans(@:)
      call Try(['a'], 'nosmd', ":xyz a\<Tab>\<C-L>\<C-B>\"\<CR>")
      echo strtrans(@:)
      call Try(['a'], 'nosmd', ":set ts=\<Tab>\<Tab>\<Tab>\<C-B>\"\<CR>")
      echo strtrans(@:)
