cases:
  - name: CTRL-W f on the name of the changed current file
    help:
      - CTRL-W_f
    files:
      two.txt: |
        two a
        b
    keys: :split two.txt<CR>otwo.txt 2<Esc>0<C-W>f
  - name: CTRL-W F on the name of the changed current file
    help:
      - CTRL-W_CTRL-F
      - CTRL-W_F
    files:
      two.txt: |
        two a
        b
    keys: otwo.txt 2<Esc>0<C-W><C-F>otwo.txt 2<Esc>0<C-W>F
  - name: CTRL-W CTRL-F on the name of the changed current file, in a new tab page
    help:
      - CTRL-W_gF
      - CTRL-W_CTRL-F
    files:
      two.txt: |
        two a
        b
    keys: otwo.txt 2<Esc>0<C-W>gFotwo.txt 2<Esc>0<C-W><C-F>
  - name: CTRL-W gF on the name of the changed current file
    help:
      - CTRL-W_gF
    files:
      two.txt: |
        two a
        b
    keys: :split two.txt<CR>otwo.txt 2<Esc>0<C-W>gF
