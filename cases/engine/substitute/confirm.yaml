cases:
  - name: yes and no
    text: [a a, b a, a a]
    keys: ':%s/a/x/gc<CR>ynyny'
  - name: all the rest
    text: [a a, b a, a a]
    keys: ':%s/a/x/gc<CR>na'
  - name: the last one
    text: [a a, b a, a a]
    keys: ':%s/a/x/gc<CR>ynl'
  - name: quitting
    text: [a a, b a, a a]
    keys: ':%s/a/x/gc<CR>yq:%s/a/y/gc<CR><Esc>'
  - name: other keys ask again
    text: [a a, b a, a a]
    keys: ':s/a/x/c<CR>z<C-E><C-Y>y'
  - name: matches over several lines
    text: [a a, b a, a a]
    keys: ':%s/a\n/-/gc<CR>ny<Esc>'
  - name: each answer is an undo step
    text: [a a, b a, a a]
    keys: ':%s/a/x/c<CR>yyyu'
