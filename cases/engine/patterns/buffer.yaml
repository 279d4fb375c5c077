setup: |
  function Places(pattern)
    let places = []
    let start = getcurpos()
    execute '%s/' . a:pattern . '/\=add(places, [line("."), col("."), submatch(0)])[0][0]/gne'
    call setpos('.', start)
    echo a:pattern places
  endfunction
cases:
  - name: line breaks
    text: [one two, "  three\tfour", '', five]
    script: |
      for pattern in ['o\n', '\n\n', '\_s\+t', 'r\_.\{-}f', '$\n^', '\_^ ', 'e\_$', 'e\n', '[\n]', '\_[a-o]\+', '\%^.', '.\%$'] | call Places(pattern) | endfor
  - name: looking behind reaches the line before
    text: [one two, "  three\tfour", '', five]
    script: |
      for pattern in ['\(o\n\)\@<= ', '\(\n\)\@<!f', '\(r\n\n\)\@<=f', '\(\_s\)\@1<=\a'] | call Places(pattern) | endfor
  - name: lines and columns
    text: [one two, "  three\tfour", '', five]
    script: |
      for pattern in ['\%2lt', '\%>2l.', '\%<2lo', '\%3c.', '\%>10c.', '\%<2c.', '\%9v.', '\%>10v.', '\%<2v.'] | call Places(pattern) | endfor
  - name: the cursor
    text: [one two, "  three\tfour", '', five]
    cursor: [2, 4]
    script: |
      for pattern in ['\%#..', '\%.lt', '\%>.lf', '\%<.lo', '\%.c.', '\%.v.'] | echo searchpos(pattern, 'cn') | endfor
  - name: marks
    text: [one two, "  three\tfour", '', five]
    script: |
      call setpos("'a", [0, 2, 4, 0])
      for pattern in ["\\%'a.", "\\%<'at", "\\%>'af", "\\%'b."] | call Places(pattern) | endfor
  - name: the Visual area
    text: [one two, "  three\tfour", '', five]
    script: |
      for keys in ['wvjy', 'jVy', "l\<C-V>jly", "l\<C-V>j$y"]
        execute 'normal! gg0' . keys
        call Places('\%V.\+\%V.')
      endfor
      set selection=exclusive
      normal! gg0vlly
      call Places('\%V.')
  - name: the flags of cpoptions that change collections
    text: ["a\\t\t]"]
    script: |
      set cpoptions+=l
      echo searchpos('[\t]', 'cn') match(getline(1), '[\t]')
      set cpoptions=\\
      echo searchpos('[t\]', 'cn')
  - name: nomagic
    text: ['a.c abc a*']
    script: |
      set nomagic
      echo searchpos('a.c', 'cn') searchpos('a\.c', 'n') searchpos('a*', 'n') match('abc', 'a.c')
  - name: smartcase
    text: [x Foo foo]
    script: |
      set ignorecase smartcase
      for pattern in ['foo', 'fOo', '\Soo', '\%Vx\|foo', '\v%(f)oo', '\v\Soo', 'É\|foo'] | echo searchpos(pattern, 'n') | endfor
  - name: a collection with a line break is tried again on an empty line that was joined on
    script: |
      for command in ['%s/[\n]/X/g', '%s/[\n]/X/', '1,2s/[\n]/X/', '1s/[\n]/X/g', '%s/[\n]b\=/X/g', '%s/[b\n]/X/g', '%s/\_[x]/X/g']
      silent %delete
      call setline(1, ['a', '', '', 'b', 'c'])
      silent execute command
      echo getline(1, '$')
      endfor
