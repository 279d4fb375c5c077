requires: /usr/share/vim/vim90/pack/dist/opt/matchit
cases:
  - name: matchit steps through keywords, both ways
    text: ['if a', '  while b', '  endwhile', 'elseif c', 'else', 'endif']
    script: |
      packadd matchit
      filetype plugin on
      set filetype=vim
    keys: '%ma%mb%mcg%md3G[%me]%mfggjd%'
  - name: matchit on tags and brackets, as an object and in Visual mode
    text: ['<ul>', '<li>(a [b] c)</li>', '</ul>', '<b>x</b>']
    script: |
      packadd matchit
      filetype plugin on
      set filetype=html
    keys: 'l%ma2Gf(%mbGlv%y2Gfbva%<Esc>'
  - name: justify fills lines out to the width
    text: ['a few words to fill out', '  indented words here too', 'é ü ö', '', 'one two three four five six seven eight nine ten']
    script: |
      packadd justify
      set textwidth=30
      1,3Justify 30 9
    keys: 'GV,gq'
  - name: LogiPat turns logic into patterns
    text: ['red apple', 'green apple', 'red pear']
    script: |
      runtime plugin/logiPat.vim
      echo LogiPat('"red" & !"pear"') LogiPat('("a" | "b") & "c"') LogiPat('!("x" || "y")') LogiPat('"a\"b"')
      echo LogiPat('"a" &')
      LP "green" | "pear"
  - name: gnat builds its object and commands
    files: { demo.gpr: '' }
    script: |
      let tool = gnat#New()
      echo sort(keys(tool)) tool.Get_Command('Make') tool.Get_Command('Pretty') tool.Error_Format
      edit demo.adb
      echo tool.Get_Command('Find') tool.Get_Command('Tags')
  - name: xmlformat lays out a document
    text: ['<?xml version="1.0"?><a k="v"><b>some text</b><c/><!-- note --><d><e>é</e></d></a>']
    script: set formatexpr=xmlformat#Format() shiftwidth=2 expandtab
    keys: gqq
  - name: indent scripts lay out shell, Python, Lua, HTML and YAML
    script: |
      filetype indent on
      set shiftwidth=2 expandtab
      for [type, lines] in [['sh', ['for a in b; do', 'case $a in', 'x)', 'y', ';;', 'esac', 'done']],
        \ ['python', ['def f(a,', 'b):', 'if a:', 'return [1,', '2]']], ['lua', ['function f()', 'if a then', 'b()', 'end', 'end']],
        \ ['html', ['<div>', '<ul>', '<li>x</li>', '</ul>', '</div>']], ['yaml', ['a:', '- b', 'c: 1']]]
        enew!
        let &filetype = type
        call setline(1, lines)
        normal! gg=G
        echo getline(1, '$')
      endfor
