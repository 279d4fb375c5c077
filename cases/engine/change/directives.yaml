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
  - name: cindent counts the braces of a preprocessor line
    script: |
      call Try(['#if A {', 'x;', '#define B {', 'y;', '# }', 'z;'], '', "=G")
      call Try(['void f() {', 'if (a) {', 'b;', '#define B }', 'c;', '}'], '', "=G")
      call Try(['void f() {', '#define C { x; }', 'a;', '}'], '', "=G")
