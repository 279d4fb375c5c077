cases:
  - name: mappings are listed with their modes and marks
    script: |
      map
      map a b
      nnoremap <buffer> <silent> ab <Nop>
      vmap <script> <C-A> x y 
      omap <expr> <Space>é <lt>Left><Left>
      imap <C-I> a
      map! <Tab> b
      smap longlonglonglong <SID>x<Plug>y
      xmap <M-a> <M-b>\|<Bar><Bslash>
      lmap x y
      tmap x y
      cmap <F1> <C-S-Up> <Space>
      map #2 "x|echo 1
      map <Leader>a <LocalLeader>
      for command in ['map', 'map!', 'lmap', 'tmap', 'map a', 'map abc', 'nmap q', 'map <buffer>', 'filter /x/ map', 'imap <C-I>', 'imap <Tab>', 'verbose nmap a']
      execute command
      endfor
  - name: each mode has its four commands
    script: |
      for mode in ['', 'n', 'v', 'x', 's', 'o', 'i', 'c', 'l', 't']
      execute mode . 'map a b'
      execute mode . 'noremap c d'
      execute mode . 'map'
      execute mode . 'unmap a'
      execute mode . 'map'
      execute mode . 'mapclear'
      execute mode . 'map'
      endfor
      noremap! a b
      map! c d
      unmap! a
      imap
      mapclear!
      imap
  - name: a mapping loses modes one at a time
    script: |
      map a b
      map ab c
      ounmap a
      map
      sunmap a
      nmap a d
      map
      map a e
      map
      unmap c
      unmap a 
      map
  - name: bad arguments are refused
    script: |
      unmap
      unmap q
      map a b
      map <unique> a c
      map <unique> <buffer> a c
      nmap <buffer> x y
      nmap <buffer> <unique> x z
      mapclear x
      nmap! a b
      execute 'map' repeat('a', 51) 'x'
      abbreviate a.b c
      abbreviate #def c
      unabbreviate x
      abbreviate d y
      abbreviate <unique> d z
      abbreviate <buffer> <unique> d z
  - name: cpoptions changes how a mapping is read
    script: |
      let [mapleader, maplocalleader] = [',', '_']
      map <leader>a <LocalLeader>b
      execute "map a\<C-V>  b\<C-V>\<C-V>c"
      map \<Up> \<Down>\ 
      set cpo-=B
      map b\ c \<Down>\\
      set cpo+=<
      map <F1> <F2>
      map <special> <F3> <F4>
      set cpo&
      map
  - name: abbreviations are listed and removed
    script: |
      abbreviate
      abbreviate foo bar
      iabbrev <buffer> <expr> #i x
      cnoreabbrev d# y
      inoreabbrev a b
      noreabbrev c d
      cabbrev e f
      abbreviate
      abbreviate f
      unabbreviate bar
      iunabbrev c
      cunabbrev e
      abbreviate
      cabclear
      iabclear <buffer>
      abbreviate
      abclear
      abbreviate
  - name: functions describe mappings
    script: |
      vmap <script> <C-A> x y
      onoremap <expr> <silent> <nowait> <buffer> <Space>é <lt>Left><Left>
      map y <Nop>
      imap long <SID>x<Plug>y
      iabbrev ab cd
      echo maparg('<C-A>', 'v', 0, 1)
      echo maparg('<Space>é', 'o', 0, 1)
      echo maparg('ab', 'i', 1, 1)
      echo maparg('<C-A>', 'x') maparg(' é') maparg('y') maparg('zz') maparg('zz', '', 0, 1) maparg('long', '!') maparg('y', 'i')
      echo mapcheck('lo', 'i') mapcheck('longer', 'i') mapcheck('yy') mapcheck('q') mapcheck('a', 'i', 1)
      echo hasmapto('<Plug>y', 'i') hasmapto('<Plug>y') hasmapto('x y') hasmapto('x y', 'nc') hasmapto('cd', 'i', 1)
      echo map(maplist(), 'v:val.lhs . v:val.mode') map(maplist(1), 'v:val.lhs')
  - name: mapset() puts a mapping back
    text: [abc]
    script: |
      nnoremap <silent> <C-A> :call setline(1, '<SID>')<CR>
      let saved = maparg('<C-A>', 'n', 0, 1)
      nunmap <C-A>
      call mapset('n', 0, saved)
      echo maparg('<C-A>', 'n', 0, 1) == saved
      call mapset(extend(copy(saved), {'mode': 'ox', 'buffer': 1}))
      call mapset('!', 1, extend(copy(saved), {'lhs': 'k', 'lhsraw': 'k', 'lhsrawalt': ''}))
      map
      abbreviate
      call mapset('q', 0, saved)
      call mapset('ni', 0, saved)
      call mapset('n', 0, {})
      call mapset('n', 0, 1)
  - name: key names are read and shown
    script: |
      for name in split('Space Tab NL Return BS Esc CSI Bar Bslash lt Del kDel xUp S-Left C-End C-S-Up S-Tab F1 S-F12 F37 Help Undo Ins k0 kEnter Nul SNR Plug Cmd Ignore LeftMouse 2-LeftMouse C-a C-S-a *C-a *C-S-a S-a M-a *M-a M-S-a M-C-a C-@ C-? C-1 C-- C-> M-> T-a D-a C-é Char-97 Char-0x100 S-Char-97 Char-010 Char-0 a C-ab X-a C- C--a S-Space M-BS t_xx Nop')
      let key = eval('"\<' . name . '>"')
      echo name map(range(len(key)), 'char2nr(key[v:val])') keytrans(key)
      endfor
      echo keytrans("a <|\\\x01\n\x7f")
      echo keytrans(1)
      echo "\<Char-x>"
  - name: digraphs are defined, looked up and listed
    script: |
      digraphs aa 300 a: 65
      echo digraph_get('aa') digraph_get('a:') digraph_get(':o') digraph_get('zq') digraph_get(' a')
      echo digraph_set('bb', 'é') digraph_setlist([['cc', 'x'], ['dd', '日']]) digraph_getlist() len(digraph_getlist(1))
      echo sha256(execute('digraphs')) sha256(execute('digraphs!'))
      echo split(execute('digraphs!'), "\n")[-3:]
      digraphs a
      digraphs ab
      digraphs ab x
      execute "digraphs a\<Esc> 3"
      echo digraph_get('a')
      echo digraph_set('ab', 'xy')
      echo digraph_set('abc', 'x')
      echo digraph_setlist([1])
  - name: a key can be given the code that the terminal sends for it
    script: |
      execute "set <F5>=abc <F6>=\<Esc>[17~ <M-a>=\<Esc>a t_xy=qq <S-F1>=yy"
      set <F5>? t_k6? <t_xy>? <S-F1>?
      set <C-F1>=ww
      imap <M-a> alt
      map X abc
      map Y abcd
      map X
      map Y
      call feedkeys("iabc ab \e[17~ qq yy \ea \<C-V>abc\e", 'tx')
      set <F5>=
      set <F5>?
      let &t_k7 = 'zz'
      call feedkeys("oabc zz\e", 'tx')
  - name: a leader that is too long, or no String, is a backslash
    script: |
      let mapleader = repeat('x', 48)
      map <Leader>a b
      let mapleader .= 'x'
      map <Leader>b b
      let maplocalleader = []
      map <LocalLeader>c d
      map
  - name: a character loses a modifier that it cannot hold
    script: |
      call feedkeys(":\"a\<C-Space>b\<C-Tab>c\<C-1>\<C-F5>\<T-a>\<C-V>\<C-1>\r", 'tx')
      echo @:
      call feedkeys("i\<C-1>\<T-a>\e", 'tx')
  - name: 'a flag of the wrong type counts as set when a mapping is looked up'
    help: ['maparg()', 'mapcheck()', 'hasmapto()']
    script: |
      map , x
      abbreviate ab cd
      echo maparg(',', '', [])
      echo maparg('ab', 'i', [])
      echo maparg(',', '', 0, []).rhs
      echo maparg(',', '', [], 1)
      echo maparg('', '', [], [])
      echo mapcheck(',', '', [])
      echo hasmapto('x', '', [])
      echo hasmapto('cd', 'i', [])
