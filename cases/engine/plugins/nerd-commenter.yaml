requires: /usr/share/vim-scripts/nerd-commenter
runtimepath: /usr/share/vim-scripts/nerd-commenter
setup: |
  filetype plugin on
  runtime plugin/NERD_commenter.vim
cases:
  - name: comment, toggle, invert and uncomment
    text: ['int a;', '  int b;', '', 'int c;', 'int d;']
    script: set filetype=c
    keys: '\ccj\c<Space>jj2\ccgg\cuVG\ci'
  - name: block styles, and comments at the end of a line
    text: ['one();', '  two();', 'three();', 'four(); five();', 'six();']
    script: set filetype=c
    keys: 'Vj\csGkk\cAnote<Esc>j0f \c$G\cy'
  - name: aligned and nested comments in another language
    text: ['if x:', '    y = 1', '  # z', 'w']
    script: set filetype=python
    keys: 'Vjj\clG\cn\cnggVj\cb'
  - name: part of a line, and the other delimiters
    text: ['a = b + c;', 'd;', 'e;']
    script: set filetype=cpp
    keys: 'fbvee\ccj\caVj\cm'
