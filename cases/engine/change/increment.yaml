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
  - name: decimal numbers
    text: ["x 9 y", "-1 a-5", "0x0F 0XfF", "007 09 0b101", "none", "18446744073709551615 -9223372036854775808"]
    script: |
      Keys <C-A>
      Keys 20<C-X>
      Keys $<C-A>
      Keys j<C-A>
      Keys j5<C-A>
      Keys jw<C-X>
      Keys j$9<C-A>
      Keys 5G<C-A>
      Keys G<C-A>
      Keys G$<C-X>
      Keys 3<C-A>.
      Keys <C-A>u
  - name: other bases
    text: ["x 9 y", "-1 a-5", "0x0F 0XfF", "007 09 0b101", "none", "18446744073709551615 -9223372036854775808"]
    script: |
      Keys jj<C-A>
      Keys jj3l<C-A>
      Keys jjl16<C-X>
      Keys jj$<C-A>
      Keys 4G<C-A>
      Keys 4G8<C-X>
      Keys 4Gw<C-A>
      Keys 4G$<C-A>
      Keys 4Gww6<C-X>
  - name: nrformats
    text: ["x 9 y", "-1 a-5", "0x0F 0XfF", "007 09 0b101", "none", "18446744073709551615 -9223372036854775808"]
    script: |
      set nrformats=
      Keys jj<C-A>
      Keys 4G<C-A>
      Keys 4Gw<C-X>
      Keys 4G$<C-A>
      set nrformats=alpha
      Keys <C-A>
      Keys 9<C-A>
      Keys 5G30<C-X>
      Keys jj3l<C-A>
      set nrformats=unsigned
      Keys j<C-A>
      Keys j5<C-X>
      Keys G<C-A>
  - name: selections
    text: ["x 9 y", "-1 a-5", "0x0F 0XfF", "007 09 0b101", "none", "18446744073709551615 -9223372036854775808"]
    script: |
      Keys VG<C-A>
      Keys Vjjg<C-A>
      Keys Vj2g<C-X>
      Keys vj<C-X>
      Keys jlv<C-A>
      Keys jjvll<C-A>
      Keys <C-V>3j<C-A>
      Keys l<C-V>3j$<C-A>
      Keys 5GV<C-A>
      Keys Vj<C-A>.
      Keys jv$5<C-A>
  - name: prefixes without digits and signs before other bases
    text: ["0x 0b2 0xg1", "-0x10 -007 --1", "a1b2 é3", "0xffffffffffffffff 0b11 099"]
    script: |
      Keys <C-A>
      Keys w<C-A>
      Keys $<C-A>
      Keys j<C-A>
      Keys jW<C-A>
      Keys j$2<C-A>
      Keys jv$<C-X>
  - name: numbers among letters, and wrapping round
    text: ["0x 0b2 0xg1", "-0x10 -007 --1", "a1b2 é3", "0xffffffffffffffff 0b11 099"]
    script: |
      Keys jjl<C-A>
      Keys jjll<C-A>
      Keys jjw<C-X>
      Keys G<C-A>
      Keys Gw4<C-X>
      Keys G$<C-A>
