# Shrunk from what `vimparity fuzz --target nvim` found.
feature: found/keys
cases:
  - name: G goes to the first non-blank
    help: [G]
    text: [last]
    keys: faG
  - name: a shift moves the cursor, so a later delete takes other text
    help: ['v_>']
    text: [a]
    keys: v>vd
  - name: r with a Tab, and what it leaves in the register and the marks
    help: [r]
    text: [a]
    keys: r<Tab>
  - name: the marks after undoing a put that failed
    help: [u]
    keys: pu
  - name: Q starts Ex mode, where a command runs without a colon
    help: [Q]
    text: [a]
    keys: Qs/a/b<CR>visual<CR>
  - name: g, before any change
    help: ['g,']
    keys: g,
