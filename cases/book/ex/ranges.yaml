feature: ex/ranges
cases:
  - name: a slash after a range of two numbers
    claims: [global.range-both]
    text: [x1, x2, y, x4, x5, x6]
    script: 1,5/g/x/d
    expect: { text: [y, x6] }
    erratum: The slash starts a search for `g`, so no `:global` runs. The command is `:1,5g/pat/d`.
  - name: a range of two numbers
    text: [x1, x2, y, x4, x5, x6]
    script: 1,5g/x/d
  - name: a slash after a range with no start
    claims: [global.range-no-start]
    text: [x1, x2, y, x4, x5, x6]
    cursor: [2, 1]
    script: ',5/g/x/d'
    expect: { text: [x1, y, x6] }
    erratum: The slash starts a search for `g`, so no `:global` runs. The command is `:,5g/pat/d`.
  - name: a range with no start
    text: [x1, x2, y, x4, x5, x6]
    cursor: [2, 1]
    script: ',5g/x/d'
  - name: a slash after a range with no end
    claims: [global.range-no-end]
    text: [x1, x2, y, x4, x5, x6]
    cursor: [5, 1]
    script: 3,/g/x/d
    expect: { text: [x1, x2, y, x6] }
    erratum: The slash starts a search for `g`, so no `:global` runs. The command is `:3,g/pat/d`.
  - name: a range with no end
    text: [x1, x2, y, x4, x5, x6]
    cursor: [5, 1]
    script: 3,g/x/d
  - name: a single line
    claims: [global.range-single]
    help: [':range']
    text: [x1, x2, x3, x4]
    script: 3g/x/d
    expect: { text: [x1, x2, x4] }
  - name: the cursor line
    claims: [global.range-dot]
    text: [x1, x2, x3, x4]
    cursor: [2, 1]
    script: .,3g/x/d
    expect: { text: [x1, x4] }
  - name: the last line
    claims: [global.range-dollar]
    text: [x1, x2, x3, x4]
    script: 3,$g/x/d
    expect: { text: [x1, x2] }
  - name: an offset with and without the dot
    claims: [global.range-offset]
    text: [a, b, c, d, e, f]
    script: |
      4
      3,+1g/./s/$/1/
      4
      3,.+1g/./s/$/2/
    expect: { text: [a, b, c12, d12, e12, f] }
  - name: the default range depends on the command
    claims: [global.range-default]
    text: [a, b, c]
    cursor: [2, 1]
    script: |
      s/$/!/
      silent w copy.txt
      g/./s/^/-/
    eval: ["readfile('copy.txt')"]
    expect: { text: [-a, -b!, -c], eval: ["['a', 'b!', 'c']"] }
  - name: a range past the last line
    text: [a, b]
    script: 1,5g/a/d
  - name: a backwards range in a script
    text: [a, b, c]
    script: 3,1g/a/d
  - name: a semicolon moves the cursor before the second address
    text: [a, b, c, d, e]
    script: 2;+1d
