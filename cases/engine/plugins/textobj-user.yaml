requires: /usr/share/vim-textobj-user
runtimepath: /usr/share/vim-textobj-user
setup: |
  function WholeLine()
    return ['v', [0, line('.'), match(getline('.'), '\S') + 1, 0], [0, line('.'), col('$') - 1, 0]]
  endfunction
  call textobj#user#plugin('own', {
    \ 'date': {'pattern': '\d\{4}-\d\d-\d\d', 'select': ['ad', 'id'], 'move-n': ']d', 'move-p': '[d', 'move-N': ']D'},
    \ 'pair': {'pattern': ['<<', '>>'], 'select-a': 'aA', 'select-i': 'iA'},
    \ 'line': {'select-function': 'WholeLine', 'select': 'il'}})
cases:
  - name: objects from a pattern, a pair and a function
    text: ['on 2024-05-06 and 2025-01-02', 'x <<in here>> y <<z>>', '   the line']
    keys: 'f5cadtoday<Esc>jF<lt>llldiA$hhvaAUjyilP'
  - name: moving between objects, and repeating a change
    text: ['a 2020-01-01 b', 'c 2021-02-02 d', 'e 2022-03-03']
    keys: ']ddid]d.]Dx[d'
