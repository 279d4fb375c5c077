cases:
  - name: only the first match in the line
    text: [a b a, b a b, 'c']
    keys: ':s/a/x/<CR>'
  - name: g takes every match
    text: [a b a, b a b, 'c']
    keys: ':s/a/x/g<CR>'
  - name: the cursor goes to the last changed line
    text: [a b a, b a b, 'c']
    keys: ':%s/a/x/<CR>'
  - name: ampersand is the whole match
    text: [a b a, b a b, 'c']
    keys: ':s/a b/[&]/<CR>'
  - name: groups can be swapped
    text: [a b a, b a b, 'c']
    keys: ':s/\(a\) \(b\)/\2 \1/<CR>'
  - name: the case can be changed
    text: [a b a, b a b, 'c']
    keys: ':s/\(a\) \(.*\)/\u\1 \U\2/<CR>'
  - name: backslash r splits the line
    text: [a b a, b a b, 'c']
    keys: ':s/ /\r/g<CR>'
  - name: a line break in the pattern joins lines
    text: [a b a, b a b, 'c']
    keys: ':%s/\n/,/<CR>'
  - name: an empty match goes between the characters
    text: [a b a, b a b, 'c']
    keys: ':s/x*/-/g<CR>'
  - name: an empty pattern is the last search
    text: [a b a, b a b, 'c']
    keys: '/b<CR>:s//x/<CR>'
  - name: tilde is the previous replacement
    text: [a b a, b a b, 'c']
    keys: ':s/a/x/<CR>:s/b/~~/<CR>'
  - name: another delimiter
    text: [a b a, b a b, 'c']
    keys: ':s#a#/#<CR>'
  - name: a missing replacement deletes
    text: [a b a, b a b, 'c']
    keys: ':s/a <CR>'
  - name: a count starts at the end of the range
    text: [a b a, b a b, 'c']
    keys: ':s/a/x/ 2<CR>'
  - name: an expression gives the replacement
    text: [a b a, b a b, 'c']
    keys: ':%s/a/\=line(''.'')/<CR>'
  - name: the ampersand key repeats without the flags
    text: [a b a, b a b, 'c']
    keys: ':s/b/x/g<CR>j&'
  - name: each match can be confirmed
    text: [a b a, b a b, 'c']
    keys: ':%s/a/x/gc<CR>nyn'
  - name: it is one undo step
    text: [a b a, b a b, 'c']
    keys: ':%s/a/x/g<CR>u'
