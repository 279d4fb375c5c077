cases:
  - name: an empty slice of a Blob is a null Blob
    script: |
      echo [add(slice(0z0102, 0, 0), 1), writefile(slice(0z01, 1), 'no/such')]
  - name: iconv() marks invalid bytes between two forms of Unicode
    script: |
      echo [iconv("é\xa9", 'utf-16le', 'utf-8'), iconv("é\xa9", 'utf-8', 'utf8'), iconv("\x80", 'cp437', 'utf-8')]
  - name: strtrans() follows 'isprint'
    script: |
      set isprint=@,9
      echo [str2list(strtrans("\t\x01"))]
  - name: assert_equalfile() reads a directory as empty
    script: |
      call writefile(['a'], 'f')
      echo [assert_equalfile('.', 'f'), v:errors]
  - name: printf() fills a signed Float with zeros even when told to keep left
    script: |
      echo printf('%-012f|%-012f|%-+012g|%- 012f|%-012f|%-05d|', -2.5, 2.5, 2.5, 2.5, -1.0 / 0, -2)
  - name: pathshorten() counts whole characters
    script: |
      echo pathshorten('é./', 2) pathshorten('éa./', 3) pathshorten("e\u0301ab/", 2) pathshorten('a.b/') pathshorten('..ab/c')
  - name: strtrans() shows a control character with a mark in hex
    script: |
      echo strtrans("\x7f\u0301x") strtrans("\t\u0301") "\x7f\u0301"
  - name: str2float() skips single quotes before the point only
    script: |
      echo map(["'3", "''3", "1'2'3", "1''2", "-'2", "'-2", "1.'5", "' 3", "1'000.5'5", "1'.5"], 'str2float(v:val, 1)')
  - name: some functions go on after a last argument of the wrong type
    script: |
      echo str2nr("1'000", 2, [])
      echo str2float("1'0", [])
      echo pathshorten('abc/d', [])
