setup: |
  " Try runs each run of keys from the case's text and cursor. Everywhere runs it from each character in turn.
  function Run(keys, text, at)
    if getline(1, '$') !=# a:text
      silent %delete _
      call setline(1, a:text)
    endif
    call cursor(a:at)
    let @" = ''
    call feedkeys(eval('"' . escape(a:keys, '"\<') . '"'), 'x')
    let seen = getcurpos()[1:] + (mode() ==# 'n' ? [] : [mode()] + getpos('v')[1:])
    execute "normal! \<Esc>"
    return seen + (@" ==# '' ? [] : [@", getregtype()]) + (getline(1, '$') ==# a:text ? [] : [getline(1, '$')])
  endfunction
  function Try(places, runs)
    let [text, home] = [getline(1, '$'), getpos('.')[1:]]
    for keys in a:runs
      echo keys map(copy(a:places), 'Run(keys, text, v:val)')
    endfor
    call Run('', text, home)
  endfunction
  let Places = {-> flatten(map(getline(1, '$'), {n, s -> map(range(max([1, strchars(s, 1)])), {i -> [n + 1, byteidx(s, i) + 1]})}), 1)}
  command -nargs=+ Try call Try([getpos('.')[1:]], [<f-args>])
  command -nargs=+ Everywhere call Try(Places(), [<f-args>])
  set report=99
cases:
  - name: starting and ending
    text: [one two, "\tx", '日本語 y', z]
    cursor: [1, 3]
    script: Try v V <C-V> <C-Q> vv vV V<C-V> <C-V><C-V> vj<Esc> vj<C-C> v$<Esc> 3v 2V 3<C-V>
  - name: starting and ending with selection=exclusive
    text: [one two, "\tx", '日本語 y', z]
    cursor: [1, 3]
    script: |
      set selection=exclusive
      Try v V <C-V> <C-Q> vv vV V<C-V> <C-V><C-V> vj<Esc> vj<C-C> v$<Esc> 3v 2V 3<C-V>
  - name: starting and ending with selection=old
    text: [one two, "\tx", '日本語 y', z]
    cursor: [1, 3]
    script: |
      set selection=old
      Try v V <C-V> <C-Q> vv vV V<C-V> <C-V><C-V> vj<Esc> vj<C-C> v$<Esc> 3v 2V 3<C-V>
  - name: starting and ending with virtualedit=all
    text: [one two, "\tx", '日本語 y', z]
    cursor: [1, 3]
    script: |
      set virtualedit=all
      Try v V <C-V> <C-Q> vv vV V<C-V> <C-V><C-V> vj<Esc> vj<C-C> v$<Esc> 3v 2V 3<C-V>
  - name: the other end and corner
    text: [one two, "\tx", '日本語 y', z]
    cursor: [1, 4]
    script: Try vjjo vjjO <C-V>jjlO <C-V>jjlOO <C-V>jjhhO <C-V>jjlo <C-V>jj$O
  - name: the other end and corner with selection=exclusive
    text: [one two, "\tx", '日本語 y', z]
    cursor: [1, 4]
    script: |
      set selection=exclusive
      Try vjjo vjjO <C-V>jjlO <C-V>jjlOO <C-V>jjhhO <C-V>jjlo <C-V>jj$O
  - name: the other end and corner with virtualedit=block
    text: [one two, "\tx", '日本語 y', z]
    cursor: [1, 4]
    script: |
      set virtualedit=block
      Try vjjo vjjO <C-V>jjlO <C-V>jjlOO <C-V>jjhhO <C-V>jjlo <C-V>jj$O
  - name: what an operator takes
    text: [one two, "\tx", '日本語 y', z]
    script: Everywhere vy v$y vjy Vjy <C-V>jy <C-V>j$y v$d
  - name: what an operator takes with selection=exclusive
    text: [one two, "\tx", '日本語 y', z]
    script: |
      set selection=exclusive
      Everywhere vy v$y vjy Vjy <C-V>jy <C-V>j$y v$d
  - name: what an operator takes with selection=old
    text: [one two, "\tx", '日本語 y', z]
    script: |
      set selection=old
      Everywhere vy v$y vjy Vjy <C-V>jy <C-V>j$y v$d
  - name: what an operator takes with virtualedit=all
    text: [one two, "\tx", '日本語 y', z]
    script: |
      set virtualedit=all
      Everywhere vy v$y vjy Vjy <C-V>jy <C-V>j$y v$d
  - name: what an operator takes with virtualedit=block
    text: [one two, "\tx", '日本語 y', z]
    script: |
      set virtualedit=block
      Everywhere vy v$y vjy Vjy <C-V>jy <C-V>j$y v$d
  - name: the previous selection
    text: [one two, "\tx", '日本語 y', z]
    script: |
      Try gv vjl<Esc>gggv <C-V>j$<Esc>gvj Vj<Esc>Gvgv Vj<Esc>Gvgvgv
      echo visualmode() visualmode(1) visualmode() getpos("'<") getpos("'>")
      call setpos("'<", [0, 2, 1, 0])
      call setpos("'>", [0, 9, 1, 0])
      Try gv
  - name: a count selects as much as last time
    text: [abcdefgh, abcdefgh, abcdefgh, abcdefgh, abcdefgh]
    cursor: [1, 2]
    script: Try vly1v vly3v vjly1v Vjy2V <C-V>jly2v v$y1v <C-V>j$y1v
  - name: a count selects as much as last time with selection=exclusive
    text: [abcdefgh, abcdefgh, abcdefgh, abcdefgh, abcdefgh]
    cursor: [1, 2]
    script: |
      set selection=exclusive
      Try vly1v vly3v vjly1v Vjy2V <C-V>jly2v v$y1v <C-V>j$y1v
  - name: capital operators take whole lines
    text: [one two, "\tx", '日本語 y', z]
    cursor: [1, 3]
    script: Try vD vX vY vCa<Esc> vSa<Esc> vRa<Esc> <C-V>jD <C-V>jX <C-V>jY <C-V>jCa<Esc> vYgv
  - name: Select mode
    text: [one two, "\tx", '日本語 y', z]
    cursor: [1, 2]
    script: 'Try gh gH g<C-H> gh<Right>X<Esc> gHX<Esc> gh<Right><BS> gh<C-H> gH<Del> gh<C-G> v<C-G> gh<C-O>e gh<C-O>e<Right> gh<CR><Esc> gh2<Esc> gh<C-V>l vgH v&l v<BS> v<C-H> v<C-O>'
  - name: typing over a selection can fill a register
    text: [one two, "\tx", '日本語 y', z]
    keys: gh<Right><C-R>aX<Esc>
  - name: a Visual mapping used in Select mode returns to it
    text: [one two, "\tx", '日本語 y', z]
    script: vnoremap <F2> y
    keys: gh<Right><F2>
  - name: gV stops that return
    text: [one two, "\tx", '日本語 y', z]
    script: vnoremap <F2> ygV
    keys: gh<Right><F2>
  - name: typed commands start Select mode under 'selectmode'
    text: [one two, "\tx", '日本語 y', z]
    script: set selectmode=cmd
    keys: vX<Esc>jV
  - name: shifted keys
    text: [one two, "\tx", '日本語 y', z]
    cursor: [1, 3]
    script: Try <S-Right> <S-Right><S-Down> <S-End> <S-Home> <S-Right><Right> v<Left> <S-Left>l <S-C-End>
  - name: shifted keys with keymodel=startsel
    text: [one two, "\tx", '日本語 y', z]
    cursor: [1, 3]
    script: |
      set keymodel=startsel
      Try <S-Right> <S-Right><S-Down> <S-End> <S-Home> <S-Right><Right> v<Left> <S-Left>l <S-C-End>
  - name: shifted keys with keymodel=startsel,stopsel
    text: [one two, "\tx", '日本語 y', z]
    cursor: [1, 3]
    script: |
      set keymodel=startsel,stopsel
      Try <S-Right> <S-Right><S-Down> <S-End> <S-Home> <S-Right><Right> v<Left> <S-Left>l <S-C-End>
  - name: shifted keys start Select mode
    text: [one two, "\tx", '日本語 y', z]
    script: |
      set keymodel=startsel selectmode=key
      Try <S-Right> <S-Right>X<Esc>
  - name: the cursor keeps its side of a Tab
    text: ["\tab", abcdefghijk]
    script: Try j vj v0j lvhj Vyj lvh<Esc>j
  - name: 'after an error Visual mode shows the message of a read again, once'
    help: ['Visual-mode', ':edit']
    script: |
      call writefile(['a', 'b'], 'one.txt')
    keys: '*:edit one.txt<CR>v<Esc>v<Esc>'
  - name: 'after an error and an insert Visual mode does not show the message of a read again'
    help: ['Visual-mode', ':edit']
    script: |
      call writefile(['a', 'b'], 'one.txt')
    keys: '*:edit one.txt<CR>ia<Esc>v<Esc>'
