# `:Type {keys}` types on a fresh copy of the case's text, and shows what that leaves.
setup: |
  let s:text = getline(1, '$')
  function s:Type(keys)
    silent %delete _
    call setline(1, s:text)
    let &l:undolevels = &l:undolevels
    call cursor(1, 1)
    call feedkeys(eval('"' . substitute(a:keys, '["<]\|\\>\@!', '\\&', 'g') . '"'), 'tx')
    echo a:keys getline(1, '$') getcurpos()[1:] mode(1) map(split('[ ] . ^'), 'getpos("''" . v:val)[1:2]') strtrans(@.)
  endfunction
  command -nargs=1 Type call s:Type(<q-args>)
cases:
  - name: a register records and plays keys
    text: ['1', '2', '3', '4', '5']
    script: |
      Type qaA!<Esc>jq@a
      Type qaxjq2@a@@
      Type qaq@a
      Type qaxqqAjq@a
      Type q"xq@0
      Type qa<Down>i<BS>é<Esc>q
      Type qajq9@ax
      Type q!x
      Type q<Esc>x
      Type qaqqaxj@aq@a
      echo strtrans(@a) getregtype('a')
  - name: typed keys are recorded before they are mapped
    text: [abcdef]
    script: |
      nnoremap A x
      nnoremap B q
      inoremap jk <Esc>
      Type qaAq@a
      Type qaxB
      Type qaijjkq
      Type qa:normal x<CR>q
      echo strtrans(@a)
  - name: registers of every kind can be played
    text: [abcdef, ghi]
    script: |
      call setreg('a', ['x', 'x'], 'l')
      call setreg('b', ['l', 'x'], 'c')
      Type @@
      Type @:
      Type @a
      Type @b
      Type @z
      Type @%
      Type @!
      Type @_x
      Type @='x'<CR>@@
      Type 2@='lx'<CR>
      Type @=<Esc>x
      Type :s/./<C-V><Tab><CR>@:@@
      Type Vj:s/./-<CR>gv@:
      Type ix<Esc>@.
      Type :s/.//<CR>3@:
  - name: functions name the register in use
    text: ['a']
    script: |
      let @b = ":call append('$', reg_executing() . reg_recording())\r"
      Type @b
      Type qa@bq
      Type :call append('$', reg_executing() . '.')<CR>
  - name: a played register makes one undo step and ends at a failure
    text: [ab, cd]
    script: |
      let @a = 'xjx'
      let @b = 'xfzx'
      Type @au
      Type @bj
      Type 5@a
  - name: a register is run as Ex commands
    text: [one, two, three]
    script: |
      let @a = 's/./X/'
      let @b = "let x = [1,\n  \\ 2]\n\"\\ note\n\\ + [3]\necho x\nif 1\necho 'in'\nendif\n"
      Type :@a<CR><CR>
      Type :2@a<CR><CR>:@@<CR><CR>
      Type :@b<CR>
      Type :@z<CR>
      Type :@%<CR>
      set cpo+=e
      Type :3@a<CR>
      Type :@<CR>
      set cpo+=*
      Type :*a<CR>
  - name: feedkeys() queues keys by its flags
    text: [abcdef]
    script: |
      nnoremap x rm
      call feedkeys('x')
      call feedkeys('lx', 'n')
      call feedkeys('l', 'i')
      call feedkeys('', 'x')
      echo getline(1)
      call feedkeys('fzrq', 'x')
      call feedkeys('fzrt', 'tx')
      call feedkeys('A1', 'x')
      call feedkeys(':echo "cut', 'x')
      sandbox call feedkeys('x')
      call feedkeys([])
  - name: a recording that is ended from Insert mode loses the CTRL-O too
    text: [ab cd]
    keys: qqi<C-O>lx<C-O>qy<Esc>
  - name: a recorded Esc is kept apart from a closing brace
    text: [ab cd, '', x]
    keys: qqi<Esc>}jq
