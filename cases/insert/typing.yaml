cases:
  - name: a count repeats inserted text
    text: [ab]
    keys: '3ix-<Esc>'
  - name: a count repeats an opened line
    text: [ab]
    keys: '2ox<Esc>'
  - name: I inserts before the first non-blank
    text: ['  ab']
    keys: '$Ix<Esc>'
  - name: gI inserts in the first column
    text: ['  ab']
    keys: '$gIx<Esc>'
  - name: gi goes back to the last insert
    text: [one, two]
    keys: Ax<Esc>j0giy<Esc>
  - name: Esc steps back onto the last character
    text: [one]
    keys: A<Esc>x
  - name: Esc in the first column stays there
    text: [one]
    keys: i<Esc>x
  - name: a dot repeats an append
    text: ['a', 'b']
    keys: 'A;<Esc>j.'
  - name: a new count replaces that of the insert
    text: ['a']
    keys: '2ax<Esc>3.'
  - name: an arrow key starts a new insert for the dot
    text: [ab, cd]
    keys: 'ix<Right>y<Esc>j0.'
  - name: an arrow key cancels the count
    text: [ab]
    keys: '3ix<Right>y<Esc>'
  - name: an arrow key ends the undo step
    text: [ab]
    keys: ix<Right>y<Esc>u
  - name: CTRL-G u ends the undo step
    text: ['']
    keys: ione <C-G>utwo<Esc>u
  - name: CTRL-C leaves without the count
    text: [ab]
    keys: '3ix<C-C>'
  - name: CTRL-O runs one command
    text: [one two]
    keys: i<C-O>dwx<Esc>
  - name: CTRL-O comes back to the end of the line
    text: [one]
    keys: A<C-O>yyx<Esc>
  - name: CTRL-W erases the word that was typed
    text: ['']
    keys: ione two<C-W>x<Esc>
  - name: CTRL-W stops at punctuation
    text: ['']
    keys: ione.two<C-W>x<Esc>
  - name: CTRL-U erases what was typed
    text: [one]
    keys: A two three<C-U>x<Esc>
  - name: Del erases under the cursor
    text: [abc]
    keys: i<Del><Del>x<Esc>
  - name: CTRL-T indents from anywhere in the line
    text: [ab]
    keys: a<C-T>x<Esc>
  - name: CTRL-D takes one level of indent away
    text: ["\t\tab"]
    keys: A<C-D>x<Esc>
  - name: CTRL-R types a register
    text: [one]
    keys: yiwA <C-R>0<Esc>
  - name: CTRL-R with whole lines ends in a line break
    text: [one]
    keys: 'yyA<C-R>"x<Esc>'
  - name: 'CTRL-R = types a value'
    text: ['']
    keys: 'i<C-R>=6*7<CR><Esc>'
  - name: CTRL-A types the last insert again
    text: ['']
    keys: iab<Esc>A-<C-A><Esc>
  - name: CTRL-Y copies from the line above
    text: [abc, '']
    keys: ji<C-Y><C-Y><Esc>
  - name: CTRL-E copies from the line below
    text: ['', abc]
    keys: i<C-E><C-E><Esc>
  - name: CTRL-V takes a code point
    text: ['']
    keys: i<C-V>u00e9<C-V>065<Esc>
  - name: CTRL-K enters a digraph
    text: ['']
    keys: 'i<C-K>a:<C-K>Eu<Esc>'
  - name: CTRL-N completes the next keyword
    text: [apple apricot, '']
    keys: jiap<C-N><Esc>
  - name: CTRL-P completes the previous keyword
    text: [apple apricot, '']
    keys: jiap<C-P><Esc>
  - name: CTRL-X CTRL-L completes a line
    text: [one two three, '']
    keys: jione<C-X><C-L><Esc>
