setup: |
  " Each :Keys or :Ex starts from the case's text, and shows what it left.
  let s:text = getline(1, '$')
  function s:Reset()
    silent keepjumps %delete _
    call setline(1, s:text)
    call cursor(1, 1)
    let &undolevels = &undolevels
    let s:tick = b:changedtick
  endfunction
  function s:Show(input)
    echo a:input '=>' getline(1, '$') getcurpos()[1:] getpos("'[")[1:2] getpos("']")[1:2] getpos("'.")[1:2]
    echo getreg('"', 1, 1) getregtype() b:changedtick - s:tick
  endfunction
  command -nargs=1 Keys call s:Reset() | call feedkeys(eval('"' . escape(<q-args>, '\"<') . '"'), 'tx') | call s:Show(<q-args>)
  command -nargs=1 Ex call s:Reset() | execute <q-args> | call s:Show(<q-args>)
cases:
  - name: characters
    text: ["one two three", "  four five", "", "six\tseven", "last"]
    script: |
      Keys x
      Keys 3x
      Keys 99x
      Keys $x
      Keys X
      Keys $3X
      Keys <Del>
      Keys jjx
      Keys D
      Keys w2D
      Keys jjD
      Keys d0
      Keys $d0
      Keys wd^
  - name: words and lines
    text: ["one two three", "  four five", "", "six\tseven", "last"]
    script: |
      Keys dw
      Keys d3w
      Keys wwdw
      Keys de
      Keys d4e
      Keys dd
      Keys 3dd
      Keys Gdd
      Keys 9dd
      Keys G2dd
      Keys dG
      Keys Gdgg
      Keys dj
      Keys jdk
      Keys dGdd
      Keys dGx
  - name: across lines
    text: ["one two three", "  four five", "", "six\tseven", "last"]
    script: |
      Keys wd/five<CR>
      Keys d}
      Keys wd}
      Keys jd2e
      Keys j^d/n$/e<CR>
      Keys wdvj
      Keys wdVl
      Keys ld<C-V>j
      Keys Gd{
      Keys $dvl
  - name: selections
    text: ["one two three", "  four five", "", "six\tseven", "last"]
    script: |
      Keys vjd
      Keys wv$d
      Keys Vjd
      Keys vGx
      Keys G$vd
      Keys Gv$d
      Keys wvjX
      Keys wvjD
      Keys jjvd
      Keys v<Del>
      Keys Vjd.
      Keys vld.
  - name: blocks
    text: ["one two three", "  four five", "", "six\tseven", "last"]
    script: |
      Keys l<C-V>3jld
      Keys 4l<C-V>3jd
      Keys 4l<C-V>G$d
      Keys l<C-V>jD
      Keys l<C-V>jX
      Keys 5l<C-V>3jld
      Keys l<C-V>jldjj.
  - name: an exclusive selection
    text: ["one two three", "  four five", "", "six\tseven", "last"]
    script: |
      set selection=exclusive
      Keys vlld
      Keys vd
      Keys v$d
      Keys l<C-V>jlld
      Keys vjd
      set selection=old
      Keys v$d
      Keys vjjd
      Keys jjvd
  - name: numbered and small registers
    text: ["one two three", "  four five", "", "six\tseven", "last"]
    script: |
      Keys dddddw
      Keys "adw"Add
      Keys "_dd
      Keys d/two<CR>
      Keys "bd}
      Keys "1dw
      Keys "-dd
      Keys ".dd
      Keys "%x
      registers 0123456789ab-
  - name: the count of lines
    text: ["one two three", "  four five", "", "six\tseven", "last"]
    script: |
      Keys 3dd
      Keys 2dd
      Keys dG
      Keys V2jd
      set report=0
      Keys dd
      Keys wd/four<CR>
      Keys yyp
      Keys 3>>3dd
  - name: empty regions with E in cpoptions
    text: ["one two three", "  four five", "", "six\tseven", "last"]
    script: |
      set cpoptions+=E
      Keys d0ia<Esc>
      Keys y0
      Keys c0x<Esc>
      Keys g~0
      Keys jjx
  - name: without startofline
    text: ["one two three", "  four five", "", "six\tseven", "last"]
    script: |
      set nostartofline
      Keys 5ldd
      Keys 5l>>
      Keys 5ldj
      Keys 5l:d<CR>
      Keys 5lddu
  - name: in virtual space
    text: ["one two three", "  four five", "", "six\tseven", "last"]
    script: |
      set virtualedit=all
      Keys 20|x
      Keys 3j5|x
      Keys 3j5|d2l
      Keys 3j5|D
      Keys 20|d0
      Keys 3j2|v3ld
      Keys jj5|x
      Keys 10|<C-V>3j5ld
      Keys 20|dh
      set virtualedit=onemore
      Keys $x
      Keys $lx
      Keys wD
  - name: a buffer that may not change
    text: ["one two three", "  four five", "", "six\tseven", "last"]
    script: |
      set nomodifiable
      normal! dd
      normal! x
      normal! yy
      delete
      echo setline(1, 'x') append(1, 'x') deletebufline('', 1)
      normal! p
      undo
      set modifiable readonly
      normal! x
      normal! x
  - name: wide and combining characters
    text: ["aé中e\\u0301x", "中文字符", "ab\tc"]
    script: |
      call setline(1, "aé中e\u0301\u0302x")
      normal! 3lx
      echo getline(1) @-
      undo
      set delcombine
      normal! 03lx
      echo getline(1) @-
  - name: a block that cuts wide characters and tabs
    text: ["aé中x", "中文字符", "ab\tc"]
    script: |
      Keys l<C-V>jjld
      Keys l<C-V>jj2ly
      Keys jl<C-V>jd
      Keys 3l<C-V>jjy
      Keys l<C-V>jjr-
      Keys l<C-V>jjcX<Esc>
      Keys l<C-V>jjIX<Esc>
      Keys l<C-V>jjAX<Esc>
      Keys l<C-V>jj>
  - name: the Delete key takes no register
    text: ["one two", "ab"]
    script: |
      Keys "a<Del>
      Keys <kDel>.
      Keys vl<kDel>
      Keys 12<Del>x
