files: {a: "one\n  two\nthree\n", b: "bee\n", c.txt: "sea\n  shell\n", d/e.txt: "deep\n", d/f/g.c: "int\n"}
cases:
  - name: going through the list
    script: |
      args a b c.txt
      args
      next
      next
      next
      previous
      Next
      previous
      last
      first
      2next
      rewind
      argument 2
      argument 9
      argument
      echo argc() argidx() argv() argv(1) argv(9)
  - name: an empty list
    script: |
      args
      next
      previous
      first
      last
      argument
      argdelete
      all
      argdo echo 1
      echo argc() argv()
  - name: arguments open in new windows
    script: |
      args a b c.txt
      snext
      slast
      sprevious
      only
      sNext
      srewind
      sfirst
      only
      sargument 3
      tab argument 2
      snext x y
      echo tabpagebuflist() argv()
  - name: wildcards make the list
    script: |
      args d/**/*.*
      args
      args *.txt no*such x\ y
      echo argv()
      args ## b
      echo argv() expand('##')
      args `=['p', 'q']`
      args
      args d
      args
  - name: adding arguments
    script: |
      argadd a
      args
      argadd b c
      args
      0argadd z
      args
      $argadd y
      args
      edit w
      argadd
      args
      2argedit v u
      args
      argedit a
      args
      argdedupe
      args
      99argadd q
  - name: deleting arguments
    script: |
      args a b c d1 d2 e f
      argument 4
      argdelete b
      args
      argdelete d?
      args
      argdelete no
      argdelete
      args
      $argdelete
      args
      1argdelete a
      %argdelete
      args
      echo argidx()
  - name: a long list is shown in columns
    script: |
      execute 'args' join(map(range(30), '"file" . repeat("x", v:val % 7) . v:val'))
      3next
      args
  - name: a window may have its own list
    script: |
      args a b
      split
      arglocal
      argadd c
      echo arglistid() argc() argc(-1) argc(2) argv(-1, 2) arglistid(2) arglistid(9) argc(9)
      split
      arglocal x y
      args
      echo arglistid(1, 1)
      argglobal
      args
  - name: changes keep the list from moving
    script: |
      args a b
      normal x
      next
      last
      args c
      args
      set autowrite
      next
      normal x
      wprevious
      wnext
      wNext copy
      set noaw
      normal x
      next!
  - name: quitting with files left
    script: |
      args a b c.txt
      quit
      echo 'still here'
  - name: argdo runs in each file
    script: |
      args a b c.txt
      argdo echo @%
      2,3argdo echo argidx()
      argdo normal x
      argdo! echo getline(1)
      argdo s/^/>/ | update
  - name: a window for each argument
    script: |
      args a b c.txt
      all
      echo tabpagebuflist() winnr() winrestcmd()
      only
      2sall
      echo tabpagebuflist()
      new
      vertical all
      echo winlayout()[0] tabpagebuflist()
      only
      tab all
      echo tabpagenr() tabpagenr('$')
  - name: drop uses a window that is open
    script: |
      drop a
      split b
      drop a
      echo winnr()
      normal x
      drop c.txt
      echo tabpagebuflist() argv()
      tab drop x
      tab drop b
      echo tabpagenr() tabpagenr('$')
  - name: the list cannot change while it is made
    script: |
      autocmd BufNew b ++once argadd z
      args a b
      args
  - name: only a second quit straight after the warning goes through
    script: |
      args a b c.txt
      quit
      echo 1
      echo 2
      quit
      quit
      echo 'not reached'
  - name: a file that is in the list twice gets two windows
    script: |
      set hidden
      args a b c.txt
      argedit a
      next
      all
      echo tabpagebuflist()
