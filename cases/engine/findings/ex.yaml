# Shrunk programs of the ex generator on which the engine must go on agreeing with Vim.
cases:
  - name: :global with :dp and a range that empties the buffer
    help:
      - :global
      - :dp
    text:
      - ""
      - ""
    script: g/\_s/,+dp
  - name: :global with :dp on the whole buffer
    help:
      - :global
      - :dp
    text:
      - ""
      - ""
    script: g!/[^a]/%dp
  - name: :vglobal with a delete of both lines
    help:
      - :vglobal
      - :delete
    text:
      - a
      - a
    script: v/^$/1,2d
  - name: :vglobal with :dl on the whole buffer
    help:
      - :vglobal
      - :dl
    text:
      - ""
      - ""
    script: v/\d\+/%dl
  - name: :filter on the message of :redo
    help:
      - :k
      - :filter
      - :redo
      - :number
    script: |
      1kc | $kb | ka
      d
      filt! /a/ red
      %nu
  - name: :filter on the message of :checkpath
    help:
      - :mark
      - :filter
      - :checkpath
      - :sort
    script: |
      g/^/execute 'mark' nr2char(97 + (line('.') - 1) % 26)
      1
      d
      filter /a/ che
      sor fr /\u./
  - name: :filter on the message of :history
    help:
      - :substitute
      - :filter
      - :history
    script: |
      %s/\d\+
      filter! /o/ his
  - name: :@ with a line and a fold command
    help:
      - :@
      - :foldopen
    text:
      - ""
      - baz
    cursor:
      - 2
      - 3
    script: let @e = '%fold|foldo' | 1@e
  - name: :@ with :move in a closed fold
    help:
      - :foldclose
      - :@
      - :move
    text:
      - "\ta"
      - ""
    cursor:
      - 1
      - 2
    script: |
      %fold|foldc
      let @e = 'm 1' | @e
  - name: :@ with a line and :yank
    help:
      - :@
      - :yank
    text:
      - ""
      - " bar"
    cursor:
      - 2
      - 4
    script: let @e = 'y' | 1@e
  - name: the jump mark after a typed :join on the last line
    help:
      - ":"
      - :join
      - :list
    text:
      - " foo_bar"
      - " bar"
    cursor:
      - 1
      - 8
    script: |
      execute 'normal' ":$j\<CR>"
      l
  - name: :stopinsert while a recording goes on
    help:
      - q
      - "@"
      - :stopinsert
    script: |
      execute 'normal' "qqlq@q"
      stopi
  - name: shifting a block with list set
    help:
      - "'list'"
      - CTRL-V
      - j
      - v_>
      - :dl
    text:
      - ""
      - ""
      - "\t  a"
    script: |
      set list
      execute 'normal' "\<C-V>jj>"
      1,2dl
  - name: :center with list set
    help:
      - "'list'"
      - :center
    text:
      - "\ta"
    script: |
      set autoindent list
      ce
  - name: :global with a copy to a searched address
    help:
      - :global
      - :t
    text:
      - ""
      - a
    script: g!/b/1,2t ?a?
  - name: typing in the command-line window after a selection
    help:
      - "q:"
    script: |
      execute 'normal' "vjd"
      execute 'normal' "q:id\<CR>"
  - name: :sort n with a lone minus sign
    help:
      - :substitute
      - :sort
    text:
      - a
    script: |
      %s/a/-\r/
      sor n
  - name: :vimgrepadd after :clast
    help:
      - :clast
      - :vimgrepadd
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      cexpr ['one.txt:2:first', 'one.txt:3:2:second', 'noise', 'two.txt:1:third']
      cla!
      vimgrepa /a/ *.txt
  - name: :vimgrepadd after :cfdo
    help:
      - :cfdo
      - :vimgrepadd
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
      two.txt: |
        two a
        b
    script: |
      set hidden
      cexpr ['one.txt:2:first', 'one.txt:3:2:second', 'noise', 'two.txt:1:third']
      cfdo d
      vimgrepa! /a/ one.txt
  - name: an offset in a mark across :smagic
    help:
      - setcharpos()
      - :smagic
    text:
      - a
    script: |
      echo setcharpos("']", [0, 1, 1, 2])
      sm/a/X/
  - name: an offset in the cursor across :global
    help:
      - cursor()
      - :global
    text:
      - a
      - a
    script: |
      echo cursor(1, 1, 2)
      g/a/normal Ax
  - name: an offset in the cursor across :folddoopen
    help:
      - cursor()
      - :folddoopen
      - :move
    text:
      - " 1);"
      - ""
      - ""
    script: |
      echo cursor(1, 1, 2)
      execute 'normal' "x"
      foldd m 1
  - name: :buffer after BufEnter has thrown
    help:
      - :augroup
      - :autocmd
      - BufEnter
      - :edit
      - :buffer
    text:
      - a
    files:
      one.txt: |
        foo one
          bar fig
        ab foo
    script: |
      augroup fuzz
      autocmd BufEnter * throw 'oops'
      augroup END
      e one.txt
      b 1
  - name: reg_executing() after :@
    help:
      - :@
      - :delete
      - reg_executing()
    script: |
      let @e = 'd' | @e
      echo reg_executing()
