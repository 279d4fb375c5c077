setup: |
  function Try(patterns)
    for pattern in a:patterns
      echo pattern match('a', pattern)
      execute '/' . pattern
    endfor
  endfunction
cases:
  - name: unmatched brackets
    script: |
      call Try(['\(', '\)', '\%(', '\v(a', '\va)', '\%[', '\%[]', repeat('\(', 10)])
  - name: misplaced multis
    script: |
      call Try(['a**', '\+', 'a\{x', 'a\@x', '\zs*', '\v+', 'a\{1}\='])
  - name: unknown items
    script: |
      call Try(['\z', '\zx', '\z(', '\z1', '\%x', '\%q', '\_q', '\_', '\1', '~', '[b-a]'])
  - name: positions
    script: |
      call Try(['a\%#=1', '\%.1l', '\%l', '\%99999999999l'])
  - name: the old engine has its own wording
    script: |
      call Try(map(['a**', 'a*\+', '\+', 'a\{x', '\_q', '\%q', 'a\@x', '\zx', '\%[\(a\)]', '\%.1l', '[\x01-\u0fff]'], {_, rest -> '\%#=1' . rest}))
  - name: commands add their own error
    script: |
      s/\(/x/
      s/\(/x/e
      g/\(/p
      sort /\(/
      echo substitute('a', '\(', '', '') split('a', '\(') search('\(') 'a' =~ '\('
  - name: the old engine has room for ten counts after groups
    script: |
      for item in ['\%(a\)\{2}', '\%(a\)\{-}', 'a\{2}', '\%(a\)*']
      echo match('a', '\%#=1' . repeat(item, 10)) match('a', '\%#=1' . repeat(item, 11))
      endfor
