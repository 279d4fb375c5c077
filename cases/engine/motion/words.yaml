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
  - name: to the start of a word
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    script: Everywhere w W b B 3w 3b 20w 20b <S-Right> <C-Right> <S-Left> <C-Left>
  - name: to the start of a word with iskeyword+=.
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    script: |
      set iskeyword+=.
      Everywhere w W b B 3w 3b 20w 20b <S-Right> <C-Right> <S-Left> <C-Left>
  - name: to the start of a word with virtualedit=all
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    script: |
      set virtualedit=all
      Everywhere w W b B 3w 3b 20w 20b <S-Right> <C-Right> <S-Left> <C-Left>
  - name: to the end of a word
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    script: Everywhere e E ge gE 3e 3ge 20e 20ge
  - name: to the end of a word with virtualedit=onemore
    text: ["  one.two  é\u0301x", '', "\t日本 a_b ", ' ', z]
    script: |
      set virtualedit=onemore
      Everywhere e E ge gE 3e 3ge 20e 20ge
  - name: operators over words
    text: ['a.b  c ', '', '  d']
    script: Everywhere dw dW d2w de db dge yw vw ve vb
  - name: operators over words with selection=exclusive
    text: ['a.b  c ', '', '  d']
    script: |
      set selection=exclusive
      Everywhere dw dW d2w de db dge yw vw ve vb
  - name: operators over words with selection=old
    text: ['a.b  c ', '', '  d']
    script: |
      set selection=old
      Everywhere dw dW d2w de db dge yw vw ve vb
  - name: changing a word leaves the space after it
    text: [ab  c, '', 'd ']
    script: Everywhere cwX<Esc> c2wX<Esc> cWX<Esc> ceX<Esc>
  - name: changing a word leaves the space after it with cpoptions+=w
    text: [ab  c, '', 'd ']
    script: |
      set cpoptions+=w
      Everywhere cwX<Esc> c2wX<Esc> cWX<Esc> ceX<Esc>
  - name: each script is a class of its own
    text: ['aあア日😀😀é·b c']
    script: Everywhere w e b W
  - name: a buffer that starts with an empty line
    text: ['', a b]
    script: Everywhere 9b 9ge d9b
  - name: the word objects
    text: ['a.b  c ', '', ' d', '']
    script: Everywhere yiw yaw yiW yaW y2iw y3aw y9aw
  - name: the word objects with virtualedit=onemore
    text: ['a.b  c ', '', ' d', '']
    script: |
      set virtualedit=onemore
      Everywhere yiw yaw yiW yaW y2iw y3aw y9aw
  - name: word objects extend a selection
    text: [ab cd  e, ' f g']
    script: Everywhere viw vaw viwiw vawaw vhiw vhaw vh3iw Viw <C-V>aW
  - name: word objects extend a selection with selection=exclusive
    text: [ab cd  e, ' f g']
    script: |
      set selection=exclusive
      Everywhere viw vaw viwiw vawaw vhiw vhaw vh3iw Viw <C-V>aW
