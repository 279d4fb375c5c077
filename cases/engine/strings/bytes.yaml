cases:
  - name: strlen() and strpart() count bytes
    script: |
      echo [strlen('héé'), strlen(-12), strlen(1.5), strpart('abcdef', 2), strpart('abcdef', 2, 2)]
      echo [strpart('abcdef', -2, 4), strpart('abc', 5), strpart('abc', 1, -1), strpart('abc', -9), strpart('é', 1)]
      echo [strpart("é\u0301éa", 0, 2, 1)]
      echo [strlen([]), strpart('abc', []), strpart([], 0), strpart('abc', 0, {})]
  - name: stridx() and strridx()
    script: |
      echo [stridx('abcabc', 'c'), stridx('abcabc', 'c', 3), stridx('abc', 'x'), stridx('abc', '')]
      echo [stridx('abc', '', 3), stridx('abc', 'a', -5), stridx('éa', 'a'), stridx('', '')]
      echo [strridx('abcabc', 'b'), strridx('abcabc', 'b', 3), strridx('abc', ''), strridx('abc', '', 1)]
      echo [strridx('abc', 'a', -1), strridx('abc', 'c', 99)]
      echo [stridx([], 'a'), strridx('a', []), stridx('a', 'a', [])]
  - name: tolower() and toupper() know Unicode
    script: |
      echo [tolower('ÀBÇ İ Σ'), toupper('àbç ß ı ǆ'), toupper("a\xffb"), tolower(12), toupper([])]
  - name: escape() puts a backslash before single bytes
    script: |
      echo [escape('a b\c', ' \'), escape('é.é', 'é.'), escape('abc', ''), escape(123, 2), escape("a\u0301a", 'a')]
      echo [escape([], 'a'), escape('a', [])]
  - name: shellescape() quotes for the shell and for :!
    script: |
      echo [shellescape("it's"), shellescape(''), shellescape("a!b\n%#<cword><x>")]
      echo [shellescape("a!b\n%#<cword><x>", 1), shellescape('!', 'x'), shellescape('!', v:true)]
      echo [shellescape('!', [1])]
      set shell=/bin/tcsh
      echo [shellescape("a!\n"), shellescape('a!', 1)]
      set shell=fish
      echo [shellescape('a\b')]
  - name: tr() maps characters
    script: |
      echo [tr('hello', 'el', 'ip'), tr('añb', 'ñb', 'n€'), tr('', 'a', ''), tr('aa', 'aa', 'xy')]
      echo [tr('a', 'ab', 'x')]
      echo [tr('abc', 'ab', 'x'), tr('c', 'a', 'xy'), tr('a', [], 'b')]
  - name: trim() takes white space or a mask off either end
    script: |
      echo [trim(" \t\r\n a b \x01\u00a0"), trim('xxaxx', 'x', 1), trim('xxaxx', 'x', 2), trim('é€aé', '€é')]
      echo [trim('  a ', ''), trim('   '), trim(101, '1')]
      echo [trim('a', 'a', 3), trim('a', 1), trim([]), trim('a', 'a', [])]
  - name: strtrans() shows what cannot be printed
    script: |
      echo [strtrans("a\tb\n\x01\x7f\xff\u200bé"), strtrans(''), strtrans("\<Up>"), strtrans([])]
  - name: str2nr() in each base
    script: |
      echo [str2nr('12ab'), str2nr(' - 12'), str2nr('+7'), str2nr('010'), str2nr('0x1F'), str2nr('0x1F', 16)]
      echo [str2nr('1f', 16), str2nr('0o17', 8), str2nr('017', 8), str2nr('0b11', 2), str2nr('0b2', 2)]
      echo [str2nr('--3')]
      echo [str2nr("1'000''0", 10, 1), str2nr("1'000"), str2nr('99999999999999999999')]
      echo [str2nr('-99999999999999999999'), str2nr('')]
      echo [str2nr('1', 3), str2nr([])]
  - name: sha256() across the sizes of its blocks
    script: |
      echo map([0, 1, 55, 56, 63, 64, 65, 1000], 'sha256(repeat("a", v:val))')
      echo [sha256("é\xff"), sha256(12), sha256([])]
  - name: gettext() has no translations
    script: |
      echo [gettext('Pattern not found'), gettext(''), gettext(1)]
  - name: string() writes what eval() reads
    script: |
      echo [string("it's"), string(-1), string(1.0e20), string(0z0102030405)]
      echo [string([v:null, {'a': function('tr', [1])}]), string(test_null_function()), string(test_null_partial())]
      let l = [1]
      call add(l, l)
      echo [string(l), string([l[:0], l[:0]])]
  - name: iconv() between UTF-8 and encodings of one byte
    script: |
      echo [iconv("caf\xe9", 'latin1', 'utf-8'), iconv('é€日', 'utf-8', 'latin1'), iconv('é€', 'UTF8', 'latin9')]
      echo [iconv('é€', 'utf-8', 'cp1252'), iconv("\x80", 'cp1252', 'utf-8'), iconv('Жé', 'utf-8', 'koi8-r')]
      echo [iconv("\xb1", 'latin2', 'cp1250'), iconv('é日', 'utf-8', 'ascii')]
  - name: iconv() with two-byte, wide and unknown encodings
    script: |
      echo [iconv('日本a', 'utf-8', 'sjis'), iconv("\xc6\xfc", 'euc-jp', 'utf-8'), iconv('é', 'utf-8', 'utf-16')]
      echo [iconv('é', 'utf-8', 'nosuch'), iconv('é', '', ''), iconv("a\xc3", 'utf-8', 'latin1')]
      echo [iconv([], 'a', 'b')]
