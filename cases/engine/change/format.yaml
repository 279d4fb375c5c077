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
  - name: paragraphs
    text: ["one two three four five six seven. Eight nine", "ten", "", "  a b c indented paragraph with several words", "second line", ".PP", "averyveryverylongword x"]
    script: |
      set textwidth=16
      Keys gqq
      Keys gqj
      Keys gqG
      Keys gqap
      Keys gq}
      Keys VGgq
      Keys 5wgwip
      Keys 5wgww
      Keys gqqu
      Keys gqgq.
      Keys 7wmagqj`a
      set autoindent nojoinspaces
      Keys gqG
  - name: the width
    text: ["one two three four five six seven. Eight nine", "ten", "", "  a b c indented paragraph with several words", "second line", ".PP", "averyveryverylongword x"]
    script: |
      Keys gqG
      set wrapmargin=55
      Keys gqG
      set number
      Keys gqG
  - name: formatoptions 1, 2, p and w
    text: ["one two three four five six seven. Eight nine", "ten", "", "  a b c indented paragraph with several words", "second line", ".PP", "averyveryverylongword x"]
    script: |
      set textwidth=8 formatoptions=1
      Keys 4Ggqq
      set textwidth=34 formatoptions=p
      Keys gqq
      set textwidth=16 formatoptions=2 autoindent
      Keys 4Ggqj
      set formatoptions=w
      Keys gqG
  - name: while typing
    text: ["one two three four five six seven. Eight nine", "ten", "", "  a b c indented paragraph with several words", "second line", ".PP", "averyveryverylongword x"]
    script: |
      set textwidth=12
      Keys ccaaa bbb ccc ddd eee<Esc>
      Keys Ax<Esc>
      Keys Ia <Esc>
      set formatoptions=tl
      Keys A x<Esc>
      Keys jA aaaa bbbb cccc<Esc>
      set formatoptions=tv
      Keys A x y<Esc>
      set formatoptions=tb
      Keys A x y<Esc>
      Keys jA aaaa bbbb cccc<Esc>
  - name: automatic formatting
    text: ["one two three four five six seven. Eight nine", "ten", "", "  a b c indented paragraph with several words", "second line", ".PP", "averyveryverylongword x"]
    script: |
      set textwidth=16 formatoptions=ta
      Keys x
      Keys wdw
      Keys ix <Esc>
      Keys jA eleven twelve thirteen<Esc>
      Keys ywP
      Keys dd
  - name: formatexpr
    text: ["one two three four five six seven. Eight nine", "ten", "", "  a b c indented paragraph with several words", "second line", ".PP", "averyveryverylongword x"]
    script: |
      function Format()
        echo v:lnum v:count v:char mode()
        return g:declines
      endfunction
      set formatexpr=Format() textwidth=20
      let declines = 0
      Keys gqj
      Keys gwj
      Keys Ax<Esc>
      let declines = 1
      Keys gqq
  - name: external programs
    text: ["one two three four five six seven. Eight nine", "ten", "", "  a b c indented paragraph with several words", "second line", ".PP", "averyveryverylongword x"]
    script: |
      set formatprg=sort equalprg=tac
      Keys gqj
      Keys =j
      Keys Vjj=
      Keys !jtr a-z A-Z<CR>
      Keys !!rev<CR>j.
      Keys Vj!sort -r<CR>
      Keys !Gwc -l<CR>
  - name: comments
    text: ["// one two three four five", "// six", "/* seven eight nine ten eleven", " * twelve", " */", "- item one two three four", "- next", "> > quoted text that is long", "> other", "# hash comment that is long"]
    script: |
      set textwidth=18
      Keys gqG
      Keys jjgqq
      set autoindent
      Keys gqG
      set formatoptions-=q
      Keys gqG
  - name: new lines in comments
    text: ["// one two three four five", "// six", "/* seven eight nine ten eleven", " * twelve", " */", "- item one two three four", "- next", "> > quoted text that is long", "> other", "# hash comment that is long"]
    script: |
      set formatoptions=cro
      Keys ox<Esc>
      Keys Ox<Esc>
      Keys 3Gox<Esc>
      Keys 3GOx<Esc>
      Keys 4Go/<Esc>
      Keys 5Gox<Esc>
      Keys 5GOx<Esc>
      Keys 6Gox<Esc>
      Keys 8Gox<Esc>
      Keys 3Gwwi<CR><Esc>
      Keys o<Esc>
      set autoindent
      Keys 5Gox<Esc>
      Keys 3Gox<CR>y<Esc>
      set comments=sr:/*,m:**,ex:*/,O://
      Keys 3Gox<Esc>
      Keys Ox<Esc>
  - name: numbered lists
    text: ["1. first item with many words in it", "2) second one also has words", "more", "// 10. in a comment with many words"]
    script: |
      set textwidth=18 formatoptions=tcqn autoindent
      Keys gqG
      Keys A and more<Esc>
      set formatlistpat=^\\d)\\s*
      Keys gqG
  - name: text without spaces
    text: ["中文字符，中文（字符）中文。字符abc中文"]
    script: |
      set textwidth=8
      Keys gqq
      set formatoptions=tm
      Keys gqq
      Keys cc中文字符，中文<Esc>
      set formatoptions=tm]
      Keys gqq
      set textwidth=6
      Keys gqq
  - name: tabs, quotes and empty comment lines
    text: ["a b, c.  D e? f", "\ttabbed\twords go here", "", "> one", ">", "> two three", "x; // code and a comment that is long", "// more"]
    script: |
      set textwidth=12
      Keys gqG
      Keys jgqq
      Keys 4Ggq2j
  - name: a comment after code with cindent
    text: ["a b, c.  D e? f", "\ttabbed\twords go here", "", "> one", ">", "> two three", "x; // code and a comment that is long", "// more"]
    script: |
      set textwidth=20 cindent
      Keys 7Ggqj
      Keys 7GA and longer<Esc>
  - name: paste switches formatoptions off
    text: ["a b, c.  D e? f", "\ttabbed\twords go here", "", "> one", ">", "> two three", "x; // code and a comment that is long", "// more"]
    script: |
      set textwidth=10 formatoptions=tcqj paste
      Keys A one two three<Esc>
      Keys 4GgqG
      Keys 4G3J
  - name: wrapping in Replace mode
    text: ["a b, c.  D e? f", "\ttabbed\twords go here", "", "> one", ">", "> two three", "x; // code and a comment that is long", "// more"]
    script: |
      set textwidth=18
      Keys $Rone two three<Esc>
      Keys $Rone two<BS><BS><BS><BS><BS><Esc>
      Keys $gRone two three<Esc>
  - name: automatic formatting of comments alone
    text: ["a b, c.  D e? f", "\ttabbed\twords go here", "", "> one", ">", "> two three", "x; // code and a comment that is long", "// more"]
    script: |
      set textwidth=16 formatoptions=caq
      Keys x
      Keys GA and more and more<Esc>
      Keys 6Gx
  - name: trailing white space continues a paragraph
    text: ["a b, c.  D e? f", "\ttabbed\twords go here", "", "> one", ">", "> two three", "x; // code and a comment that is long", "// more"]
    script: |
      set textwidth=12 formatoptions=taw
      Keys A g h i j<Esc>
      Keys wi x<Esc>
      Keys jdw
