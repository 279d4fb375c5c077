setup: |
  " Each :Keys starts from the case's text, and shows what it left.
  let s:text = getline(1, '$')
  function s:Try(keys)
    silent keepjumps %delete _
    call setline(1, s:text)
    call cursor(1, 1)
    let &undolevels = &undolevels
    let keys = eval('"' . escape(a:keys, '\"<') . '\<Esc>"')
    call execute('call feedkeys(keys, "tx")')
    echo a:keys '=>' getline(1, '$') getcurpos()[1:] getpos("'[")[1:] getpos("']")[1:] getpos("''")[1:]
    echo getreg('"', 1, 1) getregtype() getpos("'<")[1:] getpos("'>")[1:]
  endfunction
  command -nargs=1 Keys call s:Try(<q-args>)
cases:
  - name: the change marks keep their offsets
    text: ["\tx y", '', 'end. ', "a\tb"]
    script: |
      set virtualedit=all
      Keys j6|dip
      Keys 5|yip
      Keys 5|>ip
      Keys 3G9|ybu
      Keys 3|g?lu
      Keys j3|yygPu
      Keys j7|<C-V>2ld
      Keys 4|yy<C-V>$ogp
      Keys 4|y<C-V>jjJ
      Keys 4|yl:s/x/z<CR>
  - name: r and ~ past the end of the line
    text: [ab, "\tx y", '']
    script: |
      set virtualedit=all
      Keys 6|~
      Keys 6|vr日
      Keys 6|v^oré
      Keys 3Gv9|ré
      Keys 6|Vrx
      Keys j2|V0rx
  - name: a block of an exclusive motion is padded a cell less
    text: [ab cd, '  ', '']
    script: |
      set virtualedit=all
      Keys 6|y<C-V>w
      Keys y<C-V>}
      Keys 9|y<C-V>0
      Keys 9|y<C-V>j
  - name: a block is put from a Tab
    text: ["a\tb\tc"]
    script: |
      set virtualedit=all
      Keys 2|<C-V>yp
      Keys 6|<C-V>yp
      Keys 8|<C-V>yp
      Keys 6|<C-V>yP
  - name: most commands that begin with a bracket drop the offset
    text: ["a\tb", "\tc"]
    script: |
      set virtualedit=all
      Keys 3|y]]
      Keys j3|[[
      Keys 9|[z
      Keys 5|[(
      Keys 19|])
  - name: a control character is split like a Tab
    text: ["a\x01b"]
    script: |
      set virtualedit=all
      Keys 3|ip
      Keys 3|rx
      Keys 2|rx
      Keys yl3|P
  - name: text put over a block goes to short lines too
    text: [' foo', '', a]
    script: |
      set virtualedit=block
      Keys 3|yl<C-V>jp
      Keys 3|yl<C-V>jjp
  - name: a block starts in a Tab's first cell unless the cursor was seen there
    text: ["a\tb"]
    script: |
      set virtualedit=block
      Keys l<C-V>0y
      Keys 5|<C-V>0y
  - name: an offset lasts without the option
    text: [abc]
    script: |
      call cursor(1, 1, 2)
      normal Ax
      echo getcurpos() getpos("']")
