setup: |
  " Each :Keys or :Ex starts from the case's text, and shows what it left.
  let s:text = getline(1, '$')
  function s:Reset()
    silent keepjumps %delete _
    call setline(1, s:text)
    call cursor(1, 1)
    let &undolevels = &undolevels
    let s:tick = b:changedtick
  endfunction
  function s:Show(input)
    echo a:input '=>' getline(1, '$') getcurpos()[1:] getpos("'[")[1:2] getpos("']")[1:2] getpos("'.")[1:2]
    echo getreg('"', 1, 1) getregtype() b:changedtick - s:tick
  endfunction
  command -nargs=1 Keys call s:Reset() | call feedkeys(eval('"' . escape(<q-args>, '\"<') . '"'), 'tx') | call s:Show(<q-args>)
  command -nargs=1 Ex call s:Reset() | execute <q-args> | call s:Show(<q-args>)
cases:
  - name: delete and yank
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      Ex delete
      Ex 2,4delete
      Ex delete a 2
      Ex $delete 5
      Ex %delete
      Ex 2dp
      Ex 2dl
      Ex delete _
      Ex delete %
      Ex delete 0
      Ex yank
      Ex 2,4yank b
      Ex 2yank B 2
      Ex yank!
      Ex 9delete
  - name: put
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      let @a = 'x'
      Ex put a
      Ex put! a
      Ex 0put a
      Ex $put a
      Ex put =[1,2,3]
      Ex put ='  x'
      Ex put =
      Ex put q
      Ex put _
      Ex put %
      Ex put a b
      Ex 2yank | put
      Ex put =nothing
  - name: copy and move
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      Ex copy 0
      Ex 1,3copy $
      Ex 1,3t2
      Ex t.
      Ex copy
      Ex copy 9
      Ex t$p
      Ex move $
      Ex 2,4move 0
      Ex 2move 1
      Ex 2move 2
      Ex 1,3move 2
      Ex move +1
      Ex $move -2
      Ex move /five/
      Ex move x
  - name: marks go with moved lines
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      Keys majmbGmc:1,2m$<CR>:marks abc<CR>
      Keys majmbGmc:$m0<CR>:marks abc<CR>
      Keys ma:m3<CR>u:marks a<CR>
  - name: print, number and list
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      Ex print
      Ex %print
      Ex 2number 2
      Ex %list
      Ex 3#
      Ex 3Print
      Ex 3print l#
      Ex =
      Ex .=
      Ex 2=p
      Ex filter /t/ %print
      set number listchars=tab:<->,trail:~,lead:.,eol:$,nbsp:+,space:_
      call setline(4, " a b\u00a0\x01 ")
      %list
      %delete
      print
  - name: z
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      call setline(1, range(1, 60))
      for form in ['z', '9z 3', '9z+3', '9z++3', '20z-3', '20z--3', '20z.5', '20z=5', '20z^3', '58z#', '50z!', 'z x', '1z-']
        execute form
        echo line('.') &window
      endfor
  - name: append, insert and change
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      2append
      a
       b
      .
      echo getline(1, '$') getcurpos() getpos("'[") getpos("']")
      0append
      top
      .
      insert
      first
      .
      2,3change
      changed
      .
      echo getline(1, '$') getcurpos() getpos("'[") getpos("']")
      $change
      .
      %change
      only
      .
      append
      .
  - name: getline and getbufline
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      echo getline(0) getline(2) getline(9) getline('$') getline('.') getline("'x") getline('2')
      echo getline(0, 2) getline(4, 9) getline(3, 2) getline(-1, 2) getline('.', '$')
      echo getbufline('', 2) getbufline('%', 1, '$') getbufline(1, '$') getbufline(9, 1) getbufline('', 0) getbufline('', '.')
      echo getbufoneline('', 2) getbufoneline('', 9) getbufoneline(9, 1)
      echo getline([])
  - name: setline and append
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      Ex echo setline(2, 'x')
      Ex echo setline(5, ['a', 'b', 'c'])
      Ex echo setline(6, 'x')
      Ex echo setline(7, 'x')
      Ex echo setline(0, 'x')
      Ex echo setline(1, [])
      Ex echo setline(1, [1, 2.5, [3], {}, v:true])
      Ex echo setline(1, "a\nb")
      Ex echo append(0, ['a', 'b'])
      Ex echo append('$', 1)
      Ex echo append(9, 'x')
      Ex echo append(-1, 'x')
      Ex echo append(9, [])
      Ex echo 'x'->append(1)
      Ex echo setline([], 'x')
  - name: the lines of another buffer
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      let other = bufadd('other')
      echo setbufline(other, 1, 'x') appendbufline(other, 0, 'x') deletebufline(other, 1)
      call bufload(other)
      echo setbufline(other, 1, ['a', 'b']) appendbufline(other, '$', ['c', 'd']) deletebufline(other, 2, 3) getbufline(other, 1, '$')
      echo deletebufline(other, 3) deletebufline(other, 2, 1) deletebufline(other, 1, '$') getbufline(other, 1, '$')
      echo setbufline(99, 1, 'x') appendbufline('none', 1, 'x') deletebufline(99, 1)
      Ex call cursor(4, 1) | echo deletebufline('', 1, 2)
      Ex call cursor(3, 4) | echo deletebufline('%', 2, '$')
      Ex echo appendbufline('', 0, 'x')
  - name: listeners
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      function Heard(...)
        echo a:000 getline(1, '$')
      endfunction
      let id = listener_add('Heard')
      call setline(1, 'x')
      normal! jlx
      call listener_flush()
      call append(3, ['a', 'b'])
      1delete
      normal! J
      call listener_flush(1)
      undo
      call listener_flush()
      echo listener_remove(id) listener_remove(id)
      call setline(1, 'y')
      call listener_flush()
      echo listener_add([])
      echo listener_add('Heard', 99)
  - name: a message that is kept hides the count of lines
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      normal! 3>>3dd
      undo
  - name: once messages have scrolled none is kept
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      echo 1
      echo 2
      1,3>
      1,3copy 0
  - name: counts are reported by report
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      set report=1
      Ex 1,2delete
      Ex 1,2yank
      Ex 1,2yank a
      Ex 1,2copy 0
      Ex 1,2move $
      Ex 1,2>
      Ex normal! gUj
      Ex normal! =j
      Ex normal! yy2p
  - name: ranges over a closed fold
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      Ex 1,3fold | 2delete
      Ex 1,3fold | 2yank
      Ex 1,3fold | 2join
      Ex 1,3fold | 2>
  - name: the sandbox and locked text
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      sandbox call setline(1, 'x')
      sandbox normal! x
      sandbox print
      sandbox delete
      echo getline(1, '$')
  - name: FileChangedRO
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      set readonly
      autocmd FileChangedRO * echo 'first change' | set noreadonly
      normal! xx
      echo &readonly getline(1)
  - name: arguments of the wrong type
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      echo setbufline('', [], 'x') deletebufline('', []) getbufline('', []) getbufline([], 1) getbufoneline('', [])
      echo append([], 'x') getline(1, []) indent([]) nextnonblank([]) shiftwidth([])
      echo setline(1, function('len')) append(1, [0z01, v:null])
  - name: listchars
    text: ["one", "  two", "three\t3", "", "five"]
    script: |
      call setline(1, ["   a   b  ", "\ta b"])
      set listchars=multispace:-+,leadmultispace:12,eol:\\u00b6
      1,2list
      set listchars=tab:>. list
      1,2print
  - name: a typed append offers the indent
    text: ["  one", "two"]
    script: |
      Keys :a!<CR>x<CR>y<CR>.<CR>
      Keys :a<CR>x<CR>.<CR>
      set autoindent
      Keys :c<CR>x<CR>.<CR>
