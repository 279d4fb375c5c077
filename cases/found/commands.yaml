# Shrunk from what `vimparity fuzz --target nvim` found.
feature: found/commands
cases:
  - name: ':defer calls when the function ends'
    help: [':defer']
    script: |
      let l = []
      function F()
        defer add(g:l, 1)
      endfunction
      call F()
    eval: [l]
  - name: ':global names the last pattern when it finds nothing'
    help: [':global']
    script: |
      let @/ = 'aba'
      g//print
  - name: ':put of an expression leaves the expression register alone'
    help: [':put']
    script: put ='x'
  - name: ':Print is :print'
    help: [':Print']
    text: [a]
    script: P
  - name: ':print in an empty buffer'
    help: [':print']
    script: p
  - name: ':print moves to the first non-blank'
    help: [':print']
    text: ['  a']
    script: p
  - name: "'cpoptions' takes the flag /"
    help: [cpo-/]
    script: set cpoptions+=/
