cases:
  - name: BufWritePre changes what is written
    text: 'one  '
    script: |
      autocmd BufWritePre * %substitute/\s\+$//e
      call execute('write out.txt')
  - name: an autocommand with ++once runs once
    script: |
      autocmd User Go ++once echo 'ran'
      autocmd User Go echo 'again'
      doautocmd User Go
      doautocmd User Go
  - name: a bang clears the group
    script: |
      augroup mine
      autocmd User Go echo 'old'
      autocmd!
      autocmd User Go echo 'new'
      augroup END
      doautocmd User Go
  - name: FileType fires when the option is set
    script: |
      autocmd FileType notes echo expand('<amatch>')
      set filetype=notes
  - name: noautocmd keeps events from firing
    script: |
      autocmd WinEnter * echo 'entered' winnr('$')
      noautocmd split
      split
