cases:
  - name: Number and Float literals and their arithmetic
    script: |2
      echo 0x1F 0b101 017 0o17 019 1.5e3 1.0e-5 9223372036854775807 + 1 99999999999999999999
      echo 7 / 2 (-7) / 2 7 % -3 1 / 0 (-1) / 0 0 / 0 5 % 0 1.0 / 0 2 * 1.5
      echo 1 . 2.3 1.2 . 3 '1' + '0x10' '08' + 0 '-3x' * 2 '+3' + 0
      echo - - 1 (!-1) (-!0) (+'3a') (!'') (!!'1') (-1.5) (!0.0)
      echo 1 << 62 1 << 63 1 << 64 (-1) >> 1 256 >> 2 << 1 1 + 1 << 2
      echo 1.e3
      echo 1.5e
      echo 1.5.2
      echo 0b2
      echo 0xg
      echo -1->abs() (-1.5->abs()) (!1->abs())
      let n = 1 | echo -n->abs()
  - name: String literals, interpolation and subscripts
    script: |2
      echo "a\tb\x41\101\u00e9\U0001F600\e\\\"\q" 'it''s'
      echo "a\x00b" len("\0") "\x" "\u" "\777" "\8"
      echo "\<Esc>\<C-A>\<lt>\<nokey>" len("\<Up>")
      echo $"a{1 + 2}b{{}}{'x'}" $'{1.5}''{v:true}' $"{ 1 }" $"\{\}"
      echo $"{[1]}"
      echo $"{nope}"
      echo $"{1 2}"
      echo $"abc
      echo "abc
      echo 'abc
      echo "a\nb" "c\rd"
      echo 'abc'[1] 'abc'[-1] 'abc'[5] 'abc'[1:] 'abc'[:-2] 'abc'[-9:1] 'abc'[2:1] 123[1] 'abc'[0:-9]
  - name: List and Blob subscripts, and operands of the wrong type
    script: |2
      echo [1,2,3][-1] [1,2,3][1:] [1,2,3][-9:] [1,2,3][4:] [1,2,3][2:0] [1,2,3][:9] [1,][0] [1,2,3][0:-9]
      echo [1][1]
      echo [1][-2]
      echo [1][9223372036854775807]
      echo [][0:0] [1] + [2] 0z01 + 0z02.03
      echo 0z010203[1] 0z010203[-1] 0z010203[1:] 0z010203[-9:] 0z010203[5:] 0z
      echo 0z01[-3]
      echo [1] + 1
      echo 1 + [1]
      echo [1] + 0z01
      echo [1] - [1]
      echo [1] * nope
      echo {} . nope
      echo 0z01 . 'a'
      echo 1.5 + '2' 1.5 + v:true v:true + 1 v:null . 'x'
      echo [1] << 1
  - name: Dictionary literals
    script: |2
      echo {'a': 1, 2: 3, 1.5: 4,} #{a-b: 1, 2: 2} {}
      echo {'a': 1, 'a': 2}
      echo {[]: 1}
      echo #{'a': 1}
      echo #{a : 1}
      echo {'a': 1
      echo {'': 1}['']
  - name: comparisons between every pair of types
    script: |2
      echo 1 == '1' 'a' == 0 'a' < 'B' 'a' <? 'B' 'a' ==# 'A' 1.0 == 1 'a' is 'a' 1 is '1' 1 isnot 1.0 [] is []
      echo [1] == ['1'] ['a'] ==? ['A'] {} != {} 0z01 == 0z01 v:true == 1 v:true is 1 v:null == 0 v:none == 0 v:null == '' v:null == []
      echo v:true == 'v:true' v:false < v:true v:null is v:null v:null == v:none 0.0 == v:null v:false == v:null
      echo [] == 1
      echo [] < []
      echo {} == []
      echo {} =~ {}
      echo 0z == 1
      echo 0z > 0z
      echo 1.0 == '1'
      echo 1.5 =~ '1' 12 =~ 1 'a' =~ 1.0
      echo function('len') == function('len') function('len') == 'len' function('len') is function('len') function('len', [1]) is function('len', [1])
      echo function('len') > 1
      echo 'a' =~ '\('
      echo 1 == 1 == 1
      echo 1 is1
      echo v:true == 1.0
  - name: logic skips operands but not their syntax errors
    script: |2
      echo 1 || nope 0 && nope 2 && 3 'a' || 0 0 ? nope : 2 1 ? 2 : nope 1 ? 0 ? 1 : 2 : 3
      echo [] || 1
      echo 0 || []
      echo 1.0 ? 1 : 2
      echo [] ?? 1 0 ?? '' ?? 'x' 'a' ?? nope 0.0 ?? 2 v:none ?? 3 {} ?? 4
      echo 1 ? 2 : (3
      echo 0 ? (2 : 3
      echo 1 || [1 2]
      echo 1 || 'abc
      echo 1 ? 2 :
      echo 0 ? 2 :
  - name: a dot is a member or a concatenation
    script: |2
      let n = 1
      let s = 'x' | let t = 'y' | let d = {'t': 5, 'a': {'b': 2}, '1': 7} | let g:u = 'z' | let l = ['p', 'q']
      echo s.t d.t s.t.s d.a.b.t s.g:u d.t.g:u s.1 d.1 l[0].l[1] s.len(l) s.l[0].t
      echo 1 + n.n 2 * n.n * 3 (-n.n) n.n + 1 d.t * 2 - d.a.b !n.n
      echo 1 ? d.a:u
      let d.g = 9 | let u = 1 | echo 1 ? d.g:u
      echo l[n-1].t (s).t toupper(s).t 'a'.t s.'a' s.t->toupper()
      echo l.t
      echo s.nope
      echo d.t.nope
      echo s.t (1)
      echo 0 && s.t || 1 ? s.t : 0
      echo d .t
      echo d. t
  - name: curly-brace names and scopes
    script: |2
      let s = 'x'
      let i = 2 | let a2b = 3 | let a_x = 4 | echo a{i}b a_{s} {'a' . i}b g:a{i}b {'g:'}i
      echo a{nope}
      echo a{i
      echo a{[]}
      echo x:y
      echo a:x
      echo l:x
      echo #x
      echo foo#bar
      echo g:foo#bar
      echo v:nope
      echo s:nope
      echo <SID>x
      echo count version errmsg != ''
      echo b:changedtick type(g:) type(s:) w: t:
      echo l:
  - name: options, registers and the environment as operands
    script: |2
      let $AB = 'v' | echo $AB $NOPE_X . '|' &ts &g:ts &l:sw &ic @a @@
      echo &g:
      echo &t_xx
      echo $AB[0] &ts[0]
  - name: calls, methods and lambdas
    script: |2
      let [d, l, s] = [{}, ['p'], 'x']
      echo len ('abc') strlen('a',) 'abc'->len() 'abc' ->len()->string()
      echo len()
      echo len(,)
      echo [3,1]->sort()[0] 'a'->{x -> x . 'b'}() 2->({x, y -> x * y})(3) 1->printf('%d')
      echo 1->nope()
      echo 1->Nope()
      echo 1->(2)()
      echo 1->{x -> x}
      echo 1->argc()
      echo function('len')('abc') {-> 1}() {x -> {y -> x + y}}(1)(2) {... -> a:000}(1, 2) {x -> a:0}(1, 2)
      echo {x -> x}()
      echo {x -> a:x}(1)
      echo {-> nope}()
      echo {-> nope}() 'next'
      echo {1 -> 1}
      echo {x y -> 1}
      echo {x, -> 1}(2)
      echo {f -> f('ab')}(function('len'))
      let d.f = {x -> x + 1} | echo 1->d.f() d.f(2) d['f'](3)
      let z = l[0](1)
      echo max(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21)
      echo strlen(strlen(nope))
      echo strlen([]) + 1
      echo s()
      echo g:nope#f()
      echo eval('1 +')
      echo eval('1 2')
      echo eval('nope')
      echo eval('')
      echo eval(' 1 ')
      echo
      echo 1 | echo | echon 2 3 | echo '' | echo 4
      echomsg 1 [2] {'a': 1.5} function('len') 0z01 v:null 1.5
      echomsg '' 'a' '' 'b'
      echoerr 'bad' 1 | echo 'goes on'
      echomsg "a\nb\tc"
      execute 'echo' 1 1.5
      execute [1]
      execute '' 'echo 1'
      execute "echo 1\necho 2"
      execute "\" c\necho 2"
      execute 'echo 1 |' | echo 2
      eval 1 + nope
      eval 1 2
      eval
  - name: a replacement turns an invalid byte into the character of that code
    text: ["a\udce9b", x]
    script: |
      echo substitute("\xe9", '.', '&', '') substitute("a\xe9b", '\(.*\)', '\1', '') substitute('x', 'x', "\xe9", '')
      echo substitute("\xe9x", 'x', 'y', '') substitute("\xe9", '.', '\=submatch(0)', '')
      1substitute/.*/<&>/
      execute "2substitute/x/\xe9"
