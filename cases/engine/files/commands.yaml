files: {a: "one\n  two\nthree\n", b: "bee\n", c.txt: "sea\n  shell\n", d/e.txt: "deep\n", d/f/g.c: "int\n"}
cases:
  - name: writing to another file
    script: |
      edit a
      write b
      write! b
      write new
      echo @#
      2,3write part
      write >> part
      write >> nosuch
      write! >> nosuch
      write >part
      split c.txt
      write! a
      write x y
      write z | echo 'next'
      write q " comment
      ls!
  - name: writing part of the own file
    script: |
      edit a
      1,2write
      1,2write!
      echo &modified
      write >>
      set writeany
      1write
      write b
      set nowrite
      write
      normal x
      wall
  - name: update, saveas and wall
    script: |
      edit a
      update
      normal x
      update
      saveas b
      saveas new
      saveas
      echo @% @#
      normal x
      split b
      normal x
      new
      normal ix
      wall
      ls
  - name: a read-only buffer
    script: |
      edit a
      set readonly
      write
      write other
      write!
      call setfperm('b', 'r--r--r--')
      edit b
      echo &readonly
      set noreadonly
      silent write
      write!
      echo getfperm('b')
  - name: a file that appeared meanwhile
    script: |
      edit new
      call writefile(['x'], 'new')
      set cpo-=O
      write
      set cpo+=O
      write
  - name: a write that fails
    script: |
      edit a
      normal x
      write nosuch/x
      write a/x
      saveas nosuch/y
      echo &modified @%
  - name: backups are kept
    script: |
      set backupskip= backup
      edit a
      normal x
      write
      set backupext=.old backupdir=nosuch,d
      write
      set nobackup patchmode=.orig
      edit b
      normal x
      write
      normal x
      write
      edit new
      write
  - name: write and quit
    script: |
      split a
      normal x
      wq
      split a
      xit
      split b
      normal x
      exit other
      wq!
      split
      1wq part
      new
      wq
      xit
      echo winnr('$')
  - name: wqall writes every buffer
    script: |
      edit a
      normal x
      split b
      normal x
      new
      normal ix
      wqall
      bwipeout!
      normal x
      xall
  - name: qall goes to a changed buffer
    script: |
      set hidden
      edit a
      normal x
      edit b
      quit
      echo @%
      edit b
      quitall
      echo @%
      qall!
  - name: cquit ends the editor
    script: |
      autocmd VimLeavePre * echo v:exiting
      cquit 3
  - name: reading a file into the text
    text: [first, last]
    script: |
      read a
      echo getpos('.') getpos("'[") getpos("']") @#
      0read b
      $read c.txt
      undo
      read nosuch
      read
      read a b
      call writefile([], 'empty')
      1read empty
      read b | echo 'next'
      set noma
      read b
  - name: read with ++edit takes the options of the file
    script: |
      call writefile(0z61e90d0a, 'dos')
      read dos
      echo &ff &fenc
      read ++edit dos
      echo &ff &fenc
      read ++enc=latin1 ++ff=unix dos
  - name: lines pass through a command
    text: [c, b, a, d]
    script: |
      2mark m
      4mark n
      1,3!sort
      echo getpos('.') line("'m") line("'n") line("'[") line("']")
      %!head -2
      echo line("'n")
      undo
      1!echo x; echo y >&2
      1!true
      $!exit 3
      echo v:shell_error
  - name: reading from and writing to a command
    text: [a]
    script: |
      read !echo '  x'; echo y
      echo getpos('.')
      0r!seq 3
      silent 1,2write !cat > out
      read !true
  - name: a command is remembered and its names are expanded
    script: |
      silent !!
      edit a
      silent !echo % %:p:t \% \! >> out
      silent !!
      $read !echo !
      silent !exit 2
      echo v:shell_error
  - name: fnamemodify applies modifiers
    script: |
      for s:name in ['d/f/g.c', 'x.tar.gz', '.vimrc', 'd/', '', '/', '/a//b/', '~/d/../a', './x', '../x', 'd/.', 'a.b/c']
        echo s:name map([':h', ':h:h', ':t', ':r', ':r:r', ':e', ':e:e', ':e:e:r', ':t:r', ':~', ':.', ':p:.', ':p:~', ':S', ':x'], 'fnamemodify(s:name, v:val)')
      endfor
      echo fnamemodify('d', ':p') fnamemodify('a', ':p:h') fnamemodify('aXa', ':s?a?b?') fnamemodify('aXa', ':gs/a/b/:s/X/./:r') fnamemodify("it's", ':S') fnamemodify('x.c', ':r:p') fnamemodify('a', ':s?a')
  - name: expand gives special names
    text: ['foo.bar(baz[1].x) d/e.txt']
    script: |
      echo [expand('%'), expand('%:p'), expand('%:p:h'), expand('#'), expand('<cword>'), expand('<cWORD>'), expand('<cfile>'), expand('<afile>')]
      normal fx
      echo expand('<cexpr>')
      normal $
      echo expand('<cfile>:t') expand('<cfile><')
      edit! c.txt
      edit d/e.txt
      echo expand('%<') expand('#:e') expand('#1') expand('#9') expand('%:h') expand('%', 0, 1) expand('#<1')
      echo expand('<sfile>:t') expand('<slnum>') expand('<sflnum>') expand('<script>:t')
      function F()
        return [expand('<sfile>')[-10:], expand('<stack>')[-13:], expand('<slnum>'), expand('<sflnum>')]
      endfunction
      echo F()
      verbose echo expand('<amatch>')
  - name: expand gives files and variables
    script: |
      let $X = 'a b'
      echo expand('~') expand('~/x') expand('$X') expand('*.txt') expand('no*') expand('d/*', 0, 1) expand('a\ b') expand('') expand('x\%') expand('`=1+2`') expand('`echo q`')
      set wildignore=*.txt
      echo expand('*.txt') '|' expand('*.txt', 1)
  - name: expandcmd expands as a command does
    script: |
      edit c.txt
      let $X = 'v'
      echo expandcmd('make %:r.o $X \% ~/x') expandcmd('a <afile> b') expandcmd('a\ b')
      echo expandcmd('x #9', #{errmsg: 1})
  - name: glob finds files
    script: |
      call writefile([], '.hidden')
      call writefile([], 'b.o')
      call writefile([], 'B2')
      for s:glob in ['*', '.*', '?', '[a-b]*', '[^a]', '**', '**/*.c', 'd/**', 'd/**/', '*/', 'd/*/*', '**.txt', 'a', 'no', 'd/', './d/../a', '~/?', '', 'c\.txt', 'd//e*']
        echo s:glob glob(s:glob, 0, 1)
      endfor
      set wildignore=*.o,*/d/*
      echo glob('**') glob('b*', 1, 1)
      set wildignorecase
      echo glob('b?', 0, 1)
      echo globpath('.,d,no', '*.txt', 1) globpath('d', '**/*.c', 1, 1) globpath('', 'a')
  - name: findfile and finddir search a path
    script: |
      echo findfile('a') findfile('e.txt') findfile('e.txt', 'd') findfile('g.c', '**') findfile('g.c', '**1') findfile('g.c', 'd/*') findfile('d') findfile('./a', 'd') findfile('') finddir('f', '**') finddir('a')
      call writefile([], 'd/a')
      cd d/f
      echo findfile('a', ';~') findfile('a', '.;~', 2) findfile('a', ';' . $HOME, -1) findfile('b', ';' . $HOME . '/d') finddir('d', ';' . $HOME) findfile('a', '..,../..', -1)
      cd ../..
      edit d/e.txt
      echo findfile('a', '.') findfile('g', './f')
      set sua=.c
      echo findfile('g', './f')
  - name: names are simplified and shortened
    script: |
      echo map(['./a', './../a', 'x/..', 'x/../', './', '/..', '//a', '///a', 'x/.', 'x//y', '../../a', 'x/../../b', './x/..', 'x/.././b', 'a/../b', 'd/f/../e', ''], 'simplify(v:val)')
      echo pathshorten('~/.vim/autoload/x.vim') pathshorten('/über/long/x', 2) pathshorten('a//b/') pathshorten('abc/d', 0) isabsolutepath('/a') isabsolutepath('~') isabsolutepath('a') isabsolutepath('http://x')
      echo fnameescape("a b*?[{`$\\%#'\"|!<(&") fnameescape('+x') fnameescape('-') fnameescape('>a') map(['*', '**', '*a*', '*.c', '{a,b}?', 'a\*', '[a]~$^', '', 'a\,b'], 'glob2regpat(v:val)')
      echo glob2regpat('{a')
  - name: links are resolved
    script: |
      call system('ln -s a l1; ln -s d/f l2; ln -s ../a d/l3; ln -s no l4; ln -s l6 l5; ln -s l5 l6')
      echo resolve('l1') resolve('./l1') resolve('l2/g.c') resolve('d/l3') resolve('l4') resolve('l2/') resolve('no/x')
      echo resolve('l5')
      echo glob('l[14]', 0, 1) glob('l[14]', 0, 1, 1)
      edit a
      edit l1
      normal x
      write
      ls
      call system('rm l? d/l3')
