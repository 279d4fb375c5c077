cases:
  - name: a split shows the same buffer with its own cursor
    text: [one, two, three]
    keys: <C-W>sG<C-W>wx
  - name: an edit moves the cursor of another window
    text: [one, two, three]
    keys: G<C-W>sggdd<C-W>wx
  - name: CTRL-W v puts windows side by side
    keys: <C-W>v
    eval: ['winlayout()[0]', "winnr('$')"]
  - name: CTRL-W o closes the other windows
    keys: <C-W>s<C-W>v<C-W>o
    eval: ["winnr('$')"]
  - name: CTRL-W p goes to the previous window
    keys: <C-W>s<C-W>s<C-W>b<C-W>p
    eval: ['winnr()']
  - name: the last window cannot be closed
    script: |
      close
  - name: splitbelow opens the new window below
    eval: ['winnr()']
    script: |
      set splitbelow
      split
  - name: gt goes round the tab pages
    keys: gt
    eval: ['tabpagenr()']
    script: |
      tabnew
      tabnew
  - name: tabclose goes to the next tab page
    eval: ["bufnr('%')"]
    script: |
      tabnew
      tabnew
      tabprevious
      tabclose
