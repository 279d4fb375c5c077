files: {a: "one\n  two\nthree\n", b: "bee\n", c.txt: "sea\n  shell\n", d/e.txt: "deep\n", d/f/g.c: "int\n"}
setup: |
  command -bar Show echo winnr() map(getwininfo(), {_, w -> [w.winid - 1000, w.bufnr, w.winrow, w.wincol, w.height, w.width]})
  command -bar -nargs=1 Type execute 'normal' substitute(<q-args>, '\^.', '\=nr2char(char2nr(submatch(0)[1]) - 64)', 'g') | Show
cases:
  - name: splits share the screen
    script: |
      split | Show
      vsplit a | Show
      new | Show
      vnew | Show
      3split | Show
      10vsplit | Show
      echo winlayout() winrestcmd() &scroll
  - name: modifiers and options place a split
    script: |
      belowright split | Show
      rightbelow vsplit | Show
      topleft vsplit | Show
      botright 4new | Show
      only
      set splitbelow splitright
      split | Show
      vertical split | Show
      leftabove split | Show
      topleft botright split
  - name: there is room for only so many windows
    script: |
      for s:i in range(12)
        split
      endfor
      Show
      only
      set winminheight=0
      1split
      wincmd _
      Show
      set winheight=12 winminheight=12
      echo &winminheight
  - name: closing gives the room to a neighbour
    script: |
      set noequalalways
      split
      split
      split
      2wincmd w
      close | Show
      set splitbelow
      close | Show
      set equalalways
      vsplit
      1close | Show
      hide | Show
      close
      hide
      only
  - name: closing keeps changes
    script: |
      split a
      normal x
      close
      quit
      wincmd w
      only
      1close
      only!
      ls
      split b
      normal x
      close!
      split c.txt
      normal x
      quit!
      ls
      split
      split
      2only | Show
      split
      2quit | Show
  - name: keys open and close windows
    script: |
      edit a
      edit b
      Type ^Ws
      Type ^W^V
      Type ^Wn
      Type ^Wq
      Type ^Wc
      Type ^W^
      Type ^Wo
      Type 5^WS
      Type ^W7v
      Type ^W^Q
      Type ^W^S
      Type ^W^N
      Type ^W^O
      Type ^W^^
      Type 9^W^
  - name: keys move between windows
    script: |
      vsplit
      split
      wincmd l
      split
      split
      Type ^Wj
      Type ^Wh
      Type ^W^J
      Type ^Wl
      Type 2^Wk
      Type ^W^H
      Type ^W^L
      Type ^W^K
      Type ^Wb
      Type ^Wt
      Type ^W^B
      Type ^W^T
      Type ^Ww
      Type ^WW
      Type 4^W^W
      Type 9^Ww
      Type ^Wp
      Type ^W^P
      Type ^WP
      execute "normal \<C-W>\<Up>\<C-W>\<Left>\<C-W>\<Down>\<C-W>\<Right>"
      Show
  - name: keys move windows
    script: |
      split a
      split b
      3wincmd +
      Type ^Wr
      Type ^WR
      Type 2^W^R
      Type ^Wx
      Type 1^W^X
      Type ^WH
      Type ^Wr
      Type ^WJ
      Type ^WL
      Type ^WK
      Type ^WT
      Type ^WT
  - name: keys resize windows
    script: |
      split
      vsplit
      Type ^W+
      Type 3^W-
      Type 2^W3>
      Type ^W<
      Type ^W_
      Type 4^W^_
      Type ^W=
      wincmd |
      Show
      30wincmd |
      2wincmd _
      vertical wincmd =
      Show
      horizontal wincmd =
      Show
  - name: keys open the file under the cursor
    text: ['a:3']
    script: |
      Type ^Wf
      close
      Type ^WF
      echo line('.')
      close
      Type ^W^F
      close
      Type ^Wgf
      tabclose
      Type ^WgF
      echo line('.')
      Type ^Wgt
      Type ^WgT
      Type ^Wg^I
  - name: wincmd takes one key
    script: |
      wincmd
      wincmd xx
      wincmd g
      wincmd s | Show
      wincmd v " comment
      wincmd !
      2wincmd w
      Show
  - name: CTRL-W with a colon is a colon
    keys: <C-W>:split<CR>
    eval: ["winnr('$')"]
  - name: resize sets a size
    script: |
      split
      vsplit
      resize 5 | Show
      resize +2 | Show
      resize -9 | Show
      resize | Show
      3resize 8 | Show
      vertical resize 25 | Show
      vertical 2resize -5 | Show
      vertical resize | Show
      only
      resize 10 | Show
      echo &cmdheight
  - name: options set sizes
    script: |
      split
      split
      set winheight=12 | Show
      wincmd j | Show
      set winheight=1 cmdheight=3 | Show
      set laststatus=0 | Show
      set showtabline=2 | Show
      vsplit
      set winwidth=60 | Show
      only
      set laststatus=2 | Show
  - name: a fixed size is kept
    script: |
      4split
      setlocal winfixheight
      wincmd j
      split | Show
      wincmd = | Show
      close | Show
      topleft 10vsplit
      setlocal winfixwidth
      wincmd l
      vsplit | Show
      set eadirection=hor
      split | Show
  - name: the preview window
    script: |
      pclose
      pedit a
      Show
      pedit +2 c.txt
      Type ^WP
      echo &previewwindow win_gettype() line('.')
      wincmd p
      set previewwindow
      Type ^Wz
      pedit b
      Type ^W^Z
      pedit b
      pclose | Show
  - name: windo runs in each window
    script: |
      split a
      vsplit b
      windo echo winnr() bufname()
      1,2windo echo winnr()
      echo winnr()
      windo quit
  - name: functions give numbers and ids
    script: |
      split a
      vsplit
      tabnew b
      tabprevious
      echo winnr() winnr('$') winnr('#') winnr('l') winnr('j') winnr('2h')
      echo winnr('x')
      echo tabpagewinnr(1) tabpagewinnr(1, '$') tabpagewinnr(2, '#') tabpagewinnr(9)
      echo win_getid() win_getid(3) win_getid(1, 2) win_getid(9) win_getid(1, 9) win_id2win(1000) win_id2win(1003) win_id2tabwin(1003) win_id2tabwin(5) win_findbuf(2) win_findbuf(9)
      echo winbufnr(0) winbufnr(3) winbufnr(1003) winbufnr(9) winheight(0) winheight(9) winwidth(1001) win_screenpos(2) win_screenpos(9) win_gettype(9) winlayout(2) winlayout(9)
      echo win_gotoid(1003) tabpagenr() win_gotoid(5) getwinpos() getwinposx() getwinposy()
  - name: getwininfo and gettabinfo describe windows
    script: |
      edit a
      set number
      let w:x = 1
      let t:y = 2
      tabnew
      echo getwininfo(1000) getwininfo(5)
      echo gettabinfo() gettabinfo(2) gettabinfo(9)
  - name: win_execute runs a command elsewhere
    script: |
      edit a
      tabnew b
      autocmd WinEnter,BufEnter,TabEnter * echo 'entered'
      echo win_execute(1000, 'echo bufname() tabpagenr()')
      call win_execute(1000, ['3', 'normal x'])
      echo getbufline(1, 3) bufname() win_execute(5, 'echo 1')
  - name: borders are dragged and windows moved
    script: |
      split
      vsplit
      echo win_move_separator(1, 5) win_move_statusline(1, -3) win_move_separator(9, 1)
      Show
      call win_move_statusline(3, -2)
      Show
      echo &cmdheight
      echo win_splitmove(3, 1, #{vertical: 1, rightbelow: 1})
      Show
      call win_splitmove(1, 3, #{size: 4})
      Show
      echo win_splitmove(1, 1) win_splitmove(1, 9)
  - name: variables and options of another window or tab page
    script: |
      split
      tabnew
      call settabwinvar(1, 2, 'x', 1)
      call settabwinvar(1, 2, '&list', 1)
      call settabvar(1, 'y', 2)
      call setwinvar(0, 'z', 3)
      call setwinvar(9, 'z', 3)
      call settabvar(9, 'y', 2)
      echo gettabwinvar(1, 2, 'x') gettabwinvar(1, 1, 'x', 'no') gettabwinvar(1, 1000, '&list') gettabwinvar(1, 2, '') gettabvar(1, 'y') gettabvar(1, '') gettabvar(9, 'y', 4) getwinvar(1, 'z') getwinvar(9, 'z', 5) getwinvar(0, '&').wrap len(getwinvar(0, '&'))
  - name: a split keeps the view
    script: |
      call setline(1, range(1, 100))
      normal 50Gzz
      split
      echo line('w0') line('w$')
      wincmd j
      echo line('w0')
      resize 4
      echo line('w0')
      only
      echo line('w0')
      write long
      normal 80G
      edit a
      buffer long
      echo line('w0')
      edit a
      edit long
      echo line('w0') line('.')
  - name: edits move the cursors of other windows
    script: |
      edit a
      3
      split
      1delete
      wincmd w
      echo line('.')
      wincmd w
      edit!
      %delete
      wincmd w
      echo line('.')
  - name: tab pages open in their places
    script: |
      tabnew a
      tabedit b
      0tabnew
      $tabnew c.txt
      -tabnew
      1tab split
      tab new
      9tabnew
      normal ix
      split
      tabs
      echo tabpagenr() tabpagebuflist() tabpagebuflist(9)
  - name: going to a tab page
    script: |
      tabnew
      tabnew
      tabnew
      for s:command in ['tabnext', 'tabnext 3', '2tabnext', 'tabnext +1', '-tabnext', 'tabnext $', 'tabnext #', 'tabnext 9', 'tabnext 0', 'tabnext x', 'tabprevious', 'tabNext 2', '3tabprevious', 'tabprevious 0', 'tabfirst', 'tablast', 'tabrewind', 'normal gt', 'normal 4gt', 'normal 9gt', 'normal 5gT', "normal g\t"]
        silent! execute s:command
        echo s:command tabpagenr() tabpagenr('#')
      endfor
      echo tabpagenr('x')
  - name: moving a tab page
    script: |
      tabnew
      tabnew
      tabnew
      for s:command in ['tabmove 0', 'tabmove', 'tabmove -', 'tabmove -2', 'tabmove +1', 'tabmove 3', 'tabmove 1', '$tabmove', '-tabmove', '0tabmove', '+tabmove', 'tabmove #', 'tabmove 9', 'tabmove -9', 'tabmove x', '.tabmove']
        silent! execute s:command
        echo s:command tabpagenr()
      endfor
  - name: closing tab pages
    script: |
      tabclose
      tabonly
      tabnew a
      tabnew b
      split
      tabnew
      tabnew
      2tabnext
      tabclose $
      tabclose +
      normal x
      tabclose
      tabonly 1
      tabs
      tabonly!
      tabclose 9
      ls
  - name: tabdo runs in each tab page
    script: |
      tabnew a
      tabnew b
      tabdo echo tabpagenr() bufname()
      1,2tabdo echo tabpagenr()
      echo tabpagenr()
  - name: a window or tab page may have its own directory
    script: |
      edit a
      split
      lcd d
      pwd
      echo @% haslocaldir() getcwd(2) getcwd(-1)
      verbose pwd
      wincmd w
      echo @% getcwd() haslocaldir(1)
      tabnew
      tcd d/f
      split
      echo haslocaldir() haslocaldir(-1, 2) getcwd(-1, 2) getcwd(1, 1) getcwd(9)
      lchdir ..
      tchdir ..
      echo chdir('d') haslocaldir()
      tabfirst
      pwd
      cd -
      chdir d
      cd -
      cd
      cd nosuch
      set cdpath=,,d
      cd f
      pwd
      echo chdir('nosuch')
      ls
  - name: the screen changes its size
    script: |
      set lines=30 columns=100
      echo winheight(0) winwidth(0) &window &scroll
      split
      vsplit
      set lines=10 columns=20 | Show
      set lines=2
      set columns=5
      set cmdheight=20
      echo &lines &columns &cmdheight
  - name: the range of wincmd names a window for some keys
    script: |
      split
      split
      9wincmd w
      $wincmd w | Show
      -wincmd w | Show
      wincmd 9 w | Show
      9wincmd j
      1wincmd c | Show
  - name: the first split of a window with a fixed height
    script: |
      setlocal winfixheight
      split | Show
  - name: going to a tab page by name of command
    script: |
      tabnew
      tabnew
      tabrewind
      echo tabpagenr()
      tablast
      echo tabpagenr()
      tabNext
      echo tabpagenr()
      normal gT
      echo tabpagenr()
      execute "normal g\<Tab>"
      echo tabpagenr()
  - name: CTRL-W CTRL-C closes a window where it is not typed
    script: |
      split
      split
      Type ^W^C
