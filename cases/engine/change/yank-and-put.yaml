setup: |
  " Each :Keys or :Ex starts from the case's text, and shows what it left.
  let s:text = getline(1, '$')
  function s:Reset()
    silent keepjumps %delete _
    call setline(1, s:text)
    call cursor(1, 1)
    let &undolevels = &undolevels
    let s:tick = b:changedtick
  endfunction
  function s:Show(input)
    echo a:input '=>' getline(1, '$') getcurpos()[1:] getpos("'[")[1:2] getpos("']")[1:2] getpos("'.")[1:2]
    echo getreg('"', 1, 1) getregtype() b:changedtick - s:tick
  endfunction
  command -nargs=1 Keys call s:Reset() | call feedkeys(eval('"' . escape(<q-args>, '\"<') . '"'), 'tx') | call s:Show(<q-args>)
  command -nargs=1 Ex call s:Reset() | execute <q-args> | call s:Show(<q-args>)
cases:
  - name: yanks
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      Keys yw
      Keys y$
      Keys yy
      Keys Y
      Keys 3Y
      Keys jyk
      Keys $yb
      Keys y0
      Keys wy}
      Keys y}
      Keys vjy
      Keys wvjY
      Keys v$y
      Keys "a3yy
      Keys l<C-V>3jly
      Keys l<C-V>G$y
      Keys "_yy
  - name: appending to a register
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      Keys "ayw"Ayw
      Keys "ayw"Ayy
      Keys "ayy"Ayw
      Keys "ayw<C-V>j"Ay
      Keys <C-V>j"ay"Ayw
      Keys "Zyw
      set cpoptions+=>
      Keys "ayw"Ayw
  - name: y repeats with y in cpoptions
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      set cpoptions+=y
      Keys yww.
      Keys xyw.
  - name: putting characters
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      Keys ywp
      Keys ywP
      Keys yw3p
      Keys yw$p
      Keys ywjjp
      Keys ywgp
      Keys ywgP
      Keys yw$gp
      Keys wvjyp
      Keys wvjy2P
      Keys wvjygp
      Keys v$yp
      Keys v$yGgP
      Keys y0p
      Keys ywp.
  - name: putting lines
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      Keys yyp
      Keys yyP
      Keys jyy3p
      Keys yjGp
      Keys yygp
      Keys yyGgp
      Keys yygP
      Keys dGp
      Keys dGP
      Keys dGpu
  - name: putting blocks
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      Keys <C-V>jlyp
      Keys <C-V>jlyP
      Keys <C-V>jly$p
      Keys <C-V>jly2p
      Keys <C-V>jlyGp
      Keys <C-V>jlygp
      Keys w<C-V>j$yP
      Keys w<C-V>G$yzP
      Keys w<C-V>G$y$zp
      Keys <C-V>jjlyj$p
      Keys 6l<C-V>jyjj5|p
      Keys <C-V>j3lzyP
  - name: putting with the indent of the line
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      Keys yyj]p
      Keys yyj[p
      Keys yjj]P
      Keys j3yygg[P
      Keys wvjyj]p
      Keys yyj2]p
      Keys ywj]p
  - name: putting over a selection
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      Keys ywwvep
      Keys ywwveP
      Keys ywVp
      Keys yywvp
      Keys yyjVjp
      Keys yyVGp
      Keys ywvjp
      Keys yl<C-V>jp
      Keys yy<C-V>jp
      Keys yy<C-V>jP
      Keys <C-V>jywvp
      Keys <C-V>jyVp
      Keys <C-V>jyl<C-V>jlp
      Keys ywwv2p
      Keys "aywwve"ap
      Keys ywwvepgvy
      Keys ywv$p
      Keys ywvgp
      Keys ve"qp
  - name: special registers
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      Keys "=1+2<CR>p
      Keys "=[1,2]<CR>P
      Keys "="a\nb"<CR>p
      Keys "%p
      Keys "#p
      Keys ":p
      Keys "/p
      Keys ".p
      Keys "_p
      Keys "qp
      Keys ix<Esc>2".p
      Keys /two<CR>"/P
      Keys :echo<CR>":p
  - name: repeating a numbered put
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      Keys dddddd"1p..
      Keys dddd"1Pu.
  - name: in virtual space
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      set virtualedit=all
      Keys yw20|p
      Keys yw20|P
      Keys ywG6|p
      Keys ywG6|P
      Keys G6|y3l
      Keys 5|y9l
      Keys 20|yl
      Keys <C-V>jy20|p
      Keys <C-V>jyG6|P
      Keys 5|<C-V>j9ly
  - name: TextYankPost
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      autocmd TextYankPost * echo sort(items(v:event)) getpos("'[") getpos("']")
      Keys yw
      Keys "add
      Keys <C-V>jy
      Keys cwx<Esc>
      Keys "_dd
      Keys x
      autocmd TextYankPost * call setline(1, 'no')
      normal! yy
  - name: a word put over a block goes into every line
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      Keys yiw<C-V>Gp
      Keys yll<C-V>Glp
      Keys yl6|<C-V>3jP
      Keys yl<C-V>j2p
  - name: putting beside a closed fold
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      Keys yyzfjp
      Keys yyzfjP
      Keys yyjzfj:put<CR>
  - name: the last inserted text
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      Keys Ax<CR>y<Esc>G".P
      Keys Ax<Esc>0".gp
      Keys Ax<Esc>j:put .<CR>
  - name: lockmarks and keepjumps
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      Ex lockmarks normal! yyp
      Ex lockmarks normal! jdd
      Ex lockmarks 1,2join
      Ex lockmarks 1copy $
      Ex keepjumps normal! Gx
      Ex lockmarks normal! gUj
  - name: selection set to exclusive
    text: ["one two", "  three", "", "four\tfive"]
    script: |
      set selection=exclusive
      Keys vey
      Keys ywwvepgvy
      Keys <C-V>jllyP
      Keys v$yp
  - name: blocks of wide characters
    text: ["中文ab", "é", "a中b"]
    script: |
      Keys <C-V>Gy$p
      Keys <C-V>GyP
      Keys $<C-V>jyjjlp
      Keys <C-V>jy2P
      Keys l<C-V>GygP
  - name: the cursor after multibyte text
    text: ["中文ab", "é", "a中b"]
    script: |
      Keys ylp
      Keys y2l3P
      Keys y2lgp
      Keys vjyGp
      Keys yygp
      Keys jylkvp
  - name: the mode while TextYankPost runs
    text: ["one two", "abc"]
    script: |
      autocmd TextYankPost * echo mode(1)
      Keys yl
      Keys dvl
      Keys vy
      Keys :yank<CR>
      Keys cwx<Esc>
  - name: the end of a line takes no put over a block with selection set to old
    text: ["one two", "abc"]
    script: |
      set selection=old
      Keys yll<C-V>jlP
