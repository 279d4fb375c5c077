setup: |
  function Run(commands)
    for command in a:commands
      execute command
      echo command '@' bufname() getpos('.')[1:2] getqflist({'size': 0, 'title': 0}) getloclist(0, {'size': 0})
    endfor
  endfunction
files:
  a.txt: "one foo\n  two foo foo\n"
  b.txt: "x\nfoo y\n"
  errors: "a.txt:2:bad\nb.txt:1:worse\n"
cases:
  - name: from an expression
    script: |
      call Run(['cgetexpr "a.txt:1:x\nb.txt:1:y\n"', 'caddexpr ["a.txt:2:z", 3]', 'cexpr "b.txt:2:x" | echo 5', 'cexpr 3', 'cexpr nothing', 'lgetexpr "a"', 'laddexpr "b"'])
  - name: from a file
    script: |
      call Run(['cfile', 'cgetfile errors', 'caddfile', 'cfile', 'echo &errorfile', 'lgetfile', 'laddfile', 'lfile'])
  - name: from a buffer
    script: |
      call Run(['edit errors', 'cgetbuffer', '2caddbuffer', 'cbuffer 99', 'cbuffer x', 'cbuffer', 'cbuffer 1', 'edit errors', 'lgetbuffer', 'laddbuffer', 'lbuffer'])
  - name: vimgrep
    script: |
      call Run(['vimgrep /foo/ *.txt', 'clist', 'vimgrep /foo/gj b.txt a.txt', 'clist', '2vimgrep foo *.txt', 'vimgrepadd /x/j b.txt', 'lvimgrep /o\n/ %', 'lvimgrepadd /y/ b.txt', 'llist'])
  - name: vimgrep sees the text of a loaded buffer
    script: |
      call Run(['edit a.txt', 's/one/new/', 'let @/ = "new"', 'vimgrep // % | echo 1', 'vimgrep /tfo/fj %', 'clist'])
  - name: mistakes in vimgrep
    script: |
      call Run(['vimgrep /zzz/ a.txt', 'vimgrep foo missing', 'vimgrep /foo/', 'vimgrep /foo', 'vimgrep', 'vimgrep /\(/ a.txt', 'vimgrep // a.txt'])
  - name: the events round a command
    script: |
      autocmd QuickFixCmdPre * echo 'before' expand('<amatch>')
      autocmd QuickFixCmdPost * echo 'after' expand('<amatch>') len(getqflist())
      call Run(['cgetexpr "a"', 'cgetfile errors', 'cgetfile missing', 'vimgrep /foo/j a.txt', 'cexpr 3'])
  - name: grep can be the internal one
    script: |
      set grepprg=internal
      call Run(['grep /foo/j a.txt', 'grepadd /foo/j b.txt'])
  - name: external programs
    script: |
      set makeef=out makeprg=cat\ $* grepprg=grep\ -Hn shellpipe=>
      silent make! errors
      silent lmake! errors
      echo getqflist() getloclist(0, {'title': 0}) filereadable('out')
      silent grep! foo a.txt
      silent grepadd! foo b.txt
      silent lgrep! x b.txt
      silent lgrepadd! y b.txt
      clist
      llist
