cases:
  - name: writefile() and readfile() in text and binary mode
    script: |
      echo [writefile(['a', "b\nc", 1, ''], 'text'), writefile(['a', 'b'], 'binary', 'b'), writefile([], 'none')]
      echo [writefile(['c'], 'binary', 'as')]
      echo [readfile('text'), readfile('text', 'b'), readfile('binary'), readfile('none'), readfile('none', 'b')]
  - name: readfile() drops carriage returns and byte order marks in text mode
    script: |
      call writefile(["\ufeffa\r", "b\r\r", "c\rd\ufeff", "e\r"], 'f', 'b')
      echo [readfile('f'), readfile('f', 'b')]
  - name: readfile() takes lines from either end
    script: |
      call writefile(range(5), 'f')
      echo [readfile('f', '', 2), readfile('f', '', -2), readfile('f', '', 0), readfile('f', '', 9)]
      echo [readfile('f', '', -9), readfile('f', 'b', -2), readfile('f', 'b', 5)]
  - name: readblob() takes an offset and a size
    script: |
      call writefile(0z00010A0304, 'f')
      echo [readblob('f'), readblob('f', 2), readblob('f', -2), readblob('f', 1, 2), readblob('f', -9, 1)]
      echo [readblob('f', 9), readblob('f', 0, 0), readblob('f', 3, 99), readfile('f', 'B')]
  - name: files that cannot be read or written
    script: |
      echo [readfile('missing'), readfile(''), readfile('.'), readblob('missing'), readblob('.')]
      echo [writefile([], 'no/such'), writefile([], ''), writefile([], '.'), writefile('a', 'f'), writefile([], [])]
      echo [writefile([], 'f', [])]
  - name: a List with a bad item leaves the file as it was
    script: |
      call writefile(['old'], 'f')
      echo [writefile(['new', []], 'f'), readfile('f')]
  - name: the D and R flags remove things when the function ends
    script: |
      function Work()
        call writefile(['a'], 'f', 'D')
        call mkdir('d', 'D')
        call mkdir('top/sub', 'pR')
        call writefile([], 'top/sub/f')
        echo readdir('.')
      endfunction
      call Work()
      echo [readdir('.'), writefile([], 'f', 'D'), mkdir('d', 'R')]
