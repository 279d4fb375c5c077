cases:
  - name: a file mark that stands alone goes to its file
    help:
      - :range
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
      2
      normal mA
      e two.txt
      s/^/x
      'A
      'Ap
      set hid
      'A
      echo @% getcurpos() line("''")
  - name: what is left over of a range
    help:
      - :range
    text:
      - a
      - b
      - c
    script: |
      1.5
      $$
      ..
      %%
      1.p
      1$p
      1'<p
      $1
  - name: the argument list cannot change during :all
    help:
      - E1156
    script: |
      args x y z
      au WinNew * args q
      all
      args
  - name: a handler of renaming goes to another buffer
    help:
      - BufFilePre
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
      au BufFilePre * e two.txt
      f x
      sav y
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
      au!
      au BufFilePost * bw!
      sav z
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: without shelltemp a filter has no events for files
    help:
      - "'shelltemp'"
    text:
      - c
      - b
      - a
    script: |
      let g:log = []
      for e in split('FilterWritePre FilterWritePost FilterReadPre FilterReadPost ShellFilterPost')
        execute 'autocmd' e '* call add(g:log, "' . e . ' " . expand("<abuf>") . "/" . bufnr())'
      endfor
      sil %!sort
      echo join(g:log, ', ') | let g:log = []
      set nostmp
      sil %!sort -r
      echo join(g:log, ', ') | let g:log = []
      sil r !echo x
      echo join(g:log, ', ') | let g:log = []
  - name: :doautoall ends when a handler wipes its buffer out
    help:
      - :doautoall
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
      e one.txt
      sp two.txt
      set hid
      e three.txt
      au User y bw!
      doautoall User y
      echo tabpagenr() win_getid() map(getwininfo(), '[v:val.tabnr, v:val.winid, v:val.bufnr]') map(getbufinfo(), '[v:val.bufnr, v:val.loaded, v:val.listed]')
  - name: :close does nothing where the text is locked
    script: |
      sp
      au InsertCharPre * close
      normal ia
      echo winnr('$')
      au WinScrolled * close
      do WinScrolled
      echo winnr('$')
  - name: x, X and D take the whole character that a range left the cursor in
    help:
      - x
    text:
      - 0b101
      - a. éz
    script: |
      for k in ['x', 'D', 'X']
      call setline(2, 'a. éz')
      1
      norm $
      sil 2;=
      exe 'norm' k
      echo k getline(2)
      endfor
  - name: 'a caught error of writing has the name of the file at its end'
    help: ['E212', ':catch']
    script: |
      try | write no/such | catch | echo v:exception | endtry
      try | write >> no/such | catch | echo v:exception | endtry
      try | write no/$&\ x | catch | echo v:exception | endtry
  - name: 'only BufWriteCmd counts as a write for undo'
    help: ['BufWriteCmd', 'FileWriteCmd', 'FileAppendCmd', 'undotree()']
    text: ['a', 'b', 'c', 'd', 'e']
    script: |
      autocmd BufWriteCmd,FileWriteCmd,FileAppendCmd * set nomodified
      file own
      for command in ['1,2write! own', '1write other', 'write >> own', 'write >> other', 'write other', 'write']
        call setline(1, command)
        execute command
        echo command undotree().save_last
      endfor
  - name: ':lockmarks keeps the marks of a write that has no handler'
    help: [':lockmarks', 'E676']
    text: ['a', 'b', 'c', 'd', 'e']
    script: |
      file own
      set buftype=acwrite
      2,3yank
      lockmarks write!
      echo getpos("'[") getpos("']")
      write!
      echo getpos("'[") getpos("']")
  - name: 'an exception while the buffer takes its name ends the write'
    help: ['cpo-F', 'BufNew', 'BufAdd']
    text: ['a', 'b', 'c', 'd', 'e']
    script: |
      autocmd BufNew * throw 'new'
      for command in ['write! one', '2write! two']
        try | execute command | catch | endtry
        echo getpos("'[") bufname() bufname('#')
      endfor
      autocmd! BufNew
      autocmd BufAdd * throw 'add'
      try | write! three | catch | endtry
      echo getpos("'[") bufname() glob('*')
  - name: rename() of a directory into itself leaves an empty file
    files:
      sub/old.txt: "old\n"
    script: |
      echo rename('sub', 'sub/new.txt') getfperm('sub/new.txt') ==# getfperm('sub')
      echo rename('./sub/', 'sub/old.txt')
      echo rename('sub', 'sub/missing/new.txt') rename('sub', 'missing/new.txt')
