cases:
  - name: searches that are not typed replace each other in the history
    text: ['a', 'b', 'c']
    script: |
      call histadd('/', 'first')
      /c/
      s/c/c/
      normal! *
      history /
      call histadd('/', 'second')
      g/b/
      history /
    keys: '/a<CR>:normal! j*<CR>:history /<CR>'
  - name: an error in a replayed command line names the command
    text: ['a']
    keys: ':,+d<CR>@:'
  - name: a register run as commands does not ask about a backwards range
    text: ['a', 'b']
    script: |
      let @e = "2,1d\n"
      @e
  - name: startinsert does not show in the mode
    script: |
      startinsert
      echo mode(1)
  - name: 'CTRL-] expands an abbreviation before a mapped key'
    script: |
      cabbrev ab yy
      cnoremap <F2> z
    keys: ':let x = ''a ab<C-]><F2>''<CR>:echo x<CR>'
  - name: a typed append starts with the indent
    text: ['  a']
    keys: ':a!<CR>x<CR>.<CR>'
  - name: the bytes that the terminal sends for a key are read as that key
    text: [one, two]
    keys: 'i<Esc>[Bx<Esc>[Cy<C-H><Esc>qag<C-H>z<Esc>q'
  - name: the cursor comes back from the window at the end of the line
    text: ['a', 'b', 'c']
    keys: 'q:i1<C-C>,2d<CR>'
  - name: confirm() reads its answer from the keyboard
    script: |
      call feedkeys('a', 'L')
      echo confirm('Save?', "&Yes\n&No\nc&ancel", 2)
      call feedkeys("\r", 'L')
      echo confirm('Go on?')
      call feedkeys('C', 'L')
      echo confirm('Which?', "ab\ncd", 0)
  - name: an expression that is inserted literally is drawn at once
    keys: ':"  <C-R><C-O>=1+1<CR><CR>:"ab<Left><C-R><C-R>=''xyz''<CR><CR>'
  - name: joining lines under revins unsets the start of the change
    text: ['', '']
    script: |
      set revins
    keys: A<BS><Esc>
  - name: CTRL-A takes the matches that are being cycled and Shift-Tab follows the value of an option
    keys: ':tabn<Tab><C-A><C-B>"<CR>:set ts=<S-Tab><C-B>"<CR>:history<CR>'
  - name: a recorded Esc is kept apart from a bracket
    text: ['(a)']
    keys: 'qqA<Esc>[(q@q'
  - name: Shift-Tab completes a lone match and does nothing where there is none
    keys: ':set shiftw<S-Tab><C-B>"<CR>:set zzz<S-Tab><C-B>"<CR>:history<CR>'
  - name: an append after a modifier reads text
    text: ['  a']
    keys: ':keepjumps a!<CR>x<CR>.<CR>:history<CR>'
  - name: complete() from a typed expression shows the mode
    keys: 'if<C-R>=complete(col(''.''), [''fig'', ''foo'']) ? '''' : ''''<CR><Esc>'
  - name: Ex mode does not print a line twice
    text: [one, two, three]
    keys: 'Q?one?#<CR>3l<CR>1s/o/0/p<CR>2z1<CR>1d<CR>visual<CR>'
  - name: startreplace shows in the mode
    script: |
      startreplace
      echo mode(1)
      startgreplace
      echo mode(1)
      stopinsert
  - name: the key for a long wait fires CursorHoldI
    script: |
      autocmd CursorHoldI * call setline(1, 'held')
    keys: i<CursorHold><Esc>
  - name: the erase byte is a key on the left of a mapping and a byte on the right
    script: |
      execute "inoremap \<C-H> X\<C-H>#"
      imap
  - name: each kind of abbreviation expands in one run of typing
    script: |
      iabbrev foo four
      iabbrev #i #include
      iabbrev ;; end
      iabbrev a one
      iabbrev é acute
      cabbrev S s/^/x/
    keys: 'ifoo<CR>foo<C-]>x foo<Tab>barfoo foobar .foo.<CR>#i >#i x#i x;; ;; .a a é foo…<CR>foo<C-V> foo<C-O>0<Esc>ox<Esc>afoo <Esc>v:S<CR>'
