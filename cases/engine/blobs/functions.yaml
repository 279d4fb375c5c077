cases:
  - name: blob2list() and list2blob()
    script: |
      echo [blob2list(0z00FF10), blob2list(0z), list2blob([0, 255, '7']), list2blob([]), blob2list(test_null_blob())]
      echo [list2blob([256]), list2blob([-1]), list2blob([[]]), list2blob(0z01), blob2list([])]
  - name: add(), insert() and remove() on a Blob
    script: |
      let b = 0z0102
      echo [add(b, 258) is b, insert(b, 9) is b, insert(b, 7, len(b)) is b, b]
      echo [remove(b, 0), remove(b, -2, -1), b]
      echo [insert(b, 256), insert(b, 1, -1), insert(b, 1, 9), remove(b, 9), remove(b, -9), remove(b, 1, 0)]
      echo [add(b, [])]
  - name: get() and index() on a Blob
    script: |
      echo [get(0z0102, 1), get(0z0102, -2), get(0z0102, 2), get(0z0102, 2, 'no'), index(0z010201, 1, 1)]
      echo [index(0z010201, 1, -9), index(0z01, '1')]
  - name: map() and filter() on a Blob
    script: |
      echo [map(0z0102, 'v:val * 200'), filter(0z00010002, 'v:val'), mapnew(0z0102, 'v:key'), map(0z05, 'v:true')]
      echo [map(0z0102, '"a"'), filter(0z0102, '"a"')]
  - name: a locked Blob refuses changes
    script: |
      let b = 0z0102
      lockvar b
      echo [add(b, 1), insert(b, 1), remove(b, 0), filter(b, 0), map(b, 7), reverse(b)]
