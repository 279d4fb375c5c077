cases:
  - name: slash finds the next match
    text: [one foo two, foobar foo, last Foo]
    keys: '/foo<CR>'
  - name: question mark wraps to the last match
    text: [one foo two, foobar foo, last Foo]
    keys: '?foo<CR>'
  - name: n repeats in the same direction
    text: [one foo two, foobar foo, last Foo]
    keys: '/foo<CR>nn'
  - name: N repeats in the other direction
    text: [one foo two, foobar foo, last Foo]
    keys: '/foo<CR>nN'
  - name: n after a backward search goes backward
    text: [one foo two, foobar foo, last Foo]
    keys: '?foo<CR>n'
  - name: a count skips matches
    text: [one foo two, foobar foo, last Foo]
    keys: '3/foo<CR>'
  - name: an empty pattern repeats the last
    text: [one foo two, foobar foo, last Foo]
    keys: '/foo<CR>/<CR>'
  - name: a failed search leaves the cursor
    text: [one foo two, foobar foo, last Foo]
    keys: 'w/zzz<CR>'
  - name: a search is case sensitive
    text: [one foo two, foobar foo, last Foo]
    keys: '/Foo<CR>'
  - name: backslash c ignores case
    text: [one foo two, foobar foo, last Foo]
    keys: 'G/\cfoo<CR>'
  - name: word edges
    text: [one foo two, foobar foo, last Foo]
    keys: 'j/\<lt>foo\><CR>'
  - name: a lazy repeat
    text: [one foo two, foobar foo, last Foo]
    keys: 'd/o.\{-}o/e<CR>'
  - name: very magic
    text: [one foo two, foobar foo, last Foo]
    keys: '/\v(bar|two)<CR>'
  - name: the match can start later than the pattern
    text: [one foo two, foobar foo, last Foo]
    keys: '/foo\zsbar<CR>'
  - name: a match across a line break
    text: [one foo two, foobar foo, last Foo]
    keys: '/two\nfoo/e<CR>'
  - name: a search is an exclusive motion
    text: [one foo two, foobar foo, last Foo]
    keys: 'd/two<CR>'
  - name: an end offset is inclusive
    text: [one foo two, foobar foo, last Foo]
    keys: 'd/foo/e<CR>'
  - name: a line offset is linewise
    text: [one foo two, foobar foo, last Foo]
    keys: 'd/bar/0<CR>'
  - name: n keeps the offset
    text: [one foo two, foobar foo, last Foo]
    keys: '/foo/e+1<CR>n'
  - name: a second search after a semicolon
    text: [one foo two, foobar foo, last Foo]
    keys: '/bar/;/foo<CR>'
  - name: dot repeats a delete up to a match
    text: [one foo two, foobar foo, last Foo]
    keys: 'd/foo<CR>.'
