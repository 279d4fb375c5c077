cases:
  - name: ':options opens a window in which Enter toggles an option'
    script: |
      options
      echo bufname() getline(1, 8) &filetype &buftype winnr('$')
      call search('set noic')
      execute "normal \<CR>"
      echo &ignorecase getline('.')
      close
