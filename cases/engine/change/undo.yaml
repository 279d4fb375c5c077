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
  - name: u and CTRL-R
    text: ['one two', 'three', 'four', 'five']
    script: |
      Keys wxu
      Keys xxx2u
      Keys xxu<C-R>
      Keys x<C-R>
      Keys jddGu
      Keys 3ddu<C-R>
      Keys ox<Esc>u
      Keys jOx<Esc>u
      Keys Gox<CR>y<Esc>ggu<C-R>
      Keys dGu<C-R>
      Keys Ju
      Keys >Gu
      Keys yy3pu
      Keys x<Undo>
  - name: Ex commands are undone whole
    text: ['one two', 'three', 'four', 'five']
    script: |
      Keys :%s/e/E/<CR>u
      Keys :g/o/d<CR>u<C-R>
      Keys :2,3m0<CR>u
      Keys :%normal Ax<CR>u
      Keys :sort<CR>u
      Keys :1t$|1d<CR>u
  - name: marks come back
    text: ['one two', 'three', 'four', 'five']
    script: |
      Keys jmaddu`a
      Keys jvly:2d<CR>ugvy
      Keys Gmaggddu<C-R>`a
  - name: U
    text: ['one two', 'three', 'four', 'five']
    script: |
      Keys xxU
      Keys xxUU
      Keys xjU
      Keys xjxU
      Keys xUu
      Keys xddU
      Keys Aab<Esc>0xU
  - name: branches
    text: ['one two', 'three', 'four', 'five']
    script: |
      call feedkeys('xxuddu3Ju', 'tx')
      for command in ['undo 2', 'undo 3', 'undo 0', 'redo', 'undo 9', 'earlier', 'earlier 2', 'later 3', 'later 9', 'later', 'earlier 9', 'earlier', 'undo', 'earlier x']
        execute command
        echo getline(1, '$') changenr() &modified
      endfor
      undolist
  - name: g- and g+
    text: ['one two', 'three', 'four', 'five']
    script: |
      call feedkeys('xxuddu3J', 'tx')
      for keys in ['g-', 'g-', 'g-', 'g-', 'g-', '2g+', 'g+', 'u', "\<C-R>", '9g+']
        execute 'normal!' keys
        echo getline(1, '$') changenr()
      endfor
  - name: by time and by write
    text: ['one two', 'three', 'four', 'five']
    script: |
      call test_settime(1000)
      call feedkeys('x', 'tx')
      silent write file
      call test_settime(1030)
      call feedkeys('x', 'tx')
      call test_settime(1060)
      call feedkeys('x', 'tx')
      silent write
      call feedkeys('dd', 'tx')
      for command in ['earlier 1f', 'earlier 1f', 'earlier 1f', 'later 1f', 'later 2f', 'earlier 20s', 'earlier 1h', 'later 1m', 'later 1d']
        execute command
        echo getline(1) changenr() &modified
      endfor
      undolist
      call test_settime(1200)
      undolist
      call test_settime(100000)
      undolist
  - name: undotree
    text: ['one two', 'three', 'four', 'five']
    script: |
      call test_settime(1000)
      undolist
      echo undotree()
      call feedkeys('xxuddu3Ju', 'tx')
      echo undotree()
      undo 2
      normal! x
      echo undotree()
  - name: undojoin
    text: ['one two', 'three', 'four', 'five']
    script: |
      undojoin
      call feedkeys('x', 'tx')
      undojoin | normal! dd
      undo
      echo getline(1, '$')
      undojoin
  - name: undolevels
    text: ['one two', 'three', 'four', 'five']
    script: |
      set undolevels=1
      Keys xxxuuu
      set undolevels=0
      Keys xxuuu
      Keys xu<C-R>
      setlocal undolevels=-1
      Keys xu
  - name: u in cpoptions
    text: ['one two', 'three', 'four', 'five']
    script: |
      set cpoptions+=u
      Keys xxuu
      Keys xxxu<C-R>
      Keys xxuuu
  - name: undo files
    text: ['one two', 'three', 'four', 'five']
    script: |
      echo undofile('') undofile('a')[-6:]
      set undodir=none
      echo undofile('a')
      set undodir=/tmp
      echo undofile('/a/b')
  - name: wundo and rundo
    text: ['one two', 'three', 'four', 'five']
    script: |
      call test_settime(1000)
      call feedkeys('jmaxxuddu3JuGox' . "\<Esc>ggdGu", 'tx')
      wundo history
      let text = getline(1, '$')
      enew!
      call setline(1, text)
      rundo history
      echo undotree()
      for number in [6, 0, 2, 4, 3, 5]
        execute 'undo' number
        echo getline(1, '$') getpos("'a")
      endfor
      call setline(1, 'other')
      rundo history
      call delete('history')
  - name: undo files that cannot be used
    text: ['one two', 'three', 'four', 'five']
    script: |
      normal! x
      rundo none
      call writefile(['text'], 'plain')
      rundo plain
      wundo plain
      echo readfile('plain')
      wundo! plain
      call writefile(readblob('plain')[:-2], 'plain')
      rundo plain
      call writefile(0z56696d9f556e446fe50009, 'plain')
      rundo plain
      wundo none/file
      wundo
      enew!
      wundo plain
      echo filereadable('plain')
  - name: the undofile option
    text: ['one two', 'three', 'four', 'five']
    script: |
      set undofile
      silent write file
      call feedkeys('xjdd', 'tx')
      silent write
      bwipe
      silent edit file
      undo
      echo getline(1, '$') &modified undotree().seq_last
      call delete(undofile('file'))
  - name: undo in an empty buffer
    text: ['one two', 'three', 'four', 'five']
    script: |
      Keys dGpu
      Keys dG"qpu
      Keys dGia<Esc>u
      Keys dGuu<C-R>
      Keys dGou<Esc>u
  - name: an expression that changes lines in Insert mode
    text: ['one two', 'three', 'four', 'five']
    script: |
      Keys ia<C-R>=setline(2, 'x')<CR>b<Esc>u
      Keys ia<C-R>=append(2, 'x')<CR>b<Esc>uu
  - name: undo opens folds
    text: ['one two', 'three', 'four', 'five']
    script: |
      Keys jxggzfGu:echo foldclosed(2)<CR>
  - name: the cursor after undoing several changes
    text: ['one two', 'three', 'four', 'five']
    script: |
      Keys :4d|1d<CR>Gu
      Keys G:1,2s/$/x/<CR>u
      Keys jj:call setline(1, ['one two', 'x'])<CR>Gu
      Keys :g/^f/m0<CR>u<C-R>
      Keys jlcjx<Esc>Gu
  - name: 'a message from before :normal makes that of undo scroll, so a count of lines follows'
    help: [':undo', ':normal', "'report'"]
    text: ['a', 'b', 'c', 'd', 'e']
    script: |
      echo 1
      normal x
      undo
      delete 3
