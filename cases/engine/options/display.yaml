cases:
  - name: ambiwidth and emoji change the widths of characters
    help:
      - "'ambiwidth'"
      - "'emoji'"
    text:
      - αβ§	x
      - abcdefghij
      - 😀⌚🌡x
    script: |
      set ambiwidth=double
      echo strwidth('α§…─') strdisplaywidth('α') printf('%4S|', 'α') virtcol('$')
      normal lj
      echo col('.')
      1p
      1right 20
      echo search('\%>18v.') col('.')
      set ambiwidth=single noemoji
      echo strwidth('😀⌚☺🌡🇦') virtcol([3, '$'])
  - name: setcellwidths() reaches the cursor and the operators
    help:
      - setcellwidths()
    text:
      - ééé éé éé
      - abcdefghij
    script: |
      call setcellwidths([[0xe9, 0xe9, 2]])
      echo virtcol('$')
      execute "normal l\<C-V>jy"
      echo getregtype() @"
      set textwidth=12
      normal gggqq
  - name: wide characters conflict with listchars and fillchars
    help:
      - E834
      - E835
    script: |
      set listchars=eol:§
      set ambiwidth=double
      echo &ambiwidth
      call setcellwidths([[0xa7, 0xa7, 2]])
      echo getcellwidths()
      set listchars& fillchars=vert:│
      set ambiwidth=double
      set fillchars= ambiwidth=double
      set listchars=eol:§
      echo &listchars
  - name: uhex in display shows control characters in hex
    help:
      - "'display'"
    script: |
      set display=uhex
      echo strtrans("\x01\x7f\n\t") strdisplaywidth("\x01") strwidth("\x01") "\x01"
      call setline(1, "\x01\na\tb")
      p
      l
      echo virtcol('$')
      echomsg "\x01"
      normal ga
      let @a = getline(1)
      reg a
  - name: isprint lets control characters stand for themselves
    help:
      - "'isprint'"
    script: |
      call setline(1, "\x01é\u0081x\xe9y")
      set isprint=1,129
      echo virtcol([1,1]) virtcol([1,2]) virtcol([1,4]) virtcol([1,6]) virtcol([1,7]) strwidth("\u0081") strdisplaywidth("\x01") strtrans("é\u00a0\u0081\xe9\x81")
      p
      normal ga
      let @a=getline(1)
      reg a
      marks
      echo getline(1)
  - name: aligning measures the line as list shows it
    help:
      - :center
      - :right
      - "'list'"
    text:
      - "\ta"
      - a	b
      - "  a  "
      - "\t\tx\t"
    script: |
      set list
      1ce
      2ce
      3ce
      4ce 40
      %l
      %ri 30
      %l
      %le 10
      %l
  - name: :filter keeps whole messages back until an error is shown
    help:
      - :filter
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
    script: |
      filter /zz/ redo
      filter /zz/ echomsg 'a'
      filter /zz/ echo 'b'
      filter /zz/ pwd
      filter /zz/ =
      filter /zz/ file
      filter /zz/ ascii
      filter /zz/ only
      filter /zz/ chistory
      filter /zz/ e one.txt
      filter /zz/ %y
      echo v:statusmsg
      filter /zz/ %s/o/x/g
      filter /zz/ w x
      filter /zz/ execute 'echomsg 1'
      filter /zz/ /fxx
      filter /zz/ bogus
      filter /zz/ =
      filter /zz/ history
      messages
  - name: :@ keeps the cursor in its line and ends with its register
    help:
      - :@
      - reg_executing()
    text:
      - ""
      - " bar"
      - "  bazzz"
    cursor:
      - 2
      - 4
    script: |
      let @e = 'echo getcurpos() reg_executing()'
      1@e
      echo reg_executing()
      2
      normal $
      3@e
      @e | echo reg_executing()
  - name: a typed command that leaves the cursor beyond its line
    help:
      - ":"
    text:
      - " foo_bar"
      - " bar"
    cursor:
      - 1
      - 8
    script: |
      execute 'normal' ":$j\<CR>"
      echo getcurpos()
  - name: :stopinsert shows that a recording goes on
    help:
      - :stopinsert
    script: |
      normal qq
      stopinsert
      echo 1
      set shortmess+=q
      stopinsert
      normal q
  - name: :X asks for the key twice
    help:
      - :X
      - "'key'"
    script: |
      call feedkeys("abc\rabc\r", 't')
      X
      echo &key &mod
      set key?
      set key=
      echo &key &mod
      call feedkeys("abc\rabd\rx\rx\r", 't')
      X
      echo &key histget('@')
  - name: :X with Esc or an empty key
    script: |
      set key=a
      call feedkeys("\r\r", 't')
      X
      echo &key
      call feedkeys("a\r\<C-C>", 't')
      X
      echo &key
  - name: the key of a buffer is not shown
    script: |
      set key=a
      echo &l:key &g:key &mod
      set key+=b
      set key-=b
      set key^=b
      echo &key
      new
      echo &key
      let &key='b'
      echo &mod
