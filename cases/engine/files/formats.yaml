setup: |
  function Trip(bytes, options = '')
    call writefile(a:bytes, 'in')
    execute 'edit!' a:options 'in'
    echo getline(1, '$') &fenc &ff &eol &eof &bomb &ro
    write! out
    echo readblob('out')
    bwipeout!
  endfunction
cases:
  - name: line breaks are detected and kept
    script: |
      call Trip(0z610a620a)
      call Trip(0z610d0a620d0a)
      call Trip(0z610d0a620a)
      call Trip(0z610a620d0a)
      call Trip(0z610d620d)
      call Trip(0z610d0a620d)
      call Trip(0z)
      call Trip(0z0a)
  - name: fileformats limits what is detected
    script: |
      set ffs=dos
      call Trip(0z610a620d0a)
      call Trip(0z61)
      set ffs=unix
      call Trip(0z610d0a)
      set ffs=unix,mac
      call Trip(0z610d620d0a)
      call Trip(0z610d)
      call Trip(0z61)
      set ffs=mac,dos
      call Trip(0z610a)
      call Trip(0z)
      set ffs= ff=dos
      call Trip(0z610d0a)
  - name: a format is forced
    script: |
      call Trip(0z610d0a620a, '++ff=dos')
      call Trip(0z610d620a630d, '++ff=mac')
      call Trip(0z610d0a, '++fileformat=unix')
      edit ++ff=x
      edit ++no a
      edit ++bad=xy
  - name: the end of a file
    script: |
      call Trip(0z61)
      call Trip(0z610d0a1a)
      call Trip(0z610a1a)
      set nofixendofline
      call Trip(0z61)
      call Trip(0z610d0a1a)
      call Trip(0z610d0a621a)
  - name: binary files and NUL
    script: |
      call Trip(0z61000a62, '++bin')
      call Trip(0zefbbbfe90d0a, '++binary')
      call Trip(0z00610a000a)
      set binary
      call Trip(0z610d0a62)
      call Trip(0z610d0a62, '++nobin')
  - name: byte order marks
    script: |
      call Trip(0zefbbbf610a)
      call Trip(0zefbbbf)
      call Trip(0zfffe61000a00)
      call Trip(0zfeff0061000a)
      call Trip(0zfffe000061000000)
      call Trip(0z0000feff00000061)
      call Trip(0zfffe3dd800de0d000a00)
      call Trip(0zefbbbf610a, '++enc=utf-8')
  - name: invalid UTF-8 is read as Latin 1
    script: |
      call Trip(0z61e90a)
      call Trip(0zefbbbf61e90a)
      call Trip(0zfffe61000a)
      call Trip(0z61c3)
      call Trip(0zc3a90a)
      call Trip(0zeda0800a)
  - name: bad bytes are replaced, kept or dropped
    script: |
      call Trip(0z610a62e90a, '++enc=utf-8')
      call Trip(0z61e90a, '++enc=utf-8 ++bad=keep')
      call Trip(0z61e90a, '++enc=utf-8 ++bad=drop')
      call Trip(0z61e90a, '++enc=utf-8 ++bad=X')
      set fencs=utf-8
      call Trip(0z61e90a)
      set fencs=
      call Trip(0z61e90a)
  - name: other encodings
    script: |
      call Trip(0za40a, '++enc=iso-8859-15')
      call Trip(0z800a, '++enc=cp1252')
      call Trip(0zc10a, '++enc=koi8-r')
      call Trip(0z82a00a, '++enc=sjis')
      call Trip(0z0061000a, '++enc=ucs-2')
      call Trip(0z610a, '++enc=nosuch')
      set fencs=nosuch,utf-8,cp1251
      call Trip(0zc10a)
  - name: a character that the encoding lacks
    text: [x, a€]
    script: |
      write ++enc=latin1 one
      echo &modified
      write ++enc=nosuch two
      write! ++enc=nosuch two
      set fenc=utf-16le bomb ff=dos
      write three
      write >> three
  - name: the format counts as a change
    files: {a: "x\n"}
    script: |
      edit a
      set ff=dos
      echo &modified
      set ff=unix
      echo &modified
      set bomb
      echo &modified
      set nobomb fenc=latin1
      echo &modified
      set nomodified noeol
      echo &modified
      set nofixeol
      echo &modified
      quit
  - name: shortmess shapes the messages
    files: {a: "x\r\ny"}
    script: |
      set shm=
      edit a
      write new
      1write >> new
      view newer
      set shm=a
      edit a
      write!
      write >> new
      set shm=W
      write
      set shm=F
      edit newer
      set shm=t
      execute 'write' repeat('long', 25)
  - name: charconvert converts an unknown encoding
    files: {a: "a\n"}
    script: |
      function Convert()
        let g:asked += [v:charconvert_from, v:charconvert_to]
        return writefile(map(readfile(v:fname_in), 'tr(v:val, "ax", "XA")'), v:fname_out)
      endfunction
      let asked = []
      set charconvert=Convert()
      edit ++enc=own a
      echo getline(1) &fenc
      call setline(1, 'x')
      write
      echo asked
  - name: mac needs a carriage return before the first newline
    script: |
      set ffs=unix,mac
      call Trip(0z610a0d0d0d)
      call Trip(0z610d0d0a0d)
