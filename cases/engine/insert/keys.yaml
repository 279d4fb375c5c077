# `:Type {keys}` types on a fresh copy of the case's text, and shows what that leaves.
setup: |
  let s:text = getline(1, '$')
  function s:Type(keys)
    silent %delete _
    call setline(1, s:text)
    let &l:undolevels = &l:undolevels
    call cursor(1, 1)
    call feedkeys(eval('"' . substitute(a:keys, '["<]\|\\>\@!', '\\&', 'g') . '"'), 'tx')
    echo a:keys getline(1, '$') getcurpos()[1:] mode(1) map(split('[ ] . ^'), 'getpos("''" . v:val)[1:2]') strtrans(@.)
  endfunction
  command -nargs=1 Type call s:Type(<q-args>)
cases:
  - name: cursor keys move and start a new insert
    text: [one two, 'x', three four]
    script: |
      Type A<Left><Left>x<Esc>
      Type i<Right>x<Esc>
      Type A<Down>x<Down>y<Esc>
      Type A<Down><Down>x<Esc>
      Type GA<Up><Up>x<Esc>
      Type A<Home>x<End>y<Esc>
      Type i<C-End>x<C-Home>y<Esc>
      Type i<S-Right>x<C-Right>y<Esc>
      Type GA<S-Left>x<C-Left><C-Left>y<Esc>
      Type i<Left><Up>x<Esc>
      Type A<Right>x<Esc>
      Type i<End><Down><Down>x<Esc>
      set whichwrap=[,]
      Type A<Right>x<Esc>
      Type ji<Left>x<Esc>
  - name: CTRL-G moves to the column where the insert began
    text: [one two, three four, 'x']
    script: |
      Type wiab<C-G>jc<Esc>
      Type wiab<C-G><C-J>c<C-G><Down>d<Esc>
      Type jwiab<C-G>kc<Esc>
      Type jwia<C-G><C-K>c<Esc>
      Type jwia<C-G><Up>c<Esc>
      Type ia<C-G>xb<Esc>
      Type ia<C-G>kb<Esc>
  - name: page keys scroll
    script: |
      call setline(1, range(1, 100))
    keys: "i<PageDown>a<S-Down>b<PageUp>c<S-Up>d<C-X><C-Y><C-Y><C-E>e<Esc>:echo line('w0')<CR>"
  - name: a shifted key starts a selection under keymodel
    text: [one two]
    script: |
      set keymodel=startsel,stopsel selectmode=key
      Type i<S-Right><S-Right>x<Esc>
      Type i<S-End><Del>y<Esc>
  - name: CTRL-V quotes a key or takes a number
    text: ['']
    script: |
      Type i<C-V><Esc><C-Q><CR><Esc>
      Type i<C-V>065<C-V>9a<C-V>256<Esc>
      Type i<C-V>x41<C-V>X4g<C-V>xg<Esc>
      Type i<C-V>o101<C-V>o777<C-V>o8<Esc>
      Type i<C-V>u00e9<C-V>u41 <C-V>U1F600 <Esc>
      Type i<C-V>000<C-V>010<C-V><Nul><Esc>
      Type i<C-V><Left><C-V><C-Up><C-V><S-F1><Esc>
      Type i<C-V>1x2<C-V>1o7<C-V>xo41<Esc>
      Type i<F2><S-Space><C-F2><k1><Esc>
      Type i<C-A><C-B><C-F><C-L><C-_><C-Z><C-]><C-\>x<C-^><Esc>
  - name: CTRL-K and the digraph option enter digraphs
    text: ['']
    script: |
      set backspace=2
      Type i<C-K>a:<C-K>:a<C-K>zq<Esc>
      Type i<C-K> a<C-K><Left><Esc>
      Type i<C-K>a<Esc>b<Esc>
      Type i<C-K>Eu<Esc>.
      Type i<C-K>NU<C-K>HT<Esc>
      set digraph
      Type ia<BS>:<Esc>
      Type ia<BS>e<BS>e<Esc>
      Type ixa<C-H>:<Esc>.
      Type :call setline(1, 'a<BS>:')<CR>
  - name: CTRL-Y and CTRL-E copy from the lines around
    text: ["a\tb日c", '', '12345678901234']
    script: |
      Type ji<C-Y><C-Y><C-Y><C-Y><C-Y><C-Y><Esc>
      Type ji<C-E><C-E><C-Y><C-E><Esc>
      Type i<C-Y><Esc>
      Type Gi<C-E><Esc>
      Type ji<C-Y><C-Y><Esc>.
      Type G10|i<C-O>k<C-E><Esc>
  - name: 'CTRL-A and CTRL-@ type the last insert again'
    text: [ab]
    script: |
      Type i<C-A>x<Esc>
      Type ixy<Esc>A<C-A>z<Esc>
      Type ix<BS>y<CR><Esc>A<C-@>x
      Type i0<Esc>A<C-A><C-D><Esc>
      Type ix<Esc>A<C-A><C-A><Esc>.
      Type ix<Esc>A<C-R>.<Esc>
  - name: 'CTRL-@ with nothing inserted leaves Insert mode'
    text: [ab]
    keys: 'A<C-@>x'
  - name: CTRL-R types a register
    text: ["\tone two", 'x']
    script: |
      set backspace=2 autoindent
      let [@a, @b, @c] = ["ab\<C-H>c", "  l1\nl2\n", "x\ny"]
      call setreg('d', ['1', '2'], 'b')
      Type A<C-R>a<Esc>
      Type A<C-R><C-R>a<Esc>
      Type A<C-R><C-O>a<Esc>
      Type A<C-R>bx<Esc>
      Type A<C-R><C-O>bx<Esc>
      Type A<C-R><C-P>bx<Esc>
      Type A<C-R>cx<Esc>
      Type A<C-R><C-O>cx<Esc>
      Type A<C-R>dx<Esc>
      Type i<C-R><C-O>dx<Esc>
      Type A<C-R>zx<Esc>
      Type A<C-R>!x<Esc>
      Type A<C-R><Esc>x<Esc>
      Type wcw(<C-R>-)<Esc>w.
      Type wcw(<C-R>")<Esc>w.
      Type A<C-R>_<C-R>%x<Esc>
  - name: 'CTRL-R = types the value of an expression'
    text: [ab]
    script: |
      Type A<C-R>=1+1<CR><Esc>
      Type A<C-R>=<CR><Esc>
      Type A<C-R>=[1,2]<CR>x<Esc>
      Type A<C-R>=1.5<CR><Esc>
      Type A<C-R>=nope<CR>x<Esc>
      Type A<C-R>=1<Esc>x<Esc>
      Type A<C-R>=mode(1).col('.')<CR><Esc>.
      Type A<C-R>=cursor(1,1)<CR><Esc>
      Type A<C-R><C-R>="\t\b"<CR><Esc>
      Type A<C-R>={}<CR>x<Esc>
  - name: revins types backwards
    text: [abc]
    script: |
      set revins backspace=2
      Type li123<Esc>
      Type li123<BS><Esc>
      Type li1 23<C-W><Esc>
      Type li12<CR>3<Esc>
      Type A<BS><Esc>
      Type lR12<Esc>
      set norevins allowrevins
      Type li1<C-_>23<C-_>4<Esc>
  - name: virtualedit lets text be typed past the end and inside a tab
    text: ["a\tb", 'x']
    script: |
      set virtualedit=all backspace=2
      Type 4|ix<Esc>
      Type 4|ax<Esc>
      Type 14|ix<Esc>
      Type 14|i<BS><BS>x<Esc>
      Type 14|Ax<Esc>
      Type 4|Rx<Esc>
      Type 14|i<CR>x<Esc>
      Type A<Right><Right>x<Esc>
      Type A<Down>x<Esc>
      Type 14|i<Esc>
      Type 4|i<Tab>x<Esc>
      Type A<C-O>:<CR>x<Esc>
      Type 4|grx
      set virtualedit=insert
      Type A<Down>x<Esc>
      Type A<Right><Esc>
      set virtualedit=onemore
      Type A<C-O>:<CR>x<Esc>
      Type $lix<Esc>
  - name: typing wraps and continues comments
    text: ['/* aa', bb]
    script: |
      set textwidth=12 formatoptions=tcroq comments=s1:/*,mb:*,ex:*/ backspace=2
      Type A bb cc dd ee<Esc>
      Type A<CR>x<CR>/<Esc>
      Type o<Esc>
      Type jA cc dd ee ff gg<Esc>u
      Type jA cc dd ee<C-V>xff<Esc>
      Type j2A cc dd<Esc>
  - name: changedtick counts a run of waiting characters once
    text: ['']
    script: |
      for keys in ['abc', 'a0b^c', "é\<Tab>x", repeat('x', 150)]
      let before = b:changedtick
      execute 'normal A' . keys
      echo b:changedtick - before col("'.")
      endfor
  - name: 'language mappings are switched with CTRL-^'
    text: [ab]
    script: |
      lnoremap a ä
      Type ia<C-^>a<Esc>ia<C-^>a<Esc>
      Type i<C-^><Esc>Aä<Esc>0fax
      Type :call setline(1, 'a<C-^>a')<CR>
      echo &iminsert
  - name: putting the last inserted text where there is none still steps on
    text: [ab cd]
    keys: '".gPi<C-R><C-O>.<Esc>'
  - name: 'InsertCharPre sees CTRL-] and may replace it'
    help: ['InsertCharPre', 'i_CTRL-]']
    script: |
      iabbrev a xyz
      autocmd InsertCharPre * echomsg strtrans(v:char) | if v:char == "\x1d" && line('.') == 2 | let v:char = 'QQ' | endif
    keys: 'ia<C-]><CR>a<C-]><CR><C-]><C-V><C-]><Esc>'
