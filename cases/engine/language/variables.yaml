cases:
  - name: compound assignment on each type
    script: |2
      let x = 1 | let x += 2 | let x *= 3 | let x -= 1 | let x /= 2 | let x %= 3 | let x .= 'a' | let x ..= 2 | echo x
      let x = 1 | let x += 1.5 | echo x | let x .= 'a'
      let x %= 2
      let x += '2' | echo x
      let x += v:true
      let s = '3' | let s += 1 | echo s | let s .= 1.5
      let s .= v:true | echo s
      let s .= []
      let s += 0z01 | echo s
      let l = [1] | let m = l | let l += [2] | let l += l | echo m
      let l += 1
      let l -= [1]
      let b = 0z01 | let c = b | let b += 0z02 | echo c
      let d = {} | let d += {}
      let nope += 1
  - name: unpacking a List
    script: |2
      let [p, q] = [1, 2] | let [p, q] += [10, 20] | let [p; r] = [p, q, 3] | echo p q r
      let [p, q] = [1]
      let [p, q] = [1, 2, 3]
      let [p, q] = 1
      let [p; q; r] = [1]
      let [p, 1] = [1]
      let [p q] = [1]
      let [p; q, r] = [1, 2, 3]
      let [] = []
      let [p]
      let [$A, @a, &ts] = ['e', 'r', 4] | echo $A @a &ts
  - name: names that cannot be assigned to
    script: |2
      let x = 1
      let 1 = 2
      let = 2
      let x y = 2
      let x =
      let x = 1 +
      let x == 1
      let x! = 1
      let g: = 1
      let a:x = 1
      let l:x = 1
      let v:nope = 1
      let v:count = 1
      let count = 1
      let v:errmsg = 1 | echo string(v:errmsg)
      let v:errmsg = []
      let v:errors = 1
      let b:changedtick = 1
      let b:changedtick += 1
      let b:['changedtick'] = 1
      let x:y = 1
      let g:a:b = 1
      let g:1a = 1
      let g:['1a'] = 1
      let s:a#b = 1
      let a#b = 1 | echo g:a#b
      let f = function('len')
      let g:f = function('len')
      let s:f = function('len') | let b:f = s:f | echo s:f('ab')
      let g:['f'] = s:f
  - name: assigning to List items and slices
    script: |2
      let l = [0, 1, 2, 3]
      let l[0] = 9 | let l[-1] += 5 | let l[1:2] = [7, 8] | echo l
      let l[4] = 1
      let l[-9] = 1 | echo l
      let l[1:2] = [1]
      let l[1:2] = [1, 2, 3]
      let l[2:] = [1, 2, 3] | echo l
      let l[2:] = [1]
      let l[:] = []
      let l[3:1] = []
      let l[1:-9] = []
      let l[3:9] = [1, 2, 3, 4, 5, 6, 7] | echo l
      let l[0:1] = 1
      let l[0:1] += [1, 1] | echo l
      let l[0:1][0] = 1
      let l[0][0] = 1
      let l.a = 1
      let l['x'] = 4 | echo l[0]
      let l[[]] = 1
      let l[1.0] = 1
      let l[nope] = 1
      let l[0 = 1
      let l[] = 1
      let nope[0] = 1
  - name: assigning to Dictionary entries and Blob bytes
    script: |2
      let d = {'a': {}} | let d.a.b = 1 | let d['c'] = 2 | let d[1] = 3 | let d.c += 1 | let d[''] = 0 | echo d
      let d.x.y = 1
      let d.x += 1
      let d[1:2] = 1
      let d.c.= 'x' | echo d.c
      let d. = 1
      let b = 0z0102 | let b[0] = 255 | let b[2] = 3 | let b[0:1] = 0z0a0b | echo b
      let b[9] = 1
      let b[-1] = 1
      let b[0] = 256 | echo b
      let b[0] += 1
      let b[0:1] = 0z01
      let b[0:1] = [1, 2]
      let b[0] = []
  - name: assigning to the environment, registers and options
    script: |2
      let $B = 1 | let $B .= 2 | echo $B
      let $B += 1
      let $ = 1
      let $B = []
      let @a = 1 | let @a .= 'x' | let @A = 'y' | echo @a
      let @a += 1
      let @% = 'x'
      let @! = 'x'
      let &ts = '3' | let &ts += 1 | let &l:sw = 2 | let &tw .= 1
      let &nope = 1
      let &nope += 1
      let & = 1
      let &ic = 'a'
      let &path += 1
      let &path .= ',x' | echo &path
      let &ts = []
      let &ts[0] = 1
  - name: unlet
    script: |2
      let [x, l, d, b] = [1, range(5), {'a': 1, 'c': 2}, 0z01]
      unlet x | echo exists('x')
      unlet x
      unlet! x y
      unlet x y | echo 'after'
      unlet
      unlet 1
      unlet l[0] l[-1] | echo l
      unlet l[1:] | echo l
      unlet l[5]
      unlet! l[5]
      unlet d.a d['c'] | echo d
      unlet d.nope
      unlet! d.nope
      unlet v:count
      unlet b:changedtick
      unlet b:['changedtick']
      unlet g:
      unlet $B | echo exists('$B')
      unlet &ts
      unlet @a
      unlet b[0]
      unlet d,l
  - name: lockvar and islocked()
    script: |2
      let x = 1 | lockvar x | let x = 2
      let x += 1
      unlet x
      let l = [[1], 2] | lockvar l | let l[0] = 1
      let l[0][0] = 5 | call add(l[0], 1)
      let l += [1]
      let l = 1
      unlet l[0]
      echo islocked('l') islocked('l[0]') islocked('l[0][0]') islocked('nope')
      unlockvar l | lockvar 1 l | let l[1] = 3 | call add(l, 1)
      unlockvar! l | lockvar 0 l | call add(l, 1) | let l = 2
      let l += [7] | echo l
      unlockvar 0 l | lockvar l[1:] | let l[0] = 0 | let l[1] = 0
      let l[0:1] = [1, 1]
      unlet l[1] | echo l
      let d = {'a': [1]} | lockvar! d | let d.a[0] = 2
      let d.b = 1
      let d.a = 1
      unlet d.a
      unlockvar d.a | let d.a = 2 | echo d
      lockvar d.nope
      lockvar nope
      lockvar v:count
      lockvar $HOME
      lockvar b:changedtick
      lockvar
      lockvar 3
      echo islocked('d.nope')
      echo islocked('l[0:1]')
      echo islocked('l x')
      echo islocked('&ts')
  - name: const locks only what nothing else refers to
    script: |2
      let [l, d] = [[1, 2], {}]
      const k = [[1]] | let k = 1
      call add(k, 1)
      call add(k[0], 1) | echo k
      let k[0] = 1
      let m = [1] | const k2 = [m, [2], {'a': []}] | call add(m, 1) | echo islocked('k2[1]') islocked('k2[2].a') islocked('m')
      const k3 = m | echo islocked('m')
      const k = 1
      const [c1, c2] = [1, 2] | let c1 = 3
      const c3 += 1
      const $X = 1
      const &ts = 1
      const @a = 1
      const l[0] = 1
      const l[0:1] = [1]
      const d.z = 1
      unlet k | echo exists('k')
  - name: heredocs
    script: |2
      let h =<< END
        a
       \ b
      " c
      END
      echo h
        let h =<< trim END " comment
           a
             b

          c
        END
      echo h
      let h =<< trim eval X
        {1 + 1} {{}} {'a'}
      X
      echo h
      let [h1, h2] =<< X
      1
      2
      X
      echo h2
      if 0
        let h =<< X
      endif
      X
      endif
      let h =<< x
      let h =<<
      let h =<< X Y
      let h =<< eval X
      a }
      X
      let h =<< eval X
      {nope}
      X
  - name: listing variables, and exists()
    script: |2
      let [s, l, d, b, h] = ['x', [1], {'a': 1}, 0z01, []]
      let n = 5 | let f1 = 1.5 | let F = function('len') | let P = function('len', [1])
      let n s f1 l d F P b h
      let l[0] d.a
      let nope
      let n 1
      let a:
      let w:one = 1 | let w:
      filter /^f1/ let
      echo exists('n') exists('l[0]') exists('l[9]') exists('d.a') exists('d.z') exists('n x') exists('n ') exists('') exists('g:') exists('l:') exists('v:val') exists('1') exists('n.n') exists('F(1)')
      echo exists('*len') exists('*Nope') exists('*F') exists('*len(') exists('?len') exists('*s:f') exists('&ts') exists('+ts') exists('&nope') exists('&l:ts') exists('$HOME') exists('$NOPE') exists('*len x')
      echo exists(':let') exists(':ec') exists(':nope') exists(':sil') exists(':silent') exists(':2match') exists(':let x') exists(':') exists(':Next')
      echo fullcommand('ec') fullcommand(':1,2fu') fullcommand('nope') fullcommand('sil') fullcommand('keepj') fullcommand('dl') fullcommand('')
      let h =<< NEVER
  - name: a for loop sets a locked variable and leaves it locked
    script: |
      let s = 1 | lockvar s
      for s in [2, 3]
      echo s islocked('s')
      endfor
      function F()
      const c = 0
      for [c] in map(range(200), '[v:val]')
      endfor
      let c = 1
      return c
      endfunction
      echo F()
  - name: const locks the rest of a List, and tells of a locked item
    script: |
      const [x; rest] = [1, 2]
      call add(rest, 1)
      const list = [1]
      const list[0] = 2
  - name: text after a subscript of a target, and a brace that is not closed
    script: |
      let l = [1]
      let l[0]x = 1
      let d = {'a': 1}
      let d.a# = 1
      let [l[0]x] = [1]
      let a{ = 1
