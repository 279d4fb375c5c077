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
  - name: wildmode says what each use of wildchar does
    text: ['']
    script: |
      function Names(...)
      return "alpha1\nalpha2\nalpha3\nbeta"
      endfunction
      command -nargs=1 -complete=custom,Names Pick call setline(1, <q-args>)
      for menu in [0, 1]
      for mode in ['', 'full', 'longest', 'list', 'longest,full', 'longest:full', 'list:full', 'list:longest', 'longest,list,full', 'list,full', 'full,longest', 'longest,list:full']
      let [&wildmenu, &wildmode, got] = [menu, mode, []]
      for keys in ["a\t", "a\t\t", "a\t\t\t", "a\t\t\t\t", "alpha\t", "alpha\t\t", "b\t", "z\t"]
      call feedkeys(':Pick ' . keys . "\r", 'tx')
      call add(got, getline(1))
      endfor
      echo menu mode got
      endfor
      endfor
  - name: other keys list, cycle and insert all
    text: ['']
    script: |
      command -nargs=* -complete=customlist,Names Pick call setline(1, <q-args>)
      function Names(lead, line, col)
      let g:asked = [a:lead, a:line, a:col]
      return ['alpha1', 'alpha2', 3, 'alpha3']
      endfunction
      Type :Pick x a<C-A><CR>
      Type :Pick a<C-L><CR>
      Type :Pick a<C-D><CR>
      Type :Pick a<Tab><C-N><C-N><C-P><CR>
      Type :Pick a<S-Tab><CR>
      Type :Pick a<Tab><S-Tab><S-Tab><CR>
      Type :Pick a z<Left><Left><Tab>x<CR>
      Type :Pick a<Tab> <Tab><CR>
      echo asked
      set wildchar=<F2> wildcharm=<C-Z>
      cnoremap <F3> <C-Z>
      cnoremap <F4> <F2>
      Type :Pick a<F2><CR>
      Type :Pick a<F3><F3><CR>
      Type :Pick a<F4><Tab><CR>
      set wildchar& wildmenu
      Type :Pick a<Tab><Right><Right><Left><CR>
      Type :Pick a<Tab><C-R>=wildmenumode()<CR><CR>
      set wildoptions=pum
      Type :Pick a<Tab><Down><C-Y><CR>
      Type :Pick a<Tab><C-E><CR>
  - name: the place in the line decides what is completed
    files:
      docs/one.txt: "x\n"
      docs/two words.txt: "x\n"
      door: "x\n"
    script: |
      let g:fruit = 1
      function Frob(x)
      endfunction
      command Frobnicate :
      augroup Fruit
      augroup END
      nmap ,a x
      badd first.c
      for line in ['sor', '1,2sor', 'silent! vert sor', 'echo 1|sor', 'g/x/sor', 'Fr', 'e do', 'e docs/', 'cd do', 'b fi', 'b irs', 'set tabs', 'set nowr', 'set ts', 'set ts=', 'set bs=', 'setl invli', 'echo fru', 'echo g:fru', 'echo 1 + strc', 'echo &tabs', 'echo $VIMPARITY_W', 'echo "fru', 'call Fr', 'call getpi', 'let fru', 'unlet fru', 'delfunction Fr', 'delcommand F', 'au BufWrit', 'au Fru', 'au BufRead * sor', 'augroup F', 'nmap ,', 'nmap <bu', 'nunmap <silent> ,', 'mapclear ', 'history ', 'messages ', 'behave ', 'filetype ', 'filetype plugin ', 'command -na', 'command -nargs=', 'command -complete=fi', 'command X sor', 'windo sor', 'hi Sp', '"sor', 'normal sor', 's/a/b', 'd ']
      echo line getcompletion(line, 'cmdline')
      endfor
  - name: getcompletion() takes a kind
    files:
      a.txt: "x\n"
      a.o: "x\n"
      sub/b: "x\n"
      colors/mine.vim: "x\n"
      pack/p/opt/extra/plugin/x.vim: "x\n"
    script: |
      args a.txt
      set wildignore=*.o
      let &packpath = $HOME
      for [pattern, kind] in [['', 'arglist'], ['', 'behave'], ['a', 'buffer'], ['mi', 'color'], ['tabn', 'command'], ['*ormal', 'command'], ['gc', 'compiler'], ['s', 'dir'], ['HOM', 'environment'], ['bufw', 'event'], ['v:t_', 'expression'], ['a', 'file'], ['a', 'file_in_path'], ['pyt', 'filetype'], ['str2', 'function'], ['', 'history'], ['', 'mapclear'], ['', 'mapping'], ['', 'messages'], ['wild', 'option'], ['', 'packadd'], ['', 'sign'], ['', 'syntime'], ['b:', 'var'], ['colors/mi', 'runtime'], ['', 'augroup']]
      echo kind getcompletion(pattern, kind)
      endfor
      echo getcompletion('a', 'file', 1)
      echo getcompletion('', 'nope')
      echo getcompletion('', 1)
      set wildoptions=fuzzy
      echo getcompletion('tbnx', 'command')
  - name: file names get backslashes and input() its own kind
    text: ['']
    files:
      two words#1: "x\n"
    script: |
      cnoremap <F1> <Cmd>call setline(1, getcmdline())<CR><C-C>
      Type :e two<Tab><F1>
      Type :call input('', '', 'file')<CR>two<Tab><F1>
      Type :call input('')<CR>two<Tab><F1>
      Type i<C-R>=strle<Tab><F1>
      Type /two<Tab><F1>
      call input('', '', 'nope')
      call input('', '', 'custom')
  - name: the words of subcommands, and the files of commands that read or write
    files: { a.txt: a, d/b.txt: b }
    script: |
      for line in ['sy ', 'sy case ', 'sy sync ', 'sy spell ', 'sign ', 'sign define x ', 'sign place ', 'sign place 1 ',
          \ 'sign jump ', 'cs ', 'cs find ', 'scs ', 'prof ', 'profd ', 'syntime ', 'breaka ', 'breakd ', 'hi l', 'hi default cl',
          \ 'hi Normal ', 'echoh no', 'w a', 'w >> a', 'r a', 'up a', 'redir > a', 'vimgrep x a', 'make a', 'prof start a',
          \ 'breaka file a', 'lockvar ', 'throw ']
        echo line getcompletion(line, 'cmdline')
      endfor
      map ab c
      echo getcompletion('imap a', 'cmdline') getcompletion('iunmap a', 'cmdline')
  - name: the menu goes up a folder, and by pages
    files: { d/e/f: '', d/e/g: '', d/h: '' }
    script: |
      set wildmenu
      for keys in ["e d/e/\t\<Up>", "se no\t\<Up>", "sign \t\<PageDown>"]
        call feedkeys(':' . keys . "\<C-B>\"\r", 'tx')
        echo @:
      endfor
      set wildoptions=pum
      for keys in ["e d/e/\t\<Left>", "sign \t\<PageDown>", "sign \t\<PageUp>", "sign \t\<PageUp>\<PageUp>", "se \t\<PageDown>"]
        call feedkeys(':' . keys . "\<C-B>\"\r", 'tx')
        echo @:
      endfor
  - name: special file names, the words of :runtime, and lastused
    script: |
      edit x.txt
      badd y1
      badd y2
      set wildmode=lastused,full
      for keys in ["e %\t", "e %:r\t", "e #\t", "e <cword>\t", "ru ST\t", "b y\t"]
        call feedkeys(':' . keys . "\<C-B>\"\r", 'tx')
        echo @:
      endfor
  - name: tags, Esc as wildchar, and the popup as pumvisible() sees it
    text: [abc]
    script: |
      echo getcompletion('', 'tag')
      call writefile(["a1\tf\t1", "a2\tg\t1", "b\tg\t1"], 'tags')
      echo getcompletion('a', 'tag') getcompletion('ptag ', 'cmdline') getcompletion('', 'diff_buffer')
      echo getcompletion('define x ', 'sign') getcompletion('find ', 'cscope')
      set wildmenu wildoptions=pum
      cnoremap <expr> <F2> wildmenumode() . pumvisible()
      call feedkeys(":sign \t\<F2>\<C-B>\"\r", 'tx')
      echo @:
      set wildchar=<Esc>
      call feedkeys(":sign \e\ex", 'tx')
  - name: setcmdline() shows the line again, and rightleft turns the echo of a search round
    text: [a b a]
    script: |
      autocmd CmdlineLeave : call setcmdline('echo 7')
      set rightleft
    keys: :echo 1<CR>/a/e<CR>
