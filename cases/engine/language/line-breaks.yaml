# Newlines inside an expression that comes from a String.
cases:
  - name: a newline may follow an operator
    script: |
      execute "echo 1 +\n2"
      execute "echo 1 ?\n2 :\n3"
      execute "echo 1 &&\n0"
      execute "echo 1 ==\n1"
      execute "echo 2 *\n\n 3"
      execute "echo 'a' .\n'b'"
      execute "echo 1 <<\n2"
      execute "echo 0 ??\n2"
      execute "let x =\n1 | echo x"
      execute "if 1 &&\n1\necho 5\nendif"
      echo eval("1 +\n2") map([1], "v:val +\n1")
  - name: a newline may stand inside brackets
    script: |
      execute "echo [\n1,\n2\n]"
      execute "echo [1\n,2]"
      execute "echo get(\n[1],\n0\n)"
      execute "echo (\n1\n)"
      execute "echo 'abc'[\n0\n] 'abc'[1:\n]"
      execute "echo {a ->\na\n}(1)"
      execute "echo {'a':\n1,\n'b': 2\n}"
      execute "echo #{\na: 1}"
      execute "call len(\n'a'\n)"
  - name: where a newline is an error
    script: |
      execute "echo -\n1"
      echo eval("\n1")
      echo eval("1\n+2")
      echo eval("(1\n+2)")
      execute "echo {\n'a': 1}"
      execute "echo [1,\n\\ 2]"
