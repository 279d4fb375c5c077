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
  - name: lisp
    text: ["(defun f (a b)", "(let ((x 1)", "(y 2))", "(foo a", "b \"(\" ; (", "[c", "d])", "(bar", "'(1", "2))))", "z"]
    script: |
      set lisp
      Keys =G
      Keys j==
      Keys j=j
      echo map(range(12), 'lispindent(v:val)')
      set autoindent
      Keys ox<Esc>
      Keys 4GA<CR>x<Esc>
      Keys jccx<Esc>
      set lispwords=foo
      Keys =G
      set cpoptions+=p
      Keys =G
  - name: indentexpr
    text: ["a", "b", "", "  c"]
    script: |
      set indentexpr=v:lnum*2
      Keys =G
      Keys ox<Esc>
      Keys Ox<Esc>
      Keys jccx<Esc>
      Keys jA<C-F><Esc>
      Keys =Gu
      set indentexpr=-1
      Keys =G
      set indentexpr=setline(1,'x')
      Keys ==
      set indentexpr=3 lisp lispoptions=expr:1
      Keys =G
  - name: indentkeys
    text: ["a", "b", "", "  c"]
    script: |
      set indentexpr=4 indentkeys=0=end,=~Fi,*;,<:>,0},e,!^B
      Keys Send<Esc>
      Keys A end<Esc>
      Keys A fI<Esc>
      Keys A;<Esc>
      Keys A:<Esc>
      Keys A}<Esc>
      Keys S}<Esc>
      Keys Selse<Esc>
      Keys A<C-B><Esc>
      Keys ox<Esc>
  - name: smartindent
    text: ["a", "b", "", "  c"]
    script: |
      set smartindent shiftwidth=4
      Keys Sif (a) {<CR>b;<CR>}<CR>c<Esc>
      Keys Swhile (a)<CR>{<CR>#if<CR>b;<Esc>
      Keys Sif (a &&<CR>  b) {<CR>c;<CR>}<Esc>
      Keys S  }<Esc>Ox<Esc>
      Keys GO{<Esc>
      Keys S/*<CR> */<CR>x<Esc>
  - name: copyindent
    text: ["a", "b", "", "  c"]
    script: |
      set autoindent copyindent
      Keys I <C-V><Tab> <Esc>ox<Esc>
      set nocopyindent
      Keys I <C-V><Tab> <Esc>ox<Esc>
  - name: cindent while typing
    text: ["a", "b", "", "  c"]
    script: |
      set cindent shiftwidth=4
      Keys cGint f()<CR>{<CR>if (a)<CR>b;<CR>else {<CR>c(1,<CR>2);<CR>}<CR>#if<CR>out:<CR>switch (x) {<CR>case 1:<CR>a::b;<CR>}<CR>}<Esc>
      Keys cG/*<CR>a<CR>*/<Esc>
      set formatoptions+=ro
      Keys Sa; // b<CR>c<Esc>
      Keys Sa; // b<Esc>oc<Esc>
  - name: operatorfunc
    text: ["a", "b", "", "  c"]
    script: |
      function Op(kind)
        echo a:kind getpos("'[") getpos("']") v:count v:register
      endfunction
      Keys g@l
      set operatorfunc=Op
      Keys g@l
      Keys g@j
      Keys g@w
      Keys "ag@2e
      Keys <C-V>jg@
      Keys vjg@
      Keys g@lj.
      Keys g@g@
      set operatorfunc={kind\ ->\ setline(1,kind)}
      Keys g@_
