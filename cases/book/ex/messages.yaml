feature: ex/messages
cases:
  - name: gQ starts Ex mode and :visual leaves it
    claims: [types.ex-mode]
    help: [gQ]
    text: [pear]
    keys: gQlet inside = mode(1)<CR>let sum = 1 + 2<CR>visual<CR>x
    eval: [inside, sum]
    expect: { text: [ear], eval: ["'cv'", '3'] }
  - name: Q starts Ex mode and :visual leaves it
    claims: [types.ex-mode]
    help: [Q]
    text: [pear]
    keys: Qlet sum = 1 + 2<CR>visual<CR>x
    eval: [sum]
    expect: { text: [ear], eval: ['3'] }
  - name: ":echomsg is kept and :echo is not"
    claims: [types.echomsg]
    help: [':echomsg', ':messages']
    script: |
      echom 'kept'
      echo 'passing'
      let history = execute('messages')
    eval: ["history =~ 'kept'", "history =~ 'passing'"]
    expect: { output: [kept, passing], eval: ['1', '0'] }
  - name: ":messages clear empties the history"
    claims: [types.messages-clear]
    script: |
      echom 'old'
      messages clear
      echom 'new'
      let history = execute('messages')
    eval: ["history =~ 'old'", "history =~ 'new'"]
    expect: { eval: ['0', '1'] }
  - name: ":echomsg shows containers and control characters"
    script: echom [1, 'a'] 1.5 "a\tb\nc"
