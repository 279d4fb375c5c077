cases:
  - name: a bang inverts a boolean option
    eval: ['&ignorecase']
    script: |
      set ignorecase!
  - name: an ampersand resets an option
    eval: ['&tabstop']
    script: |
      set tabstop=3 tabstop&
  - name: a question mark shows an option
    script: |
      set tabstop? ignorecase?
  - name: += adds to a number
    eval: ['&tabstop']
    script: |
      set tabstop+=2
  - name: += adds an item to a list once
    eval: ['&matchpairs']
    script: |
      set matchpairs+=<:> matchpairs+=<:>
  - name: ^= puts an item first
    eval: ['&path']
    script: |
      set path=b path^=a
  - name: -= takes an item and its comma
    eval: ['&path']
    script: |
      set path=a,b,c path-=b
  - name: a backslash keeps a space in a value
    eval: ['&commentstring']
    script: |
      set commentstring=#\ %s
  - name: an unknown option stops the rest
    eval: ['&tabstop']
    script: |
      set nosuch tabstop=3
  - name: setlocal leaves the global value
    eval: ['[&l:shiftwidth, &g:shiftwidth]']
    script: |
      setlocal shiftwidth=2
  - name: let sets an option
    eval: ['&shiftwidth']
    script: |
      let &shiftwidth = 1 + 2
