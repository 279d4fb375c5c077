cases:
  - name: ':ll in a split whose location list is empty'
    script: |
      lgetexpr []
      split
      ll!
      ll
      echo getloclist(0, {'idx': 0})
  - name: ':view of a file that only :vimgrep has read says that it is read-only'
    files:
      one.txt: "a\nb\n"
    script: |
      vimgrep /a/ one.txt
      view one.txt
      echo &readonly
