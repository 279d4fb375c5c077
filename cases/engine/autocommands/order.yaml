setup: |
  function Log(events)
    for event in split(a:events)
      execute "autocmd" event "* echo" string(event) "expand(\"<afile>\") expand(\"<abuf>\") bufnr() winnr() tabpagenr()"
    endfor
  endfunction
  let buffers = "BufAdd BufDelete BufEnter BufFilePost BufFilePre BufHidden BufLeave BufNew BufNewFile BufReadPre BufReadPost"
  let buffers .= " BufUnload BufWinEnter BufWinLeave BufWipeout"
  let windows = " WinNew WinEnter WinLeave WinClosed TabNew TabEnter TabLeave TabClosed QuitPre ExitPre"
  let files = " BufWritePre BufWritePost FileWritePre FileWritePost FileAppendPre FileAppendPost FileReadPre FileReadPost"
  let files .= " FilterReadPre FilterReadPost FilterWritePre FilterWritePost ShellFilterPost ShellCmdPost"
files: {a: "one\n  two\nthree\n", b: "bee\n"}
cases:
  - name: editing a file in the first buffer
    script: |
      call Log(buffers)
      edit a
      echo '-'
      edit
      echo '-'
      edit b
      echo '-'
      edit new
      echo '-'
      enew
      echo '-'
      enew
      ls!
  - name: editing with hidden buffers
    script: |
      set hidden
      edit a
      call Log(buffers)
      edit b
      echo '-'
      edit a
      echo '-'
      buffer b
      echo '-'
      buffer b
      ls!
  - name: switching to an unloaded buffer
    script: |
      edit a
      badd b
      call Log(buffers)
      bnext
      echo '-'
      execute "normal \<C-^>"
      echo '-'
      sbuffer b
  - name: unloading, deleting and wiping another buffer
    script: |
      set hidden
      edit a
      edit b
      call Log(buffers)
      bunload a
      echo '-'
      bdelete a
      echo '-'
      bwipeout a
      ls!
  - name: deleting the current buffer
    script: |
      set hidden
      edit a
      edit b
      call Log(buffers . windows)
      bdelete
      echo '-'
      bwipeout
      echo '-'
      bdelete
      ls!
  - name: deleting a buffer that windows show
    script: |
      edit a
      split b
      split
      tabnew b
      call Log(buffers . windows)
      bdelete
      echo winnr('$') tabpagenr('$')
  - name: bufhidden decides what happens to a buffer
    script: |
      call Log('BufHidden BufUnload BufDelete BufWipeout')
      for s:how in ['hide', 'unload', 'delete', 'wipe']
        execute 'silent edit' s:how
        let &bufhidden = s:how
      endfor
      enew
      ls!
  - name: renaming a buffer
    script: |
      edit a
      call Log(buffers . files)
      file c
      echo '-'
      saveas d
      echo '-'
      0file
      ls!
  - name: a buffer takes the name of the first file written or read
    script: |
      call Log(buffers . files)
      write c
      echo '-'
      new
      read a
      ls!
  - name: listing a buffer and loading it from a function
    script: |
      call Log(buffers . windows)
      let n = bufadd('a')
      call bufload(n)
      echo '-'
      call setbufvar(n, '&bl', 1)
      set nobl
      ls!
  - name: splitting and closing
    script: |
      edit a
      call Log(buffers . windows)
      split
      echo '-'
      vsplit b
      echo '-'
      new
      echo '-'
      close
      echo '-'
      quit
      echo '-'
      only
  - name: moving between windows
    script: |
      edit a
      split b
      split
      call Log(buffers . windows)
      wincmd j
      echo '-'
      wincmd j
      echo '-'
      wincmd K
      wincmd x
      echo '-'
      3close
      hide
  - name: tab pages come and go
    script: |
      edit a
      call Log(buffers . windows)
      tabnew
      echo '-'
      tabedit b
      echo '-'
      tab split
      echo '-'
      tabfirst
      echo '-'
      tabclose 2
      echo '-'
      tabclose
      echo '-'
      tabonly
  - name: a window moves to a tab page
    script: |
      edit a
      split b
      call Log(buffers . windows)
      wincmd T
      echo '-'
      quit
  - name: quitting the last window
    script: |
      edit a
      call Log(buffers . windows)
      quit
  - name: writing, appending and reading
    script: |
      edit a
      call Log(files)
      write
      write c
      1,2write d
      write >> c
      read b
      0read b
  - name: the marks tell the lines that are written or read
    script: |
      edit a
      autocmd FileWritePre,BufWritePre,FileReadPre,FileReadPost * echo line("'[") line("']") v:cmdarg v:cmdbang
      2,3write! ++ff=dos c
      write ++enc=latin1 ++bin
      2read ++edit ++bad=x b
  - name: a handler takes over reading and writing
    script: |
      autocmd BufReadCmd *.x call setline(1, ['made', expand('<afile>')])
      autocmd BufWriteCmd *.x echo 'writing' | set nomodified
      autocmd FileReadCmd *.x call append(line("'["), 'read')
      autocmd FileWriteCmd,FileAppendCmd *.x echo line("'[") line("']")
      call Log(buffers . files)
      edit f.x
      echo &modified
      write
      read g.x
      1,2write h.x
      write >> h.x
      echo &modified
  - name: an acwrite buffer needs a handler
    script: |
      edit a
      set buftype=acwrite
      write
      autocmd BufWriteCmd a echo 'kept modified'
      normal x
      wq
      echo 'still here'
  - name: a handler changes the text that is written
    script: |
      edit a
      autocmd BufWritePre * call append('$', 'more')
      autocmd FileWritePre * 1,2delete _
      write
      1write c
      echo readfile('a')
  - name: a handler moves the cursor
    script: |
      autocmd BufReadPost a call cursor(3, 2)
      edit a
      echo getcurpos()
      edit b
      buffer a
      echo getcurpos()
  - name: a handler deletes the buffer
    script: |
      edit a
      badd b
      autocmd BufLeave a ++once bwipeout b
      edit b
      ls!
      autocmd BufUnload a ++once bwipeout a
      edit c
      ls!
  - name: a handler leaves the buffer before it is read
    script: |
      autocmd BufReadPre a new
      edit a
      autocmd BufReadPre b call delete('b')
      edit b
      ls!
  - name: filters
    script: |
      edit a
      call Log(substitute(files, 'Filter\a*', '', 'g'))
      autocmd FilterReadPre,FilterReadPost,FilterWritePre,FilterWritePost * echo line("'[") line("']")
      1,2!sort
      read !echo x
      silent !true
  - name: the directory changes
    script: |
      call mkdir('d')
      autocmd DirChangedPre * echo 'pre' expand('<amatch>') v:event
      autocmd DirChanged * echo expand('<amatch>') expand('<afile>')
      cd d
      lcd ..
      tcd d
      cd -
      call chdir('.')
      cd nosuch
  - name: a file changes outside
    script: |
      edit a
      autocmd FileChangedShell * echo v:fcs_reason | let v:fcs_choice = g:choice
      call Log('FileChangedShellPost BufReadPost')
      let choice = ''
      call writefile(['x'], 'a')
      checktime
      checktime
      let choice = 'reload'
      call writefile(['y', 'z'], 'a')
      checktime a
      echo getline(1, '$')
      undo
      call writefile(['w'], 'a')
      let choice = ''
      checktime
      call delete('a')
      checktime 1
  - name: autoread reads a changed file
    script: |
      set autoread
      edit a
      3
      call writefile(['x', 'y'], 'a')
      checktime
      echo getline(1, '$') &modified b:changedtick
  - name: the encoding is set
    script: |
      autocmd EncodingChanged * echo 'changed'
      set encoding=utf-8
  - name: no other buffer is edited while a read-only file is about to change
    script: |
      autocmd FileChangedRO * edit b
      view a
      normal x
      ls
  - name: the editor ends
    script: |
      autocmd VimLeavePre * echo v:exiting v:dying
      set hidden
      edit a
      edit b
      call Log(buffers . windows)
      qall
  - name: a filter is followed by ShellFilterPost
    script: |
      edit a
      call Log('ShellFilterPost')
      %!sort
  - name: an exception in a handler closes the window that was opened for a file
    script: |
      edit a
      autocmd BufReadPost b throw 'refused'
      try
        split b
      catch
        echo v:exception winnr('$') bufloaded('b')
      endtry
