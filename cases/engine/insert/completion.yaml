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
  - name: CTRL-N and CTRL-P cycle through the keywords
    text: [three thrice, '', thaw the t]
    script: |
      Type jith<C-N><Esc>
      Type jith<C-N><C-N><C-N><Esc>
      Type jith<C-P><Esc>
      Type jith<C-P><C-P><C-N><C-N><Esc>
      Type jithr<C-N><C-N><C-N><C-N><Esc>
      Type ji<C-N><Esc>
      Type ji<C-P><Esc>
      Type jiz<C-N>x<Esc>
      Type jit<C-P> x<Esc>.
      Type jithe<C-N><Esc>
      Type lli<C-N><Esc>
      Type jRth<C-N><Esc>
      Type j2ith<C-N> <Esc>
  - name: the menu takes its own keys
    text: [three thrice thaw, '']
    script: |
      set backspace=2
      Type jith<C-N><C-E>x<Esc>
      Type jith<C-N><C-Y>x<Esc>
      Type jith<C-N><CR>x<Esc>
      Type jith<C-N><Down><CR>x<Esc>
      Type jith<C-N><Down><C-Y><Esc>
      Type jith<C-N><Down><Esc>
      Type jith<C-N><Up>a<C-N><Esc>
      Type jith<C-N><BS><BS><C-N><C-N><Esc>
      Type jith<C-N><C-P>ri<C-N><Esc>
      Type jith<C-N><C-P><C-L><C-L><Esc>
      Type jith<C-N><Down><C-L>x<Esc>
      Type jith<C-N><PageDown><C-Y><Esc>
      Type jithr<C-N><C-P><BS><C-P><Esc>
      Type jitha<C-N><C-Y><Esc>
      Type jith<C-N><C-P>z<CR><Esc>
      Type jith<C-N><Left>x<Esc>
  - name: completeopt chooses what is inserted at first
    text: [three thrice Thaw, '']
    script: |
      set backspace=2
      for value in ['', 'longest', 'menu,longest', 'menuone', 'menu,noinsert', 'menuone,noselect', 'menuone,noinsert,noselect']
      let &completeopt = value
      Type jit<C-N><Esc>
      Type jit<C-N><C-N><Esc>
      Type jit<C-P><C-Y><Esc>
      Type jiT<C-N><CR><Esc>
      Type jit<C-N><C-E><Esc>
      Type jith<C-N>ri<C-Y><Esc>
      endfor
  - name: case is ignored or inferred
    text: [Three THRICE thaw, '']
    script: |
      set ignorecase noshowmode
      Type jith<C-N><Esc>
      Type jiTH<C-P><Esc>
      set smartcase
      Type jiTh<C-N><C-N><Esc>
      set infercase
      Type jith<C-N><C-N><Esc>
      Type jiTH<C-P><Esc>
      Type jiTh<C-P><Esc>
  - name: a further CTRL-X adds the words that follow
    text: ['one two, three', 'four one five.', six, '']
    script: |
      Type Gion<C-X><C-N><C-X><C-N><Esc>
      Type Gion<C-X><C-N><C-X><C-N><C-X><C-N><C-X><C-N><Esc>
      Type Gion<C-N><C-X><C-N><C-N><Esc>
      Type Gifi<C-X><C-P><C-X><C-P><C-X><C-P><Esc>
      Type Gion<C-X><C-N><C-X><C-X><C-N><Esc>
      Type Gion<C-X><C-Z>x<Esc>
      Type Gion<C-X>x<Esc>
  - name: whole lines are completed without their indent
    text: ['  one two', one more, last, '']
    script: |
      Type Gio<C-X><C-L><Esc>
      Type Gi o<C-X><C-L><C-L><Esc>
      Type Gio<C-X><C-L><C-N><C-N><Esc>
      Type Gione t<C-X><C-L><C-X><C-L><C-X><C-L><Esc>
      Type Gi<C-X><C-L><Esc>
      Type Giz<C-X><C-L><Esc>
      Type Gil<C-X><C-L><Esc>o<Esc>.
  - name: the complete option names other buffers and files
    text: ['']
    files:
      words: "wall\nwalnut water\n"
      other: "wasp\n"
      unread: "wax\n"
    script: |
      set hidden
      silent split other
      wincmd p
      badd unread
      set dictionary=words
      for value in ['.', 'w', 'b', 'u', 'k', 'kunread', '.,w,b,u,t,i', '']
      let &complete = value
      Type iwa<C-N><Esc>
      Type iwa<C-P><Esc>
      endfor
  - name: dictionary, thesaurus, tags and files have their own keys
    text: ['']
    files:
      words: "wall\nwalnut water\n"
      synonyms: "angry furious mad\nglad happy\n"
      tags: "wander\twords\t1\nwane\twords\t2\n"
    script: |
      Type iwa<C-X><C-K><Esc>
      Type iwa<C-X><C-T><Esc>
      set dictionary=words thesaurus=synonyms
      Type iwa<C-X><C-K><C-K><Esc>
      Type iang<C-X><C-T><C-T><Esc>
      Type iwa<C-X><C-]><C-]><Esc>
      Type iwo<C-X><C-F><Esc>
      Type i./<C-X><C-F><C-F><Esc>
  - name: included files give keywords and definitions
    text: ['#include "head.h"', '#define MINE 1', '']
    files:
      head.h: "#define MAX 9\nint maximum;\n"
    script: |
      Type Gimax<C-X><C-I><Esc>
      Type GiM<C-X><C-D><Esc>
      Type GiM<C-X><C-D><C-D><Esc>
  - name: Vim commands are completed
    text: ['']
    script: |
      Type iechoe<C-X><C-V><Esc>
      Type iset tabs<C-X><C-V><Esc>
      Type icall strc<C-X><C-V><C-V><Esc>
      Type isor<C-X><C-Q><Esc>
  - name: a function finds the matches
    text: ['']
    script: |
      function Fruit(start, base)
      return a:start ? match(getline('.')[: col('.') - 2], '\a*$') : filter(['pear', {'word': 'plum', 'menu': 'm', 'user_data': [1]}, 'pear', {'word': 'pear', 'dup': 1}, 'fig'], 'string(v:val) =~ "''" . a:base')
      endfunction
      Type ip<C-X><C-U><Esc>
      Type ip<C-X><C-O><Esc>
      set completefunc=Fruit omnifunc=Fruit thesaurusfunc=Fruit
      autocmd CompleteDone * echo v:completed_item
      Type ia p<C-X><C-U><Esc>
      Type ip<C-X><C-O><C-O><Esc>
      Type ip<C-X><C-U><C-U><C-U><C-U><Esc>
      Type i<C-X><C-T><C-P><C-P><Esc>
      Type iz<C-X><C-U><Esc>
      Type ip<C-X><C-U><C-E><Esc>
  - name: a function may cancel, add matches or fail
    text: ['']
    script: |
      function Odd(start, base)
      if a:start
      return g:start
      endif
      echo complete_add('one') complete_add('one') complete_add('') complete_check()
      return g:result
      endfunction
      set completefunc=Odd
      for [start, result] in [[-3, []], [-1, ['x']], [9, {'words': ['y'], 'refresh': 'always'}], [0, 7]]
      Type ia<C-X><C-U><C-P><C-P><Esc>
      endfor
      set completefunc={start,\ base\ ->\ start\ ?\ 0\ :\ setline(1,\ 'x')}
      Type ia<C-X><C-U><Esc>
  - name: complete() opens a menu that complete_info() describes
    text: ['']
    script: |
      inoremap <F5> <Cmd>call complete(1, ['one', {'word': 'two', 'kind': 'v'}])<CR>
      inoremap <F6> <Cmd>echo complete_info() pumvisible() mode(1) complete_info(['mode']) get(pum_getpos(), 'size')<CR>
      Type i<F5><F6><Esc>
      Type ix<F5><C-N><F6><C-N><F6><Esc>
      Type i<F6><C-X><F6><Esc>
      Type i<F5><C-E><Esc>
      Type ione only o<C-N><F6><Esc>
      call complete(1, ['x'])
  - name: completion fires its events
    text: [three thrice, '']
    script: |
      autocmd CompleteChanged * echo 'changed' v:event.completed_item v:event.size
      autocmd CompleteDonePre * echo 'pre' complete_info(['mode'])
      autocmd CompleteDone * echo 'done' v:completed_item
      Type jith<C-N><C-N> <Esc>
      Type jiz<C-N><Esc>
  - name: 'after the menu a message is held again, though an error had scrolled'
    help: ['ins-completion-menu', 'i_CTRL-O']
    text: ['a', 'b', 'c', 'd', 'e']
    keys: 'gnOfoo foa<CR>f<C-X><C-P><C-O>3dd<Esc>'
  - name: "the end of a completion breaks the line at 'textwidth', but for CTRL-E and whole lines"
    help: ['i_CTRL-N', "'textwidth'"]
    text: ['a foo_bar', 'a foo_bar', 'a foo_bar', 'foo_bxx']
    script: |
      set textwidth=5
    keys: '3GA<C-N><C-E><Esc>2GA<C-X><C-L><Esc>ggfai<C-N><Esc>Goa f<C-N><C-Y>x<Esc>'
  - name: "Enter only closes a menu that was narrowed from the original text"
    help: ["popupmenu-keys"]
    text: [" 10", " bar"]
    keys: "i<C-P><C-N>1<CR>x <C-P><C-N><C-R>=[1,2]<CR><Esc>"
