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
  - name: by sentences
    text: ['One. Two!)  "Three?"', and on., '', '  Four 3.5 e.g. x', '.PP', 'End. ']
    script: Everywhere ( ) 2( 2) 9) 9(
  - name: by sentences with cpoptions+=J
    text: ['One. Two!)  "Three?"', and on., '', '  Four 3.5 e.g. x', '.PP', 'End. ']
    script: |
      set cpoptions+=J
      Everywhere ( ) 2( 2) 9) 9(
  - name: by sentences with paragraphs=
    text: ['One. Two!)  "Three?"', and on., '', '  Four 3.5 e.g. x', '.PP', 'End. ']
    script: |
      set paragraphs=
      Everywhere ( ) 2( 2) 9) 9(
  - name: operators over sentences
    text: [A b. C d., E., '', F]
    script: Everywhere d) d( y2) v)
  - name: the sentence objects
    text: ['A b.  C d. ', 'E!', '', F]
    script: Everywhere yis yas y2is y2as vis vas
  - name: the sentence objects with selection=exclusive
    text: ['A b.  C d. ', 'E!', '', F]
    script: |
      set selection=exclusive
      Everywhere yis yas y2is y2as vis vas
  - name: sentence objects extend a selection
    text: [A b.  C d. E f.]
    script: Everywhere visis vasas vhis vhas vl2is
  - name: by paragraphs
    text: [a, b, '', ' ', '', c, '.SH', d, "\fe", '{', f, '}', g]
    script: 'Everywhere { } 2{ 2} 20} 20{'
  - name: 'by paragraphs with cpoptions+={'
    text: [a, b, '', ' ', '', c, '.SH', d, "\fe", '{', f, '}', g]
    script: |
      set cpoptions+={
      Everywhere { } 2{ 2} 20} 20{
  - name: by paragraphs with sections=
    text: [a, b, '', ' ', '', c, '.SH', d, "\fe", '{', f, '}', g]
    script: |
      set sections=
      Everywhere { } 2{ 2} 20} 20{
  - name: by sections
    text: [a, b, '', ' ', '', c, '.SH', d, "\fe", '{', f, '}', g]
    script: 'Everywhere [[ ]] [] ][ 2]] y]] y][ y[['
  - name: the only line is the last one in both directions
    text: [one two]
    script: 'Everywhere { } d{ d}'
  - name: the paragraph objects
    text: [a, b, '', ' ', '', c, '.SH', d]
    script: Everywhere yip yap y2ip y2ap y9ap dap
  - name: paragraph objects extend a selection
    text: [a, b, '', ' ', '', c, '.SH', d]
    script: Everywhere vip vap Vip vipip vapap Vkip Vkap Vj9ap
  - name: 'is from a virtual offset in a gap takes the sentence before it'
    help: ['v_is', "'virtualedit'"]
    text: ["a.\tb.", '', ' bar']
    script: |
      set virtualedit=all
    keys: '4|"ayis4|"byasG7|ylgPg~is'
