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
  - name: the wanted column
    text: [long line, a, "\tx", '日本語日本', last one]
    cursor: [1, 6]
    script: Try j jj jjj 4j 9j k $jj $jjjk <Down> <C-N> <C-J> G<Up> G<C-P> G9k
  - name: the wanted column with virtualedit=all
    text: [long line, a, "\tx", '日本語日本', last one]
    cursor: [1, 6]
    script: |
      set virtualedit=all
      Try j jj jjj 4j 9j k $jj $jjjk <Down> <C-N> <C-J> G<Up> G<C-P> G9k
  - name: the wanted column with list
    text: [long line, a, "\tx", '日本語日本', last one]
    cursor: [1, 6]
    script: |
      set list
      Try j jj jjj 4j 9j k $jj $jjjk <Down> <C-N> <C-J> G<Up> G<C-P> G9k
  - name: the wanted column with cpoptions+=-
    text: [long line, a, "\tx", '日本語日本', last one]
    cursor: [1, 6]
    script: |
      set cpoptions+=-
      Try j jj jjj 4j 9j k $jj $jjjk <Down> <C-N> <C-J> G<Up> G<C-P> G9k
  - name: to a line
    text: ['  a b', "\tc d", '', '   e f']
    script: 'Everywhere + - <CR> _ 2_ G 2G 9G gg 3gg <C-Home> <C-End> 2<C-End> 50% 100% 101%'
  - name: to a line with nostartofline
    text: ['  a b', "\tc d", '', '   e f']
    script: |
      set nostartofline
      Everywhere + - <CR> _ 2_ G 2G 9G gg 3gg <C-Home> <C-End> 2<C-End> 50% 100% 101%
  - name: operators take whole lines
    text: ['  a b', '  cd e', f, ' g h']
    cursor: [2, 5]
    script: Try dj dk d9j dd 2dd 9dd Gdj ggdk d_ d+ d- dG dgg yk yG >j 2>>
  - name: operators take whole lines with nostartofline
    text: ['  a b', '  cd e', f, ' g h']
    cursor: [2, 5]
    script: |
      set nostartofline
      Try dj dk d9j dd 2dd 9dd Gdj ggdk d_ d+ d- dG dgg yk yG >j 2>>
  - name: to a byte
    text: [ab, '', 'é c']
    script: |
      Try go 2go 3go 4go 6go 99go d5go
      goto 7
      echo getpos('.')
      2goto
      echo getpos('.')
      goto
      echo getpos('.')
  - name: to a byte with fileformat=dos
    text: [ab, '', 'é c']
    script: |
      set fileformat=dos
      Try go 2go 3go 4go 6go 99go d5go
      goto 7
      echo getpos('.')
      2goto
      echo getpos('.')
      goto
      echo getpos('.')
  - name: forced kinds of motion
    text: [abcd, efgh, ijkl]
    cursor: [2, 2]
    script: Try dvj dVl d<C-V>j dve dvw dvb dv$ d<C-V>$ dvVl yv0 dvd dghj dgHl dvk
  - name: an exclusive motion that ends in the first column
    text: ['  ab cd', ef, '', gh]
    script: 'Everywhere d} y} dv} c}X<Esc>'
  - name: counts multiply and can be corrected
    text: [a b c d e f g h i j k l m n]
    script: 'Try 2d3w 2"a3dw 12<Del>w 3<Esc>w d2<Del>w 10l 99999999999l'
  - name: keys that end a waiting operator
    text: [ab cd]
    script: 'Try d<Esc>l d<C-C>l dcl dxl dml dZl dg<Esc>l dzzl d"l dil d<C-E>l d<C-A>l d<C-S>l dgVl v<Esc>dgvl dgal do dp'
