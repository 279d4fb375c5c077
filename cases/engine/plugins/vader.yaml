requires: /usr/share/vim-vader
runtimepath: /usr/share/vim-vader
cases:
  - name: a test file with passing, failing and pending cases
    files:
      own.vader: |
        Before:
          let g:count = get(g:, 'count', 0) + 1

        Given (three lines):
          pear
          fig
          plum

        Do (keys):
          jdd
          Ax\<Esc>

        Expect:
          pear
          plumx

        Execute (a command):
          sort
          AssertEqual 'fig', getline(1)
          AssertThrows call Missing()
          Log g:vader_exception

        Then:
          Assert g:count == 2

        Execute (a wrong assertion):
          AssertEqual [1], [2]

        Do (a wrong expectation):
          x

        Expect:
          other

        Execute (TODO: pending):
          Assert 0
    script: |
      let $VADER_OUTPUT_FILE = 'report'
      runtime plugin/vader.vim
      " Its report holds the time taken, so the verdicts are read out of the report's buffer.
      silent Vader own.vader
      call delete('report')
      let g:verdicts = filter(getbufline(bufnr('[Vader]'), 1, '$'), 'v:val !~# "Elapsed\\|>.*function"')
      let g:failures = map(getqflist(), '[v:val.lnum, v:val.text]')
      new
    eval: [g:verdicts, g:failures]
