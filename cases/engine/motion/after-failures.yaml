# `Try()` types keys in a new buffer with some options set, and shows what that leaves.
setup: |
  function Try(text, settings, keys)
    enew!
    call setline(1, a:text)
    let &l:undolevels = &l:undolevels
    let names = map(split(a:settings), 'substitute(v:val, "^no\\|\\W.*", "", "g")')
    execute 'set noshowcmd' a:settings
    call feedkeys(a:keys, 'tx')
    echo getline(1, '$') getcurpos()[1:] map(split('[ ] . ^'), 'getpos("''" . v:val)[1:]') strtrans(@.)
    execute 'set noshowcmd' join(map(names, 'v:val . "&"'))
  endfunction
cases:
  - name: Esc is the name of a mark to g' and its twin
    script: |
      call Try(['a'], '', "g`\<Esc>")
      call Try(['a'], '', "g'\<Esc>")
      call Try(['a'], '', "`\<Esc>")
      call Try(['a'], '', "madg`a.")
  - name: a mark that is not set opens the fold even after an operator
    script: |
      call Try(['a', 'b', 'c', 'd'], '', "jzfGGd'\<lt>vX")
  - name: a text object that does not exist gives up the wanted column
    script: |
      call Try(['abc', 'defgh'], '', "v$ix\<Esc>j")
      call Try(['a'], '', "ylqqgpv2$>q@qixx.\<Esc>")
  - name: another kind of selection is one of Visual mode, whatever selectmode says
    script: |
      call Try(['abc', 'def'], 'slm=cmd', "v\<C-V>d")
      call Try(['abc', 'def'], 'slm=cmd', "vVd")
      call Try(['abc', 'def'], 'slm=cmd', "vgHd\<Esc>")
  - name: undo keeps the wanted column where it restores the last lines under the cursor
    script: |
      call Try(['foo ab', '  bar'], '', "jcw\<Tab>\<Esc>u")
      call Try(['foo ab', '  bar'], '', "ji\<Tab>\<Esc>uk")
      call Try(['foo ab', '  bar', 'x'], '', "jcw\<Tab>\<Esc>u")
      call Try(['  bar'], '', "i\<Tab>\<Esc>u")
      call Try(['a', "\tb"], '', "jx0u\<C-R>")
  - name: the echo of a search loses its middle where it does not fit
    script: |
      let word = repeat('abcdefghi0', 9)
      call Try([word, word], '', '*n')
      call Try([word, word], 'shortmess-=S', '*')
      call Try([word, word], 'showcmd ruler', ":echo v:echospace\r*")
      call Try([word, word], 'cmdheight=2', '*')
      call Try([word, word], '', '/' . word . "\r")
  - name: r with CTRL-E counts a later Tab from its first cell
    script: |
      call Try(["1.5\t10", 'abcdefghijk'], '', "5r\<C-E>")
      call Try(["\ta", 'abcdefghijk'], '', "2r\<C-E>")
  - name: zy doubles only with y, D takes no count under cpo-#, and Esc starts no code without esckeys
    script: |
      call Try(['ab'], '', "yzyl")
      call Try(['ab'], '', "zyzyl")
      call Try(['ab'], '', "zyyp")
      call Try(['a', 'b', 'c'], 'cpo+=#', "2D")
      call Try(['abc'], 'noesckeys', "i\<Esc>[Ax")
  - name: a silent delete before a put leaves no gap before a later message
    script: |
      call setline(1, ['a', 'b', 'c', 'd'])
      normal yl4Vp
      setglobal aleph?
      call setline(1, ['a', 'b', 'c', 'd'])
      normal yl4Vp
      echo 1
  - name: 'a linewise jump to a mark is not inclusive after a failed f'
    help: ['g@', "'"]
    text: ['é']
    script: |
      function Operate(kind)
        echo a:kind getpos("']")
      endfunction
      set operatorfunc=Operate
    keys: "mafag@'afag@g'afag@['fag@]'fag@_fag@G"
  - name: 'go is exclusive after any command that begins with a bracket'
    help: ['go', ']p', '[d']
    text: ['abcdefghijklmn']
    keys: '$yl]pygo:echo @0<CR>$yl[Pygo:echo @0<CR>'
  - name: 'go is exclusive after a bracket and a key that is no command'
    help: ['go']
    text: ['ab', 'cd']
    keys: 'jlyl]xdgo'
