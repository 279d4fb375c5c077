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
  - name: softtabstop mixes tabs and spaces
    text: ['a', "\t  b"]
    script: |
      set backspace=2
      for value in [3, 4, -1, 10]
      let &softtabstop = value
      Type A<Tab>x<Esc>
      Type A<Tab><Tab><Tab>x<Esc>
      Type A<Tab><Tab><Tab><BS>x<Esc>
      Type A<Tab>  <BS>x<Esc>
      Type jI<BS><BS>x<Esc>
      Type jI<Tab><Esc>
      endfor
  - name: expandtab and smarttab choose the width
    text: [ab, '     c']
    script: |
      set backspace=2 expandtab shiftwidth=3
      Type A<Tab>x<Esc>
      Type A<Tab><BS>x<Esc>
      Type A<C-V><Tab><Esc>
      set smarttab
      Type i<Tab><Tab>x<Tab><Esc>
      Type jI<BS><Esc>
      Type jI<BS><BS><Esc>
      Type jlli<Tab><Esc>
      set noexpandtab
      Type i<Tab><Tab><Tab><Esc>
      Type i<Tab><Tab><Tab><BS><Esc>
      Type i<S-Tab><C-I><Esc>
  - name: variable tab stops apply to typing and erasing
    text: ['a']
    script: |
      set backspace=2 varsofttabstop=2,3,5
      Type i<Tab><Tab><Tab><Tab><Esc>
      Type i<Tab><Tab><Tab><BS><Esc>
      set varsofttabstop= vartabstop=2,4 expandtab
      Type i<Tab><Tab><Tab><Esc>
  - name: CTRL-T and CTRL-D shift the line
    text: ['   one two', '', "\tx"]
    script: |
      set shiftwidth=4 autoindent backspace=2
      Type A<C-T>x<Esc>
      Type A<C-D>x<Esc>
      Type i<C-T>x<Esc>
      Type li<C-D>x<Esc>
      Type I<C-T><C-T>x<Esc>
      Type A0<C-D>x<Esc>
      Type o^<C-D>x<CR>y<Esc>
      Type ji<C-T><Esc>
      Type Gi<C-D>x<Esc>
      Type A<C-T><Esc>G.
      Type o0<C-D>x<CR>y<Esc>
      Type lli<C-T><C-T>x<Esc>
  - name: paste switches the automatic features off
    text: ["\ta"]
    script: |
      set autoindent expandtab softtabstop=2 textwidth=12 pastetoggle=<F5>
      iabbrev x y
      inoremap q z
      Type o<Tab>x q aa bb<Esc>
      Type <F5>o<Tab>x q aa bb<F5>q<Esc>
