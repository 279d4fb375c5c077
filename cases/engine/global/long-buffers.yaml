# Buffers long enough for the engine to take their lines in bulk.
cases:
  - name: ":global deletes"
    help: [":global"]
    files: &files
      set-up.vim: |
        let words = ['pear', 'plum 12', '', '  fig = 7', 'café -3', 'Pear', "tab\there", 'x-']
        call setline(1, map(range(2600), {i -> g:words[(i * i + i / 7) % 8] . (i % 3 ? '' : ' ' . i)}))
        write big | edit! big
        let &undolevels = &undolevels
        function State()
          let marks = map(split("a b c < > [ ] . ' ^"), {_, name -> getpos("'" . name)[1:2]})
          echo sha256(join(getline(1, '$'), "\n"))[:15] line('$') b:changedtick getpos('.') marks
          echo map(getjumplist()[0], 'v:val.lnum') getchangelist() line('.', win_getid(winnr('$')))
        endfunction
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      g/pear/d
      call State()
      v/\a/d _
      call State()
      g/plum/d x
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":global deletes every line"
    help: [":global"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      g/^/d
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":global deletes long runs, and appends to a register"
    help: [":global"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      v/ 1.9$/d
      call State()
      g/99/d A
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":global copies to either end"
    help: [":global"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      g/fig/t$
      call State()
      g/café/copy 0
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":global moves to the top"
    help: [":global"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      g/^/m0
      call State()
      500,1900g/\cPEAR/m0
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":global moves to the bottom"
    help: [":global"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      g/\d$/m$
      call State()
      v/a/move $
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":global moves with a second window"
    help: [":global"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      900 | split | 40
      g/pear/d
      call State()
      g/fig/m0
      call State()
      g/plum/m$
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":global under modifiers"
    help: [":global"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      lockmarks g/pear/d
      call State()
      keepjumps g/fig/m0
      call State()
      silent g/plum/t$
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":global with a fold, a listener and an autocommand"
    help: [":global"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      1000,1400fold
      let g:yanks = 0
      autocmd TextYankPost * let g:yanks += 1
      g/pear/d
      call State()
      echo foldclosed(900) foldclosedend(900) g:yanks
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":global with searched ranges"
    help: [":global"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      g/^$/,/./-1join
      call State()
      2,2000g/fig/?pear?+1,/x-/s/$/;/
      call State()
      set ic | g/café/.;/PEAR/y
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":global joins forward ranges"
    help: [":global"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      g/pear/j
      call State()
      v/a/.,+2j!
      call State()
      g/^P/;/fig/join
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":global joins every pair, and past the end"
    help: [":global"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      g/^/j
      call State()
      g/./,+j
      call State()
      g/^/,/\%>40l/-j
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":global deletes forward ranges"
    help: [":global"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      g/café/,/pear/-1d
      call State()
      g/fig/.,+d a
      call State()
      call histadd("/", "x") | g/Pear/,/plum/+d _
      call State()
      echo histnr("/") histget("/")
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":global with anchors and looks"
    help: [":global"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      g/\<.\{4}\>$/t$
      call State()
      g/\(m \)\@<=12\s/d
      call State()
      g/[^a-z]\zs\ze$/m0
      call State()
      g/é\n/d
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":substitute with groups and case"
    help: [":substitute"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      %s/\v(\w+) \= (\d+)/\2 = \u\1/
      call State()
      %s/\<\(pear\|caf\)\k*\>/[\U&]/g
      call State()
      300,2400s/./&&/g
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":substitute with empty matches"
    help: [":substitute"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      %s/a*/-/g
      call State()
      %s/\s*$/;/
      call State()
      %s/^/>/g
      call State()
      %s/\>/|/g
      call State()
      %s/e\zs/./g
      call State()
      %s/\d\{-}/_/g
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":substitute with few matches, twice in the same lines"
    help: [":substitute"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      %s/ 1.9$/!/
      call State()
      %s/!/?/
      call State()
      %s/^/a/
      call State()
      2590,$s/^/b/
      call State()
      %s/^/c/
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":substitute that splits lines and puts in NULs"
    help: [":substitute"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      %s/ /\r/g
      call State()
      %s/e/\n/
      call State()
      %s/\%x00/=/
      call State()
      %s/\d/\=[submatch(0), 1]/
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":substitute with expressions"
    help: [":substitute"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      %s/\d\+/\=submatch(0) * 2/g
      call State()
      %s/pear/\=line('.') . getline(line('.') - 1)[:2]/
      call State()
      silent! %s/fig/\=printf('%d')/
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":substitute under :global keeps the flags"
    help: [":substitute"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      g/ 1[05]00$\| 30$\| 2100$/%s/$/+/
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":sort by text"
    help: [":sort"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      sort
      call State()
      sort! i
      call State()
      sort u
      call State()
      sort iu
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":sort by numbers"
    help: [":sort"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      200,2500sort n
      call State()
      sort! x
      call State()
      sort nu
      call State()
      $put =99999999999999999999 | sort n
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
  - name: ":sort by a pattern, and of blocks"
    help: [":sort"]
    files: *files
    script: |
      source set-up.vim
      100mark a | 1301mark b | 2600mark c
      execute "normal 700GVjj\<Esc>1500GA!\<Esc>2000G"
      let &undolevels = &undolevels
      sort /e/
      call State()
      sort r /\d\+/
      call State()
      g/café/.,+3sort
      call State()
      undo
      call State()
      redo
      call State()
      call delete('big')
      %delete _
