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
  - name: steps by characters
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    script: Everywhere h l 3h 3l <Left> <Right> <Space> <BS> <C-H>
  - name: steps by characters with whichwrap=h,l,<,>
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    script: |
      set whichwrap=h,l,<,>
      Everywhere h l 3h 3l <Left> <Right> <Space> <BS> <C-H>
  - name: steps by characters with whichwrap=
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    script: |
      set whichwrap=
      Everywhere h l 3h 3l <Left> <Right> <Space> <BS> <C-H>
  - name: steps by characters with virtualedit=all
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    script: |
      set virtualedit=all
      Everywhere h l 3h 3l <Left> <Right> <Space> <BS> <C-H>
  - name: steps by characters with virtualedit=onemore
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    script: |
      set virtualedit=onemore
      Everywhere h l 3h 3l <Left> <Right> <Space> <BS> <C-H>
  - name: operators over single steps
    text: [ab, '', c]
    script: Everywhere dh dl 3dl d<Space> 3d<Space> d<BS> y<BS> c<BS>X<Esc> vl v3l v<Space><Space>
  - name: operators over single steps with whichwrap=h,l
    text: [ab, '', c]
    script: |
      set whichwrap=h,l
      Everywhere dh dl 3dl d<Space> 3d<Space> d<BS> y<BS> c<BS>X<Esc> vl v3l v<Space><Space>
  - name: operators over single steps with selection=old
    text: [ab, '', c]
    script: |
      set selection=old
      Everywhere dh dl 3dl d<Space> 3d<Space> d<BS> y<BS> c<BS>X<Esc> vl v3l v<Space><Space>
  - name: the ends of a line
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    script: Everywhere 0 ^ $ 2$ 9$ g_ 2g_ <Home> <End> <kHome> <kEnd> $j <Home>j
  - name: the ends of a line with virtualedit=all
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    script: |
      set virtualedit=all
      Everywhere 0 ^ $ 2$ 9$ g_ 2g_ <Home> <End> <kHome> <kEnd> $j <Home>j
  - name: the ends of a line with cpoptions+=-
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    script: |
      set cpoptions+=-
      Everywhere 0 ^ $ 2$ 9$ g_ 2g_ <Home> <End> <kHome> <kEnd> $j <Home>j
  - name: screen columns
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    cursor: [1, 4]
    script: 'Try | 5| 9|jj 12|jj 99| gM 10gM 100gM 101gM jj3| jj10| d7|'
  - name: screen columns with list
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    cursor: [1, 4]
    script: |
      set list
      Try | 5| 9|jj 12|jj 99| gM 10gM 100gM 101gM jj3| jj10| d7|
  - name: screen columns with tabstop=3
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    cursor: [1, 4]
    script: |
      set tabstop=3
      Try | 5| 9|jj 12|jj 99| gM 10gM 100gM 101gM jj3| jj10| d7|
  - name: screen columns with vartabstop=2,5
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    cursor: [1, 4]
    script: |
      set vartabstop=2,5
      Try | 5| 9|jj 12|jj 99| gM 10gM 100gM 101gM jj3| jj10| d7|
  - name: screen columns with virtualedit=all
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    cursor: [1, 4]
    script: |
      set virtualedit=all
      Try | 5| 9|jj 12|jj 99| gM 10gM 100gM 101gM jj3| jj10| d7|
  - name: finding a character
    text: ["a,b,,é\tc,d"]
    script: 'Everywhere f, 2f, F, t, T, t,; t,;; t,2; f,, T,; fé té Té f<Tab> fq'
  - name: 'finding a character with cpoptions+=;'
    text: ["a,b,,é\tc,d"]
    script: |
      set cpoptions+=;
      Everywhere f, 2f, F, t, T, t,; t,;; t,2; f,, T,; fé té Té f<Tab> fq
  - name: operators up to a character
    text: ["a,b,\tc,d"]
    cursor: [1, 3]
    script: 'Try df, dt, dF, dT, d2f, f,d; f,d, vf, vt, df<Tab> dfq f<Esc> f<Up>'
  - name: operators up to a character with selection=exclusive
    text: ["a,b,\tc,d"]
    cursor: [1, 3]
    script: |
      set selection=exclusive
      Try df, dt, dF, dT, d2f, f,d; f,d, vf, vt, df<Tab> dfq f<Esc> f<Up>
  - name: operators up to a character with virtualedit=all
    text: ["a,b,\tc,d"]
    cursor: [1, 3]
    script: |
      set virtualedit=all
      Try df, dt, dF, dT, d2f, f,d; f,d, vf, vt, df<Tab> dfq f<Esc> f<Up>
  - name: a character with an accent or from a digraph
    text: ["xe e\u0301 é e\u0301̂"]
    script: |
      Try fe 2fe fé 2fé f<C-K>e' t<C-K>e' f<C-K><Esc>l
      set cpoptions+=D
      Try f<C-K>l
  - name: the last character search can be read and set
    text: [a-b-c+d]
    script: |
      echo getcharsearch()
      normal! t-
      echo getcharsearch()
      call setcharsearch({'char': '+x', 'until': 0})
      Try ;
      call setcharsearch({'forward': 0})
      Try $; ,
      call setcharsearch({'char': ''})
      Try ;
      call setcharsearch(1)
  - name: a repeated change leaves the character search alone
    text: [a-b+c-d+e]
    keys: 'df-f+.0;'
  - name: left and right change places in a mirrored window
    text: [abcdef]
    cursor: [1, 3]
    script: set rightleft
    keys: hh<Left>l
