# `Try()` types keys in a new buffer with some options set, and shows what that leaves.
setup: |
  function Try(text, settings, keys)
    enew!
    call setline(1, a:text)
    let &l:undolevels = &l:undolevels
    let names = map(split(a:settings), 'substitute(v:val, "^no\\|\\W.*", "", "g")')
    execute 'set noshowcmd' a:settings
    call feedkeys(a:keys, 'tx')
    echo getline(1, '$') getcurpos()[1:] map(split('[ ] . ^'), 'getpos("''" . v:val)[1:]') strtrans(@.)
    execute 'set noshowcmd' join(map(names, 'v:val . "&"'))
  endfunction
cases:
  - name: text after a brace begins no statement
    script: |
      call Try(['{.', 'a', 'a'], '', "=G")
      call Try([' {{{2', 'a', 'a', 'a'], '', "=G")
      call Try([' {{{2', 'a: b'], '', "=G")
      call Try(['a {', '{ a } b', '  foo'], '', "=G")
  - name: brackets that do not pair up
    script: |
      call Try(['({)', 'a', '}'], '', "=G")
      call Try(['{', '({)', 'a'], '', "G==")
      call Try(['(let ((x 1))', 'a)))', 'foo'], '', "=G")
      call Try(['a ( b', 'a)))', '  }}}'], '', "=G")
      call Try(['a;', 'a \', '(let ((x 1))'], '', "=G")
  - name: a backslash with a blank after it continues nothing
    script: |
      call Try([' \ ', ' bar'], 'nosmd', "=G")
  - name: 'a quote that is never closed hides no closing parenthesis, brace or final semicolon'
    help: ['cindent()']
    script: |
      for above in [['(")'], ['x(")'], ['((")'], ['(" ( )'], ['" {'], ['{"}'], ['" (a'], ['{', 'x = "a;']]
        silent %delete _
        call setline(1, above + ['a'])
        echo above cindent(line('$'))
      endfor
  - name: 'no label follows unfinished text after a brace in the middle of a line'
    help: ["'cindent'", 'cino-L']
    text: ['  b {{{2', ' p', '}}}', '{ a', '  q:']
    script: |
      set cindent
    keys: 'jA:<Esc>:echo indent(2)<CR>==G=='
