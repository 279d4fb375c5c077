setup: |
  function Run(commands)
    for command in a:commands
      execute command
      echo command '@' bufname() &buftype line('.') winnr() winnr('$') winheight(0)
    endfor
  endfunction
  let g:lines = ['a.txt:2:1:first', 'junk', 'b.txt:2:second']
files:
  a.txt: "one\ntwo\nthree\n"
  b.txt: "x\ny\n"
cases:
  - name: opening and closing
    script: |
      call Run(['cgetexpr g:lines', 'copen', 'echo getline(1, "$") w:quickfix_title &filetype &modifiable &winfixheight', 'copen 4', 'cbottom', 'cclose', 'cclose', 'ls!'])
  - name: it opens only for valid entries
    script: |
      call Run(['cgetexpr g:lines', 'cwindow 3', 'cgetexpr "junk"', 'cwindow'])
  - name: its place
    script: |
      call Run(['vsplit', 'copen', 'echo winlayout()', 'cclose', 'botright copen', 'echo winlayout()', 'cclose', 'topleft copen', 'echo winlayout()'])
  - name: it follows the list
    script: |
      call Run(['cgetexpr g:lines', 'copen', 'caddexpr "a.txt:1:more"', 'echo getline(1, "$")', 'cnext', 'copen', 'cgetexpr "new"', 'echo getline(1, "$")', 'colder'])
  - name: jumping from it
    script: |
      call Run(['cgetexpr g:lines', 'copen', '3', '.cc', 'copen', 'only', 'cc 1'])
  - name: enter jumps to the entry
    script: |
      cgetexpr g:lines
      copen
    keys: 'G<CR>:echo bufname() winnr()<CR>'
  - name: enter in a new window
    script: |
      cgetexpr g:lines
      copen
    keys: '<C-W><CR>:echo bufname() winnr(''$'')<CR>'
  - name: the window of a location list
    script: |
      call Run(['lgetexpr g:lines', 'lopen', 'echo getloclist(0, {"filewinid": 0, "winid": 0}) win_gettype()', 'lbottom', '.ll', 'lclose', 'lwindow'])
  - name: a split window gets a copy of the location list
    script: |
      lgetexpr g:lines
      split
      laddexpr 'more'
      echo getloclist(1, {'id': 0, 'size': 0}) getloclist(2, {'id': 0, 'size': 0})
  - name: its events
    script: |
      autocmd FileType qf echo 'type'
      autocmd BufReadPost,BufWinEnter quickfix echo expand('<amatch>:t')
      copen
      cgetexpr g:lines
      caddexpr 'more'
  - name: a function gives the text
    script: |
      function Text(info)
        return ['line ' . a:info.start_idx . ' of ' . a:info.end_idx, '']
      endfunction
      cgetexpr g:lines
      set quickfixtextfunc=Text
      copen
      echo getline(1, '$')
      call setqflist([], ' ', {'lines': g:lines, 'quickfixtextfunc': {-> ['own']}})
      echo getline(1, '$')
