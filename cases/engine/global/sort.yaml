setup: |
  function Sort(lines, commands)
    for command in a:commands
      %delete _
      call setline(1, a:lines)
      execute command
      echo command getline(1, '$') line('.')
    endfor
  endfunction
cases:
  - name: by bytes and without case
    script: |
      call Sort(['b', 'B', 'a', '', 'é', 'É', '_', 'A', ' z'], ['sort', 'sort!', 'sort i', 'sort! i', 'sort l', '2,4sort'])
  - name: by numbers
    script: |
      call Sort(['x10', '9', 'none', '-3', 'a-4', '010', '', '99999999999999999999', '0x1f'], ['sort n', 'sort! n', 'sort x', 'sort o', 'sort b'])
  - name: by floats
    script: |
      call Sort(['1.5', '-1e2', '', ' + 2', 'x', '.5', 'inf', '0x10'], ['sort f', 'sort! f'])
  - name: without repeats
    script: |
      call Sort(['b', 'a', 'B', 'b', '1', '01', 'a', 'a'], ['sort u', 'sort ui', 'sort un', 'sort! u'])
  - name: after or on a pattern
    script: |
      call Sort(['c,2', 'none', 'a,10', 'b,1', 'also'], ['sort /,/', 'sort /,/ n', 'sort r /\d/', 'sort! /,/', 'sort +,+', 'sort /\d\+/ rn'])
  - name: the last search pattern
    script: |
      call Sort(['a2', 'b1'], ['sort //', 'let @/ = "."', 'sort //'])
  - name: mistakes
    script: |
      call Sort(['b', 'a'], ['sort q', 'sort nx', 'sort /a', 'sort /a/ /b/', 'sort " comment', 'sort | echo 1', '1sort q | echo 2'])
  - name: many lines with long common starts
    script: |
      call setline(1, map(range(300), {i -> repeat('ab', i % 7) . nr2char(65 + i * 37 % 58) . i * 7919 % 101}))
      sort
      echo sha256(join(getline(1, '$')))
      sort i
      echo sha256(join(getline(1, '$')))
      sort n
  - name: lines that are in order leave the buffer unmodified
    text: ['a', 'b']
    script: |
      set nomodified
      sort
      echo &modified
  - name: marks stay on their line numbers
    text: ['c', 'a', 'a', 'b', 'z']
    script: |
      1mark a
      5mark b
      1,4sort u
