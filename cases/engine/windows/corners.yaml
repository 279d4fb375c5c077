cases:
  - name: a window grows at the cost of a fixed one before the others are at their least
    help:
      - "'winfixheight'"
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
    script: |
      copen
      ped one.txt
      echo winrestcmd()
      only
      copen
      lgetexpr 'x'
      lopen
      echo winrestcmd()
  - name: :pedit inside :try
    script: |
      try
      ped
      catch
      echo v:exception winnr()
      endtry
      only
      enew
      res 1
      try
      sil ped x
      catch
      echo v:exception bufloaded('')
      endtry
  - name: a location list that is made in the quickfix window stays there
    help:
      - :lexpr
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
    script: |
      copen
      lexpr 'one.txt:1:a'
      echo winnr() len(getloclist(1)) len(getloclist(2))
  - name: switchbuf does not split for an empty buffer
    help:
      - "'switchbuf'"
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
    script: |
      set swb=split
      e new
      cexpr 'one.txt:1:a'
      echo winnr('$')
  - name: :lafter in a buffer whose entries are in an older list
    help:
      - :lafter
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      e two.txt
      lgetexpr 'two.txt:1:a'
      lgetexpr 'one.txt:1:a'
      lafter
  - name: a message after one of two windows has moved starts at the left
    help:
      - CTRL-W_L
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      edit one.txt
      split two.txt
      wincmd L
      write
