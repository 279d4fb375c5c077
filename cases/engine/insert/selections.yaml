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
  - name: A on characters or lines goes by the columns of the last selection
    script: |
      call Try(['abcd', 'abcd', 'abcd'], '', "lvAX\<Esc>j0.")
      call Try(['abcd', 'abcd', 'abcd'], '', "vlAX\<Esc>j0.")
      call Try(['abcd', 'abcd', 'abcd'], '', "vjAX\<Esc>l.")
      call Try(['abcd', 'abcd', 'abcd'], '', "VlAé\<Esc>j0.")
      call Try(['abcd', 'abcd', 'abcd'], '', "lvyvjAX\<Esc>")
      call Try(['abcd', 'abcd', 'abcd'], '', "lvy0vjAX\<Esc>")
      call Try(['abcd', 'abcd', 'abcd'], '', "l\<C-V>jy0vjAX\<Esc>")
      call Try(['abcd', 'abcd', 'abcd'], '', "vAX\<Esc>jvlly.")
      call Try(['abcd', 'abcd', 'abcd'], '', "vj$AX\<Esc>0.")
  - name: a Tab or wide character across the edge of a block's first line changes what is copied
    script: |
      call Try(["a\tb", 'abcdefghijkl'], '', "\<C-V>G3lAé\<Esc>")
      call Try(["a\tb", "\ta b", '    '], '', "\<C-V>GhAabé\<Esc>")
      call Try(["\ta b", 'abcdefghijkl'], '', "l\<C-V>GlIé\<Esc>")
      call Try(["\ta b", 'é日x日'], '', "3l\<C-V>GlIab\<Esc>")
      call Try(["\ta b", ' a'], '', "w\<C-V>jlIabab\<Esc>")
      call Try(["\ta b", '  foo', ' a'], '', "3l\<C-V>j$Ié\<Esc>")
      call Try([' a', 'foo bar', '    '], 've=all', "3l\<C-V>jIx\<Esc>")
  - name: a move or a new indent during I and A on a block
    script: |
      call Try(['abcdefghij', 'abcdefghijklm'], '', "3l\<C-V>jlI\<Left>XY\<Esc>")
      call Try(['abcdefghij', 'abcdefghijklm'], '', "3l\<C-V>jlI\<Home>XY\<Esc>")
      call Try(['abcdefghij', 'abcdefghijklm'], '', "3l\<C-V>jlI\<C-T>XY\<Esc>")
      call Try([' béééééééé', 'abcdefghijklm'], '', "3l\<C-V>jlI\<Right>XY\<Esc>")
      call Try([' béééééééé', 'abcdefghijklm'], '', "3l\<C-V>jlA\<Home>XY\<Esc>")
      call Try([' bcdefghij', 'abcdefghijklm'], 'sw=2', "3l\<C-V>jlA\<C-D>XY\<Esc>")
      call Try(['     fghij', 'abcdefghijklm'], 'sw=2', "3l\<C-V>jlI\<C-T>XY\<Esc>")
      call Try([' a', '    '], '', "3l\<C-V>wAx\<C-T>\<Esc>")
  - name: a Tab that comes to cover a block has more of the line copied
    script: |
      call Try([' bcdefghijklm', '..............'], 'nosmd', "\<C-V>jlA\<C-T>\<Esc>")
      call Try([' bcdefghijklm', '..............'], 'nosmd', "l\<C-V>jlllA\<C-T>X\<Esc>")
      call Try([' bcdefghijklm', '..............'], 'nosmd', "\<C-V>j7lA\<C-T>X\<Esc>")
      call Try(["a\tb", ''], 'nosmd', "\<C-V>G$A\<C-T>x\<Esc>")
  - name: a selection to the end of the line leaves the columns of the one before
    script: |
      call Try(['a'], 'nosmd', "vlI\<Esc>v$Ax\<Esc>")
      call Try(['abcd'], 'nosmd', "v$Ax\<Esc>")
