# Shrunk programs of the keys generator on which the engine must go on agreeing with Vim.
cases:
  - name: CTRL-X CTRL-I with a match later in the same line
    help:
      - i
      - i_CTRL-X_CTRL-I
    text:
      - bar
    keys: ib<C-X><C-I><Esc>
  - name: CTRL-X CTRL-I with no typed prefix
    help:
      - v_c
      - i_CTRL-X_CTRL-I
    text:
      - foo bar
    keys: vc<C-X><C-I><Esc>
  - name: CTRL-X CTRL-I followed by CTRL-N
    help:
      - v
      - v_b_I
      - i_CTRL-X_CTRL-I
    text:
      - baz
    keys: vb_Ib<C-X><C-I><C-N>o<C-N><Esc>
  - name: a second dot after an address, before :s
    help:
      - q
      - "@"
    keys: qqvldq@q:.s/a/X/gc<CR>y<Esc>
  - name: a dollar after an offset, before :s
    help:
      - ":"
      - "N:"
      - :substitute
    text:
      - ""
      - ""
    keys: 2:$s/a<CR>
  - name: a percent sign after an offset, before :>
    help:
      - ":"
      - "N:"
      - :>
    text:
      - ""
      - ""
    keys: 2:%>>><CR>
  - name: a percent sign after an offset, before :smagic
    help:
      - ":"
      - "N:"
      - :smagic
    text:
      - ""
      - ""
    keys: 2:%sm/a//<CR>
  - name: a dot after an offset, before :s
    help:
      - "'tabstop'"
      - ":"
      - "N:"
      - :substitute
    text:
      - ""
      - ""
    script: set tabstop=4
    keys: 2:.s/a<CR>
  - name: a dot after an offset, before :<
    help:
      - ":"
      - "N:"
      - :<
    text:
      - ""
      - ""
    script: set autoindent
    keys: 2:.<lt><lt><CR>
  - name: a percent sign after an offset, in an unmodifiable buffer
    help:
      - "'modifiable'"
      - ":"
      - "N:"
      - :substitute
    script: set nomodifiable
    keys: 2:%s/a<CR>
  - name: repeating A on a characterwise selection
    help:
      - v_b_A
      - .
    text:
      - " a"
    keys: vb_A<Esc>.
  - name: repeating I on a selection in an empty line
    help:
      - v_b_I
      - .
    keys: vb_I<Esc>.vd
  - name: A on a selection of two lines, after a delete
    help:
      - f
      - v
      - v_b_A
    text:
      - " (a)"
      - "}"
    script: set autoindent
    keys: favdvjb_A<Esc>
  - name: A on a selection of two lines, in a macro
    help:
      - q
      - "@"
      - J
      - v
      - e
      - v_b_A
    text:
      - a
      - a
      - "0x1f"
    keys: qqJvdveb_A<Esc>q@q
  - name: A on a selection that ends in an empty line
    help:
      - CTRL-V
      - H
      - v
      - v_b_A
    text:
      - ""
      - " bar"
    cursor:
      - 2
      - 4
    keys: <C-V>H2j2ldvb_Ax<Esc>
  - name: A on a selection after a macro that splits a line
    help:
      - q
      - "@"
      - i
      - i_CTRL-M
      - h
      - v_b_A
    keys: qqvdi<CR>xx<Esc>q@qvhb_A<Esc>
  - name: CTRL-T during I on a block
    help:
      - gj
      - CTRL-V
      - v_b_I
      - i_CTRL-T
    text:
      - "- one"
      - "  two"
    cursor:
      - 1
      - 4
    script: set foldmethod=marker
    keys: gj<C-V>b_I<C-T>x<Esc>
  - name: Up and a put during A on a block
    help:
      - y
      - CTRL-V
      - v_b_A
      - i_<Up>
      - i_CTRL-R
    text:
      - bar a a a. two.
      - "\ta a"
    cursor:
      - 2
      - 4
    script: set autoindent
    keys: yy<C-V>b_A<Up><C-R>"<Esc>
  - name: Right during I on a block
    help:
      - v_CTRL-V
      - v_b_I
      - i_<Right>
    text:
      - é
      - a
    cursor:
      - 2
      - 1
    keys: v<C-V>b_I<Right>x<Esc>
  - name: CTRL-T during A on a block
    help:
      - "'autoindent'"
      - CTRL-V
      - v_b_A
      - i_CTRL-T
    text:
      - foo(b,
      - "}"
    script: set autoindent
    keys: /[([{]<CR>d%<C-V>jb_A<C-T>x<Esc>
  - name: CTRL-T during A on a block in a closed fold
    help:
      - CTRL-V
      - v_b_A
      - i_CTRL-T
    text:
      - foo(b,
      - ""
      - ""
    script: 1,2fold
    keys: <C-V>jb_A<C-T><Esc>
  - name: I on a block that starts inside a Tab
    help:
      - CTRL-V
      - L
      - v_b_I
    text:
      - "\ta"
      - "    a"
      - ""
    script: set autoindent
    keys: l<C-V>Lb_Ix<Esc>
  - name: = on prose after an open brace
    help:
      - v_=
    text:
      - "{."
      - a
      - a
    cursor:
      - 3
      - 1
    script: set autoindent
    keys: v=
  - name: = after a brace inside parentheses
    help:
      - =
      - v_as
    text:
      - ({)
      - a
    keys: =as
  - name: a put over a block far past the end of the line
    help:
      - "'virtualedit'"
      - count
    script: set autoindent virtualedit=all
    keys: yy25<C-V>jp
  - name: CTRL-T past the end of an empty line
    help:
      - "'wrap'"
      - "'virtualedit'"
      - O
      - i_<Right>
      - i_CTRL-T
    script: set nowrap virtualedit=all
    keys: O<Right><C-T><Esc>
  - name: the answer to input() after a failed search
    keys: /[([{]<CR>d%:echo input('a')<CR>a<CR>
  - name: the count of put lines after a warning
    help:
      - "'report'"
      - "'readonly'"
      - y
      - v_P
    text:
      - a
    script: set report=0 readonly
    keys: yyvP
  - name: the answer to input() after an unset mark
    help:
      - "'["
    script: set autoindent
    keys: "'[:echo input('a')<CR>a<CR>"
  - name: x in a closed fold after an unset mark
    help:
      - "'"
      - x
    text:
      - ""
      - ""
      - " bar"
    cursor:
      - 3
      - 1
    script: 2,$fold
    keys: "'ax"
  - name: go as a motion after a failed f
    help:
      - f
      - d
      - go
    text:
      - ""
      - ""
      - ""
      - ""
    cursor:
      - 4
      - 1
    keys: fadgo
  - name: gn forced characterwise after a failed f
    help:
      - f
      - c
      - o_v
      - gn
    text:
      - foo(b,
    script: |
      let @/ = 'o'
      set autoindent
    keys: facvgn<Esc>
  - name: a count of words too large for a block
    help:
      - CTRL-V
      - count
    text:
      - "  \ta"
      - a
      - " a"
    cursor:
      - 1
      - 4
    keys: <C-V>9iw>
  - name: a put through CTRL-O in a macro
    help:
      - y
      - count
      - zf
      - v_as
      - q
      - "@"
      - S
      - i_CTRL-O
      - gP
      - "@@"
      - o
    text:
      - "  0, = "
      - a
      - foo bar
    cursor:
      - 2
      - 1
    keys: yy2zfasqqS <C-O>gP<Esc>q@q@@o;<Esc>
  - name: a delete through CTRL-O after o
    help:
      - y
      - m
      - o
      - i_CTRL-O
      - count
      - "-"
    text:
      - if (a) {
      - foo(b, 1);
      - a
      - "}"
    cursor:
      - 2
      - 7
    script: let @/ = 'o'
    keys: ylmao<C-O>d4-<Esc>
  - name: a counted put in a macro after an error
    help:
      - q
      - "@"
      - V
      - v_p
      - count
      - P
    text:
      - a
    script: set autoindent
    keys: qqVp25Pq@q
  - name: a delete of a fold through CTRL-O
    help:
      - i
      - i_CTRL-O
      - o_V
      - L
    text:
      - int foo(a, b)
      - "{"
      - ""
      - ""
      - a
    cursor:
      - 2
      - 1
    script: 2,$fold
    keys: ix<C-O>dVL <Esc>
  - name: a put through CTRL-O after a change with a search
    help:
      - InsertEnter
      - c
      - "?"
      - i_CTRL-O
      - gP
    text:
      - ""
      - ""
      - ""
      - "  bar()"
    script: |
      augroup fuzz
      autocmd InsertEnter * echomsg 'event' expand('<afile>:t') expand('<abuf>') line('.')
      augroup END
    keys: c?a<CR><C-O>gP<Esc>
  - name: the end mark of == on a multibyte character in a macro
    help:
      - q
      - "@"
      - "%"
      - ==
    text:
      - é
    keys: qq%==q@q
  - name: the end of the selection after gi in Visual mode
    help:
      - i
      - gi
    keys: ix<Esc>vgi<Esc>
  - name: the jump mark after going to a multibyte change
    script: set autoindent
    keys: ixé<Esc>`.
  - name: repeating r on a selection to the end of the line
    help:
      - f
      - v
      - $
      - v_r
      - .
    text:
      - a a
    keys: fav$rx.
  - name: caret CTRL-D in Virtual Replace mode
    help:
      - r
      - gR
      - i_^_CTRL-D
    text:
      - "\ta"
    cursor:
      - 1
      - 2
    keys: rxgR^<C-D><Esc>
  - name: a counted insert of an empty register
    help:
      - count
      - i
      - i_CTRL-R_CTRL-O
      - c_<End>
    keys: 2i<C-R><C-O>"<Esc>:"  <End><CR>
  - name: line completion with revins
    help:
      - "'revins'"
      - i
      - i_CTRL-X_CTRL-L
    text:
      - " (a)"
    cursor:
      - 1
      - 5
    script: set revins
    keys: if<C-X><C-L><Esc>
  - name: keyword completion with revins in Virtual Replace mode
    help:
      - "'revins'"
      - gR
    text:
      - ""
      - a
    cursor:
      - 2
      - 1
    script: set autoindent revins
    keys: gRf<C-N><Esc>
  - name: Down and Enter in a second completion
    help:
      - "'delcombine'"
      - o
      - i_CTRL-N
      - complete_CTRL-Y
      - i_CTRL-M
    text:
      - "\tbar"
    script: set delcombine
    keys: oxf<C-N><C-Y><C-P><Down><CR><Esc>
  - name: CTRL-L between completions in a macro
    help:
      - q
      - "@"
    script: set autoindent
    keys: qqix日<C-N><C-N><C-L><C-N><Esc>q@q
  - name: recording an insert before a comment motion
    help:
      - q
      - "@"
      - i
      - "[star"
    keys: qqix<Esc>[*q@q
  - name: recording an insert before a paragraph motion
    help:
      - q
      - "@"
    keys: qqix<Esc>}dipq@q
  - name: the recording indicator before a confirmed substitution
    text:
      - a
    keys: :s/a/X/gc<CR>yqy<Esc>:s/\>/X/gc<CR>y<Esc>
  - name: the recording indicator during complete()
    help:
      - q
      - "@"
      - v
      - v_c
      - complete()
    script: set autoindent
    keys: "qqvc<C-R>=complete(col('.'), ['fig', 'foo']) ? '' : ''<CR><Esc>q@q"
  - name: the language indicator during complete()
    help:
      - :lnoremap
      - i
      - complete()
    script: |
      set iminsert=1
      lnoremap , x
    keys: "i,f<C-R>=complete(col('.'), ['fig', 'foo']) ? '' : ''<CR><Esc>"
  - name: zy and then Backspace in Select block mode
    help:
      - "'smarttab'"
      - zy
      - g_CTRL-H
      - v_<BS>
    text:
      - " }"
    script: set smarttab
    keys: vzyg<C-H><BS>
  - name: a long message from TextYankPost
    help:
      - TextYankPost
      - v:event
      - v:cmdarg
      - v:insertmode
    text:
      - a
    script: |
      augroup fuzz
      autocmd TextYankPost * echomsg v:event v:cmdarg v:insertmode mode(1)
      augroup END
    keys: x
  - name: ModeChanged for a forced motion
    help:
      - ModeChanged
      - o_v
    script: |
      augroup fuzz
      autocmd ModeChanged * echomsg 'event' expand('<afile>:t') expand('<abuf>') line('.')
      augroup END
    keys: yvlp
  - name: a terminal's codes are keys at a question and in Insert mode
    text: [ab, c]
    keys: :2,1d<CR><Esc>[A<Esc>[Pni<Esc>[Fx<Esc>[Q<Esc>[R<Esc>[Sy<Esc>
