files: {a: "one\n  two\nthree\n", b: "bee\n", c.txt: "sea\n  shell\n", d/e.txt: "deep\n", d/f/g.c: "int\n"}
cases:
  - name: edit goes to a file and back
    script: |
      edit a
      echo bufname() b:changedtick getcurpos()
      2
      edit b
      echo @# @%
      edit #
      echo getcurpos()
      edit +3 b
      edit +/two a
      echo line('.')
      edit + c.txt
      ls
  - name: changes keep a buffer from being left
    script: |
      edit a
      normal x
      edit b
      edit
      enew
      bnext
      buffer b
      quit
      ls!
      edit! b
      normal x
      hide edit a
      ls
      qall
      echo bufname()
  - name: autowrite writes on the way out
    script: |
      edit a
      badd b
      normal x
      set autowrite
      edit b
      bnext
      normal x
      set autowriteall
      edit a
      ls
  - name: editing the file again can be undone
    script: |
      edit a
      3
      normal x
      edit!
      echo getline(1, '$') line('.') &modified b:changedtick
      undo
      echo getline(1, '$') &modified
      set undoreload=1
      edit!
      undo
  - name: editing with no name
    script: |
      edit
      write
      read
      edit #
      edit %
      normal ix
      edit
      edit!
      echo getline(1, '$')
      file
      wall
  - name: the cursor comes back to its line, and without startofline to its column
    script: |
      set hidden
      edit a
      normal 2G$
      edit b
      edit a
      echo getpos('.')
      normal $
      buffer b
      buffer a
      echo getpos('.')
      set nostartofline
      normal $
      buffer b
      buffer a
      echo getpos('.')
      edit b
      edit a
      echo getpos('.')
      execute "normal \<C-^>\<C-^>"
      echo getpos('.') getpos("'\"")
  - name: view opens a file read-only
    script: |
      view a
      echo &readonly
      normal x
      write
      write!
      echo &readonly
      sview b
      echo &readonly
      edit c.txt
      echo &readonly
      visual a
      ex b
  - name: names are expanded
    script: |
      edit c.*
      edit %:r.new
      edit #<
      edit d/*.txt
      edit *
      edit no*such
      edit ~/b
      edit $HOME/a
      edit x\ y
      edit x y
      edit \%
      edit `='q'.1`
      edit #9
      ls
  - name: a directory is no file
    script: |
      edit d
      edit d/
      echo expand('%:p')
      edit nosuch/x
      write
      write d
      write! d
      read d
  - name: find searches the path
    script: |
      set path=.,d,d/** suffixesadd=.c
      find e.txt
      find g
      find nosuch
      2find e.txt
      sfind a
      tabfind b
      set path=,,
      sfind b
      tabfind a
      ls
  - name: file shows and changes the name
    script: |
      edit a
      file
      2
      normal x
      file
      file new
      write
      file b
      write
      set shm= ro
      file
      set shm=a ruler
      file
      1file
      0file x
      new b
      file new
      ls!
  - name: CTRL-G shows where the cursor is
    script: |
      args a b
      execute "normal j\<C-G>"
      execute "normal 1\<C-G>"
      execute "normal 2\<C-G>"
      edit new
      execute "normal i\tx\<Esc>\<C-G>"
      set shm=
      execute "normal \<C-G>"
  - name: buffers are gone through in order
    script: |
      set hidden
      args a b c.txt
      bnext
      bnext 2
      bprevious
      bNext
      blast
      bfirst
      2bnext
      brewind
      bmodified
      buffer 2
      normal x
      buffer 3
      bmodified
      ls
  - name: buffers open in new windows
    script: |
      args a b c.txt
      sbnext
      sblast
      sbprevious
      only
      sbNext
      sbfirst
      sbrewind
      only
      normal x
      sbuffer 2
      sbmodified
      echo tabpagebuflist()
      set switchbuf=useopen
      sbuffer 2
      echo winnr()
      vertical sbuffer +2 c.txt
      tab sbuffer 3
      set swb=
      tab sbuffer 2
      echo tabpagenr()
  - name: a buffer is named by a pattern
    script: |
      badd one.c
      badd one.h
      badd d/two.c
      buffer two
      buffer one
      buffer .h
      buffer nosuch
      buffer 9
      9buffer
      buffer o*c
      buffer %
      buffer #
      buffer 2 x
      buffer 0
      ls
  - name: badd and balt add to the list
    script: |
      badd +2 a
      balt b
      badd a
      badd
      ls
      buffer a
      echo line('.')
  - name: deleting buffers by number, name and range
    script: |
      args a b c.txt x y z
      bdelete 2 3
      bdelete 2
      bunload x
      4,5bwipeout
      ls!
      bwipeout b c.txt
      bdelete 99
      bdelete nosuch
      normal x
      bdelete
      bdelete!
      bunload
      %bwipeout
      ls!
  - name: deleting a buffer drops what is local to it
    script: |
      edit a
      let b:x = 1
      setlocal ts=3
      command -buffer Own :
      nnoremap <buffer> x y
      2mark m
      edit b
      edit a
      echo get(b:, 'x') &ts exists(':Own')
      bdelete
      edit a
      echo get(b:, 'x') &ts exists(':Own') maparg('x') line("'m")
  - name: the buffer that follows a deleted one
    script: |
      set hidden
      args a b c.txt x
      buffer 3
      buffer 2
      bdelete
      echo bufnr()
      clearjumps
      bdelete
      echo bufnr()
      bdelete
      echo bufnr()
      bdelete
      echo bufnr()
  - name: the list is filtered by flags
    script: |
      set hidden
      edit a
      normal x
      view b
      edit c.txt
      set noma
      new
      set bt=nofile
      badd x
      bdelete x
      ls
      ls!
      ls +
      ls =
      ls -
      ls u
      ls h
      ls a
      files %
      buffers #
      filter /c/ ls
  - name: a window for each buffer
    script: |
      args a b c.txt
      ball
      echo tabpagebuflist() winnr() winrestcmd()
      only
      2sball
      echo tabpagebuflist()
      only
      vertical ball
      echo winlayout()[0]
      only
      unhide
      echo tabpagebuflist()
      set hidden
      bnext
      sunhide
      echo tabpagebuflist()
      tab ball
      echo tabpagenr() tabpagenr('$')
  - name: bufdo runs in each buffer
    script: |
      args a b c.txt
      bufdo echo bufname()
      2,3bufdo echo bufnr() | echo 'bar'
      bufdo normal x
      set hidden
      bufdo s/^/>/
      ls
      wall
      bufdo
  - name: functions find buffers
    script: |
      edit a
      badd b
      let n = bufadd('d/e.txt')
      echo n bufadd('b') bufadd('') bufnr('$') last_buffer_nr() bufnr('e.t') bufnr('no') bufnr('no', 1) bufnr(99) bufnr(0) buffer_number('b')
      echo bufname(2) bufname('%') bufname('#') bufname('^d') bufname(99) bufname('') buffer_name(3)
      echo bufname([]) bufnr([])
      echo bufexists('b') bufexists('e.txt') bufexists(3) bufexists(0) buffer_exists($HOME . '/a') buflisted(2) buflisted(3) bufloaded(1) bufloaded('b')
      call bufload(n)
      echo bufloaded(n) getbufline(n, 1)
      call bufload(99)
      call bufload('nosuch')
      echo bufwinnr(1) bufwinnr(2) bufwinid('a') bufwinid(9) swapname(1)
  - name: getbufinfo describes buffers
    script: |
      edit a
      badd +2 b
      call bufadd('x')
      2
      normal x
      split
      let b:v = 1
      for s:info in getbufinfo()
        unlet s:info.lastused
        echo s:info
      endfor
      echo len(getbufinfo(#{buflisted: 1})) len(getbufinfo(#{bufloaded: 1})) len(getbufinfo(#{bufmodified: 1})) getbufinfo('b')[0].bufnr getbufinfo(9)
  - name: variables and options of another buffer
    script: |
      edit a
      badd b
      call setbufvar('b', 'x', [1])
      call setbufvar(2, '&ts', 3)
      call setbufvar(2, '&et', 1)
      call setbufvar(9, 'x', 1)
      call setbufvar('no', 'x', 1)
      echo getbufvar(2, 'x') getbufvar(2, 'y') getbufvar(2, 'y', 5) getbufvar(9, 'x', 6) getbufvar(2, '&ts') getbufvar(2, '&ic') getbufvar(2, '&no', 7) getbufvar(2, '') &ts
      echo getbufvar(1, '&').tabstop len(getbufvar(1, '&'))
      call setbufvar(1, 'changedtick', 1)
      call setbufvar(1, '1 x', 1)
      call setbufvar(1, '&no', 1)
      call setbufvar(1, '&ts', 'x')
  - name: a scratch buffer is never modified
    script: |
      set buftype=nofile
      normal ix
      echo &modified
      write
      write x
      file
      file a
      edit
      echo getline(1, '$')
      set buftype=nowrite
      edit
      write
      ls!
  - name: CTRL-^ goes to the alternate file
    script: |
      execute "normal \<C-^>"
      edit a
      3
      edit b
      execute "normal \<C-^>"
      echo line('.')
      execute "normal 9\<C-^>"
      normal x
      execute "normal 2\<C-^>"
      keepalt edit! c.txt
      echo @#
  - name: gf edits the file under the cursor
    text: ['see a:2 or "d/e.txt", nosuch g.c.', '']
    script: |
      set hidden path+=d/**
      normal wgf
      echo @% line('.')
      buffer 1
      normal 0wgF
      echo line('.')
      buffer 1
      normal 0f"]f
      buffer 1
      normal 0fngf
      normal $hh[f
      buffer 1
      normal 0fdv6lgf
      buffer 1
      normal Ggf
      set includeexpr=substitute(v:fname,'nosuch','b','')
      normal gg0fngf
      buffer 1
      set nohidden
      normal x0wgf
  - name: ZZ writes and closes, and ZQ closes
    script: |
      split a
      normal xZZ
      split b
      normal xZQ
      split c.txt
      normal ZZ
      echo winnr('$')
  - name: a hash with no alternate file is the first buffer
    script: |
      buffer #
      sbuffer #
      echo winnr('$')
  - name: a buffer that another window shows is entered at its top
    script: |
      edit a
      2
      vsplit
      3
      edit b
      buffer a
      echo line('.')
      3
      edit b
      edit a
      echo line('.')
  - name: ranges count buffers
    script: |
      set hidden
      args a b c.txt
      $buffer
      .bdelete
      -1buffer
      0buffer
      2,3bunload
      %bdelete
      ls!
      bnext 2 3
      sbnext!
  - name: noswapfile and aboveleft modify a command
    script: |
      noswapfile edit a
      echo &swapfile
      set splitbelow
      aboveleft split b
      echo winnr() &swapfile
  - name: confirm has nothing to ask of a buffer with no changes
    script: |
      edit a
      confirm edit b
      set confirm
      bdelete
      ls
  - name: a hash for a buffer that was wiped out
    script: |
      edit a
      bwipeout
      buffer #
      sbuffer #
      bdelete #
      bwipeout #
  - name: badd of the current file objects to its changes
    script: |
      edit a
      badd a
      normal x
      badd a
      balt a
      edit!
      set nobuflisted
      sbuffer #
  - name: a read that fails with ++edit has reset the format
    script: |
      set fileformat=dos
      read ++edit nosuch
      echo &fileformat
