setup: |
  function Try(texts, patterns)
    for pattern in a:patterns
      echo pattern map(copy(a:texts), {_, text -> matchstrpos(text, pattern)[1:]})
    endfor
  endfunction
cases:
  - name: a branch that ends in a check takes the rank of a later one
    script: |
      call Try(['aaa'], ['^\|a*', '^\|a\+', '\(^\|a*\).', '\(^\)\|a*', '\<\zs\|a*', 'b\@!\|a*', '\%(\<\|a\|\)a', '\%C\|a*', '\%#=1^\|a*'])
  - name: an atomic item is not tried while another start is at the item after it
    script: |
      call Try(['aab', 'aaab', 'aaaab'], ['a\@>b', '\%(..\)\@>b', '\(a\@>\)b', '\%(a\@>\)b', 'a\@>\zeb', 'a\@>b*', '.\@>$', '\%#=1a\@>b'])
  - name: the end of the match in a look-around counts before a likelier item
    script: |
      call Try(['ab'], ['a\zeb\&ab', '\%(a\zeb\)\@=..', '\%(a\zeb\)\@=\w\w', '\%(\w\zeb\)\@=\w\w', '\%(^a\zeb\)\@=ab', 'a\%(a\ze\)\@<=.', 'a\%(a\ze\)\@<=b'])
  - name: a collation element takes the place of the character after it
    script: |
      call Try(['a', 'b', 'c', 'A'], ['[[.a.]b]', '[[.a.]bc]', '[b[.a.]]', '[[.a.]b-d]', '[[.a.]\x41]', '\%#=1[[.a.]b]'])
  - name: a leading line number leaves the pattern at its start
    text: ['a', '*a', 'a']
    script: |
      echo searchpos('\%2l*', 'n') searchpos('\%3l^a', 'n')
  - name: a line break in a collection is not tried at the end of a line
    text: ['a', 'b']
    script: |
      %s/[\n]*/X/g
      $s/\_[[:lower:]]/Y/g
  - name: in a buffer a match start undoes an earlier match end
    text: [ab]
    script: |
      s/\ze\zsa/X/
      echo matchstrpos('ab', '\ze\zsa')
  - name: the old engine takes combining marks literally, and its classes end at Latin-1
    script: |
      call Try(["e\u0301", "e\u0301\u0302", 'x', 'Σ', 'É'], ["\\%#=1e\u0301", "\\%#=1e\u0301*x", '\%#=1e*', '\%#=1[[:upper:]]', '\%#=1[[:print:]]$'])
  - name: a look-behind without a bound loses a group that starts a later line
    text: ['ab-', 'ab-', 'x ab-', 'ab=']
    script: |
      %s/\(\w\+\)\@<=-/[\1]/
      %s/\(ab\)\@<==/[\1]/
  - name: a negated collection that equals a class takes the newline that it lists
    text: [A, B]
    script: |
      call Try(["\n"], ['[^A-Z\n]', '[^A-Y\n]', '[^\n0-9]', '[^a-zA-Z0-9_\n]', '[^0-9a-f\n]', '[^\n]', '\%#=1[^a\n]'])
      echo searchpos('A[^a-z\n]B', 'nc') searchpos('A[^a-y\n]B', 'nc') searchpos('\%#=1A[^a\n]B', 'nc')
  - name: the old engine and characters with marks
    script: |
      let patterns = ["e\u0301*", "e\u0301\\=x", "e\u0301", 'e', 'e*', 'e\=', '\(e\)*', '\(e*\)', 'e*\|x', '\L*', '\l\+', '\w*x', '[e]*']
      call Try(["e\u0301", "e\u0301x", "ae\u0301", 'e'], map(patterns, {_, pattern -> '\%#=1' . pattern}))
  - name: the screen column of the cursor is the last cell of its character
    text: ["\t", 日a]
    script: |
      for place in [[1, 1], [2, 1], [2, 4]]
        call cursor(place)
        call Try(['abcdefghij'], ['\%.v', '\%>.v'])
      endfor
  - name: a look-ahead that starts with the end of the match ranks as a class
    script: |
      call Try(['a', 'ab'], ['\zea\&\w', '\zea\&\i\+', '\zea\&.', '\ze.\&.', '\zea\&a'])
  - name: a substitution keeps the place that the cursor had when it began
    text: [aaaa, aaaa, aaaa]
    cursor: [2, 3]
    script: |
      %s/\%<.ca/X/g
      call cursor(2, 4)
      %s/\%.l\%.v./Y/g
  - name: the first character of a pattern is not found as a stray byte
    script: |
      call Try(["\xe9", "a\xe9", "\xe9a", "é\xe9"], ['é', 'aé', 'é.', '.é', '\(é\)', 'é\|b', 'é\+', 'é*', '\%xe9', "\xe9", "\xe9a"])
  - name: a String is before every mark that is set
    text: [abc]
    script: |
      normal! lmm
      call Try(['abc', ''], ['\%<''m', '\%''m', '\%>''m', '\%<''x', '.*\%<''m'])
  - name: a look-behind that might be wider than the column loses its group
    script: |
      for behind in ['a', '\w', '.', 'a\|xx', '\x', '[a-c]']
      call setline(1, ['xy', 'abcd'])
      execute '2s/\(' . behind . '\)\@<=b/[\1]/'
      echo getline(2)
      endfor
  - name: in the old engine the last turn that a repeat must take is not empty
    script: |
      for pattern in ['\(\)\{2}', '\(a*\)\{2}', '\(a*\)\{-2}', '\(b*\)\1\{2}', '\(a*\)\{3}', '\%[a]\{2}', '\(a\|\)\{2}x']
      echo map(['x', 'a', 'aa', 'ax'], {_, text -> matchlist(text, '\%#=1' . pattern)[:1]})
      endfor
  - name: in the old engine ignored marks go only with plain text that goes on
    script: |
      echo map(['e', 'ex', 'e.', 'e\+', '\(e\)x'], {_, pattern -> matchstrpos("e\u0301x", '\%#=1\Z' . pattern)})
  - name: a lazy loop before a run, and plain text before a mark
    script: |
      echo map(['a  b  ', '  ', '', 'é é  ', "a \t"], {_, text -> matchstrpos(text, '^.\{-}\ze\s*$')})
      echo matchstrpos('a  b   c', '.\{-}\s\{3,}') matchstrpos('  x', ' \{-}\s\+x', 1) match("e\u0301 e", 'e') match('aé', 'a')
  - name: an empty turn that ends in a check gives way to a turn that takes text
    script: |
      for p in ['\(^\|a\)\+', '\(^\|a\)*', '\%(^\|a\)*', '\(^\|a\)\{1,3}', '\(^\|a\)\{2,}', '\(\<\|a\)\+', '\(^\|\w\)\+',
            \ '\(^\|ab\)\+', '\(^\|a\)\+a', '\(^\|a\)\(^\|a\)*', '\(\|a\)\+']
        echo p matchlist('aab', p)[:2] substitute('a', p, 'X', 'g')
      endfor
      echo split("\t ", '\%(\t\&\ze\)*\s*')
  - name: a nested match start counts only in the old engine
    text: [a]
    script: |
      for p in ['a\zs\&.*', '\(a\zs\)\@=', '\(a\zs\)\@=ab', '\(a\zs\)\@>b', '\(\zsa\)\@<=b', '\(a\zsx\)\@!a',
            \ '\(a\zs\)\@=\zsab', 'a\zs\(b\zs\)\@=bc', '\(ab\zs\)\@=a', '\(\(a\zs\)\@=ab\)\@=abc']
        echo p matchstrpos('abc', '\%#=1' .. p) matchstrpos('abc', '\%#=2' .. p) substitute('abc', '\%#=1' .. p, 'X', '')
      endfor
      echo searchpos('\%#=1\(a\zs\)\@=', 'c') matchstrpos('abc', '\%#=1\(a\ze\)\@>b')
