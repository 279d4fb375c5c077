setup: |
  function Show()
    echo getline(1, '$') getpos('.')[1:2] getpos("'[")[1:2] getpos("']")[1:2]
  endfunction
cases:
  - name: the first or every match in each line
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      %s/a/x/
      call Show()
      %s/a/y/g
      call Show()
  - name: the delimiter and what may be left out
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      s#a#/#
      s+b+\++
      2s/a
      4s/a/x
      call Show()
  - name: a count after the flags
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      s/a/x/g 2
      call Show()
      3,4s/a/y/ 9
      call Show()
      s/x/y/ 0
  - name: flags for case
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      %s/A/x/i
      set ignorecase
      %s/B/y/I
      %s/B/z/
      call Show()
  - name: the flags that print
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      s/a/\t/p
      2s/a/x/#
      4s/a/x/l
  - name: counting matches
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      %s/a//gn
      %s/c//n
      %s/\n//n
      %s/zzz//n
      call Show()
  - name: no match
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      s/zzz/x/
      s/zzz/x/e
      echo @/
  - name: gdefault turns g round
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      set gdefault
      1s/a/x/
      4s/a/x/g
      call Show()
  - name: edcompatible remembers g
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      set edcompatible
      1s/a/x/g
      4s/a/x/
      2s/b/x/g
      call Show()
  - name: repeating with and without the flags
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      1s/a/x/g
      4&
      2&&
      call Show()
      4s g
      call Show()
  - name: repeating with the search pattern
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      1s/a/x/
      /c
      ~
      let @/ = 'b'
      1&r
      2&
      call Show()
  - name: the short forms
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      1s/A/x/e
      1si
      4sgi
      2sIe
      call Show()
  - name: the forms of Vi
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      1s/a/x/
      let @/ = 'b'
      1s\/y/
      2s\&z&
      call Show()
      s\x
  - name: nothing to repeat
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      s
      &&
      ~
      s//x/
  - name: mistakes in the arguments
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      sa
      s xaxbx
      s/a/b/x
      s/a/b/ 1 x
      s/a/b/ " comment
      s/b/c/|echo 'next'
      s/a/b/0|echo 'dropped'
      call Show()
  - name: magic can be chosen
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      call setline(1, 'a.c abc')
      snomagic/a.c/[&\&]/
      set nomagic
      smagic/a.c/[&\&]/
      call Show()
  - name: the previous replacement
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      1s/a/x/
      1s/b/~~/
      2s/a/\~~/
      4s/a/%/
      set cpoptions+=/
      4s/a/y/
      4s/a/%/
      call Show()
  - name: special characters in the replacement
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      1s/\(a\) \(b\)/\u\2\t\U\1&\e\0\\/
      2s/a/\n\b/
      call Show()
  - name: the report depends on how many lines changed
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      4s/a/x/g
      %s/[ab]/y/g
      set report=0
      s/y/z/
  - name: a buffer that cannot be changed
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      set nomodifiable
      s/a/x/
      s/a/x/n
  - name: a closed fold is taken whole
    text: [a b a, '  b a b', 'c', a a a]
    script: |
      1,2fold
      s/a/x/
      call Show()
  - name: the ampersand keys
    text: [a b a, '  b a b', 'c', a a a]
    keys: ':s/a/x/<CR>j&Gg&'
  - name: the cursor stays at the end after a dollar
    text: [a b a, '  b a b', 'c', a a a]
    keys: ':s/a/x/<CR>G$&'
  - name: undo takes it all back
    text: [a b a, '  b a b', 'c', a a a]
    keys: ':%s/a/x\r/g<CR>u'
