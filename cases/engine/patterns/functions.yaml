cases:
  - name: match with a start and a count
    script: |
      for args in [[], [2], [4], [5], [-3], [99], [0, 2], [1, 2], [3, 1], [0, 9], [0, 0]]
        echo call('match', ['testing', 't\|^s'] + args) call('matchend', ['testing', '..'] + args) call('matchstr', ['testing', 't.'] + args)
      endfor
  - name: match in a List
    script: |
      let list = [1, 'x', ['y'], {'z': 1}, 'ax', 1.5]
      for args in [['\a'], ['x', 2], ['x', -2], ['x', 9], ['x', -9], ['x', 0, 2], ['y'], ['5'], ['q']]
        echo call('match', [list] + args) call('matchend', [list] + args) call('matchstr', [list] + args) call('matchstrpos', [list] + args)
      endfor
      echo match([], '') matchstrpos(test_null_list(), 'a') matchlist(['ab'], '\(b\)')
  - name: matchlist and matchstrpos
    script: |
      echo matchlist('acd', '\(a\)\?\(b\)\?\(c\)\?\(.*\)') matchlist('a', 'b') matchlist('abab', '\(.\)b', 1)
      echo matchstrpos('testing', 'ing', 2) matchstrpos('testing', 'ing', 5) matchstrpos('é', '$') 'abc'->matchstrpos('b')
  - name: the match functions refuse wrong types
    script: |
      echo match({}, 'a')
      echo match('a', [])
      echo matchstr('a', 'a', [])
      echo matchlist('a', 'a', 0, {})
      echo matchstrpos('a', [])
      echo matchend(123, 2)
  - name: substitute with special characters
    script: |
      for new in ['[&]', '\0\0', '\2\1', '\u&', '\U&x\Ey', '\L\uAB&', '\n\r\t', '\\', '\&~\~', '\q', 'x\', '\9']
        echo strtrans(substitute('éb cd', '\(\S\)\(\S\)', new, 'g'))
      endfor
  - name: substitute with empty matches
    script: |
      for pattern in ['', 'b*', '\zs', '$', '^', '\<', 'a\zs', 'x\=', '\ze.', '.\zs']
        echo substitute('abé c', pattern, '-', 'g') substitute('', pattern, '-', 'g')
      endfor
  - name: substitute reads only a leading g
    script: |
      echo substitute('aa', 'a', 'b', '') substitute('aa', 'a', 'b', 'gi') substitute('aa', 'a', 'b', 'ig') substitute(11, 1, 2, 0)
  - name: substitute with an expression
    script: |
      echo substitute('1 2', '\d', '\=submatch(0) * 2', 'g') substitute('ab', '\(a\)', '\=string(submatch(1, 1))', '')
      echo strtrans(substitute('a', 'a', '\=[1, [2]]', '')) substitute('a', 'a', '\=1.5', '') substitute('a', 'a', '\="\\1&"', '')
      echo substitute('ab', '.', '\=substitute(submatch(0), ".", "\\=submatch(0) . 1", "") . submatch(0)', 'g')
      echo substitute('a', 'a', '\={}', '')
      echo substitute('a', 'a', '\=nothing', '')
  - name: substitute with a function
    script: |
      function None()
        return submatch(0) . '!'
      endfunction
      echo substitute('ab', '\(.\)', {m -> len(m) . m[1]}, 'g') substitute('a', 'a', function('None'), '') substitute('a', 'a', {-> 7}, '')
      echo substitute('a', 'a', function('string'), '')
      echo substitute('a', 'a', {-> []}, '')
  - name: substitutions nest four deep
    script: |
      function Again()
        return substitute('a', 'a', '\=Again()', '') . '.'
      endfunction
      echo Again()
  - name: substitute refuses wrong types
    script: |
      echo substitute([], 'a', 'b', '')
      echo substitute('a', {}, [], '')
  - name: submatch outside a substitution
    script: |
      echo string(submatch(0)) submatch(1, 1)
      echo submatch(10)
      echo submatch(-1)
      echo submatch([])
  - name: split
    script: |
      for args in [[], [','], [',', 1], ['\zs'], ['', 1], [',\zs'], ['\ze,'], ['\W*'], ['^.'], ['\<'], ['x', 1]]
        echo call('split', [",a b,,é\t,"] + args)
      endfor
      echo split('') split('', ',', 1) split("a\x01b\nc") split(1213, 1)
  - name: split ignores ignorecase
    script: |
      set ignorecase
      echo split('aXbxc', 'x') split('aXbxc', '\cx')
      echo split('a', [])
      echo split([])
      echo split('a', 'b', [])
  - name: fuzzy matching
    script: |
      echo matchfuzzy(['clay', 'crow', 'Cay', 1], 'cay') matchfuzzy(['a'], '') matchfuzzy([], 'a')
      echo matchfuzzy(['one two', 'two one'], 'two one') matchfuzzy(['one two', 'two one'], 'two one', {'matchseq': 1})
      echo matchfuzzy(['xa', 'a', 'ab'], 'a', {'limit': 2})
  - name: the scores of fuzzy matches
    script: |
      echo matchfuzzypos(['testing'], 'tsg') matchfuzzypos(['clay', 'lacy'], 'la') matchfuzzypos(['a'], 'b')
      echo matchfuzzypos(['fooBar', 'foo_bar', 'foo/bar', 'foo bar', 'xxxxfoobar', 'éfb'], 'fb')
  - name: fuzzy matching of Dictionaries
    script: |
      let items = [{'name': 'hello'}, {'name': 'all'}, {'other': 'll'}]
      echo matchfuzzy(items, 'll', {'key': 'name'}) matchfuzzypos(items, 'll', {'text_cb': {v -> get(v, 'other', '')}}) matchfuzzy(items, 'll')
  - name: fuzzy matching refuses wrong arguments
    script: |
      echo matchfuzzy('a', 'a')
      echo matchfuzzy([], 1)
      echo matchfuzzypos([], 'a', 1)
      echo matchfuzzy([], 'a', {'key': ''})
      echo matchfuzzy([], 'a', {'text_cb': []})
      echo matchfuzzy([], 'a', {'limit': 'x'})
  - name: a screen column from a start inside a character
    script: |
      echo matchstrpos('aÉ', '\%3v', 2, 1) matchstrpos('aÉ', '\%2v', 2, 1) matchstrpos('a日b', '\%4v', 2, 1) matchstrpos('a日b', '\%4v', 3, 1) matchstrpos('ab', '\%3v')
