cases:
  - name: the lines are printed by default
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      g/a/
      g/b
      v/./number
  - name: the inverse forms
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      g!/a/s/^/-/
      v/-/s/$/+/
  - name: a range
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      2,4g/./d
  - name: deleted lines are not visited
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      g/./+1d
  - name: added lines are not visited
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      g/a/copy .
  - name: the buffer is reversed
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      g/^/move 0
  - name: nothing matches
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      g/zzz/d
      v/^/d
  - name: it sets both patterns
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      g/a/s//x/
      echo @/
      g//echo 'never'
      let @/ = 'b'
      g\/d
  - name: the substitutions are added up
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      g/\d/s/./x/g
  - name: substitutions that find nothing are no error
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      g/./s/a/x/
  - name: the change in lines is reported once
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      g/./d
  - name: an error ends it
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      g/./echo line('.') | call Nothing()
      silent! g/./echo line('.') | call Nothing()
  - name: an exception ends it
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      try
        g/./throw 'stop'
      catch
        echo v:exception line('.')
      endtry
  - name: it nests on one line
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      g/\d/v/a/s/$/!/
      g/a/1,2g/b/d
  - name: mistakes
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      g
      ga
      g xax
      g\x
      g//p
  - name: keys on every line
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      g/\d/normal! $r_
  - name: it is one jump and one undo step
    text: [a 1, b 2, a 3, '', b 4]
    keys: 'G:g/a/d<CR>u``'
  - name: a pattern over several lines marks its first
    text: [a 1, b 2, a 3, '', b 4]
    script: |
      g/2\na/d
