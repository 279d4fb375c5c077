cases:
  - name: 'line numbers are not looked at for a buffer that does not exist'
    script: |
      echo getbufline(9, []) getbufline(9, 1, []) getbufoneline(9, [])
      echo setbufline(9, [], 1) appendbufline(9, [], 1)
      echo deletebufline(9, []) deletebufline(9, 1, [])
      echo getbufline(1, [])
