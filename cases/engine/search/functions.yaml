cases:
  - name: the flags of search
    text: [if a (b (c) d), 'else "if"', '  if x', '  endif', endif]
    script: |
      for flags in ['', 'b', 'c', 'e', 'be', 'ce', 'bc', 'bW', 'z', 'bz', 'p', 'w']
        call cursor(3, 3)
        echo flags search('\(i\)f', flags) getpos('.')
      endfor
  - name: with c and e an empty match at the cursor counts only in an empty line
    text: ['', 'a', '']
    script: |
      echo searchpos('^', 'ce')
      2
      echo searchpos('^', 'ce')
  - name: search can leave the cursor or set the mark
    text: [if a (b (c) d), 'else "if"', '  if x', '  endif', endif]
    script: |
      echo search('x', 'n') line('.') search('x', 's') getpos("''") search('zzz') line('.')
  - name: search with a last line
    text: [if a (b (c) d), 'else "if"', '  if x', '  endif', endif]
    script: |
      echo search('x', 'n', 2) search('x', 'n', 3) search('else', 'bn', 1) search('x', 'n', -1) search('x', 'n', 0, -1) search('x', 'n', 0, 100)
  - name: search skips matches
    text: [if a (b (c) d), 'else "if"', '  if x', '  endif', endif]
    script: |
      echo searchpos('if', 'n', 0, 0, 'getline(".") =~ "\""') searchpos('if', 'n', 0, 0, {-> line('.') < 5}) search('if', '', 0, 0, '1')
      echo search('if', '', 0, 0, 'nothing')
  - name: search refuses flags
    text: [if a (b (c) d), 'else "if"', '  if x', '  endif', endif]
    script: |
      echo search('a', 'bx')
      echo search('a', 'ns')
      echo search('a', 'r')
      echo searchpos('a', 'm')
      echo search('a', [])
      echo search('')
  - name: searchpos tells which group matched
    text: [if a (b (c) d), 'else "if"', '  if x', '  endif', endif]
    script: |
      echo searchpos('\(x\)\|\(else\)', 'np') searchpos('zzz', 'p') searchpos('d', 'p')
  - name: search leaves the last pattern alone
    text: [if a (b (c) d), 'else "if"', '  if x', '  endif', endif]
    script: |
      let @/ = 'x'
      echo search('else') @/ search('')
  - name: pairs of brackets
    text: [if a (b (c) d), 'else "if"', '  if x', '  endif', endif]
    script: |
      for [col, flags] in [[6, 'W'], [10, 'W'], [10, 'bW'], [10, 'rW'], [10, 'rmW'], [11, 'cW'], [14, 'bW'], [1, 'W'], [10, 'nW'], [10, 'sW']]
        call cursor(1, col)
        echo searchpair('(', '', ')', flags) col('.')
      endfor
  - name: pairs with a middle and a skip
    text: [if a (b (c) d), 'else "if"', '  if x', '  endif', endif]
    script: |
      let skip = 'getline(".")[col(".") - 2] == "\""'
      echo searchpairpos('\<if\>', '\<else\>', '\<endif\>', 'W', skip) searchpairpos('\<if\>', '\<else\>', '\<endif\>', 'W', skip)
      echo searchpairpos('\<if\>', '', '\<endif\>', 'bW', skip, 3) searchpairpos('\<if\>', '', '\<endif\>', 'bW', {-> eval(skip)})
  - name: searchpair refuses
    text: [if a (b (c) d), 'else "if"', '  if x', '  endif', endif]
    script: |
      echo searchpair('(', '', ')', 'e')
      echo searchpair('(', '', ')', 'W', '', -1)
      echo searchpair('(', '', ')', 'W', '', 0, -1)
      echo searchpair([], '', ')')
      echo searchpair('(', '', ')', 'W', 'nothing')
  - name: searchcount
    text: [if a (b (c) d), 'else "if"', '  if x', '  endif', endif]
    script: |
      echo searchcount()
      let @/ = 'if'
      echo searchcount() searchcount({'pos': [3, 4, 0]}) searchcount({'recompute': 0}) searchcount({'maxcount': 2}) searchcount({'pattern': 'e', 'maxcount': 0}) @/
  - name: searchcount refuses
    text: [if a (b (c) d), 'else "if"', '  if x', '  endif', endif]
    script: |
      echo searchcount(1)
      echo searchcount({'pos': 1})
      echo searchcount({'pos': [1]})
      echo searchcount({'maxcount': []})
  - name: searchcount with a pattern replaces the substitute pattern
    text: [if a (b (c) d), 'else "if"', '  if x', '  endif', endif]
    script: |
      s/a/a/
      call searchcount({'pattern': 'x'})
      echo @/
  - name: searchdecl
    text: ['', 'int a;', '', f(a), '{', '  a;', '}']
    cursor: [6, 3]
    script: |
      echo searchdecl('a') line('.') searchdecl('a', 1) line('.') searchdecl('zzz') searchdecl('a', 0, 1) @/
