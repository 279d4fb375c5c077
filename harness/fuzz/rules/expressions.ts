// Expressions by type. A few operands have the wrong type; code, file names and sizes are never computed.
import type { Rules } from '../grammar/grammar.ts';
import { lined, raw, spaced } from './notation.ts';

const literals: Rules = {
  small: ['20×«1¦0¦2¦3¦5»', '3×«-1¦-2¦8¦17»', '0.3×«wrong»'],
  index: ['12×«0¦1¦2¦-1»', '3×«3¦4¦-2¦-3¦9¦-9»', '0.2×«wrong»'],
  near: ['6×0', '2×-1', '2×1', '0.4×«index»'],
  flag: ['5×1', '4×0', '⟦v:true⟧v:true', '⟦v:false⟧v:false', '0.2×«2¦-1¦«wrong»»'],
  wrong: spaced("[] {} 1.5 'x' '' 0z01 v:null v:none v:true function('len') test_null_string() test_null_list()"),
  numberLiteral: [
    '12×«1¦0¦2¦3¦7¦10¦65¦255¦-1¦-5»',
    '2×«0x1F¦0XfF¦017¦0o17¦08¦0b101¦1000000¦233¦0x65e5»',
    '«2147483648¦9007199254740993¦9223372036854775807¦-9223372036854775807¦99999999999999999999»',
  ],
  floatLiteral: spaced('1.5 0.0 -0.0 1.0 -2.5 0.1 0.5 3.14159265 100.0 1.0e10 1.5e-7 123456.789 1.0e308 1.0/0 0.0/0'),
  stringLiteral: [
    "9×«'plainText»",
    "2×«'paddedText»",
    raw`3×"«escape+3»"`,
    raw`2×«''¦'10'¦'-3x'¦' 12'¦'0x1f'¦'1.5e2'¦'010'¦'a,b,,c'¦'  a b  '¦'it''s'¦'a\b'¦'%#<x>*'»`,
  ],
  plainText: ['«word»«nextWord*2»'],
  paddedText: ['« ¦a¦\t¦  »«plainText»« ¦a¦\t¦  »'],
  escape: spaced(
    raw`3×a 2×b \n \t \\ \" \e \r \b \x41 \xe9 \xff \101 \u00e9 \U0001F600 \<Up> \<C-A> \<lt> \<M-a> é \q \000`,
  ),
  key: spaced("4×'a' 3×'b' 'one' 'two' 1 '' 'é' 0.1×«wrong»"),
  blobLiteral: spaced('0z01 0z 0z00FF 0z0102.0304 0zDEADBEEF01'),
  moreValues: [', «value»'],
  moreNumbers: [', «number»'],
  moreStrings: [', «string»'],
  moreEntries: spaced("'b' 'one' 'two' 'three' 'four' 7 'é' 'key' '' 'zz'").map((key) => `, ${key}: «value»`),
};

const COMPARISON = '«==¦!=¦>¦>=¦<¦<=¦ is ¦ isnot »';

const operators: Rules = {
  value: lined(`
    5×«number»
    6×«string»
    4×«list»
    2×«dict»
    2×«float»
    «blob»
    0.4×«namedFunction»
    0.6×«⟦v:true⟧v:true¦⟦v:false⟧v:false¦⟦v:null⟧v:null¦⟦v:none⟧v:none»
    3×«valueCall»
    0.5×(«list»)[«near»]
    0.4×«g:d.a¦g:d['b']¦g:d.b[0]¦g:l[«index»]¦(«dict»).a¦(«dict»)[«key»]»
    0.5×(«number» ? «value» : «value»)
    0.4×(«value» ?? «value»)
    0.4×«{x -> [x, «value»]}(«value»)¦(«value»)->{x -> [x]}()¦{... -> a:000}(«value»«moreValues*»)¦Pair(«value», 2)»
    0.3×«&«readableOption»¦&l:«readableOption»¦&g:«readableOption»»
    0.3×«vimVariable»
    0.2×«$FRUIT¦@a¦@"¦g:{'n'}¦{'g:' . 's'}¦b:changedtick»
    0.3×(«value» «+¦-¦*¦/¦%¦.¦..¦&&¦==¦<¦is¦=~¦<<» «value»)`),
  number: lined(`
    12×«numberLiteral»
    g:n
    9×«numberCall»
    3×«number» «+¦-¦*¦/¦%» «number»
    (««number» «+¦-¦*¦/¦%» «number»¦«number» «<<¦>>» «small»»)
    0.7×«-¦!¦+¦--¦!!¦- »«number»
    0.7×(«number» «&&¦||» «number»)
    3×(«comparison»)
    0.3×(«blob»)[«near»]
    0.4×«stringLiteral»
    0.1×«wrong»`),
  comparison: lined(`
    2×«number» «comparer» «number»
    3×«string» «comparer»«¦#¦?» «string»
    «float» «comparer» ««float»¦«number»»
    2×«string» «=~¦!~»«¦#¦?» «'searchPattern»
    «list» «equality»«¦#¦?» «list»
    0.5×«dict» «equality»«¦?» «dict»
    0.4×«blob» «equality» «blob»
    0.4×«namedFunction» «equality» «namedFunction»
    0.5×«value» «equality» «value»
    0.2×«value»${COMPARISON}«value»`),
  comparer: spaced('== != > >= < <= is isnot'),
  equality: spaced('2×== != is isnot'),
  float: lined(`
    8×«floatLiteral»
    5×«floatCall»
    2×(«float» «+¦-¦*¦/» ««float»¦«number»»)
    0.5×(«number» «+¦-¦*¦/» «float»)
    0.5×-«float»
    0.5×«numberLiteral»
    0.1×«wrong»`),
  string: lined(`
    12×«stringLiteral»
    g:s
    8×«stringCall»
    1.5×«string» «.¦..» ««string»¦(«number»)»
    1.5×(«string»)««slice»¦[«index»]»
    0.6×«$'a{«number»}b{{}}'¦$"{g:s}\\t{«number»}"¦$'{g:l}'¦$'{«float»}'»
    0.3×«numberLiteral»
    0.1×«wrong»`),
  slice: ['[««index» ¦»:« «index»¦»]'],
  list: lined(`
    5×[«value»«moreValues*»«9×¦,»]
    3×«numbers»
    3×«strings»
    0.7×[]
    3×g:l
    7×«listCall»
    (««list» + «list»¦(«list»)«slice»»)
    0.1×«wrong»`),
  numbers: ['3×[«number»«moreNumbers*4»]', '[3, 1, 2, 10, 1]', 'range(«small»)'],
  strings: ['3×[«string»«moreStrings*4»]', "2×['b', 'A', 'a', '10', '9', 'B', 'é']"],
  dict: lined(`
    6×{'a': «value»«moreEntries*»}
    0.7×{}
    2×#{a: «value», «b¦one¦x-y¦1»: «value»}
    3×g:d
    2×«dictCall»
    0.1×«wrong»`),
  blob: ['6×«blobLiteral»', '2×g:b', '2×«blobCall»', '(««blob» + «blob»¦(«blob»)«slice»»)', '0.1×«wrong»'],
  container: ['3×«list»', '2×«dict»', '0.5×«blob»', '0.5×«string»'],
};

const callbacks: Rules = {
  functionName: spaced("'len' 'string' 'type' 'Pair' 'g:Pair' 'toupper' 'add' 0.3×'Missing' 0.2×'x y' 0.2×''"),
  namedFunction: ["function('len')", "function('Pair')", '2×«functionCall»'],
  mapper: lined(`
    'v:val'
    3×«'itemExpression»
    3×{k, v -> «v¦k¦[k, v]¦string(v)¦type(v)¦empty(v)¦«value»»}
    «function('Pair')¦{-> 1}¦{k -> k}»
    0.1×«wrong»`),
  itemExpression: lined(`
    ⟦v:val⟧string(v:val)
    ⟦v:key⟧v:key
    «[v:key, v:val]¦type(v:val)¦v:val . 'x'¦v:val * 2¦«value»»`),
  predicate: lined(`
    '1'
    3×«'v:key != 1'¦'type(v:val) == 1'¦'!empty(v:val)'¦'v:val isnot 1'¦'v:val > 1'»
    3×{k, v -> «k != 0¦empty(v)¦type(v) == 0¦v is 2¦«number»»}
    0.1×«wrong»`),
  reducer: ['{a, v -> «[a, v]¦v¦a + v¦a . string(v)¦string(a) . string(v)»}', "function('Pair')"],
  order: lined(`
    6×«''¦'i'¦1¦0¦'n'¦'N'¦'l'¦'f'»
    3×{a, b -> «type(a) - type(b)¦len(string(a)) - len(string(b))¦string(a) < string(b) ? 1 : -(a isnot b)¦0»}
    0.2×«wrong»`),
};

export const expressionRules: Rules = {
  ...literals,
  ...operators,
  ...callbacks,
  expressionProgram: ['«shownValue+8»'],
  shownValue: lined(`
    6×echo «value»↵
    5×echo «numberCall»↵
    6×echo «stringCall»↵
    5×echo «listCall»↵
    2×echo «valueCall»↵
    echo «floatCall»↵
    2×echo «systemCall»↵
    echo «testCall» v:errors↵
    0.4×echo «malformed»↵`),
  malformed: lined(`
    «value» «+¦?¦? 1¦(¦[¦)¦]¦.¦->¦&& ¦'a¦"a¦@¦&¦$»
    «(¦[¦{¦#{¦{x -> ¦len(¦{'a' ¦[1 ¦0z1 ¦1.e ¦$'{»«value»
    «len¦abs¦range¦get¦printf¦Pair¦missing¦Missing»(«¦«value»«moreValues*4»»)`),
};
