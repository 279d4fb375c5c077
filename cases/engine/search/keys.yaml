cases:
  - name: a search and its repeats
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: '/foo<CR>nnnN2N'
  - name: a backward search turns n round
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: '?foo<CR>nN?<CR>/<CR>'
  - name: a count
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: '3/foo<CR>x9n'
  - name: no match
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: '/zzz<CR>x'
  - name: no previous pattern
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: 'n'
  - name: without wrapscan
    text: [one foo two, '  foobar foo', '', Foo é end]
    script: |
      set nowrapscan
    keys: '?foo<CR>G/foo<CR>'
  - name: line offsets
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: '/bar/+1<CR>ma/two/-<CR>mb?end?-9<CR>mc/one/9<CR>'
  - name: character offsets
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: '/foo/e<CR>man/foo/e+2<CR>mbn/foo/s-2<CR>mcn?foo?b+1<CR>mdn//e-1<CR>'
  - name: an offset at the end of the buffer does not get stuck
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: '/end/e+5<CR>nn/one/s-5<CR>nn'
  - name: a line offset makes the motion linewise
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: 'd/bar/0<CR>'
  - name: an end offset makes the motion inclusive
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: 'd/foo/e<CR>.'
  - name: searches are chained with a semicolon
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: '/bar/;/foo<CR>ma/end/;?two?e<CR>mb/foo/;x<CR>'
  - name: the delimiter can be escaped
    text: ['a/b a?b [/]']
    keys: '/a\/b<CR>ma?a\?b<CR>mb/[/]<CR>'
  - name: a line offset is forgotten with cpo-o
    text: [one foo two, '  foobar foo', '', Foo é end]
    script: |
      set cpoptions+=o
    keys: '/foo/+1<CR>n'
  - name: matches overlap without cpo-c
    text: [aaaaaa]
    script: |
      set cpoptions-=c
    keys: '/aa<CR>nma?aa<CR>'
  - name: matches do not overlap with cpo-c
    text: [aaaaaa]
    keys: '/aa<CR>nma?aa<CR>'
  - name: empty matches and line ends
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: '/$<CR>man/^<CR>mbn/\n<CR>mcn?\zs<CR>'
  - name: a match over several lines
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: '/two\_s\+foo/e<CR>ma?foo\n\n<CR>'
  - name: the star keys
    text: [one foo two, '  foobar foo', '', Foo é end]
    cursor: [1, 5]
    keys: '*ma#mbg*mcg#md2*'
  - name: star takes the next keyword or else other characters
    text: ['a.* +*+ b', '+*+ a.*', ' ']
    cursor: [1, 2]
    keys: '*ma1G$h#mb2G0*mcG*'
  - name: star escapes special characters
    text: ['/.*\[~$^?', '/.*\[~$^?']
    keys: '*#'
  - name: with lisp a hyphen is a keyword character
    text: [a-a a a-a]
    script: |
      set lisp
      echo matchstr('x-y z', '\k\+')
    keys: '*'
  - name: star ignores smartcase
    text: [one foo two, '  foobar foo', '', Foo é end]
    cursor: [4, 1]
    script: |
      set ignorecase smartcase
    keys: '*n'
  - name: the count of matches is shown without shortmess-S
    text: [one foo two, '  foobar foo', '', Foo é end]
    script: |
      set shortmess-=S
    keys: '/foo<CR>nnnN'
  - name: the count stops at 99
    text: [one foo two, '  foobar foo', '', Foo é end]
    script: |
      set shortmess-=S
      call setline(1, repeat(['a'], 120))
    keys: '/a<CR>110Gn'
  - name: shortmess-s hides the wrap message
    text: [one foo two, '  foobar foo', '', Foo é end]
    script: |
      set shortmess+=s
    keys: '?foo<CR>'
  - name: a search is a jump
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: '/bar<CR>/end<CR><C-O>ma``'
  - name: a search extends a selection
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: 'v/bar<CR>nd'
  - name: a cancelled search drops the operator
    text: [one foo two, '  foobar foo', '', Foo é end]
    keys: 'd/foo<Esc>x'
  - name: a search leaves a closed fold
    text: [one foo two, '  foobar foo', '', Foo é end]
    script: |
      2,3fold
    keys: 'j/foo<CR>'
  - name: gn selects the match under the cursor
    text: [one foo two, '  foobar foo', '', Foo é end]
    cursor: [1, 6]
    script: |
      let @/ = 'foo'
    keys: 'gny$gNd'
  - name: gn as the object of a repeated change
    text: [one foo two, '  foobar foo', '', Foo é end]
    script: |
      let @/ = 'foo'
    keys: 'cgnX<Esc>..'
  - name: gn extends and shrinks a selection
    text: [one foo two, '  foobar foo', '', Foo é end]
    script: |
      let @/ = 'foo'
    keys: 'gngn<Esc>G$vgNgNgny'
  - name: gn with an exclusive selection
    text: [one foo two, '  foobar foo', '', Foo é end]
    script: |
      set selection=exclusive
      let @/ = 'foo'
    keys: '2gnd$gNd'
  - name: gn with empty matches and none
    text: [one foo two, '  foobar foo', '', Foo é end]
    script: |
      let @/ = '^'
    keys: 'jgnd:let @/ = ''zzz''<CR>gnx'
  - name: gd finds a parameter or a local
    text: ['int a;', '', f(a, b), '{', '  /* b */', '  // c', '  int c = "c";', '  return a + b + c;', '}']
    cursor: [8, 10]
    keys: 'gdma8G14|gdmb8G18|gdmc8G10|gD'
  - name: gd with a count passes over closed blocks
    text: [f(), '{', '  { int a; }', '  int a;', '  a++;', '}']
    cursor: [5, 3]
    keys: '1gdma5G3|gdmbn'
  - name: gd fails with no earlier mention
    text: ['  ', 'a']
    keys: gdjgdx
