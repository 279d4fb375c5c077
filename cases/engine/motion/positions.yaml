cases:
  - name: lines and columns by name
    text: ["aé日\tb", '', xyz]
    script: |
      3normal! Vky
      call cursor(1, 4)
      for name in ['.', '$', 'v', "'<", "'>", "'q", 'w0', 'w$', 'x', '']
        echo name line(name) col(name) charcol(name) virtcol(name) getpos(name) getcharpos(name)
      endfor
  - name: lines and columns as a List
    text: ["aé日\tb", '', xyz]
    script: |
      for at in [[1, 2], [1, '$'], [1, 7], [1, 99], [9, 1], [1, 0], [1], [2, 1], [1, 7, 2]]
        echo at line(at) col(at) virtcol(at) virtcol(at, 1)
      endfor
      echo col(1)
      echo col('.', 'x')
  - name: cursor() keeps to the text
    text: ["aé日\tb", '', xyz]
    script: |
      for args in [[1, 3], [1, 99], [9, 2], [0, 1], [1, 0], ['$', 2], [1, 7, 3], [[1, 2]], [[3, 1, 0, 7]], [1, -1], [-1, 1], [[1]], [1], [{}, 1]]
        echo args call('cursor', args) getcurpos()
      endfor
  - name: cursor() keeps to the text with virtualedit=all
    text: ["aé日\tb", '', xyz]
    script: |
      set virtualedit=all
      for args in [[1, 3], [1, 99], [9, 2], [0, 1], [1, 0], ['$', 2], [1, 7, 3], [[1, 2]], [[3, 1, 0, 7]], [1, -1], [-1, 1], [[1]], [1], [{}, 1]]
        echo args call('cursor', args) getcurpos()
      endfor
  - name: cursor() keeps to the text with virtualedit=onemore
    text: ["aé日\tb", '', xyz]
    script: |
      set virtualedit=onemore
      for args in [[1, 3], [1, 99], [9, 2], [0, 1], [1, 0], ['$', 2], [1, 7, 3], [[1, 2]], [[3, 1, 0, 7]], [1, -1], [-1, 1], [[1]], [1], [{}, 1]]
        echo args call('cursor', args) getcurpos()
      endfor
  - name: setpos()
    text: ["aé日\tb", '', xyz]
    script: |
      for at in [[0, 1, 2, 0], [0, 9, 9, 0], [0, 0, 0, 0], [0, 1, 1, 0, 5], [0, 3, 2], [0, 1], [0, -1, 1, 0], 1]
        echo at setpos('.', at) getcurpos() setpos("'a", at) getpos("'a")
      endfor
      echo setpos('x', [0, 1, 1, 0]) setpos("'%", [0, 1, 1, 0]) setpos("'a", [9, 1, 1, 0])
  - name: columns in characters
    text: ["aé日\tb", '', xyz]
    script: |
      for n in range(7)
        echo setcursorcharpos(1, n) getcursorcharpos() col('.') setcharpos("'a", [0, 1, n, 0]) getpos("'a") getcharpos("'a")
      endfor
      echo setcursorcharpos([3, 2]) getcursorcharpos(9) getcurpos(9)
  - name: positions in another window
    text: ["aé日\tb", '', xyz]
    script: |
      let id = win_getid()
      3
      new
      echo line('.', id) line('$', id) col('$', id) getcurpos(id) getcurpos(2) line('.', 9)
  - name: byte offsets
    text: ["aé日\tb", '', xyz]
    script: |
      echo map(range(-1, 5), 'line2byte(v:val)') line2byte('$')
      echo map(range(-1, 18), 'byte2line(v:val)')
  - name: byte offsets with fileformat=dos
    text: ["aé日\tb", '', xyz]
    script: |
      set fileformat=dos
      echo map(range(-1, 5), 'line2byte(v:val)') line2byte('$')
      echo map(range(-1, 18), 'byte2line(v:val)')
  - name: from a screen column to a byte
    text: ["aé日\tb", '', xyz]
    script: |
      echo map(range(-1, 11), 'virtcol2col(0, 1, v:val)') virtcol2col(0, 2, 1) virtcol2col(0, 9, 1) virtcol2col(9, 1, 1)
      echo virtcol2col(0, '1', 1)
  - name: positions on the screen
    text: ["aé日\tb", '', xyz]
    script: |
      call append(1, repeat('x', 100))
      for at in [[1, 1], [1, 4], [1, 7], [2, 90], [4, 2]]
        echo screenpos(0, at[0], at[1])
      endfor
      set number
      echo screenpos(0, 2, 90) screenpos(9, 1, 1)
      echo screenpos(0, 9, 1)
  - name: saving and restoring the view
    script: |
      call setline(1, range(100, 200))
      normal! 50G$zt
      let view = winsaveview()
      echo view
      normal! gg
      call winrestview(view)
      echo winsaveview() winline()
      call winrestview({'lnum': 999, 'topline': 0})
      echo winsaveview()
      call winrestview(1)
