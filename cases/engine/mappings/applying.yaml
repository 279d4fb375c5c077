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
  - name: the longest mapping wins and the rest is read again
    text: [abcdefgh]
    script: |
      nnoremap , rx
      nnoremap ,, ry
      nnoremap ,,,a rz
      Type ,
      Type ,,
      Type ,,,
      Type ,,,a
      Type ,l,
      Type ,,,l
      Type 3,
      nnoremap <buffer> , rb
      Type ,l
      Type ,,
      nnoremap <buffer> <nowait> , rnl
      Type ,,
  - name: a result is mapped again unless noremap says otherwise
    text: [abcdefgh]
    script: |
      nmap A B
      nmap B rx
      nnoremap C B
      nmap x xl
      nmap D lD
      nnoremap <SID>y ry
      nnoremap <script> E <SID>yB
      nnoremap <Plug>(z) rz
      nnoremap F l<Plug>(z)
      Type A
      Type $C
      Type x
      Type D
      Type lE
      Type F
      set noremap
      Type A
  - name: a mapping that never ends is stopped
    text: [ab]
    script: |
      nmap a b
      nmap b a
      imap q xq
      set maxmapdepth=20
      Type ax
      nmap 1 2
      nmap 2 3
      nmap 3 x
      set maxmapdepth=3
      Type 1
      Type 2
  - name: a failure drops the rest of a mapping but not typed keys
    text: [ab, cd]
    script: |
      nnoremap A kx
      nnoremap B :nope<CR>x
      nnoremap C :silent! 9d<CR>x
      nnoremap D fzx
      Type Alx
      Type Bl
      Type C
      Type Dj
  - name: each mode has its own mappings
    text: [one two three]
    script: |
      onoremap q e
      xnoremap q $
      snoremap q x
      inoremap q <Left>
      cnoremap q s/o/0/
      vnoremap <F2> U
      Type dq
      Type vqd
      Type ghq<Esc>
      Type Aqx<Esc>
      Type :q<CR>
      Type gh<Right><F2>x
      Type fq
      Type rq
      Type i<C-V>q<Esc>
      nnoremap 0 $
      Type 0x
      Type 10lx
  - name: an expression mapping gives its keys
    text: [one two]
    script: |
      nnoremap <expr> A v:count ? 'x' : 'dw'
      nnoremap <expr> B setline(1, 'x')
      nnoremap <expr> C cursor(1, 5) . 'x'
      nnoremap <expr> D nope
      nnoremap <expr> E execute('normal x')
      nnoremap <expr> F ''
      inoremap <expr> q col('.')
      nnoremap <expr> G 'r' . getcharstr()
      nnoremap <expr> H []
      Type A
      Type 2A
      Type B
      Type C
      Type Dx
      Type E
      Type Fx
      Type iabq-q<Esc>
      Type Gz
      Type Hx
  - name: Cmd runs a command and keeps the mode
    text: [one two]
    script: |
      noremap <F2> <Cmd>echo mode(1) v:count<CR>
      noremap! <F2> <Cmd>echo mode(1)<CR>
      nnoremap A <Cmd>echo 1
      nnoremap B <Cmd>echo 1<Cmd><CR>
      nnoremap C <Cmd>echo '<F3>'<CR>
      let s:word = 'own'
      nnoremap D <ScriptCmd>echo s:word<CR>
      inoremap <F3> <Cmd>call cursor(1, 1)<CR>
      Type 3<F2>
      Type vl<F2>d
      Type d<F2>
      Type ia<F2>b<Esc>
      Type :<F2><Esc>
      Type A
      Type B
      Type C
      Type D
      Type Aa<F3>b<Esc>u
  - name: keys with modifiers find either form of a mapping
    text: [abc]
    script: |
      nnoremap <C-I> rI
      nnoremap <C-L> rL
      nnoremap <M-a> rM
      nnoremap <S-Space> rS
      nnoremap <BS> rB
      Type <Tab>
      Type <*C-I>
      Type <*C-L>
      Type á
      Type <*M-a>
      Type <S-Space>
      Type <C-H>
      Type i<*C-W><*M-b><Esc>
      nnoremap <Tab> rT
      Type <Tab>
      Type <*C-I>
  - name: abbreviations expand by their kind
    text: ['']
    script: |
      iabbrev foo four old otters
      iabbrev #i #include
      iabbrev ;; end
      iabbrev a one
      iabbrev é acute
      Type ifoo <Esc>
      Type ifoo<Esc>
      Type ifoo<CR><Esc>
      Type ifoo<C-]>x<Esc>
      Type ifoo<Tab><Esc>
      Type ibarfoo foobar .foo.<Esc>
      Type i#i >#i x#i <Esc>
      Type ix;; ;; <Esc>
      Type i.a a <Esc>
      Type ifoo<C-V> <Esc>
      Type if<Esc>aoo <Esc>
      Type ix<Esc>afoo <Esc>
      Type ifoo <Esc>.
      Type ié <Esc>
      Type ifoo<C-O>0<Esc>
      Type ifoo<Left><Esc>
      Type Rfoo <Esc>
      Type ifoo<C-C>
      Type ifoo…<Esc>
  - name: abbreviations mix with mappings and expressions
    text: ['']
    script: |
      iabbrev <expr> ch '[' . v:char . ']'
      iabbrev one two
      iabbrev two three
      inoreabbrev nm q
      iabbrev ym q
      inoremap q Q
      inoremap <F2> one<Space>
      imap <F3> one<Space>
      iabbrev <buffer> two local
      cabbrev S s/^/x/
      Type ich.<Esc>
      Type ione <Esc>
      Type itwo <Esc>
      Type inm ym <Esc>
      Type i<F2><Esc>
      Type i<F3><Esc>
      Type :S<CR>
      Type v:S<CR>
      Type :S<C-]>g<CR>
  - name: langmap translates command keys
    text: [abcdef ghi]
    script: |
      set langmap=чx,ц;w,ab;lh
      nnoremap w $
      Type ч
      Type aaч
      Type цч
      Type iчa<Esc>
      Type faчl
      Type rч
      Type "чyl"xp
      nmap Q ч
      Type Q
      set nolangremap
      Type Q
      Type ч
      set langmap=abc
      set langmap=a;bc
