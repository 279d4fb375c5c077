cases:
  - name: "a parenthesis after a value that is no Funcref starts the next argument of :echo"
    script: |2
      echo ['p'][0](1)
  - name: a lambda with one argument named twice
    script: |2
      echo {x, x -> 1}
  - name: ":filter with a pattern and no command"
    script: |2
      filter /x/
