requires: /usr/share/vim-scripts/surround
runtimepath: /usr/share/vim-scripts/surround
setup: runtime plugin/surround.vim
cases:
  - name: change and delete quotes, brackets and tags
    text: ['say "hello there" now', 'f(a, [b + c])', '<p><b>bold é</b></p>', '{ spaced }']
    keys: 'fhcs"''jfbcs](ds)jfocst<lt>em class="x">dstj0ds{'
  - name: surround motions, lines and selections
    text: ['one two three', '  indented line', 'a b', 'c d', 'call']
    keys: 'ysiw]wys2w"jyss)jVjS{Gysiwfprint<CR>'
  - name: put the surroundings on lines of their own
    text: ['word', 'ab', 'cd']
    script: set autoindent shiftwidth=2 expandtab
    keys: 'ySS{G<C-V>klS|'
  - name: surround in Insert mode, and with a custom pair
    text: x y
    script: "let b:surround_45 = \"<% \\r %>\" | let g:surround_108 = \"\\\\begin{\\1name: \\1}\\r\\\\end{\\1\\1}\""
    keys: 'A <C-G>s(in<Esc>0ysiw-fyysiwlbox<CR>'
