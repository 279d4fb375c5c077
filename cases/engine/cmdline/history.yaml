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
  - name: the arrow keys recall lines that start alike
    text: ['']
    script: |
      call map(['one', 'two', 'other', 'three'], 'histadd(":", v:val)')
      cnoremap <F1> <Cmd>call setline(1, getcmdline())<CR><C-C>
      Type :<Up><F1>
      Type :o<Up><F1>
      Type :o<Up><Up><F1>
      Type :o<Up><Up><Up><F1>
      Type :o<Up><Down><F1>
      Type :o<Down><F1>
      Type :z<Up><F1>
      Type :o<S-Up><PageUp><F1>
      Type :o<C-P><C-P><C-N><F1>
      Type :o<C-P><S-Down><PageDown><F1>
      Type :ox<Left><Up><F1>
      Type :t<Up><BS><Up><F1>
  - name: a pattern is recalled with the other delimiter
    text: ['a/b a?b']
    script: |
      Type /a\/b/e<CR>?<Up><CR>
      Type /a?b<CR>?<Up><CR>
      history /
  - name: only typed commands are kept, each once
    text: ['a']
    script: |
      nnoremap Q :let m = 1<CR>
      Type :let a = 1<CR>Q:let b = 1<Esc>:let a = 1<CR>
      Type i<C-R>=1<CR><Esc>:call input('')<CR>x<CR>:call inputsecret('')<CR>y<CR>:<Esc>
      normal :let n = 1
      history all
      set history=2
      history :
  - name: history lists a range of entries
    script: |
      history
      for name in [':', 'search', '=', '@', '>']
      call map(['a', 'b', 'c'], 'histadd(name, v:val)')
      endfor
      call histadd(':', repeat('long ', 30))
      history
      history c 2
      history / 2,
      history = -2,
      history @ ,2
      history > 2,1
      history a -1
      filter b history :
      history x
      history : 1 x
  - name: functions add, get and delete entries
    script: |
      echo histnr(':') histget(':') histdel(':')
      echo map(['a', 'b', 'ab', 'c', 'a', ''], 'histadd("cmd", v:val)') histadd('x', 'a')
      echo histnr(':') histnr('=') histnr('x') histget(':') histget(':', 2) histget(':', -2) histget(':', 1) histget(':', -9) histget('x')
      echo histdel(':', 'b') histdel(':', 'z') histdel(':', 9) histdel(':', -1) histnr(':') histdel('x')
      echo histadd(':', 'z') histnr(':') histdel(':') histadd(':', 'z') histnr(':')
      echo histdel(':', '\(') histget([]) histadd(':', [])
