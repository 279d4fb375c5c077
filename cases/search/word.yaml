cases:
  - name: star finds the whole word
    text: [foo foobar, a.foo foo]
    keys: '*'
  - name: g star finds a part of a word
    text: [foo foobar, a.foo foo]
    keys: 'g*'
  - name: hash searches backward
    text: [foo foobar, a.foo foo]
    keys: '#'
  - name: star starts from the next keyword
    text: [foo foobar, a.foo foo]
    cursor: [2, 2]
    keys: '*'
  - name: hash inside a word passes over that word
    text: [foo foobar, a.foo foo]
    cursor: [2, 9]
    keys: '#'
  - name: gn selects the next match
    text: [foo foobar, a.foo foo]
    keys: '*gnd'
  - name: dot repeats a change of the next match
    text: [foo foobar, a.foo foo]
    keys: '*cgnX<Esc>.'
  - name: gN selects the previous match
    text: [foo foobar, a.foo foo]
    keys: '*$hhhgNd'
