feature: ex/global
cases:
  - name: ":delete removes each matching line"
    claims: [global.delete]
    help: [':global']
    text: [log pear, keep, log plum, stay]
    script: g/log/d
    expect: { text: [keep, stay] }
  - name: deleting every line leaves one empty line
    text: [a, a, a]
    script: g/a/d
  - name: a pattern that matches nothing gives a message and no error
    text: [pear]
    script: g/fig/d
  - name: an empty buffer has one line to match
    script: g/^/s/^/x/
  - name: a multibyte pattern
    text: [crème, creme, 日本語, brûlée]
    script: g/[èû]\|本/d
  - name: lines that the command adds are not visited
    claims: [global.two-passes]
    text: [x1, y, x2]
    script: g/x/t.
    expect: { text: [x1, x1, y, x2, x2] }
  - name: a marked line is visited though it no longer matches
    claims: [global.two-passes]
    text: [x, x, y]
    script: g/x/call setline(line('.') + 1, 'z') | s/$/!/
    expect: { text: [x!, z!, z] }
  - name: a marked line that was deleted is not visited
    text: [x1, x2, x3, y, z]
    script: g/x/.,+1d
  - name: any Ex command can follow
    claims: [global.any-command]
    text: [fig, pear, fir]
    script: |
      let seen = []
      g/fi/call add(seen, line('.'))
      g/pear/s/ea/EA/
      g/fig/y a
      g/fir/put a
    eval: [seen]
    expect: { text: [fig, pEAr, fir, fig], eval: ['[1, 3]'] }
  - name: an error in the command ends the loop
    text: [a, a, a]
    script: g/a/s/$/!/ | call Missing()
  - name: a bang selects the other lines
    claims: [global.inverse-bang]
    text: [log pear, drop, log plum]
    script: g!/log/d
    expect: { text: [log pear, log plum] }
  - name: ":vglobal selects the other lines"
    claims: [global.inverse-v]
    help: [':vglobal']
    text: [log pear, drop, log plum]
    script: v/log/d
    expect: { text: [log pear, log plum] }
  - name: ":vglobal where every line matches"
    text: [a, ab]
    script: v/a/d
  - name: alternatives in the pattern
    claims: [global.pattern-alternation]
    text: [pear, fig, plum]
    script: g/pear\|plum/d
    expect: { text: [fig] }
  - name: a collection of digits
    claims: [global.pattern-collection]
    text: [row 0, row, 9 rows]
    script: g/[0-9]/d
    expect: { text: [row] }
  - name: the digit class
    claims: [global.pattern-digit-class]
    text: [row 0, d, 9 rows]
    script: g/\d/d
    expect: { text: [d] }
  - name: a counted repeat
    claims: [global.pattern-count]
    text: ['1', '100', '1000', '1000000']
    script: g/0\{3,6\}/d
    expect: { text: ['1', '100'] }
  - name: a counted repeat also matches inside a longer run
    text: ['1', '100000000']
    script: g/0\{3,6\}/d
  - name: a broken pattern
    text: [a]
    script: g/\(a/d
  - name: an empty pattern is the last one used
    text: [ab, b, ac]
    script: |
      g//d
      s/a/a/
      g//s//X/
  - name: ":normal appends to each line that is not empty"
    claims: [global.normal]
    text: [let a, '', let b]
    script: g/./normal A;
    expect: { text: [let a;, '', let b;] }
  - name: a recorded macro is replayed on each match
    claims: [global.macro]
    text: [first, let a, other, let b]
    keys: qa0A;<Esc>q:g/let/normal @a<CR>
    expect: { text: [first;, let a;, other, let b;] }
  - name: one undo takes back the whole command
    text: [a1, b, a2]
    keys: :g/a/d<CR>u
  - name: an inner :global narrows the match
    claims: [global.nested]
    text: [log pear, log plum, plum]
    script: g/log/g/plum/d
    expect: { text: [log pear, plum] }
  - name: an inner :vglobal narrows the match
    claims: [global.nested-inverse]
    text: [log pear, log plum, pear]
    script: g/log/v/plum/d
    expect: { text: [log plum, pear] }
  - name: an inner :global takes no range
    text: [a, a]
    script: g/a/1,2g/a/d
  - name: another delimiter
    claims: [global.delimiter]
    text: [usr/bin, usr]
    script: g@r/b@d
    expect: { text: [usr] }
  - name: a letter is no delimiter
    claims: [global.delimiter-forbidden]
    text: [pear, fig]
    script: g xpearxd
    expect: { text: [pear, fig], errors: [E146] }
  - name: a backslash is no delimiter
    claims: [global.delimiter-forbidden]
    text: [pear, fig]
    script: g\pear\d
    expect: { text: [pear, fig], errors: [E10] }
  - name: a digit as the delimiter
    claims: [global.delimiter-forbidden]
    text: [pear, fig]
    script: g1pear1d
    expect: { text: [pear, fig] }
    erratum: Vim accepts a digit as the delimiter.
  - name: a double quote as the delimiter
    claims: [global.delimiter-forbidden]
    text: [pear, fig]
    script: g"pear"d
    expect: { text: [pear, fig] }
    erratum: Vim accepts a double quote as the delimiter.
  - name: a bar as the delimiter
    claims: [global.delimiter-forbidden]
    text: [pear, fig]
    script: g|pear|d
    expect: { text: [pear, fig] }
    erratum: Vim accepts a bar as the delimiter.
  - name: an inner :substitute has its own delimiter
    claims: [global.delimiter-mixed]
    text: [log a a, a]
    script: g@log@s+a+b+g
    expect: { text: [log b b, a] }
  - name: with no command the matches are printed
    claims: [global.default-print]
    text: [pear, fig, plum]
    script: |
      g/^p
      g/^p/p
    expect: { output: [pear, plum, pear, plum] }
  - name: moving each line to the top reverses the buffer
    claims: [global.reverse]
    text: [a, '', b, c]
    script: g/^/m 0
    expect: { text: [c, b, '', a] }
  - name: reversing one line
    text: [a]
    script: g/^/m 0
  - name: moving a range of lines to the top
    claims: [global.reverse-range]
    text: [a, b, c, d, e, f, g, h, i, j, k]
    script: 5,10g/^/m 0
    expect: { text: [a, b, c, d, j, i, h, g, f, e, k] }
    erratum: The lines are reversed, but they also move to the top of the buffer. `:5,10g/^/m 4` keeps them in place.
  - name: reversing a range in place
    text: [a, b, c, d, e, f, g, h, i, j, k]
    script: 5,10g/^/m 4
  - name: copying the matches to the end
    claims: [global.copy-to-end]
    text: [todo 1, x, todo 2, y]
    script: g/todo/t $
    expect: { text: [todo 1, x, todo 2, y, todo 1, todo 2] }
  - name: moving the matches to the end
    claims: [global.move-to-end]
    text: [todo 1, x, todo 2, y]
    script: g/todo/m $
    expect: { text: [x, y, todo 1, todo 2] }
  - name: moving the last line to the end
    text: [x, todo]
    script: g/todo/m $
  - name: deleted lines fill the numbered registers
    claims: [global.numbered-registers]
    text: [a1, b, a2, a3]
    script: g/a/d
    eval: ['getreg(1, 1, 1)', 'getreg(2, 1, 1)', 'getreg(3, 1, 1)']
    expect: { eval: ["['a3']", "['a2']", "['a1']"] }
  - name: the black hole leaves the registers alone
    claims: [global.black-hole]
    text: [a1, b, a2]
    script: |
      let @" = 'kept'
      g/a/d _
    eval: ['@"', '@1', '@-']
    expect: { text: [b], eval: ["'kept'", "''", "''"] }
  - name: squeezing runs of empty lines
    claims: [global.squeeze-blank]
    text: [a, '', '', '', b, '', c, '', '', d]
    script: g/^$/,/./-1j
    expect: { text: [a, '', b, '', c, '', d] }
  - name: squeezing empty lines at the end of the buffer
    text: [a, '', '', b, '', '']
    script: g/^$/,/./-1j
  - name: joining runs of empty lines to what follows
    claims: [global.drop-blank]
    text: [a, '', '', '', b, '', c]
    script: g/^$/,/./j
    expect: { text: [a, b, c] }
  - name: joining empty lines to what precedes
    claims: [global.drop-blank-short]
    text: [a, '', '', '', b, '', c]
    script: g/^$/-j
    expect: { text: [a, b, c] }
  - name: joining an empty first line to what precedes
    text: ['', a, '', b]
    script: g/^$/-j
  - name: sorting inside each bracketed block
    claims: [global.sort-blocks]
    text: ['z = [', pear, fig, ']', 'a = [', plum, date, lime, ']']
    script: g/\[/+1,/\]/-1sort
    expect: { text: ['z = [', fig, pear, ']', 'a = [', date, lime, plum, ']'] }
  - name: sorting inside an empty block
    text: ['a = [', ']', z]
    script: g/\[/+1,/\]/-1sort
