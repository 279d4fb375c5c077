feature: types/string
cases:
  - name: either quote makes a String
    claims: [string.quotes]
    script: echo type("fig") == v:t_string type('fig') == v:t_string "fig" ==# 'fig'
    expect: { output: [1 1 1] }
  - name: a missing quote
    script: |
      echo 'fig
      echo "fig
  - name: a dot joins
    claims: [string.concat]
    script: echo 'fig' . " and " . 'pear'
    expect: { output: [fig and pear] }
  - name: leading digits count in arithmetic
    claims: [string.leading-digits]
    script: echo '12 figs' + 3
    expect: { output: ['15'] }
  - name: later digits do not count
    claims: [string.digits-later]
    script: echo 'figs 12' + 3
    expect: { output: ['3'] }
  - name: a leading space makes zero
    claims: [string.leading-space]
    script: echo ' 12 figs' + 3
    expect: { output: ['3'] }
  - name: signs and prefixes in a String that is converted
    script: echo ['-4x' + 0, '+4' + 0, '0x1f' + 0, '017' + 0, '0b11' + 0, '' + 0]
  - name: both operands are converted
    claims: [string.both-operands]
    script: echo ['12a' + '4b', '12a' - '4b', '12a' * '4b', '12a' / '4b']
    expect: { output: ['[16, 8, 48, 3]'] }
  - name: adding 0 or multiplying by 1 converts
    claims: [string.force-number]
    script: echo ['12' + 0, '12' * 1]
    expect: { output: ['[12, 12]'] }
  - name: a fraction is dropped
    claims: [string.fraction-dropped]
    script: echo '12.0 figs' + 1
    expect: { output: ['13'] }
  - name: a dot converts a Number
    claims: [string.number-concat]
    script: echo [12 . 'figs']
    expect: { output: ["['12figs']"] }
  - name: a dot with a Float
    claims: [string.float-concat]
    script: echo 12.5 . 'figs'
    expect: { errors: ['E806: Using a Float as a String'] }
    erratum: Vim 9.0 converts the Float to a String.
  - name: a dot with a List
    script: echo [1] . 'figs'
  - name: a String as a condition
    claims: [string.condition]
    script: |
      for word in ['2 figs', 'figs 2', '0 figs', 'true', '']
        if word
          echo 'yes'
        else
          echo 'no'
        endif
      endfor
    expect: { output: ['yes', 'no', 'no', 'no', 'no'] }
  - name: escapes in double quotes
    claims: [string.double-quoted]
    script: echo "one\n\"two\""
    expect: { output: [one, '"two"'] }
  - name: numeric escapes in double quotes
    script: echo "\x41\101\u00e9\U0001F600" strlen("\<CR>\e\q")
  - name: no escapes in single quotes
    claims: [string.single-quoted]
    script: echo 'one\ntwo'
    expect: { output: ['one\ntwo'] }
  - name: a doubled single quote
    script: echo 'it''s' string('it''s')
  - name: the two ways to write a backslash
    claims: [wiki.string-equal]
    script: echo "C:\\dir" ==# 'C:\dir'
    expect: { output: ['1'] }
  - name: a String is bytes up to a NUL
    claims: [wiki.string-bytes]
    script: echo strlen("ab\000cd") strlen('é') char2nr("\xff")
    expect: { output: [2 2 255] }
  - name: strlen()
    claims: [string.strlen]
    script: echo strlen('quince') strlen('')
    expect: { output: [6 0] }
  - name: str2nr()
    claims: [string.str2nr]
    script: echo str2nr('12figs') str2nr('figs12')
    expect: { output: [12 0] }
  - name: str2nr() with spaces and a base
    script: echo str2nr(' 12') str2nr('ff', 16) str2nr('017') str2nr('1', 3)
  - name: str2float()
    claims: [string.str2float]
    script: echo str2float('12.5figs') str2float('figs12.5')
    expect: { output: [12.5 0.0] }
  - name: substitute() of every match
    claims: [string.substitute-all]
    script: echo substitute('banana', 'a', 'o', 'g')
    expect: { output: [bonono] }
  - name: substitute() of the first match
    claims: [string.substitute-first]
    script: echo substitute('banana', 'a', 'o', '')
    expect: { output: [bonana] }
  - name: substitute() of an empty match and of none
    script: echo substitute('aéb', 'x*', '-', 'g') substitute('a', 'z', 'y', '')
  - name: substitute() on a line of the buffer
    claims: [string.substitute-getline]
    text: [a, b, c, d, ripe fig]
    script: echo substitute(getline(5), 'fig', 'pear', 'g')
    expect: { output: [ripe pear], text: [a, b, c, d, ripe fig] }
  - name: substitute() capitalises a word
    claims: [function.capitalise]
    script: echo substitute('quince', "\^\.", "\\u&", "g")
    expect: { output: [Quince] }
  - name: an index
    claims: [string.index]
    script: echo 'quince'[0]
    expect: { output: [q] }
  - name: an index into a multibyte character
    claims: [string.index]
    script: echo 'éa'[0] ==# 'é'
    expect: { output: ['1'] }
    erratum: An index gives a byte, which is a character only in ASCII. `strcharpart()` and `slice()` count characters.
  - name: an index counts bytes
    script: let word = 'éa'
    eval: ['word[0]', 'word[2]', 'word[9]', 'word[-1]']
  - name: slices
    claims: [string.slice]
    script: |
      let word = 'quince'
      echo word[1:3] word[:3] word[1:]
    expect: { output: [uin quin uince] }
  - name: slices out of range
    script: echo ['fig'[2:1], 'fig'[-2:], 'fig'[-9:9], ''[:]]
  - name: string() of the other types
    claims: [wiki.string-function]
    script: echo map([7, 1.5, [1], {'a':1}, function('len')], 'string(v:val)')
    expect: { output: ["['7', '1.5', '[1]', '{''a'': 1}', 'function(''len'')']"] }
  - name: split() at white space
    claims: [wiki.split]
    script: echo split("  fig pear\t plum ")
    expect: { output: ["['fig', 'pear', 'plum']"] }
  - name: split() of nothing and with empty items kept
    script: echo split('') split(',a,,b', ',') split(',a,,b', ',', 1)
