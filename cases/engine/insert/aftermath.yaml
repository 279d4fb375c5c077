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
  - name: a count of lines after CTRL-O is shown twice
    script: |
      call Try(['a', 'b', 'c', 'd', 'e'], '', "i\<C-O>4dd\<Esc>")
  - name: but not without 'showmode', from a register, or for a yank
    script: |
      call Try(['a', 'b', 'c', 'd', 'e'], 'nosmd', "i\<C-O>4dd\<Esc>")
      call Try(['a', 'b', 'c', 'd', 'e'], '', "i\<C-O>4yy\<Esc>")
      let @q = "i\<C-O>3dd\<Esc>"
      call Try(['a', 'b', 'c', 'd', 'e'], '', "@q")
  - name: an error in the copy for a count lets the next keys go on in Insert mode
    script: |
      call Try(['', ''], 'nosmd', "j2i\<C-R>\<C-P>z\<Esc>i\<Up>\<Esc>")
      call Try([''], 'nosmd', "2i\<C-R>\<C-O>z\<Esc>a\<End>\<CR>")
  - name: CTRL-T and CTRL-D leave virtual space
    script: |
      call Try([''], 've=all nosmd', "O\<Right>\<C-T>\<Esc>")
      call Try(['  a'], 've=all nosmd', "A\<Right>\<Right>\<C-D>x\<Esc>")
  - name: each look ahead at a recorded Esc that could start a terminal sequence is recorded
    script: |
      call Try(['a'], 'nosmd', "qqix\<Esc>}q")
      echo strtrans(@q)
      call Try(['a'], 'nosmd', "qqixyz\<Esc>[*q")
      echo strtrans(@q)
      call Try(['a'], 'nosmd', "qqRx\<Esc>}q")
      echo strtrans(@q)
      call Try(['a'], 'nosmd cin', "qqix\<Esc>}q")
      echo strtrans(@q)
  - name: completion from included files stops at a match in the cursor's line
    script: |
      call Try(['bar', 'x', 'baz'], 'nosmd', "jSb\<C-X>\<C-I>\<C-N>\<Esc>")
      call Try(['bar'], 'nosmd', "ib\<C-X>\<C-I>\<Esc>")
      call Try(['one two'], 'nosmd', "A o\<C-X>\<C-I>\<Esc>")
  - name: completion goes on from a word of one letter, and finds one wide character
    script: |
      call Try(['b f', 'bar'], 'nosmd', "of\<C-X>\<C-P>\<C-X>\<C-P>a\<Esc>")
      call Try(['foo(b, of);'], 'nosmd', "ib\<C-X>\<C-N>\<C-X>\<C-N>\<Esc>")
      call Try(['x日'], 'nosmd', "ox日\<C-N>\<C-N>\<C-L>y\<Esc>")
  - name: Enter on the original text, and CTRL-L on a line that is not inserted yet
    script: |
      call Try(['foo fig'], 'nosmd', "o\<C-N>\<Up>\<CR>\<Esc>")
      call Try(['foo bar', 'foo fig'], 'nosmd cot=menuone,noinsert', "of\<C-X>\<C-L>\<C-L>\<Esc>")
  - name: Backspace in the Replace modes brings back what r replaced before
    script: |
      call Try(['abc'], 'nosmd bs=2', "lrxR\<BS>\<Esc>")
      call Try(['abcd'], 'nosmd bs=2', "2rx$gR\<BS>\<BS>\<BS>\<Esc>")
      call Try(['abc'], 'nosmd bs=2', "lrxi\<Esc>$R\<BS>\<Esc>")
      call Try(['abc'], 'nosmd bs=2', "lrx$Ry\<BS>\<BS>\<Esc>")
      call Try(["\ta"], 'nosmd', "lrxgR^\<C-D>\<Esc>")
      call Try(['abcd'], 'nosmd bs=2', "vlrx\<Esc>$R\<BS>\<Esc>")
  - name: CTRL-W passes a start of the insert that has come to lie inside a character
    script: |
      call Try(['foo ab', '  bar'], 'nosmd bs=2', "j2A\<C-W>éé\<Esc>")
  - name: a count of lines after CTRL-O and a search is shown once
    script: |
      call Try(['a', 'b', 'c', 'd', 'e'], '', "i\<C-O>d/e\<CR>x\<Esc>")
  - name: mode() is plain Insert while CTRL-X scrolls
    script: |
      call Try(['a'], 'nosmd', "i\<C-X>\<C-Y>\<C-R>=mode(1)\<CR>\<Esc>")
  - name: the window follows each line that a count opens
    script: |
      call Try(['a'], 'nosmd', "60o\<Esc>20Gzz30i\<CR>\<Esc>H")
      call Try(['a'], 'nosmd', "30o\<Esc>gg40Ox\<Esc>H")
  - name: with 'revins' the Replace modes complete one letter a place too early
    script: |
      call Try(['xy', 'abc', 'def'], 'nosmd ri', "jjRf\<C-N>\<Esc>")
      call Try(['xy', 'abc', 'd ef'], 'nosmd ri', "jjwgRx\<C-N>\<Esc>")
  - name: CompleteDone comes before the mode changes, and CTRL-X mode ends before its key acts
    script: |
      autocmd ModeChanged * let g:seen .= expand('<amatch>') . ' '
      autocmd CompleteDone * let g:seen .= 'done '
      let g:seen = ''
      call Try(['foo fig'], 'nosmd', "o\<C-N>\<Esc>")
      call Try(['foo fig'], 'nosmd', "R\<C-X>\<Esc>")
      call Try(['foo fig'], 'nosmd', "of\<C-X>\<C-N>\<Esc>")
      call Try(['foo fig'], 'nosmd', "o\<C-X>\<C-X>\<Esc>")
      call Try(['foo fig'], 'nosmd', "o\<C-X>\<C-K>\<Esc>")
      echo g:seen
  - name: in the cursor's line a word of one character hides the word that follows it directly
    script: |
      call Try(['a語a'], 'nosmd', "laf\<C-N>\<C-L>\<C-N>\<Esc>")
      call Try(['語aa'], 'nosmd', "ixf \<C-P>\<C-P>\<Esc>")
      call Try([' 語aa bb'], 'nosmd', "o\<C-N>\<C-N>\<Esc>")
