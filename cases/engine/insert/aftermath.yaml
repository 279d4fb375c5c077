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
  - name: a page of the popup menu is two items less than its height
    script: |
      call Try(['ab 10', 'foo bar'], '', "i\<C-P>\<PageUp>\<C-Y>\<Esc>")
      call Try(['a1 a2 a3 a4 a5 a6 a7 a8 a9 b1 b2 b3'], '', "O\<C-N>\<PageDown>\<C-Y>\<Esc>")
      call Try(['a1 a2 a3 a4 a5 a6 a7 a8 a9 b1 b2 b3'], 'ph=5', "O\<C-N>\<PageDown>\<PageDown>\<PageUp>\<C-Y>\<Esc>")
      call Try(['a1 a2 a3'], '', "O\<C-N>\<PageDown>\<C-Y>\<Esc>")
  - name: after a completion come an indent for a whole line, 0 CTRL-D, and CTRL-L with no item
    script: |
      call Try(['  a'], 'cin', "$if\<C-X>\<C-L>\<Esc>")
      call Try(['  ab', 'x'], 'cin', "oa\<C-X>\<C-L>\<Esc>")
      call Try(['aa'], '', "i\<C-N>\<C-N>0\<C-D>\<Esc>")
      call Try([''], '', "if\<C-R>=complete(col('.'), ['fig', 'foo']) ? '' : ''\<CR>\<C-P>\<C-L>\<C-N>\<Esc>")
      call Try(['a'], '', "i\<C-X>\<C-]>\<Esc>")
  - name: CTRL-Y takes the selected item although the text has left it behind
    script: |
      function Complete(start, base)
        return a:start ? 0 : ['fig', a:base . 'x']
      endfunction
      set completefunc=Complete
      call Try([''], '', "ixfoo\<C-X>\<C-U>\<Down>\<C-L>\<C-Y>\<Esc>")
      call Try([''], '', "ione two \<C-X>\<C-U>\<Down>\<C-L>\<Esc>")
  - name: a completion function that is not set still ends in CompleteDone
    script: |
      autocmd CompleteDone * echomsg 'done'
      call Try(['a'], '', "i\<C-X>\<C-O>\<Esc>")
      call Try(['a'], '', "i\<C-X>\<C-U>a\<Esc>")
      call Try(['a'], '', "i\<C-X>\<C-K>a\<Esc>")
  - name: CompleteChanged tells where the menu is
    script: |
      autocmd CompleteChanged * let g:event = copy(v:event)
      call Try(['a', '   xx ab'], '', "jA \<C-R>=complete(col('.'), ['a', 'b']) ? '' : ''\<CR>\<Esc>")
      echo g:event
      call Try(['a', '   xx ab'], 'nu', "jA \<C-R>=complete(col('.'), [{'word': repeat('a', 20), 'menu': 'mm', 'kind': 'k'}, 'b']) ? '' : ''\<CR>\<Esc>")
      echo g:event
      call Try(['a'], '', "20o\<Esc>A \<C-R>=complete(col('.'), range(5)) ? '' : ''\<CR>\<Esc>")
      echo g:event
      call Try(['a'], '', "A \<C-R>=complete(col('.'), range(50)) ? '' : ''\<CR>\<Esc>")
      echo g:event.row g:event.height g:event.scrollbar
  - name: the info of an item goes to the preview window, which stays
    script: |
      let Show = {-> [winlayout(), winheight(1), getbufline(winbufnr(1), 1, '$'), map(split('bt bh swf bl ma mod pvw wfh'), 'getwinvar(1, "&" . v:val)')]}
      call Try(['a'], 'cot=menu', "A \<C-R>=complete(col('.'), [{'word': 'a', 'info': 'x'}, 'b']) ? '' : ''\<CR>\<Esc>")
      echo winnr('$')
      call Try(['a'], '', "A \<C-R>=complete(col('.'), [{'word': 'a', 'info': \"x\\ny\"}, 'b']) ? '' : ''\<CR>\<Esc>")
      echo Show()
      call Try(['a'], '', "A \<C-R>=complete(col('.'), [{'word': 'a', 'info': repeat(\"x\\n\", 20)}, 'b']) ? '' : ''\<CR>\<C-N>\<Esc>")
      echo Show()
  - name: with revins Backspace takes a Tab with its combining character
    script: |
      call Try([''], 'ri', "ié\<Tab>\<Esc>I\<BS>\<Esc>")
  - name: CTRL-X CTRL-V goes on to the next match, and longest goes back to what was typed
    script: |
      call Try([''], '', "icall getbu\<C-X>\<C-V>\<C-N>\<C-X>\<C-V>\<Esc>")
      call Try([''], '', "iech\<C-X>\<C-V>\<C-X>\<C-N>\<Esc>")
      call Try(['foo fob', 'xxxxx'], 'cot=menu,longest', "GRf\<C-N>\<C-N>\<C-N>\<C-N>\<Esc>")
      call Try(['foo fob', ''], 'cot=menu,longest', "GAf\<C-N>\<C-N>\<C-E>\<Esc>")
  - name: a completion function that is missing, or gives an item in error
    script: |
      call Try(['a'], 'cfu=Missing', "A\<C-X>\<C-U>b\<Esc>")
      execute "function Items(start, base)\nreturn a:start ? 0 : ['one', [1], 'two']\nendfunction"
      call Try([''], 'cfu=Items', "A\<C-X>\<C-U>\<C-N>\<C-N>\<Esc>")
  - name: CTRL with a shifted cursor key selects by WORDS
    script: |
      call Try(['foo bar.x baz'], 'km=startsel', "$\<C-S-Left>\<C-S-Left>d")
      call Try(['foo.a bar baz'], 'km=startsel', "\<C-S-Right>d")
      call Try(['foo bar'], 'km=startsel', "A\<C-S-Left>d\<Esc>")
  - name: Normal mode changes only what follows the last prompt
    script: |
      for keys in ['x', 'dd', '>>', 'rZ', '~', 'p', 'oZ', 'u', "\<C-A>", 'vd', 'J', 'yyP']
        for place in ['gg', 'G$']
          enew! | call setline(1, ['a 1', 'b']) | setlocal buftype=prompt | let @" = 'Q'
          call feedkeys("Ax 1\e" . place . keys . "\e", 'tx')
          echo place keys getline(1, '$')
        endfor
      endfor
  - name: the wanted column stays where the typing ended when leaving formats the paragraph
    script: |
      call Try(['aa bb cc dd'], 'tw=8 fo+=a', "A \<Esc>")
      call Try(['aa bb cc dd ee', '', 'a line that is longer'], 'tw=8 fo+=a', "A \<Esc>jj")
      call Try(['aa bb cc dd ee'], 'tw=8 fo+=a', "Ax\<Esc>")
  - name: "an insert after an error ends the scrolling of messages"
    help: ["i", "input()"]
    text: ["a"]
    keys: ":s/q/X/<CR>i<Esc>:echo input('a')<CR>a<CR>"
  - name: "lines are counted again after an error and an insert"
    help: ["i", "'report'"]
    text: ["a", "b", "c", "d", "e", "f", "g", "h"]
    keys: ":s/q/X/<CR>i<Esc>3dd:s/q/X/<CR>R<Esc>:1,3d<CR>"
  - name: the line that opens the last parenthesis decides whether a function header is above
    help: [C-indenting]
    script: |
      for above in [[' (})'], [' (a})'], [' ((007)', '  a)xa'], [' f(a(b)', '  c);'], [' f(a(b)', '  c)'], [' a)']]
        enew! | call setline(1, above + ['x'])
        echo above cindent(line('$'))
      endfor
