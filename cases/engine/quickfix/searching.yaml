cases:
  - name: vimgrep reads each file in a buffer of its own
    help:
      - :vimgrep
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
      three.txt: |
        three
    script: |
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      e three.txt
      echo join(g:log, ', ') | let g:log = []
      vimgrep /two/j *.txt
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      vimgrep /foo/ *.txt
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      new
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: vimgrep keeps the file of the first match loaded
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
      three.txt: |
        three
    script: |
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      vimgrep /a/ *.txt
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      set hidden
      vimgrep /e/ *.txt
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: vimgrep under hidden and :hide
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
      three.txt: |
        three
    script: |
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      set hidden
      vimgrep /a/j *.txt
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      hide vimgrep /a/j *.txt
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      %bw
      echo join(g:log, ', ') | let g:log = []
      hide vimgrep /a/j *.txt nofile
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: vimgrep searches what the handlers of reading leave
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
      three.txt: |
        three
    script: |
      let g:log = []
      for e in split('BufReadPre BufReadPost FileType BufReadCmd BufNewFile BufWinEnter BufEnter')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au BufReadPost *.txt nested call setline(1, 'zed') | set ft=abc | echo bufname() winnr('$') &bl win_gettype() expand('<afile>') &ei bufnr()
      vimgrep /zed/ *.txt
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      clist
      echo &ft getline(1) &mod
  - name: vimgrep searches what BufReadCmd supplies
    script: |
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      au BufReadCmd x://* call setline(1, 'zed')
      vimgrep /zed/j x://a
      clist
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      echo join(g:log, ', ') | let g:log = []
  - name: vimgrep on a file whose buffer is not loaded
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
      three.txt: |
        three
    script: |
      badd two.txt
      badd one.txt
      let g:log = []
      for e in split('BufNew BufAdd BufDelete BufWipeout BufUnload BufHidden BufEnter BufLeave BufWinEnter BufWinLeave BufReadPre BufReadPost BufNewFile WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      vimgrep /a/ *.txt
      echo join(g:log, ', ') | let g:log = []
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: vimgrep takes no buffer number without a match
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
      three.txt: |
        three
    script: |
      vimgrep /zzz/ *.txt
      new
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      vimgrep /three/j *.txt
      new
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: vimgrep while handlers change the lists
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
      three.txt: |
        three
    script: |
      au BufReadPost two.txt call setqflist([], 'f')
      vimgrep /a/j *.txt
      echo getqflist({'nr': '$', 'size': 0})
      au! BufReadPost
      au BufReadPost two.txt call setloclist(0, [], 'f')
      lvimgrep /a/j *.txt
      echo getloclist(0, {'nr': '$', 'size': 0})
      au! BufReadPost
      au BufReadPost two.txt cgetexpr 'x'
      vimgrep /a/j *.txt
      echo getqflist({'nr': 0, 'size': 0}) getqflist({'nr': '$'})
  - name: vimgrep stays in its directory
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
      three.txt: |
        three
    script: |
      call mkdir('d')
      au BufReadPost *.txt cd d
      vimgrep /a/j *.txt
      clist
      echo fnamemodify(getcwd(), ':t') == 'd'
  - name: 'a file that :vimgrep has only searched is read as read-only by :view'
    help: [':vimgrep', ':view']
    script: |
      call writefile(['x'], 'one')
      call writefile(['x'], 'two')
      vimgrep /x/j one two
      sview one
      view two
