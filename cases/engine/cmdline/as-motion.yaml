cases:
  - name: a shift whose command line is erased
    help:
      - gv
      - v_>
      - c_CTRL-W
      - c_<BS>
      - c_CTRL-M
    text:
      - a
    script: set autoindent
    keys: gv>:"  <C-W><BS><CR>
  - name: a shift whose command line is cancelled
    help:
      - gv
      - v_<
      - c_CTRL-[
    text:
      - " 1);"
    script: set autoindent
    keys: gvl<lt>:"  a<Esc>
