files: {a: "1\n2\n3\n4\n5\n6\n7\n8\n9\n", b: "  x y\nz\n", d/e: "deep\n"}
setup: |
  function State()
    return [tabpagenr(), winnr(), argv(), getcwd(), map(getwininfo(), {_, w -> [w.tabnr, fnamemodify(bufname(w.bufnr), ':p:~'), w.winrow, w.wincol, w.height, w.width, getcurpos(w.winid)[1:2]]})]
  endfunction
  command Folds echo map(range(1, 9), '[foldlevel(v:val), foldclosed(v:val)]')
cases:
  - name: mkvimrc and mkexrc write mappings and options
    script: |
      set modeline ts=4 hidden path=~/a\ b,x\\y wc=<Esc> runtimepath& backupskip& verbosefile=
      nnoremap <silent> ,a :echo "a\|b"<CR>
      iabbrev teh the
      mkexrc
      map <F2> a<lt>b<Space><C-A>"\
      noremap! <expr> <nowait> , <Space>x
      nmap <script> q z
      map g <Nop>
      ounmap g
      mkvimrc
      mkvimrc
      mkvimrc! d
      mkexrc nosuch/x
  - name: a session brings back tab pages, windows and files
    script: |
      args a b
      5
      vsplit b
      normal $
      5split d/e
      tabnew a
      7
      split b
      lcd d
      tabfirst
      let Kept = "a\n'b"
      let Number = 2
      set sessionoptions+=globals sessionoptions-=options
      let before = State()
      mksession
      mksession
      silent! %bwipeout
      %argdelete
      unlet Kept Number
      autocmd SessionLoadPost * let g:loading = SessionLoad
      call execute('source Session.vim')
      echo State() == before State() Kept Number loading v:this_session
      call delete(v:this_session)
  - name: a view brings back the cursor, folds and options
    script: |
      silent edit a
      3,4fold
      2,6fold
      8,9fold
      8foldopen
      setlocal list ts=3
      7
      nmap <buffer> x y
      set viewdir=views
      mkview
      mkview 2
      mkview named
      echo glob('views/*', 0, 1)
      silent bwipeout
      mkview
      silent edit a
      silent loadview
      Folds
      echo line('.') &list &ts maparg('x')
      2foldopen
      Folds
      silent bwipeout
      silent source named
      echo @% line('.')
      loadview 3
      call delete('views', 'rf')
      call delete('named')
  - name: the locale is shown and set
    script: |
      language
      language messages
      language time C
      language tim
      language ctype nosuch
      language C
      echo v:lc_time v:lang v:ctype v:collate $LANG
      version 6.0
  - name: open is visual after a jump
    script: |
      silent edit b
      1open /y/
      echo getpos('.')
      open /q/
      open a
  - name: bound windows scroll together
    script: |
      call setline(1, range(1, 100))
      set scrollbind
      vsplit
      normal 50Gzt
      echo line('w0', 1000)
      execute "normal 5\<C-E>"
      echo line('w0', 1000)
      wincmd w
      normal gg
      echo line('w0', 1001)
      set noscrollbind
      normal 20Gzt
      set scrollbind
      execute "normal 2\<C-E>"
      echo line('w0', 1001)
      syncbind
      echo line('w0', 1001)
      windo set noscrollbind cursorbind
      normal 30Gl
      echo getcurpos(1001)
  - name: autochdir follows the file
    script: |
      call test_autochdir()
      set autochdir
      edit d/e
      echo getcwd() @%
      split ../a
      echo getcwd()
      wincmd w
      pwd
  - name: the keys for tab pages with CTRL
    keys: :tabnew<CR>:tabnew<CR><C-PageUp>ia<Esc><C-PageUp>ib<Esc><C-Tab>ac<Esc><C-PageDown>
    eval: ["map(range(1, 3), 'getbufline(v:val, 1)')", tabpagenr()]
  - name: filetype plugins and indent files are loaded
    files: {ftplugin/x.vim: "echo 'plugin x' | let b:undo_ftplugin = 'echo \"undone\"'", ftplugin/y_a.vim: "echo 'plugin y'", indent/x.vim: "echo 'indent x'"}
    script: |
      filetype plugin indent on
      set ft=x
      set ft=x.y
      filetype plugin off
      set ft=x
      filetype indent off
      set ft=x
      filetype
      edit a.py
      echo &ft
  - name: syncbind is a jump
    text: a
    script: |
      delete
      syncbind
