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
  - name: the tilde
    text: ["One tWo", "Straße É ǅ ﬁ", "", "three"]
    script: |
      Keys ~
      Keys 5~
      Keys 99~
      Keys $~
      Keys j99~
      Keys jj~
      Keys 3l~
      Keys 2~.
      set whichwrap+=~
      Keys 12~
      Keys $~
      Keys jj2~
      set tildeop
      Keys ~w
      Keys ~~
      Keys ~j
  - name: the operators
    text: ["One tWo", "Straße É ǅ ﬁ", "", "three"]
    script: |
      Keys g~w
      Keys g~~
      Keys gUU
      Keys gUj
      Keys guG
      Keys g??
      Keys g?G
      Keys wgUb
      Keys $gu0
      Keys jgU$
      Keys 3gUgU
      Keys gUww.
      Keys jg~0
      Keys g~0
  - name: selections
    text: ["One tWo", "Straße É ǅ ﬁ", "", "three"]
    script: |
      Keys vj~
      Keys VjU
      Keys vju
      Keys l<C-V>GlU
      Keys Vg?
      Keys vegU
      Keys vlUj.
      Keys VG~
  - name: the tilde past the end of a line goes on to the next
    text: ["ab", "cd"]
    script: |
      Keys Ax<C-\><C-O>~<Esc>
      Keys GAx<C-\><C-O>~<Esc>
