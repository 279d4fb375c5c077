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
  - name: backspace is limited by its option
    text: [one, '  two three']
    script: |
      set autoindent
      for value in ['', 'indent', 'eol', 'start', 'indent,eol,start', 'indent,eol,nostop', '1', '2', '3']
      let &backspace = value
      Type jAx<BS><BS><Esc>
      Type ji<BS><Esc>
      Type jo<BS><BS><BS>x<Esc>
      Type jAx<C-W><C-W><Esc>
      Type jAx<C-U><C-U><C-U><Esc>
      Type A<Del><Esc>
      Type jAx<Left><C-H><Esc>
      endfor
  - name: CTRL-W takes white space and a word of one class
    text: ["foo.bar  baz_1\té日本語かな ,,  "]
    script: |
      set backspace=2
      Type A<C-W><Esc>
      Type A<C-W><C-W><Esc>
      Type A<C-W><C-W><C-W><Esc>
      Type A<C-W><C-W><C-W><C-W><C-W><Esc>
      Type fbi<C-W><C-W><C-W><Esc>
      Type Ax y<C-W><C-W><C-W><Esc>
  - name: CTRL-U keeps an automatic indent
    text: ['    one two', 'x']
    script: |
      set backspace=2
      Type A<C-U><Esc>
      set autoindent
      Type A<C-U><Esc>
      Type A<C-U><C-U><Esc>
      Type ox<C-U>y<Esc>
      Type ox<C-U><C-U><C-U>y<Esc>
      Type lli<C-U><Esc>
  - name: erasing joins lines
    text: ['ab ', cd, '', ef]
    script: |
      set backspace=2
      Type ji<BS>x<Esc>
      Type jji<BS><BS><Esc>
      Type Gi<C-W><C-W><C-W><Esc>
      Type A<Del><Del><Esc>
      Type GA<Del><Esc>
      Type ji<BS>x<Esc>u
      Type i<BS><Esc>
      Type ji<C-U><Esc>G.
  - name: combining characters go with their base unless delcombine is set
    text: ['aé̂b']
    script: |
      set backspace=2
      Type $i<BS><Esc>
      Type li<Del><Esc>
      set delcombine
      Type $i<BS><Esc>
      Type $i<BS><BS><BS><Esc>
      Type li<Del><Esc>
      Type $i<C-W><Esc>
  - name: an unused automatic indent goes again
    text: ["\tone", '  two  x']
    script: |
      set autoindent backspace=2
      Type o<Esc>
      Type o<CR>x<Esc>
      Type o<Up><Esc>
      Type o<C-O>:<CR>x<Esc>
      Type o<C-T><Esc>
      Type o <BS><Esc>
      Type jfxi<CR><Esc>
      Type jfohi<CR><Esc>
      Type o<Esc>j
      Type 3o<Esc>
      Type o<Left><Esc>
      Type o<C-\><C-O>:<CR>x<Esc>
      Type o<C-C>
      set cpo+=I
      Type o<Up><Esc>
