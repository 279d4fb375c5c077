files:
  a.c: "#define A 1\\\n  more\n#include \"b.h\"\nint foo; /* foo */\n#include <no.h>\n// foo\nx /* foo */\n#include \"b.h\"\nfoo A\n/* c */ foo\n"
  b.h: "#define foo 2\n#include \"c.h\"\n  foo b\n"
  c.h: "#include \"gone.h\"\ncfoo foo\n"
cases:
  - name: matches are listed with their files
    script: |
      edit a.c
      ilist foo
      ilist! foo
      5,$ilist /fo\+/
      ilist zzz
  - name: definitions are listed with their continuation lines
    script: |
      edit a.c
      dlist A
      dlist /f/
      dsearch foo
      dsearch A
      dsearch zzz
  - name: one match is shown
    script: |
      edit a.c
      isearch foo
      isearch 4 foo
      isearch /foo/ | echo 'next'
      isearch 9 foo
  - name: jumping to a match
    script: |
      edit a.c
      ijump 4 foo
      echo getpos('.')
      ijump 4 foo
      djump foo
      echo bufname() getpos('.')
  - name: a match in a new window
    script: |
      edit a.c
      isplit 3 foo
      echo bufname() winnr('$') getpos('.')
      dsplit foo
      echo winnr('$') getpos('.')
  - name: a match in the preview window
    script: |
      edit a.c
      psearch foo
      echo bufname() bufname(winbufnr(1)) getwinvar(1, '&previewwindow')
  - name: checkpath
    script: |
      checkpath
      checkpath!
      edit a.c
      checkpath
      checkpath!
  - name: include with a match start and includeexpr
    script: |
      call setline(1, ['use b', 'foo'])
      set include=^use\ \\zs\\w\\+ includeexpr=v:fname.'.h'
      checkpath!
      isearch foo
  - name: the keys that show matches
    script: |
      edit a.c
    keys: '9G[i2[i[I4Gw]i]I'
  - name: the keys that show definitions
    script: |
      edit a.c
    keys: '9G$[d[D]d]D'
  - name: the keys that jump
    script: |
      edit a.c
    keys: '9G4[<C-I>]<C-I>$[<C-D>]<C-D>'
  - name: the keys that split
    script: |
      edit a.c
    keys: '9G<C-W>i<C-W>q<C-W>d<C-W>q<C-W><C-I><C-W>q<C-W><C-D>:echo winnr(''$'') bufname()<CR>'
  - name: a match in the current line sets the wanted column
    help:
      - :ijump
    text:
      - " (a)"
      - " 1);"
    script: |
      normal l
      isplit /a/
      echo getcurpos()
      normal 0
      ijump /a/
      echo getcurpos()
