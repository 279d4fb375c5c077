cases:
  - name: the last pattern comes from any command
    text: [a b, c a, b c]
    script: |
      /c
      echo @/
      s/a/a/
      echo @/
      g/b/echo @/
      let @/ = 'x'
      echo @/ v:searchforward
      let @/ = ''
      echo @/
  - name: a function puts the patterns back
    text: [a b, c a, b c]
    script: |
      function Search()
        /c
        s/a/x/
        echo @/
      endfunction
      let @/ = 'b'
      call Search()
      echo @/
  - name: assigning to the register outlasts a function
    text: [a b, c a, b c]
    script: |
      function Set()
        let @/ = 'c'
        let v:searchforward = 0
      endfunction
      call Set()
      echo @/ v:searchforward
  - name: the direction can be set
    text: [a b, c a, b c]
    script: |
      let @/ = 'a'
      let v:searchforward = 0
      silent normal! n
      echo getpos('.')
      silent normal! /b
      echo v:searchforward
  - name: keeppatterns
    text: [a b, c a, b c]
    script: |
      let @/ = 'b'
      keeppatterns /c/
      keeppatterns s/a/x/
      keeppatterns g/c/echo @/
      echo @/
  - name: searches in a range
    text: [a b, c a, b c]
    script: |
      /c/print
      ?a?print
      /b/+1print
      0;/a/print
      1;/c/;/c/print
      //print
      /zzz/print
  - name: the earlier patterns in a range
    text: [a b, c a, b c]
    script: |
      \/print
      \&print
      1s/b/b/
      /c
      \/print
      \?print
      \&print
      \xprint
  - name: an empty search takes the substitute pattern
    text: [a b, c a, b c]
    script: |
      s/b/b/
    keys: '/<CR>'
  - name: commands add to the history once it is in use
    text: [a b, c a, b c]
    script: |
      call histadd('/', 'first')
    keys: ':/c/<CR>:s/a/a/<CR>:g/b/<CR>:echo map([-1, -2, -3, -4], ''histget("/", v:val)'')<CR>'
