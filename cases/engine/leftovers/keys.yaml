# What the keys generator has found and the engine does otherwise. known-differences.yaml has the causes.
cases:
  - name: a group that lies in the line before the match's start
    help: [:substitute, /\zs]
    text: ['', a, '}']
    keys: :%s/\(\_s\)\zs./X\1/g<CR>
  - name: Visual mode after an error and a file message
    help: [CTRL-^, v]
    keys: <C-^>:tabnew<CR><C-^>vd
