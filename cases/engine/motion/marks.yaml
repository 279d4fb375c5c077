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
  - name: jumping to marks
    text: ['  one', two three, '', "\tfour", five]
    script: |
      4normal! $ma
      2normal! wmB
      Try 'a `a 'B `B g'a g`a y'a y`a v`a
      normal! 'z
      normal! '%
      normal! m%
  - name: marks that are worked out
    text: ['  one', two three, '', "\tfour", five]
    cursor: [2, 5]
    script: 'Try ''{ `{ ''} `} ''( `( '') `) G'''' G`` G``'''' g''}'
  - name: marks of the last change and selection
    text: ['  one', two three, '', "\tfour", five]
    script: |
      execute "normal! jwyjvjj\<Esc>GAx\<Esc>2Gyeggl"
      for name in split('[ ] < > . ^ "')
        execute "normal! '" . name
        echon getpos('.')
        execute 'normal! `' . name
        echon getpos('.')
      endfor
  - name: the next and previous mark
    text: ['  one', two three, '', "\tfour", five]
    script: |
      1mark a
      2normal! mbwmc
      4k d
      Everywhere ]' [' ]` [` 2]` 9['
  - name: marks that can be set by hand
    text: ['  one', two three, '', "\tfour", five]
    script: |
      normal! jlm<jjm>ggm[Gm]km'
      marks
  - name: marks follow their lines
    text: ['  one', two three, '', "\tfour", five]
    script: |
      2mark a
      3mark b
      4mark C
      5mark d
      1put ='x'
      4,5delete
      marks
      2,3join
      marks
      lockmarks 1delete
      marks
      normal! 'd
  - name: listing marks
    text: [aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa, "\t日本\u0001"]
    script: |
      1mark a
      2mark Z
      marks
      marks aZ
      marks q
      filter /aaa/ marks
      echo getmarklist() getmarklist('%') getmarklist(99)
  - name: deleting marks
    text: ['  one', two three, '', "\tfour", five]
    script: |
      for name in split('a b c d A B 1')
        execute 'mark' name
      endfor
      delmarks a c-d B
      marks
      delmarks!
      marks
      delmarks A-B 0-9 <>"
      marks
      delmarks
      delmarks! a
      delmarks a-Z
      delmarks d-a
      delmarks %
  - name: 'bad names for :mark'
    text: ['  one', two three, '', "\tfour", five]
    script: |
      mark
      mark ab
      mark %
      k
      2ka
      marks a
  - name: a file mark leads to its buffer
    text: ['  one', two three, '', "\tfour", five]
    script: |
      set hidden
      file first
      4normal! $mA
      edit second
      echo getpos("'A") line("'A") col("'A")
      marks A
      normal! d'A
      normal! `A
      echo bufname() getpos('.')
      execute "normal! \<C-O>"
      echo bufname()
      jumps
  - name: the jump list
    text: ['  one', two three, '', "\tfour", five]
    script: |
      normal! 3G5G2G3G
      jumps
      for keys in ["\<C-O>", "2\<C-O>", "9\<C-O>", "1\<Tab>", 'G', "1\<Tab>"]
        execute 'normal!' keys
        echo line('.') getjumplist()
      endfor
      execute "normal! \<C-O>"
      jumps
      clearjumps
      jumps
      echo getjumplist(9) getjumplist(1, 1) getjumplist(1, 9)
  - name: the jump list holds a hundred
    script: |
      call setline(1, range(150))
      for n in range(1, 150)
        execute 'normal!' n . 'G'
      endfor
      echo len(getjumplist()[0]) getjumplist()[0][0]
      keepjumps normal! gg
      echo line("''")
  - name: the change list
    text: ['  one', two three, '', "\tfour", five]
    keys: 'xjxxGxg;g;:changes<CR>9g;g;g,9g,g,'
    eval: [getchangelist(), 'getchangelist(''%'')', getchangelist(9)]
  - name: an empty change list
    text: ['  one', two three, '', "\tfour", five]
    keys: 'g;g,:changes<CR>'
  - name: a mark beyond the last line is refused in an address
    help: [E19, ':range']
    text: [a, b]
    keys: "jvkC<Esc>:'>p<CR>:'>-1p<CR>:'>,1p<CR>:'><CR>:*p<CR>:1t'><CR>:'>d<CR>"
