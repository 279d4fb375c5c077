requires: /usr/share/vim-tabular
runtimepath: [/usr/share/vim-tabular, /usr/share/vim-tabular/after]
setup: runtime! plugin/Tabular*.vim
cases:
  - name: patterns, formats and the range that it finds itself
    text: ['a=1', 'long = 22', '日本=3', '', 'k: v, w', 'key: value, x']
    script: |
      Tabularize /=
      5Tabularize /:\zs/l0r1
      5,6Tabularize /,/c1
      1Tabularize
  - name: named patterns and pipelines
    text: ['x = 1; // one', 'yyy += 2; // two', 'a  b   c', 'ddd  e  f']
    script: |
      1,2Tabularize assignment
      3,4Tabularize multiple_spaces
      AddTabularPattern! slashes /\/\//l3
      AddTabularPipeline! upper /\w/ map(a:lines, 'toupper(v:val)')
      1,2Tabularize slashes
      4Tabularize upper
      Tabularize nothing
  - name: ':GTabularize leaves the lines without a match'
    text: ['a = 1', 'no match in this line', 'bbb = 2']
    keys: 'VG:GTabularize /=<CR>u<C-R>'
