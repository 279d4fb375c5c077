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
  - name: to the matching bracket
    text: ['a(b[c]{', 'd}<e>) ]']
    script: 'Everywhere % d% v%'
  - name: 'to the matching bracket with matchpairs+=<:>'
    text: ['a(b[c]{', 'd}<e>) ]']
    script: |
      set matchpairs+=<:>
      Everywhere % d% v%
  - name: to the matching bracket with selection=exclusive
    text: ['a(b[c]{', 'd}<e>) ]']
    script: |
      set selection=exclusive
      Everywhere % d% v%
  - name: brackets in quotes and after a backslash
    text: ['( ")" '')'' \) \( )', '("(" "', ')']
    script: 'Everywhere %'
  - name: 'brackets in quotes and after a backslash with cpoptions+=%'
    text: ['( ")" '')'' \) \( )', '("(" "', ')']
    script: |
      set cpoptions+=%
      Everywhere %
  - name: brackets in quotes and after a backslash with cpoptions+=M
    text: ['( ")" '')'' \) \( )', '("(" "', ')']
    script: |
      set cpoptions+=M
      Everywhere %
  - name: a string that is continued in the next line
    text: ['f("a(\', 'b)", ")")']
    script: 'Everywhere %'
  - name: pairs of several bytes
    text: ['«a «b» c»']
    script: |
      set matchpairs+=«:»
      Everywhere %
  - name: Lisp comments and characters
    text: ['(a ; (b)) c', '#\) d)']
    script: |
      set lisp
      Everywhere %
  - name: C comments
    text: ['a /* b', '/* c */ d // /* e', '*/']
    script: 'Everywhere % [/ ]/ [* ]*'
  - name: preprocessor conditionals
    text: ['#if A', ' # ifdef B', x, ' # endif', '#elif C', '#else', y, '#endif']
    script: |
      Everywhere % [# ]# 2[# 2]#
      Try d% jjd]#
  - name: to an unmatched bracket
    text: ['{(a (b) {c', '(d)} e)}']
    script: 'Everywhere [( ]) [{ ]} 2[( 9]} d])'
  - name: to the start and end of a method
    text: ['class A {', '  f() {', '    if (x) { y; }', '  }', '  g() {', '  }', '}']
    script: 'Everywhere ]m ]M [m [M 2]m 2[M'
  - name: the objects between brackets
    text: ['f(a, (b), ())', '{', '  c', '}']
    script: 'Everywhere yi( ya( y2ib yiB ya{ di('
  - name: the objects between brackets with selection=exclusive
    text: ['f(a, (b), ())', '{', '  c', '}']
    script: |
      set selection=exclusive
      Everywhere yi( ya( y2ib yiB ya{ di(
  - name: every name of a bracket object
    text: ['<[{(a)}]>']
    cursor: [1, 5]
    script: |
      Try yi( yi) yib ya( ya) yab yi{ yi} yiB ya{ ya} yaB yi[ yi] ya[ ya] yi< yi> ya< ya>
      Try vi( vi) vib va( va) vab vi{ vi} viB va{ va} vaB vi[ vi] va[ va] vi< vi> va< va>
  - name: bracket objects extend a selection
    text: ['((a (bc)) d)']
    script: Everywhere vi( vi(i( va(a( va(i( vli( Vi(
  - name: the objects between quotes
    text: ['x "a b"  "c\"d" ""']
    script: 'Everywhere yi" ya" y2i" vi" va"'
  - name: the objects between quotes with selection=exclusive
    text: ['x "a b"  "c\"d" ""']
    script: |
      set selection=exclusive
      Everywhere yi" ya" y2i" vi" va"
  - name: the objects between quotes with quoteescape=
    text: ['x "a b"  "c\"d" ""']
    script: |
      set quoteescape=
      Everywhere yi" ya" y2i" vi" va"
  - name: quote objects extend a selection
    text: ['"ab" x "cd" y']
    script: 'Everywhere vi"i" va"a" vli" vhi" vha"'
  - name: the other quotes
    text: ['a ''b'' `c`', d]
    script: 'Try yi'' ya'' yi` ya` vi'' va'' vi` va` vji'''
  - name: the objects between tags
    text: ['<a x="1"><B>c</b><br/>', '  <i></i>', '</a>']
    script: Everywhere yit yat y2it vit vat
  - name: tag objects extend a selection
    text: ['<a><b>cd</b> e</a>']
    script: Everywhere vitit vatat vitat dit
