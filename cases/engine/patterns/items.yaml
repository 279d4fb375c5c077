setup: |
  function Try(text, patterns)
    for pattern in a:patterns
      echo pattern matchstrpos(a:text, pattern)
    endfor
  endfunction
  function Members(pattern)
    echo a:pattern strtrans(substitute("\x01\b\t\n\r\e !#,-./079:@AFGZ_afgz~\x7f µß×éÉ語😀", a:pattern . '\zs\|.', '', 'g'))
    echo strtrans(substitute("\x01\b\t\n\r\e !#,-./079:@AFGZ_afgz~\x7f µß×éÉ語😀", a:pattern, '', 'g'))
  endfunction
cases:
  - name: branches and concats
    script: |
      call Try('foobar', ['foo\|foobar', 'bar\|foo', 'x\|', 'foobar\&...', '.*bar\&f.', 'x\&f', '\&f', 'a\|b\&.*r'])
  - name: greedy multis
    script: |
      call Try('baaab', ['a*', 'ba*', 'a\+', 'ba\=', 'ba\?', 'a\{2}', 'a\{1,2}', 'ba\{,2}', 'a\{2,}', 'ba\{}', 'a\{3,1}', 'a\{0}b', 'a\{2\}'])
  - name: lazy multis
    script: |
      call Try('baaab', ['ba\{-}', 'ba\{-}b', 'a\{-1,}', 'a\{-2}', 'a\{-2,3}', 'ba\{-,2}', 'a\{-3,1}', '.\{-}a'])
  - name: large counts
    script: |
      echo matchend(repeat('ab', 1500), '\(ab\)\{1200}') matchend(repeat('a', 700), 'a\{600,650}') match('aaa', 'a\{99999}')
  - name: looking ahead
    script: |
      call Try('foobar foobaz', ['foo\(baz\)\@=', 'foo\(bar\)\@!', '\(foo\)\@=f', '\%(o\+\)\@>b', '\%(o*\)\@>o', '\(r\)\@!\w\+z'])
  - name: looking behind
    script: |
      call Try('foobar bazbar', ['\(baz\)\@<=bar', '\(foo\)\@<!bar', '\(o\+\)\@<=b', '\(foo\)\@2<=b', '\(oo\)\@2<=b', '\(^\| \)\@<=b', 'z\@1<!bar$'])
      echo matchlist('ab-ab', '\1\@<=-\(ab\)')[:1] matchlist('xaab', '\(a\+\)\@<=b')[:1]
  - name: anchors are special only in their places
    script: |
      call Try('a^b$c*', ['^a', 'a^b', 'b$c', '*$', '^*', '\(^a\)', 'x\|^a', '\(\*$\)', '\^', '\$', 'a\_^', '\*\_$', '\%^a', '.\%$'])
  - name: word edges
    script: |
      call Try('ab c_1-é語あ', ['\<c', '\<b', 'b\>', '1\>', '\<.\>', 'é\>', '\<あ', '\>\<', '-\<'])
  - name: the start and end of the match can be moved
    script: |
      call Try('foobar', ['foo\zsbar', 'foo\zebar', 'f\zso\zsob\zea\zer', '\(o\zs\)\+b', 'b\zea\zsr', 'x\zs\|b', '\zs'])
  - name: the four levels of magic
    script: |
      call Try('a.(b)* ab+', ['\va\.\(b', '\v(a|b)+\+', '\Ma.(', '\Ma\.(', '\V)*', '\V\^a.', '\V+\$', '\mb)\*', '\v<ab>', '\v%(a)@<=b', '\Vb\v\)\m.', '\M\[b]'])
  - name: classes for names
    script: |
      for letter in split('i I k K f F p P') | call Members('\' . letter) | endfor
  - name: classes of ASCII
    script: |
      for letter in split('s S d D x X o O w W h H a A l L u U') | call Members('\' . letter) | endfor
  - name: classes that take a line break
    script: |
      for letter in split('i I k K f F p P s S d D x X o O w W h H a A l L u U . [a] [^a]') | call Members('\_' . letter) | endfor
  - name: classes follow their options
    script: |
      set iskeyword=a-f,45 isident+=. isfname=48-57
      for letter in split('i I k K f F p P') | call Members('\' . letter) | endfor
      echo matchstr('xy-abz', '\<.*\>')
      set isprint=@,9
      echo match("\x01\t", '\p')
  - name: named classes
    script: |
      for name in split('alnum alpha blank cntrl digit graph lower print punct space upper xdigit return tab escape backspace ident keyword fname')
        call Members('[[:' . name . ':]]')
      endfor
  - name: collections
    script: |
      for pattern in ['[a-f]', '[^a-z]', '[]a]', '[-a]', '[a-]', '[\]\-]', '[\t\e\r\b]', '[\d65\x61\o60\u00e9]', '[à-ü]', '[\n]', '[a\q]', '[[=e=]]', '[[.a.]]', '[[:x:]]']
        call Members(pattern)
      endfor
      call Try('a[b', ['[', 'a[b', '[[]'])
  - name: control characters and codes
    script: |
      call Try("a\t\e\r\b\né語", ['\t', '\e', '\r', '\b', '\n', '\%d97', '\%x61', '\%o141', '\%u00e9', '\%U00008a9e', '\%d0', '.\n.', '\_.\+'])
  - name: groups and back-references
    script: |
      echo matchlist('abcdefghii', '\(a\)\(b\)\(c\)\(d\)\(e\)\(f\)\(g\)\(h\)\(i\)\9')
      echo matchlist('abab', '\(\(a\)\|\(b\)\)*') matchlist('b', '\(a\)\=\1b')
      call Try('xabcabcAB', ['\(abc\)\1', '\(a\)\(b\)\(c\)\1\2\3', '\c\(ab\)c\1$', '\%(ab\)\(c\)ab\1'])
  - name: an optional sequence
    script: |
      for text in ['fu', 'func', 'function', 'fx'] | call Try(text, ['fu\%[nction]', 'f\%[[ux]\w]', '\<f\%[un]\>']) | endfor
  - name: case
    script: |
      call Try('Foo ÉTÉ', ['\cfoo', 'foo\c', '\Cfoo', '\C\cfoo', '\cété', '\c[a-f]', '\c\l', '\c[[:lower:]]'])
      set ignorecase
      call Try('Foo', ['foo', '\Cfoo', '\l', '[f]'])
      echo 'a' =~ 'A' 'a' =~# 'A' 'a' =~# '\cA' 'a' =~? '\CA'
  - name: combining characters
    script: |
      for pattern in ['e', 'e.', "e\u0301", "\u0301", ".\u0302", 'e\Z', 'e\%C', '.x', '[e]', "a\u0301\\Z", '\<e']
        echo matchstrpos("e\u0301\u0302x a", pattern)
      endfor
  - name: the choice of engine
    script: |
      call Try('aab', ['\%#=0a\+b', '\%#=1a\+b', '\%#=2a\+b', '\%#=5a'])
      set regexpengine=1
      echo match('a', 'a**')
  - name: the last replacement
    text: [one]
    script: |
      echo match('a', '~')
      s/one/x.y/
      call Try('xay x.y', ['~', '\~', '\M\~', '~\{1}$'])
  - name: columns in a String
    script: |
      call Try("a\tbéc", ['\%2c.', '\%>3c.', '.\%<3c', '\%9v.', '\%>9v.', '\%<2v.', '\%1l.', '\%#.', '\%V.', '\%.c.', '\%<.v.'])
