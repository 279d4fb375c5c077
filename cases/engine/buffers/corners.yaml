cases:
  - name: a backup needs a place even if it is not kept
    help:
      - "'writebackup'"
      - E509
      - E510
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      e one.txt
      set bdir=nosuch bsk=
      w
      w!
      set nowb
      w
      set wb bkc=yes
      w
      set bkc=no backup
      w
      w new
      w >> two.txt
  - name: W in cpoptions and a file that is read-only
    help:
      - cpo-W
    files:
      two.txt: |
        two a
        b
    script: |
      call setfperm('two.txt', 'r--r--r--')
      set writeany cpo+=W
      w two.txt
  - name: a bad value of ++ff or ++bad
    help:
      - ++opt
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
    script: |
      e ++ff=x one.txt
      e! ++bad=xx one.txt
      e! ++enc one.txt
  - name: FileChangedRO may not leave the buffer
    help:
      - E788
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
    script: |
      e one.txt
      au FileChangedRO * for c in ['e x', 'enew', 'b 1', 'sp', 'close', 'new', 'f q', 'cd .', 'bn', 'args a', 'tabnew', 'badd z', 'cexpr []', 'q', 'sort', 'update', 'argadd a', 'ls', 'checkt'] | try | exe c | catch | echo c v:exception | endtry | endfor
      set ro
      normal x
  - name: FileChangedShell may not change a buffer
    help:
      - E811
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      e one.txt
      sp two.txt
      au FileChangedShell * for c in ['e x', 'enew', 'b 1', 'sp', 'close', 'f q', 'cd .', 'wincmd w', 'bw! one.txt'] | try | exe c | catch | echo c v:exception | endtry | endfor
      call writefile(['x'], 'one.txt')
      checktime
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: FileChangedRO takes away the line that was to change
    help:
      - E881
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
    script: |
      e one.txt
      set ro
      au FileChangedRO * d
      3d
      %p
  - name: splitting the quickfix window opens a new buffer
    help:
      - :split
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
    script: |
      cgetexpr 'one.txt:1:a'
      copen
      sp
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      copen
      vsp
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      copen
      tab sp
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: a handler changes the list during a jump
    help:
      - E925
      - E926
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
      lexpr ['one.txt:1:a','two.txt:1:b']
      au BufRead two.txt call setloclist(0, [], 'f')
      lnext
      au!
      cexpr ['one.txt:1:a','three.txt:1:b']
      au BufRead three.txt call setqflist([], 'a', {'title': 'x'})
      cnext
  - name: the buffer of a location list goes with the list
    help:
      - :lopen
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
    script: |
      lexpr ['one.txt:1:a']
      lop
      lcl
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      call setloclist(0, [], 'f')
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      new
      lgetexpr 'x'
      lop
      lcl
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      close
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      new
      lgetexpr 'x'
      lop
      wincmd p
      close
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      close
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: setqflist() inside itself
    help:
      - E952
    script: |
      au BufNew * call setqflist([])
      call setqflist([{'filename': 'zz', 'lnum': 1}])
      echo len(getqflist())
  - name: autocmd_add() with items of the wrong type
    help:
      - autocmd_add()
    script: |
      echo autocmd_add([{'event':[1]}])
      echo autocmd_add([{'event':[1], 'pattern':'a', 'cmd':'b'}])
      echo autocmd_add([{'event':'User','pattern':[1],'cmd':'x'}])
      echo autocmd_add([{'event':1,'pattern':'a','cmd':'x'}])
      echo autocmd_add([{'event':'User','pattern':1,'cmd':'x'}])
      echo autocmd_add([{'event':['User', ''],'pattern':'a','cmd':'x'}])
      echo autocmd_add([{'event':'User','bufnr':-1,'cmd':'x'}])
      echo autocmd_add([{'event':'User','bufnr':[],'cmd':'x'}])
      echo autocmd_delete([{'event':[1]}])
      echo autocmd_add([{'event':'User','pattern':test_null_list(),'cmd':'x'}])
      echo autocmd_get({'event':'User'})
  - name: past tabpagemax windows are split
    help:
      - "'tabpagemax'"
    script: |
      set tpm=2
      args a b c d
      tab all
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      tabo
      only
      tab ball
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: a count for :ball keeps the windows that there are
    help:
      - :ball
    script: |
      args a b c d
      all
      2ball
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      vert ball 2
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      only
      vert 3all
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      sun
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      vert all
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: the range of :wincmd ^ names a buffer
    help:
      - :wincmd
    script: |
      badd a
      2wincmd ^
      3wincmd ^
      $wincmd ^
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      wincmd ]
      wincmd }
      wincmd g]
  - name: :bdelete deals with its names one by one
    help:
      - :bdelete
    script: |
      badd a
      badd b
      badd c
      bd a b zz
      ls!
      bd 1x
      bd a 9 c
      bw a 4
      bw zz
      ls!
  - name: odd names of files
    help:
      - :_#<
      - E343
      - E17
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
    script: |
      let v:oldfiles = ['one.txt']
      e #<9
      set path=**x
      find one.txt
      doautoall
  - name: verbose tells of handlers that go with their buffer
    help:
      - autocmd-buflocal
    script: |
      au BufEnter <buffer> echo 1
      new
      set verbose=6
      1bw
      set verbose=0
  - name: offsets in a buffer that was emptied
    help:
      - line2byte()
      - byte2line()
    text:
      - a
    script: |
      d
      echo line2byte(1) line2byte(2) byte2line(1) byte2line(2)
      new
      echo line2byte(1) byte2line(1)
  - name: the message of a write is not covered by a count of lines
    help:
      - :write
    text:
      - a
      - b
      - c
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
    script: |
      w! one.txt
      %co 1
  - name: :pedit with no room edits in the current window
    help:
      - :pedit
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
    script: |
      2winc _
      ped one.txt
  - name: splitkeep keeps the view and moves the cursor
    help:
      - "'splitkeep'"
    script: |
      call setline(1, range(100))
      let S = {-> map(getwininfo(), '[v:val.height, v:val.topline, getcurpos(v:val.winid)[1]]')}
      for k in ['screen', 'topline']
      let &spk = k
      for c in ['normal 50Gzz', 'bel sp', 'wincmd k', 'only', 'normal 50Gzz', 'sp', 'res 5', 'res 15', 'only', 'normal 50Gzz', 'bo new', 'wincmd p', 'only', 'top new', 'wincmd p', 'only']
      exe c
      echo c S() line("''")
      endfor
      endfor
  - name: a file that cannot be read again leaves the text
    help:
      - E321
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
    script: |
      e one.txt
      set ar
      call writefile(['x'], 'one.txt')
      au BufReadPre * call delete('one.txt')
      checktime
      1,3p
      enew!
  - name: where the cursor goes in a buffer that another window shows
    help:
      - :buffer
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      e one.txt
      3
      sp two.txt
      b 1
      echo line('.')
      2
      set hidden
      b 2
      b 1
      echo line('.')
      new
      b 1
      echo line('.')
      set nohidden
      3
      b 2
      sp
      b 1
      echo line('.')
      2
      new
      s/^/x
      b! 1
      echo line('.')
  - name: :tab drop takes the last window if that is empty
    help:
      - :drop
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      sp
      enew
      tab drop two.txt
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      new
      tab drop one.txt
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      tabnew two.txt
      tab drop two.txt
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: :ball with a count passes over a window that must stay
    help:
      - :ball
    files:
      three.txt: |
        three
    script: |
      s/^/x
      badd three.txt
      sbn
      1ball
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: :ldo follows the list into a new window
    help:
      - :ldo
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
      lgetexpr ['one.txt:1:a', 'two.txt:1:b', 'three.txt:1:c']
      s/^/x
      set hidden swb=split
      ldo echo @%
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: :bdelete goes on after an error inside :try
    help:
      - :bdelete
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
      set hidden
      e one.txt
      s/^/x
      e two.txt
      e three.txt
      try
      1,2bd
      catch
      echo v:exception
      endtry
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: the window that is entered after a close cannot be closed
    help:
      - E1312
    script: |
      sp
      sp
      au WinEnter * ++once only
      close
      au WinEnter * ++once close
      close
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: :bwipeout while a BufLeave handler goes to the next buffer
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      set hidden
      e one.txt
      e two.txt
      au BufLeave * ++once b one.txt
      bw
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: the first window is remembered at the top of the first buffer
    help:
      - :buffer
    text:
      - a
      - b
      - c
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
    script: |
      3
      sp
      2
      e one.txt
      bn
      echo line('.')
  - name: a second argument of virtcol() that is no flag
    help:
      - virtcol()
    script: |
      echo virtcol('.', []) virtcol('.', 2) virtcol('.', 'a') virtcol('.', v:true)
  - name: a variable with no name in a buffer, window or tab page
    help:
      - setbufvar()
    script: |
      call setbufvar(1, '', 1)
      call setwinvar(1, '', 1)
      call settabvar(1, '', 1)
  - name: undo opens a fold only when it is typed
    help:
      - "'foldopen'"
    text:
      - a
      - b
      - c
    script: |
      %fo
      call setline(1, 'x')
      u
      echo foldclosedend(1)
      normal u
      redo
      normal u
      echo foldclosedend(1)
      redo
      call feedkeys('u', 'tx')
      echo foldclosedend(1)
      %foldclose
      call feedkeys(":redo\r", 'tx')
      echo foldclosedend(1)
