feature: programs/align
cases:
  - name: finding the ends of a block of equal indent
    claims: [dicts.align-block]
    text: [top, '  a = 1', '  b = 2', '  c = 3', bottom]
    cursor: [3, 3]
    script: |
      let indent = matchstr(getline('.'), '^\s*') . '\S'
      echo search('^\%(' . indent . '\)\@!', 'bnW') search('^\%(' . indent . '\)\@!', 'nW')
    expect: { output: [1 5], cursor: [3, 3] }
  - name: a block that fills the buffer has no ends
    text: [a, b]
    script: echo search('^\%(\S\)\@!', 'bnW') search('^\%(\S\)\@!', 'nW')
  - name: splitting a line at its assignment
    claims: [dicts.align-split]
    script: |
      let pattern = '^\(.\{-}\)\s*\([-+*]\?=\@<!=[=~]\@!\)\s*\(.*\)'
      for line in ['n += 1', 'ok = a == b', 'a == b', 'a =~ b']
        echo matchlist(line, pattern)[1:3]
      endfor
    expect: { output: ["['n', '+=', '1']", "['ok', '=', 'a == b']", '[]', '[]'] }
  - name: aligning with the parts in Lists
    claims: [dicts.align-lists]
    text: [n = 1, total += 20, ok=a == b]
    script: |
      let rows = map(getline(1, '$'), {_, line -> matchlist(line, '^\(.\{-}\)\s*\([-+*]\?=\@<!=[=~]\@!\)\s*\(.*\)')})
      let left = max(map(copy(rows), 'strlen(v:val[1])'))
      let middle = max(map(copy(rows), 'strlen(v:val[2])')) + 1
      for at in range(len(rows))
        call setline(at + 1, printf('%-*s%*s%s', left, rows[at][1], middle, rows[at][2], ' ' . rows[at][3]))
      endfor
    expect: { text: ['n      = 1', 'total += 20', 'ok     = a == b'] }
  - name: aligning with the parts in Dictionaries
    claims: [dicts.align-dicts]
    text: [n = 1, total += 20, a == b, ok=a == b]
    script: |
      let rows = []
      for line in getline(1, '$')
        let parts = matchlist(line, '^\(.\{-}\)\s*\([-+*]\?=\@<!=[=~]\@!\)\s*\(.*\)')
        call add(rows, empty(parts) ? {'text': line} : {'name': parts[1], 'sign': parts[2], 'value': ' ' . parts[3]})
      endfor
      let left = max(map(copy(rows), 'strlen(get(v:val, "name", ""))'))
      let middle = max(map(copy(rows), 'strlen(get(v:val, "sign", ""))')) + 1
      call setline(1, map(rows, {_, row -> has_key(row, 'text') ? row.text
        \ : printf('%-*s%*s%s', g:left, row.name, g:middle, row.sign, row.value)}))
    expect: { text: ['n      = 1', 'total += 20', a == b, 'ok     = a == b'] }
