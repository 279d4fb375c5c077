setup: |
  function Run(commands)
    for command in a:commands
      execute command
      echo command '@' bufname() getpos('.')[1:2] getqflist({'idx': 0}).idx getloclist(0, {'idx': 0}).idx
    endfor
  endfunction
  let g:lines = ['junk', 'a.txt:2:5:  one', 'a.txt:3: two', 'more', 'b.txt:2:1:three', 'a.txt:99:99:far']
files:
  a.txt: "one foo\n  two foo foo\n\tthree\nfour\n"
  b.txt: "x\nfoo y\n"
cases:
  - name: with no list
    script: |
      call Run(['cc', 'cnext', 'clist', 'll', 'lnext', 'llist', 'lopen', 'lclose', 'lwindow', 'cabove', 'cbottom', 'cwindow', 'cdo echo 1', 'ldo echo 1'])
  - name: with an empty list
    script: |
      call Run(['cexpr []', 'cc', 'cfirst', 'lexpr []', 'll', 'llast'])
  - name: by number
    script: |
      call Run(['cexpr g:lines', 'cc 1', 'cc 99', '3cc', 'cc', '0cc', 'cfirst', 'clast', 'crewind 3', 'cc x'])
  - name: to the next and previous valid entry
    script: |
      call Run(['cexpr g:lines', 'cnext', '2cnext', 'cnext', 'cprevious', 'cNext 9', 'cprevious'])
  - name: by file
    script: |
      call Run(['cexpr g:lines', 'cnfile', 'cnfile', 'cnfile', 'cpfile', 'cNfile', 'cpfile'])
  - name: from the cursor
    script: |
      call Run(['cexpr g:lines', '1', 'cbelow', 'cbelow', 'cbelow', '4', '9cabove', 'cafter', 'cbefore', 'cbefore', 'enew', 'cabove'])
  - name: the same in a location list
    script: |
      call Run(['lexpr g:lines', 'lnext', 'lprevious', 'lnfile', 'lpfile', 'lNext', 'llast', 'lNfile', 'lfirst', 'lrewind 3', 'labove', 'lbelow', 'lbefore', 'lafter', 'll 5'])
  - name: by pattern and screen column
    script: |
      call setqflist([{'filename': 'a.txt', 'pattern': 'thr'}, {'filename': 'a.txt', 'lnum': 3, 'col': 10, 'vcol': 1}, {'filename': 'a.txt', 'pattern': 'zzz', 'type': 'w', 'nr': 7}])
      call Run(['cc 1', 'cc 2', 'cc 3'])
  - name: entries follow their lines
    script: |
      call Run(['cexpr g:lines', '1delete', 'cc 3', '0put =1', 'cc 3', 'delete', 'cc 3'])
  - name: a buffer remembers only the kind of list that named it last
    script: |
      call Run(['cexpr g:lines', 'lgetexpr g:lines', 'cbelow', 'lbelow', '1delete', 'cc 3', 'll 3'])
  - name: a changed buffer is not left
    script: |
      call Run(['cexpr g:lines', 'normal! x', 'cc 5', 'cdo echo 1', 'cc! 5'])
  - name: a wiped buffer
    script: |
      call Run(['cexpr g:lines', 'bwipeout b.txt', 'cc 5'])
  - name: switchbuf
    script: |
      call Run(['cexpr g:lines', 'split b.txt', 'wincmd w', 'set switchbuf=useopen', 'cc 5', 'echo winnr()', 'only', 'set switchbuf=split', 'cc 2', 'echo winnr("$")'])
  - name: a command at every entry or file
    script: |
      call Run(['cgetexpr g:lines', 'cdo echo line(".")', 'cfdo echo 1', '2,3cdo echo 2', '9cdo echo 3', 'lgetexpr g:lines', 'ldo echo 4', 'lfdo echo 5'])
  - name: listing
    script: |
      call Run(['cgetexpr g:lines', 'clist', 'clist!', 'clist 2,3', 'clist -2', 'clist! +1', 'clist x', 'filter /two/ clist', 'lgetexpr g:lines', 'llist'])
  - name: listing every field
    script: |
      call setqflist([{'text': "a\n  b", 'type': 'W', 'nr': 3, 'lnum': 1, 'col': 2, 'end_lnum': 3, 'end_col': 4, 'filename': 'a.txt'}, {'module': 'M', 'pattern': 'p', 'text': ' t'}, {'type': 'x', 'lnum': 2}, {}])
      clist!
      copen
  - name: older and newer lists
    script: |
      call Run(['chistory', 'colder', 'cgetexpr "a"', 'cgetexpr "b"', 'cgetexpr "c"', 'colder 2', 'colder', 'cnewer', 'chistory', 'cgetexpr "d"', 'cnewer', '1chistory', '9chistory'])
      call Run(['lhistory', 'lolder', 'lgetexpr "a"', 'lgetexpr "b"', 'lolder', 'lnewer', 'lhistory'])
  - name: ten lists are kept
    script: |
      for number in range(12) | execute 'cgetexpr' string(repeat(number, 30)) | endfor
      chistory
  - name: 'an empty list has a current entry for a range only if it was parsed'
    help: [':cc', ':ll']
    script: |
      call setqflist([])
      .cc
      1cc
      $cc
      .cdo echo 1
      call setloclist(0, [])
      .ll
      cexpr []
      .cc
      call setqflist([], 'r')
      .cc
      call setqflist([], ' ', {'lines': []})
      .cc
      silent! vimgrep /x/ nothing
      .cc
