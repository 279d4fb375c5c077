cases:
  - name: autocommands are listed by event and group
    script: |
      autocmd BufRead *.c echo 1
      autocmd BufRead *.c echo 2
      autocmd BufWrite,bufenter a,b echo 3
      autocmd User a-rather-long-pattern echo 4
      augroup one
      autocmd BufRead *.h echo 5 | echo 6
      autocmd BufRead <buffer> echo 7
      augroup END
      autocmd BufRead
      autocmd one
      autocmd * a
      autocmd User
      autocmd BufRead *.h,*.c
      autocmd one * <buffer>
      verbose autocmd User
  - name: autocommands are removed
    script: |
      autocmd User a,b,c echo expand('<amatch>')
      autocmd BufNew a echo 1
      autocmd! User a
      autocmd User
      autocmd! User b echo 'new'
      autocmd User
      autocmd! * a
      autocmd BufNew
      autocmd! User | echo 'next'
      autocmd User
      autocmd User x echo 1
      autocmd!
      autocmd User
  - name: errors in a definition
    script: |
      autocmd Nosuch * echo
      autocmd BufRead,Nosuch * echo
      augroup g | augroup END
      autocmd g Nosuch * echo
      autocmd *x
      autocmd * * echo
      autocmd User <buffer=9> echo
      autocmd User <buffer=x> echo
      autocmd User {a echo
      autocmd User a} echo
      autocmd User x ++once ++once echo
      doautocmd *
      doautocmd Nosuch
      doautocmd User nothing
      doautocmd g User
      doautocmd
  - name: groups are made and deleted
    script: |
      augroup a
      autocmd User x echo 'a'
      augroup! a
      augroup b
      augroup end
      augroup
      augroup! b
      augroup! a
      augroup
      augroup! c
      augroup!
      augroup d
      augroup END
      augroup
      autocmd User
      doautocmd User x
      echo exists('#a') exists('#d')
  - name: exists knows groups, events and patterns
    script: |
      augroup g
      autocmd BufRead *.c :
      autocmd BufEnter <buffer> :
      augroup END
      echo exists('#g') exists('#g#BufRead') exists('#g#BufNew') exists('#g#BufRead#*.c') exists('#BufRead#*.h') exists('#bufreadpost')
      echo exists('##BufRead') exists('##Nosuch') exists('#BufEnter#<buffer>') exists('#BufEnter#<buffer=1>') exists('#nosuch#BufRead')
  - name: patterns match the tail or the whole name
    script: |
      for s:p in ['*.c', 'a.?', '{a,b}.c', '[ab].c', '*/d/*', 'd/*.c', '~/d/a.c', '*.C', 'a\.c', 'd', '*d*']
        execute 'autocmd BufNew' s:p 'echo' string(s:p)
      endfor
      call mkdir('d')
      badd d/a.c
      echo '-'
      badd b.c
      echo '-'
      set fileignorecase
      badd x.c
  - name: once and nested
    script: |
      autocmd User a ++once echo 'once'
      doautocmd User a
      doautocmd User a
      autocmd BufNew * echo 'new' expand('<afile>')
      autocmd User b badd b
      autocmd User c ++nested badd c
      autocmd User d nested badd d
      doautocmd User b
      doautocmd User c
      doautocmd User d
      autocmd User e doautocmd User e
      doautocmd User e
  - name: handlers that change the handlers
    script: |
      autocmd User a echo 1 | autocmd! User a
      autocmd User a echo 2
      doautocmd User a
      autocmd User b echo 3 | autocmd User b echo 4
      doautocmd User b
      autocmd User b
  - name: an if spans handlers, and an error does not stop them
    script: |
      autocmd User a if 0
      autocmd User a echo 'no'
      autocmd User a endif
      autocmd User a nosuch
      autocmd User * echo 'on'
      doautocmd User a
      autocmd User b throw 'x'
      try
        doautocmd User b
      catch
        echo v:exception v:throwpoint
      endtry
  - name: events are ignored
    script: |
      autocmd BufNew,BufAdd * echo 'event' expand('<afile>')
      set ei=BufNew
      badd a
      set ei=all
      badd b
      set ei=
      noautocmd badd c
      badd d
  - name: a handler leaves the search pattern alone
    text: [a, b]
    script: |
      autocmd User a /b
      let @/ = 'a'
      doautocmd User a
      echo @/ line('.')
  - name: buffer-local handlers go with their buffer
    script: |
      autocmd BufEnter <buffer> echo 'one'
      new
      autocmd BufEnter <buffer=2> echo 'two'
      wincmd p
      wincmd p
      bwipeout
      autocmd BufEnter
      autocmd BufNew * autocmd User <buffer=abuf> echo 'own'
      edit x
      doautocmd User
  - name: doautoall visits the loaded buffers
    script: |
      set hidden
      edit a
      edit b
      badd c
      split d
      autocmd User * echo bufname() win_gettype() winnr('$')
      doautoall User
      echo bufname() winnr('$')
  - name: the special names of an event
    script: |
      autocmd BufNew,User,FileType * echo expand('<afile>') expand('<afile>:p:h:t') expand('<abuf>') expand('<amatch>') expand('<sfile>:t')
      badd sub/x.c
      doautocmd User a/b
      set ft=c
      doautocmd BufNew y
      edit <afile>
      edit <abuf>
      edit <amatch>
      echo eventhandler()
  - name: autocommands are added and read as data
    script: |
      echo autocmd_add([#{group: 'g', event: ['BufRead', 'User'], pattern: ['a', 'b'], cmd: 'echo 1', once: v:true}, #{event: 'User', bufnr: 1, cmd: 'x', nested: 1}])
      echo autocmd_get(#{group: 'g', event: 'User'})
      echo autocmd_get(#{group: ''})
      echo autocmd_get(#{pattern: 'b'})
      call autocmd_add([#{group: 'g', event: 'User', pattern: 'a', cmd: 'echo 2', replace: v:true}])
      autocmd User
      echo autocmd_delete([#{group: 'g', event: 'User', pattern: 'b'}])
      autocmd g
      echo autocmd_delete([#{group: 'g'}]) exists('#g')
      echo autocmd_add([#{event: 'No', pattern: 'a', cmd: 'x'}])
      echo autocmd_add(1)
      echo autocmd_get(#{group: 'no'})
      echo autocmd_get(#{event: 'No'})
      echo autocmd_add([#{event: 1}])
      echo autocmd_delete([#{group: 'no'}])
      echo autocmd_add([{}, 1])
  - name: verbose shows what runs
    script: |
      autocmd User a echo 1
      9verbose doautocmd User a
  - name: a missing command or function is defined on demand
    script: |
      autocmd CmdUndefined Late command Late echo 'command'
      autocmd FuncUndefined Later execute "function Later()\nreturn 7\nendfunction"
      Late
      echo Later()
      Never
  - name: sourcing a file has its events
    files: {a.vim: echo 'a', b.vim: echo 'b'}
    script: |
      autocmd SourcePre,SourcePost [ab].vim echo expand('<afile>:t')
      autocmd SourceCmd b.vim echo 'instead'
      source a.vim
      source b.vim
  - name: VimLeave is the last event
    script: |
      autocmd VimLeave * call writefile([v:exiting], 'left')
      quit
