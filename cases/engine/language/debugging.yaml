cases:
  - name: stepping, breakpoints and frames
    script: |
      debuggreedy
      function F(a)
        let x = a:a
        if x == 0
          echo 'no'
        else
          call G() | let x += 1
        endif
        return x
      endfunction
      function G()
        let y = 2
        " comment
        let y = 3
      endfunction
      function Type(...)
        call feedkeys(join(a:000, "\<CR>bt\<CR>") . "\<CR>", 't')
      endfunction
      call call('Type', repeat(['s'], 11) + ['c'])
      debug call F(1)
      call Type('s', 'n', 'n', 'n', 'echo x', 'n', 'n', 'n', 'n', 'c')
      debug call F(2)
      breakadd func 2 G
      call Type('up', 'echo x', 'frame 9', 'down', 'frame -9', 'finish', 'c')
      call F(3)
      breakdel func G
      call writefile(['let a = 1', 'let a = 2'], 'b.vim')
      breakadd file 2 b.vim
      call Type('echo a', 's', 'c')
      source b.vim
      breaklist
      breakdel 2
      breakdel *
  - name: adding, listing and deleting breakpoints
    script: |
      breaklist
      breakadd here
      edit a.vim
      breakadd here
      breakadd func 2 G
      breakadd func g:H
      breakadd file 3 *b.vim
      breakadd expr g:w
      breaklist
      breakdel 9
      breakdel func 1 G
      breakdel func G
      breakdel here
      breakdel expr g:w
      breakadd func
      breakadd nope x
      breakadd func F()
      breaklist
      breakdel *
      breaklist
      0debuggreedy
  - name: a profile counts calls and lines
    files:
      p.vim: |
        function F()
          let x = 1
          if 0
            echo 1
          endif
          call G()
        endfunction
        function G()
          return
        endfunction
        call F()
    script: |
      profile func F
      profile start report
      profile func F
      profile func G
      profdel func G
      profdel func H
      profile nope
      source p.vim
      call F()
      profile pause
      profile continue
      echo v:profiling
      profile stop
      " The times differ from run to run.
      echo join(map(readfile('report'), 'substitute(v:val, " *\\d\\.\\d\\+ *\\| \\{6,}", " ", "g")'), "\n")
      call delete('report')
      echo v:profiling
  - name: a watched expression is looked at where a function or a round of a loop begins
    script: |
      function F()
      for i in [1, 2]
      let g:w = i
      echo 'a'
      endfor
      let g:w = 5
      echo 'b'
      endfunction
      debuggreedy
      call feedkeys(repeat("cont\r", 5), 't')
      let g:w = 0
      breakadd expr g:w
      call F()
      echo 'c'
      call F()
      breakdel *
