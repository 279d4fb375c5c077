cases:
  - name: the status of a file, a directory and nothing
    script: |
      call writefile(['abc'], 'f')
      call mkdir('d')
      for name in ['f', 'd', 'd/', 'f/', 'missing', '']
        echo [filereadable(name), file_readable(name), filewritable(name), isdirectory(name), getfsize(name)]
        echo [getftype(name), getftime(name) > 0]
      endfor
      echo [filereadable([]), filewritable([]), isdirectory([]), getfsize([]), getftype([]), getftime([])]
      echo [getfperm([])]
  - name: getfperm() and setfperm()
    script: |
      call writefile([], 'f')
      echo [setfperm('f', 'rw-r-----'), getfperm('f'), setfperm('f', 'xx-x--x--'), getfperm('f')]
      echo [setfperm('missing', 'rwxrwxrwx'), getfperm('missing'), setfperm('f', 'rw')]
  - name: mkdir() makes parents only when asked
    script: |
      echo [mkdir('a'), mkdir('b/c/', 'p'), mkdir('b/c', 'p'), mkdir('m', '', 0o700), getfperm('m'), mkdir('')]
      echo [isdirectory('b/c')]
      echo [mkdir('a'), mkdir('x/y'), mkdir('z', '', [])]
  - name: delete() needs a flag for a directory
    script: |
      call mkdir('d/e', 'p')
      call mkdir('empty')
      call writefile([], 'd/e/f')
      call writefile([], 'f')
      echo [delete('f', 'd'), delete('f'), delete('f'), delete('empty'), delete('empty', 'd'), delete('d', 'd')]
      echo [delete('d', 'rf'), delete('d', 'rf'), readdir('.')]
      echo [delete(''), delete('f', 'x')]
  - name: delete() does not follow a link
    script: |
      call mkdir('d')
      call writefile([], 'd/f')
      call system('ln -s d link; ln -s missing broken')
      echo [getftype('link'), getftype('broken'), isdirectory('link')]
      echo [map(readdirex('.'), '[v:val.name, v:val.type, v:val.size]'), delete('link', 'rf'), delete('broken')]
      echo [readdir('d')]
  - name: rename() replaces its target
    script: |
      call writefile(['a'], 'a')
      call writefile(['b'], 'b')
      echo [rename('a', 'b'), readfile('b'), rename('missing', 'b'), rename('b', 'b'), rename('b', 'no/such')]
      echo [readdir('.')]
  - name: readdir() filters and sorts
    script: |
      for name in ['b', 'C', 'a', '.hidden'] | call writefile([], name) | endfor
      echo [readdir('.'), readdir('.', 'v:val !~ "b"'), readdir('.', {name -> name < 'a'}), readdir('.', '-1')]
      echo [readdir('.', 1, {'sort': 'icase'}), sort(readdir('.', 1, {'sort': 'none'}))]
      echo [readdir('missing'), readdir('.', 1, {}), readdir('.', 1, 1), readdirex('missing')]
  - name: readdirex() describes each entry
    script: |
      call writefile(['abc'], 'f')
      call setfperm('f', 'rw-------')
      let [entry] = readdirex('.', {each -> each.name == 'f'})
      echo [keys(entry), entry.name, entry.size, entry.type, entry.perm, entry.time == getftime('f')]
      echo [entry.user ==# trim(system('id -un'))]
  - name: tempname() counts up in a private directory
    script: |
      let [first, second] = [tempname(), tempname()]
      echo [fnamemodify(second, ':t') - fnamemodify(first, ':t'), filereadable(first)]
      echo [getfperm(fnamemodify(first, ':h')), writefile([], first)]
