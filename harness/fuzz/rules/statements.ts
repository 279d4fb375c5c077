// Statements. Every loop is bounded, and a function calls only those defined before it.
import type { Rules } from '../grammar/grammar.ts';
import { commands, lined, raw, spaced, using } from './notation.ts';

const simple: Rules = {
  operand: ["4×«1¦2¦0¦'a'¦[1, 2]»", '3×«x¦g:n¦g:s¦g:l¦g:d»', '2×«value»'],
  condition: spaced("3×1 2×0 2×x g:n>2 !x 'a' «number» 0.3×missing 0.2×[]"),
  scope: spaced('4× g: b: w: t: s: 0.3×l: 0.2×v: 0.2×a:'),
  place: spaced("3×g:n 2×g:s x g:l[0] g:l[-1] g:d.a g:d['new'] g:d.b[0] g:{'n'} 0.2×g:l[9] 0.2×g:n.a 0.2×v:count"),
  lockable: spaced('3×g:l 2×g:d g:n g:l[0] g:d.b g:d.a g:l[0:1] g:b'),
  assignment: using(
    '⟦:let⟧',
    lined(`
    4×let «place» = «operand»
    2×let «scope»y = «operand»
    3×let «g:n¦x¦g:l[0]¦g:d.a» «+=¦-=¦*=¦/=¦%=» ««small»¦«number»¦0.3×«operand»»
    let «g:s¦g:n¦g:d.a» «.=¦..=» «string»
    let «g:l¦g:d.b» += «list»
    let g:l[«0:1¦1:¦:1¦-2:¦2:1»] «=¦=¦+=» [«operand», «operand»]
    let g:b«[«index»] = «small»¦[0:1] = 0z0708¦ += «blobLiteral»»
    2×let [«g:n, g:s¦x; g:l¦g:d.a, g:l[0]¦x, y; z»] «4×=¦+=» [«operand», «operand»«5×¦, 3»]
    let «@a¦@A¦@"¦@/¦$FRUIT» «=¦.=» «string»
    let &«ts¦l:sw¦g:tw¦ic» «=¦+=¦-=» «1¦2¦4¦'3'»
    0.5×let «g:d.self = g:d¦g:l[0] = g:l¦g:Fn = function('Pair', [x])¦g:d.f = function('Pair')¦g:fn = function('len')»`),
  ),
  simpleStatement: [
    '8×⟦:echo⟧echo «operand»',
    '9×«assignment»',
    '2×«failingStatement»',
    ...commands(raw`
      ec[ho],echon,echom[sg] → «operand» «operand»
      cal[l] → «add(g:l, «operand»)¦remove(g:l, 0)¦extend(g:d, #{c: x})¦Pair(x, «operand»)¦map(g:l, «mapper»)¦sort(g:l)»
      0.5×ev[al] → «g:l->add(«operand»)¦«value»»
      2×unl[et] →«¦!» «g:l[0]¦g:d.a¦g:l[1:]¦g:d['b']¦0.2×g:y¦g:n g:s¦$FRUIT»
      2×lockv[ar] →«¦!¦ 0¦ 1¦ 2» «lockable»
      unlo[ckvar] →«¦!¦ 1» «lockable»
      cons[t] → «c = «operand»¦[c, e] = [«operand», g:l]¦g:c = g:l»
      0.5×let → «g:n¦g:l g:d¦x¦g:s»
      2×exe[cute] → «'simpleStatement»
      0.5×exe[cute] → 'echo' «1¦'x'¦'g:n' '+ 1'¦string(«operand»)»
      2×sil[ent] →«¦!¦!» «simpleStatement»
      0.3×uns[ilent],sandbox,verb[ose],leg[acy] → «simpleStatement»
      0.2×echoh[l] → None
      0.2×mes[sages] → clear`),
    "echo «⟦v:exception⟧v:exception¦⟦v:errmsg⟧v:errmsg¦⟦v:throwpoint⟧matchstr(v:throwpoint, 'line.*')»",
  ],
  failingStatement: lined(`
    echo missing
    «call Missing()¦echo [1][2]¦echo {}.a¦let x = [] + 1¦Nothing¦echo 1 +¦let [x, y] = [1]¦call len()¦unlet missing¦echo 1 missing 2»
    0.5×⟦:echoerr⟧echoerr «operand»
    0.2×«endif¦endwhile¦else¦catch¦endtry¦endfor¦endfunction¦break¦continue¦return¦finally»`),
};

const compound: Rules = {
  statements: ['«statement+3»'],
  statement: lined(raw`
    14×«simpleStatement»↵
    2×«simpleStatement» | «simpleStatement»↵
    3×⟦:if⟧⟦:endif⟧if «condition»↵«statements»«elseIf?»«¦⟦:else⟧else↵«statements»»«endif¦en»↵
    if «condition» | «simpleStatement» | «¦else | «simpleStatement» | »endif↵
    3×⟦:for⟧⟦:endfor⟧for «loopHead»↵«loopStatement+3»endfor↵
    ⟦:while⟧⟦:endwhile⟧while Again()«¦ && «condition»»↵«loopStatement+3»endwhile↵
    0.5×for x in [1, 2] | «simpleStatement» | endfor↵
    4×⟦:try⟧⟦:endtry⟧try↵«riskyStatement+3»«handlers»endtry↵
    0.5×try | «failingStatement» | catch | echo v:exception | endtry↵
    0.6×let g:l =<< «END↵a↵  b↵END¦trim END↵  a↵    b↵END¦eval END↵{x} {{a}} {«number»}↵END¦END↵END»↵
    0.5×echo [«operand»,↵«¦"\ remark↵»  \ «operand»]↵
    0.5×⟦:redir⟧redir «=> g:s¦=>> g:s¦@a¦@A»↵«statement»redir END↵
    0.2×" «word»↵`),
  elseIf: ['⟦:elseif⟧elseif «condition»\n«statements»'],
  loopHead: lined(`
    3×x in «[1, 2]¦range(3)¦[]¦[0, 'a', [1]]»
    «[x, y] in [[1, 2], [3, 4]]¦[x; y] in [[1], [2, 3]]¦[y, x] in items(g:d)¦[x, y] in [[1, 2], [3]]»
    x in «'aé'¦0z0102¦copy(«list»)¦«wrong»»
    x in g:l↵if !Again() | break | endif`),
  loopStatement: lined(`
    5×«statement»
    if «condition» | «jump» | endif↵
    0.5×«jump»↵
    try↵«jump»↵finally↵«statements»endtry↵`),
  jump: ['⟦:break⟧break', '⟦:continue⟧continue'],
  riskyStatement: ['3×«statement»', '2×«throw»\n', '2×«failingStatement»\n'],
  throw: ["⟦:throw⟧throw «'oops'¦'E1'¦42¦x¦0.3×v:exception¦0.2×'Vim'¦0.2×[]»"],
  handlers: ['5×«catch?»⟦:catch⟧catch\necho v:exception\n«statement?»«finally?»', '«catch»«finally?»', '«finally»'],
  catch: [raw`catch /«oops¦E121¦^Vim(\a\+):¦E\d\+¦^\d¦.*»/` + '\n«3×«statements»¦«throw»\n»'],
  finally: ['⟦:finally⟧finally\n«statements»'],
};

const definitions: Rules = {
  body: ['«bodyStatement+»'],
  bodyStatement: lined(`
    6×«statement»
    2×echo «a:0 a:000¦a:¦l:¦a:firstline a:lastline¦matchstr(expand('<sfile>'), 'function .*')¦expand('<slnum>')»↵
    2×«return»↵
    if «condition» | «return» | endif↵
    try↵«riskyStatement»«return»↵«handlers»endtry↵
    0.5×try↵«riskyStatement»finally↵«return»↵endtry↵
    0.5×«throw»↵
    ⟦:defer⟧defer «add(g:l, x)¦execute('echo 9', '')¦Pair(1, missing)¦remove(g:l, 9)»↵`),
  return: ['⟦:return⟧return« «operand»¦ x¦»'],
  attributes: ['3×', '2× abort', '0.5× range', '0.3× range abort'],
  use: ['2×echo ', '2×call ', 'let g:n = ', '0.5×silent! call ', '0.3×1,1call '],
  definition: using(
    '⟦:function⟧⟦:endfunction⟧',
    lined(raw`
    5×function«¦!» F(p«¦, ...¦, q = «operand»¦, q = a:p, ...»)«attributes»↵let x = a:p↵«body»endfunction↵«useOfF+2»
    2×function! F(p, ...)«attributes»↵let x = 1↵«body»endfunction↵function! G()«attributes»↵let x = 2↵«useOfF»«body»endfunction↵«use»G()↵
    function! s:f(...)«attributes»↵let x = a:0↵«body»endfunction↵«use»«s:f(1)¦<SID>f()¦function('s:f', [1])(2)¦call('s:f', g:l)»↵
    2×function! g:d.f(...)«attributes»↵let x = self.a↵«¦let self.a += 1↵»«body»endfunction↵«use»«g:d.f()¦g:d['f'](1)¦call(g:d.f, [], #{a: 5})¦copy(g:d).f()¦function(g:d.f, [1])()»↵
    function! F() dict↵return self↵endfunction↵let g:d.f = function('F'«¦, [] , #{b: 1}»)↵echo «keys(g:d.f())¦F()¦call('F', [], {})¦get(g:d.f, 'dict')»↵
    2×function! Outer(x)↵let x = a:x↵function! Inner() closure«¦ abort»↵let x += 1↵«statement?»return x↵endfunction↵«statement?»return «funcref('Inner')¦function('Inner')¦{-> [x, a:x, Inner()]}»↵endfunction↵let A = Outer(1)↵let B = Outer(«small»)↵echo A() B() A()↵
    function! R(n)«attributes»↵let x = a:n↵if a:n <= 0↵«bodyStatement»return 0↵endif↵return R(a:n - 1) + 1↵endfunction↵«use»R(«1¦3¦0.2×120»)↵`),
  ),
  useOfF: lined(`
    6×«use»F(«operand»«5×¦, «operand»»)↵
    echo «(«operand»)->F()¦call('F', [«operand»])¦map([1, 2], 'F(v:val)')¦function('F', [1])()¦F(1) + F(2)¦{-> F(1)}()»↵
    2×try↵«use»F(«operand»)↵«handlers»endtry↵
    0.4×⟦:delfunction⟧delfunction«¦!» F↵
    0.3×function F↵`),
  userCommand: using(
    '⟦:command⟧',
    lined(`
    3×command«¦!» -nargs=«*¦1¦?¦+» «¦-bang ¦-bar ¦-buffer ¦-complete=file »Do echo «<q-args>¦[<f-args>]¦'<bang>' <q-mods>¦'<lt>args>'»↵«¦silent ¦vertical »Do«4×¦!» «a¦a b¦a\\ b  c¦"x" | echo 1¦é\\\\»↵
    2×command! «-range¦-range=%¦-range=3¦-count¦-count=4¦-range -addr=buffers» Do echo <line1> <line2> <count> <range>↵«¦1¦%¦1,1¦.»Do↵
    command! -register -nargs=* Do echo '<reg>' <q-args>↵Do «a¦a b¦¦1»↵
    2×command! Do «simpleStatement»↵«Do¦D¦Do!¦Do x¦1Do¦command Do¦⟦:delcommand⟧delcommand Do¦⟦:comclear⟧comclear»↵`),
  ),
  topStatement: [
    '6×«statement»',
    '6×«definition»',
    '«userCommand»',
    '0.2×«throw»\n',
    '0.2×«⟦:finish⟧finish¦try\nfinish\nfinally\n«statements»endtry»\n',
    '0.3×«⟦:source⟧source lib.vim¦⟦:runtime⟧runtime«¦!» lib.vim¦echo pantry#count(«operand»)¦echo pantry#«size¦none»»\n',
    "0.1×⟦timer_start()⟧⟦:sleep⟧call timer_start(0, {-> add(g:l, 'late')})\nsleep 2m\n",
    '0.1×«⟦:scriptversion⟧scriptversion «1¦2¦3¦4»¦⟦:scriptencoding⟧scriptencoding «utf-8¦latin1»»\n',
    '0.05×«⟦:packadd⟧packadd none¦⟦:packloadall⟧set packpath= | packloadall»\n',
  ],
};

export const statementRules: Rules = { ...simple, ...compound, ...definitions, statementProgram: ['«topStatement+3»'] };
