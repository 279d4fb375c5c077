cases:
  - name: :normal leaves no register executing
    script: |
      execute 'normal' "qq`)q@q"
      echo reg_executing()
      execute 'normal' "qqzFq@q"
      execute 'normal' "qqi\<Esc>q@q"
  - name: a search in a range wraps at once from above the first line
    text: [a, b]
    script: |
      -9;/a/print
      -1;/a/print
      set nowrapscan
      -9;/a/print
  - name: what :delete, :yank and a lone brace do not take
    text: [a, b, c, d]
    script: |
      1delete a 2 l
      1delete 1 p
      1dl x
      1yank +
      1put *
      } a
      }
  - name: an entry's message keeps a count of lines away, and :cdo jumps first as :cc does
    files: { one.txt: "a\nb\nc\n" }
    script: |
      cexpr 'one.txt:2:first'
      %copy 1
      copen
      cdo echo getpos("''")
  - name: the list window is left before a wiped buffer is missed
    files: { one.txt: "a\n", two.txt: "a\n" }
    script: |
      edit two.txt
      lgetexpr ['one.txt:1:first', 'two.txt:1:third']
      bwipeout
      lwindow
      lnfile
      echo winnr()
  - name: writing a hidden buffer keeps the message column where there is a status line
    files: { one.txt: "a\nb\n" }
    script: |
      set hidden
      split one.txt
      delete
      echo 1
      enew
      wall
  - name: a tab page that does not exist is the current one to settabwinvar()
    script: |
      call settabwinvar(2, 0, 'v', 1)
      call settabwinvar(2, 1, 'w', 2)
      echo w: gettabwinvar(2, 1, 'v', 'none')
  - name: :startgreplace leaves the wanted column to the cursor
    text: [a, foo]
    cursor: [2, 3]
    script: |
      startgreplace
      normal vkhd
  - name: the g flag of cpoptions, and undo with a format that differs from the file's
    files: { one.txt: "a\nb\n" }
    script: |
      set cpoptions+=g
      edit one.txt
      $
      edit
      echo line('.')
      set noendofline binary
      normal xu
      echo &modified
  - name: what a cancelled line, an unset expression, a nameless buffer and odd digraphs show
    text: [a]
    script: |
      autocmd CmdlineLeave * echomsg getcmdtype() getcmdpos() getcmdcompltype()
      call feedkeys(":e x\e", 'tx')
      echo getreginfo('=')
      echo digraph_get("\ea")
      echo digraph_get('é:')
      digraphs éé 65
      set keywordprg=:echo
      let a = 'word'
      normal 3K
      mark A
      new
      marks A
