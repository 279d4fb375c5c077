cases:
  - name: setreg with text
    text: ["one", "two"]
    script: |
      for [value, options] in [['a', ''], ["a\n", ''], ["a\nb", 'l'], ["a\n", 'c'], ["é中\nb", 'b'], ['a', 'b5'], ['', ''], ['', 'V'], ["a\r", ''], [12, "\<C-V>"]]
        echo setreg('a', value, options) getreg('a', 1, 1) getregtype('a')
      endfor
  - name: setreg with a List
    text: ["one", "two"]
    script: |
      for [value, options] in [[['a', 'b'], ''], [['a', "b\nc"], 'v'], [['é中', 1], 'b'], [[], ''], [[[]], '']]
        echo setreg('a', value, options) getreg('a', 1, 1) getregtype('a')
      endfor
      echo setreg('/', ['a', 'b']) setreg('=', ['1+1']) getreg('=') getreg('=', 1) setreg('/', []) @/
  - name: appending
    text: ["one", "two"]
    script: |
      call setreg('a', 'x')
      call setreg('A', 'y')
      call setreg('a', "z\n", 'a')
      let @a .= 'w'
      call setreg('a', ['v'], 'a')
      let @A = 'u'
      echo getreginfo('a')
  - name: getreginfo and the unnamed register
    text: ["one", "two"]
    script: |
      echo getreginfo() getreginfo('a') getreginfo('_') getreginfo('!')
      normal! "ayy
      echo getreginfo('"') getreginfo('a') getreginfo('@')
      call setreg("b", "x")
      echo getreginfo('')
      call setreg('"', {'regcontents': ['p'], 'regtype': 'b3', 'points_to': 'c'})
      echo getreginfo('"') getreginfo('c')
      call setreg('d', {'regcontents': 'q', 'isunnamed': v:true})
      echo @" setreg('d', {}) getreginfo('d') setreg('d', {'regtype': 'x'})
      let @" = 'direct'
      echo @0 getreginfo('"')
  - name: names that cannot be written
    text: ["one", "two"]
    script: |
      echo setreg('.', 'x') setreg('%', 'x') setreg(':', 'x') setreg('!', 'x') setreg('_', 'x') setreg([], 'x')
      echo getreg('!') getregtype('!') getregtype('%') getregtype('q') getreg('q', 1, 1) getreg([])
      let @# = 'none'
      let @# = 9
      badd other
      let @# = 'oth'
      echo @# getreg('#')
  - name: the listing
    text: ["one", "two"]
    script: |
      normal! yyx
      let @a = repeat('long ', 20)
      let @b = "tab\t\x01é中\nnext"
      call setreg('c', ['a', 'b'], 'b')
      let @/ = 'pattern'
      let @= = '1+1'
      file name
      normal! ityped
      registers
      display a c/
      filter /tab/ registers
