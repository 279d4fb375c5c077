cases:
  - name: ':cdo and :cfdo leave one jump, from where they started'
    files:
      two.txt: "two a\nb\nc\n"
    script: |
      cexpr ['two.txt:2:only', 'two.txt:3:more']
      cdo echo getpos("''")
      echo getpos("''") getjumplist()
      cfdo d
