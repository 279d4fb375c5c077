feature: programs/optional-arguments
cases:
  - name: optional arguments by position
    claims: [dicts.optional-varargs]
    files:
      box.vim: &box |
        function Box(text, ...)
          let leader = a:0 >= 1 ? a:1 : '//'
          let border = a:0 >= 2 ? a:2 : '*'
          let width = a:0 >= 3 ? a:3 : strlen(a:text) + 1
          let rule = leader . repeat(border, width)
          return rule . "\<CR>" . leader . ' ' . a:text . "\<CR>" . rule
        endfunction
    script: source box.vim
    keys: i<C-R>=Box('fig')<CR><CR><C-R>=Box('pear', '#', '-', 2)<CR><Esc>
    expect: { text: [//****, // fig, //****, '#--', '# pear', '#--'] }
  - name: a width given in the place of the border
    claims: [dicts.optional-mixed-up]
    files: { box.vim: *box }
    script: |
      source box.vim
      echo split(Box('fig', '#', 72), "\<CR>")[0]
    expect: { output: ['#72727272'], errors: [] }
  - name: optional arguments by name
    claims: [dicts.optional-named]
    script: |
      function Rule(options)
        return get(a:options, 'leader', '//') . repeat(get(a:options, 'border', '*'), get(a:options, 'width', 3))
      endfunction
      echo Rule({}) Rule({'width': 5, 'leader': '#'})
    expect: { output: ['//*** #*****'] }
