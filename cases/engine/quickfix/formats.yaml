setup: |
  function Read(format, lines)
    for entry in get(getqflist({'efm': a:format, 'lines': a:lines}), 'items', [])
      echo (entry.bufnr ? bufname(entry.bufnr) : '') filter(entry, 'v:key != "bufnr" && !empty(v:val)')
    endfor
  endfunction
files:
  a.txt: "x\n"
  b.txt: "x\n"
  d1/c.txt: "x\n"
  d1/d2/e.txt: "x\n"
cases:
  - name: the default
    script: |
      call Read(&errorformat, ['a.c:1:2: e', '"b.c", line 3: x', 'c.c(4):y', 'In file included from a:1:', 'x|3| z', 'junk', ''])
  - name: every field
    script: |
      call Read('%f:%l-%e:%c-%k:%t%n:%m,%o#%v#%m,%f=%s,%p^', ['a:1-2:3-4:W5:text', 'm#9#t', 'a=x\y', "-\t^"])
  - name: patterns and literal characters
    script: |
      call Read('%f%*\s%l,%%%m,%*[a-c]%\d%#;%m,a\,b%.%m', ["a\t3", '%z', 'abc12;m', 'a,bxy'])
  - name: messages of several lines
    script: |
      call Read('%EError %n,%Cline %l,%Ccolumn %c,%Z%m', ['Error 275', 'line 42', 'column 3', 'bad', 'line 3', 'Error 1', 'junk', 'line 2'])
      call Read('%W%f:%l,%I%f;%l,%N%f!%l,%A%f=%l,%C %m', ['a:1', ' x', ' y', 'b;2', 'c!3', 'd=4'])
  - name: whole and dropped lines
    script: |
      call Read('%+A%f:%l: %m,%+C %m,%-Gx,%Zend', ['a.txt:1: bad', ' more', 'x', ' after', 'end', ' z'])
      call Read('%-A%f:%l: %m,%C %m,%+G%m', ['a.txt:1: bad', ' more', 'other'])
  - name: going on with the same format
    script: |
      call Read('xxx,%E%>Error in line %l of %f:,%Z%m', ['Error in line 123 of foo.c:', 'xxx', 'xxx'])
  - name: the stack of files
    script: |
      call Read('%+P[%f],(%l\,%c) %m,%-Q', ['[a.txt]', '(1,17) x', '', '(2,1) y', '[missing]', '(3,3) z'])
      call Read('%P{"%f"%r,%Q}%r,%O%*[ ]%r,%l:%m', ['{"a.txt" {"b.txt"', '1:x', '}', '2:y', '} junk', '3:z'])
  - name: the stack of directories
    script: |
      call Read('%DEntering %f,%XLeaving,%f:%l:%m', ['Entering d1', 'c.txt:1:a', 'a.txt:1:b', 'Entering d2', 'e.txt:1:c', 'Leaving', 'c.txt:2:d', 'Leaving', 'c.txt:1:e'])
  - name: mistakes in a format
    script: |
      for format in ['%f:%f', '%y', 'a%y', '%*y', '%*[a', '%+y', '%D%l', '%r', '%Dx', ''] | call Read(format, ['x']) | endfor
