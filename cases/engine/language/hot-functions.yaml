# Functions that are called often enough to be compiled, and then meet something new.
cases:
  - name: an error in a hot function is reported once, from its own line
    script: |
      function Ratio(a, b) abort
      let sum = a:a + a:b
      return [sum, 10][a:b]
      endfunction
      function Outer(n)
      let twice = 2 * Ratio(1, a:n)
      return twice . '!'
      endfunction
      echo max(map(range(300), 'len(Outer(v:val % 2))'))
      echo Outer(5)
      echo Outer([])
      echo Outer(1)
      try
      call Outer(7)
      catch
      echo v:exception v:throwpoint
      endtry
  - name: a hot function that is given up has changed nothing
    script: |
      function Fill(into, n)
      let list = a:n < 0 ? a:into : []
      if a:n >= 0 | let list = [] | endif
      call add(list, 1)
      let list += [2]
      let list[0] += 5
      return a:n == -2 ? missing : list
      endfunction
      function Inner(into, n)
      let own = {'k': a:into}
      if a:n < 0 | let own.k += [9] | endif
      return a:n < 0 ? missing : own
      endfunction
      let kept = [0]
      for i in range(300) | call Fill(kept, i) | call Inner(kept, i) | endfor
      echo kept Fill(kept, 1)
      echo Fill(kept, -2)
      echo Inner(kept, -1)
      echo kept
  - name: an effect on a rare branch of a hot function happens once
    script: |
      let g:count = 0
      function Rare(n)
      let half = a:n / 2
      if a:n == 250
      let g:count += 1
      echo 'rare' half
      endif
      return half
      endfunction
      echo reduce(range(300), {sum, n -> sum + Rare(n)}, 0) g:count
  - name: a hot function sees its callees and variables change
    script: |
      function s:step(n)
      return a:n + g:by
      endfunction
      function Walk(n)
      return s:step(a:n)
      endfunction
      let g:by = 1
      echo map(range(300), 'Walk(v:val)')[-1]
      unlet g:by
      let g:by = 5
      echo Walk(1)
      let s:step = {n -> -n}
      echo Walk(1)
      unlet s:step
      function! s:step(n)
      return 'new'
      endfunction
      echo Walk(1)
      delfunction s:step
      echo Walk(1)
  - name: a hot function keeps to maxfuncdepth
    script: |
      function Down(n) abort
      return a:n == 0 ? 0 : 1 + Down(a:n - 1)
      endfunction
      for i in range(50) | call Down(9) | endfor
      set maxfuncdepth=10
      echo Down(9)
      echo Down(10)
      set maxfuncdepth=300
      echo Down(250)
  - name: hot functions with optional arguments, self and loops over what they extend
    script: |
      function Pad(text, width = 4)
      return a:text . repeat('.', a:width - len(a:text))
      endfunction
      function Pick(...)
      return [a:0, get(a:, 1, 'none'), a:0 > 1 ? a:2 : 0, $"{a:0}"]
      endfunction
      function Grow(list)
      let list = copy(a:list)
      for item in list
      if item < 3 | call add(list, item + 1) | endif
      endfor
      return list
      endfunction
      let box = {'size': 2}
      function box.times(n)
      return self.size * a:n
      endfunction
      for i in range(300) | let all = [Pad('a'), Pad('a', v:none), Pad('a', 2), Pick(), Pick(1, 2), Grow([1]), Grow([1, 1]), box.times(i)] | endfor
      echo all
      echo Pad()
      echo call(box.times, [1])
      echo call(box.times, [1], {})
  - name: a callback that fails late
    script: |
      echo map(range(300) + [[]], {_, n -> n * 2})[-2:]
      echo sort(range(300) + ['x', {}], {a, b -> b - a})[:1]
  - name: a hot loop sees its variables go and come
    script: |
      function Churn()
      let seen = 0
      for i in range(400)
      let x = i
      if i == 200 | unlet x | endif
      if i == 250 | let scope = l: | endif
      if i == 300 | let scope.x = 1000 | endif
      if i == 350 | call remove(scope, 'x') | endif
      let seen += x
      endfor
      return seen
      endfunction
      echo Churn()
  - name: a throw of a List in a hot function passes its own catch
    script: |
      function Throws(value)
      try
      throw a:value
      catch
      return 'own'
      endtry
      endfunction
      for i in range(300) | call Throws(i) | endfor
      try
      echo Throws([])
      catch
      echo v:exception
      endtry
