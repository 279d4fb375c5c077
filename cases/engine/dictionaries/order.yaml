cases:
  - name: the order follows the table as it grows
    script: |
      let d = {}
      for n in range(200)
        let d['key' .. n] = n
        if index([9, 14, 15, 41, 42, 43, 170, 171, 199], n) >= 0 | echo values(d) | endif
      endfor
  - name: removed keys leave their trace until the table shrinks
    script: |
      let d = {}
      for n in range(60) | let d[n * 37] = n | endfor
      for n in range(58)
        unlet d[n * 37]
        if n % 5 == 0 | let d['x' .. n] = n | echo keys(d) | endif
      endfor
  - name: a copy and a filtered Dictionary have orders of their own
    script: |
      let d = {}
      for n in range(90) | let d[nr2char(0xe0 + n) .. 'a long key that overflows the hash'] = n | endfor
      echo [values(copy(d)), values(deepcopy(d)), values(extend({}, d))]
      echo [values(filter(d, 'v:val % 9 == 0')), values(mapnew(d, 'v:val'))]
  - name: a large Dictionary grows by doubling
    script: |
      let d = {}
      for n in range(6000) | let d[n .. 'k'] = n | endfor
      echo sha256(join(keys(d)))
