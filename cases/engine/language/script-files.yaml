cases:
  - name: ':scriptnames lists a sourced file and refuses a number that it lacks'
    files:
      a.vim: let x = 1
    script: |
      source a.vim
      echo execute('scriptnames')->split("\n")[-1] =~ '^ *\d\+: \S*a.vim$'
      scriptnames 999
  - name: ':scriptencoding and :legacy leave a UTF-8 script as it is'
    script: |
      scriptencoding utf-8
      legacy echo 'é' . strlen('é')
  - name: ':compiler sets the options of a known compiler'
    script: |
      compiler gcc
      echo &makeprg b:current_compiler &l:errorformat
      compiler nope
  - name: ':packloadall sources the plugins of packages once'
    files:
      pack/a/start/b/plugin/c.vim: let g:loads += 1
    script: |
      let loads = 0
      let &packpath = getcwd()
      packloadall
      packloadall
      echo loads
      packloadall!
      echo loads
  - name: the variables that tell of sizes and the version
    script: echo v:maxcol v:numbersize v:sizeofint v:sizeoflong v:sizeofpointer v:testing v:versionlong v:warningmsg
