feature: ex/lines
cases:
  - name: ":join with a range"
    claims: [global.join-range]
    help: [':join']
    text: [a, b, c, d, e, f]
    script: 1,5j
    expect: { text: [a b c d e, f] }
  - name: ":join drops indent and minds sentences and parentheses"
    text: ['one.', '  two', ')', '', 'é ', three]
    script: 1,6j
  - name: ":join on the last line"
    text: [a, b]
    script: $j
  - name: ":sort orders the buffer"
    claims: [global.sort]
    help: [':sort']
    text: [pear, fig, plum, date]
    script: sort
    expect: { text: [date, fig, pear, plum] }
  - name: ":sort goes by bytes"
    text: [é, b, B, '', '10', '9', ' a']
    script: sort
  - name: ":sort in an empty buffer"
    script: sort
  - name: ":sort with a range"
    claims: [global.sort-range]
    text: [z, y, pear, fig, date, a]
    script: 3,5sort
    expect: { text: [z, y, date, fig, pear, a] }
  - name: ":sort u drops repeated lines"
    claims: [dicts.sort-unique]
    text: [pear, fig, pear, date, fig]
    script: '%sort u'
    expect: { text: [date, fig, pear] }
  - name: ":sort with a bad flag"
    text: [b, a]
    script: sort q
