cases:
  - name: the variables that describe the build
    script: |
      echo v:maxcol v:numbersize v:sizeofint v:sizeoflong v:sizeofpointer v:versionlong / 10000
      let v:maxcol = 1
      let v:numbersize = 32
      let v:versionlong = 1
  - name: the variables that describe the start
    script: |
      echo v:progname v:progpath =~ 'vim' v:argv[0] =~ 'vim' index(v:argv, '-N') > 0 v:vim_did_enter v:testing
      let v:progname = 'x'
      let v:vim_did_enter = 1
      call add(v:argv, 'x')
      let v:testing = 1
      echo v:testing
  - name: v:warningmsg keeps the last warning
    text: [a, b]
    cursor: [2, 1]
    script: |
      echo string(v:warningmsg)
      set readonly
      normal! x
      echo v:warningmsg
      let v:warningmsg = 12
      echo string(v:warningmsg)
  - name: v:hlsearch keeps what is assigned to it
    script: |
      let v:hlsearch = 5
      echo v:hlsearch
      set hlsearch
      echo v:hlsearch
      let v:hlsearch = 0
      echo v:hlsearch
      let v:hlsearch = 1
      nohlsearch
      echo v:hlsearch
