cases:
  - name: test_ignore_error() makes an error a plain message until it is reset
    script: |
      call test_ignore_error('E701:')
      try
        echo [len(1.5), v:errmsg]
      catch
        echo 'caught'
      endtry
      call test_ignore_error('RESET')
      echo [len(1.5), test_ignore_error(1)]
