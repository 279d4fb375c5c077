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
  - name: spaces between the lines
    text: ["one.", "  two ", "three?", ")four", "", "\tfive\t", "six"]
    script: |
      Keys J
      Keys jJ
      Keys 3J
      Keys 9J
      Keys jjJ
      Keys 3jJ
      Keys 4jJ
      Keys 5jJ
      Keys GJ
      Keys G3J
      Keys gJ
      Keys 4gJ
      Keys J.
      Keys Ju
  - name: selections
    text: ["one.", "  two ", "three?", ")four", "", "\tfive\t", "six"]
    script: |
      Keys vJ
      Keys VjjJ
      Keys vjgJ
      Keys <C-V>GJ
      Keys GvJ
      Keys VjJ.
  - name: joinspaces and cpoptions
    text: ["one.", "  two ", "three?", ")four", "", "\tfive\t", "six"]
    script: |
      set nojoinspaces
      Keys 4J
      set joinspaces cpoptions+=jq
      Keys 4J
  - name: marks move with their text
    text: ["one.", "  two ", "three?", ")four", "", "\tfive\t", "six"]
    script: |
      Keys jllmajlmbgg3J`a
      Keys jmaggJ`a
      Keys jjlmbgg3gJ`b
  - name: the command
    text: ["one.", "  two ", "three?", ")four", "", "\tfive\t", "six"]
    script: |
      Ex join
      Ex join!
      Ex 2,4join
      Ex 2join 3
      Ex $join
      Ex 2,2join
      Ex %join
      Ex join p
      Ex 1,3j! #
      Ex 6join 9
  - name: comment leaders with j in formatoptions
    text: ["// one", "// two", "x /* a", " * b", " */", "# c", "#d", "> > e", "> f"]
    script: |
      set formatoptions+=j
      Keys J
      Keys gJ
      Keys jj3J
      Keys 6GJ
      Keys 8GJ
      Keys 9J
      Keys jJ
  - name: multibyte text with M and B
    text: ["中", "文", "a", "。", "b"]
    script: |
      Keys 5J
      set formatoptions=M
      Keys 5J
      set formatoptions=B
      Keys 5J
