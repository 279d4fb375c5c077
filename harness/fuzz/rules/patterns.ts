// Patterns. In the `pattern` rules, what stands in ⟨ ⟩ is no part of the pattern but text that the item matches or
// nearly matches; the generator moves it to where ¤ stands.
import type { Rules } from '../grammar/grammar.ts';
import { lined, raw, spaced } from './notation.ts';

const MEMBERS: Readonly<Record<string, string>> = {
  i: 'a¦1¦é',
  k: 'a¦_¦日',
  f: 'a¦.¦-',
  p: 'a¦ ¦é',
  s: ' ¦\t',
  d: '1¦9',
  x: 'f¦1¦A',
  o: '7¦8',
  w: 'a¦1¦_¦é',
  h: 'a¦_¦1',
  a: 'a¦B¦é',
  l: 'a¦é¦B',
  u: 'A¦É¦b',
};

const classes = Object.entries(MEMBERS).flatMap(([lower, members]) => {
  const upper = lower.toUpperCase();
  const others = 'ikfp'.includes(lower) ? members : '-¦«letter»';
  return [
    `3×⟦/\\${lower}⟧\\${lower}⟨«${members}»⟩`,
    `⟦/\\${upper}⟧\\${upper}⟨«${others}»⟩`,
    `0.5×⟦/\\_⟧⟦/\\_${lower}⟧\\_${lower}⟨«\n¦${members}»⟩`,
    `0.3×⟦/\\_${upper}⟧\\_${upper}⟨«\n¦${others}»⟩`,
  ];
});

const namedClasses = spaced(`
  alnum alpha blank cntrl digit graph lower print punct space upper xdigit return tab escape backspace ident keyword fname`).map(
  (name) => `⟦[:${name}:]⟧[:${name}:]`,
);

const positions = ['', '<', '>'].flatMap((relation) => [
  ...[...'lcv'].map((unit) => `⟦/\\%${relation}${unit}⟧\\%${relation}«1¦2¦3¦9¦.»${unit}`),
  `⟦/\\%${relation}'m⟧\\%${relation}'m`,
]);

const items = (text: string): string[] => spaced(text).map((item) => `⟦/${item}⟧${item}`);

const sampled: Rules = {
  letter: spaced('4×a 4×b c A B 1 _ - é É 日 e\u0301 . *').concat('2× ', '0.5×\t'),
  pattern: ['8×«branch»', raw`2×«branch»⟦/\bar⟧\|«branch»`, raw`0.4×«branch»⟦/\&⟧\&«.*¦«branch»»`],
  branch: ['«piece+3»'],
  piece: [
    '9×«atom»',
    '6×«repeatable»«multi»⟨«letter*2»⟩',
    '3×«zeroWidth»',
    '«lookAround»',
    '0.5×«flagItem»',
    '0.7×⟨«letter»⟩«atom»',
  ],
  atom: ['26×«repeatable»', '«otherMagic»', '0.1×«misspelled»'],
  repeatable: lined(raw`
    5×a⟨a«¦a¦aa»⟩
    3×b⟨b«¦b»⟩
    3×«A⟨«A¦a»⟩¦c⟨«c¦C»⟩¦1⟨1⟩¦ ⟨ ⟩¦é⟨«é¦É¦e${'\u0301'}»⟩¦日⟨日⟩¦e⟨e${'\u0301'}⟩¦⟦patterns-composing⟧e${'\u0301'}⟨e${'\u0301'}«¦${'\u0302'}»⟩¦-⟨-⟩»
    3×⟦/.⟧.⟨«letter»⟩
    6×«class»
    3×⟦/[]⟧[«¦¦^»«member+3»]⟨«letter»⟩
    0.4×⟦/\_[]⟧\_[«¦^»«member+2»]⟨«↵¦«letter»»⟩
    3×⟦/\(⟧\(«pattern»\)
    1.5×⟦/\%(⟧\%(«pattern»\)
    \(«a*¦.¦a\|b¦\w\+¦a\=»\)⟨«aa¦ab¦aaaa¦aA»⟩«¦b⟨b⟩»⟦/\1⟧\1
    0.2×\(a\)\(b*\)\(\)«⟦/\2⟧\2¦⟦/\3⟧\3¦\(\)\(\)\(\)\(\)\(\)\(\)⟦/\9⟧\9»⟨abb⟩
    0.6×⟦/\%[]⟧\%[«abc¦a[bc]1¦\da¦é日»]⟨«ab¦abc¦1¦é»⟩
    «⟦/\n⟧\n⟨↵⟩¦⟦/\_.⟧\_.⟨↵⟩¦⟦/\t⟧\t⟨${'\t'}⟩¦⟦/\e⟧\e¦⟦/\r⟧\r¦⟦/\b⟧\b»
    0.6×«\.⟨.⟩¦\*⟨*⟩¦\\⟨\⟩¦\[⟨[⟩¦\~⟨~⟩¦\$⟨$⟩¦\^⟨^⟩¦0.3×⟦/~⟧~»
    0.6×«⟦/\%d⟧\%d97¦⟦/\%x⟧\%x61¦⟦/\%o⟧\%o141¦⟦/\%u⟧\%u00e9¦⟦/\%U⟧\%U000065e5»⟨«a¦é¦日»⟩`),
  otherMagic: lined(raw`
    0.7×⟦/\v⟧\v«(a|b)+¦a{1,2}b=¦<a+>¦%(ab)@=a¦(a)@<!b¦a?b*$¦.{-}b¦(a&.)¦%[ab]¦\(a\)»⟦/\m⟧\m⟨«ab¦aab¦a¦(a)»⟩
    0.5×«⟦/\V⟧\V¦⟦/\M⟧\M»«a.¦a\.¦a*¦a\*¦\[ab]¦[a]¦^a¦a$¦\^a¦a\$»\m⟨«a.¦a*¦aa¦[a]¦a$»⟩`),
  misspelled: spaced(raw`\( \) \%( [ \{ \z \% \@ \_ [b-a] \1 ** \%[ \z( \zs* \+`),
  class: classes,
  member: [
    ...spaced(
      raw`3×a 2×b a-c A-Z 0-9 é à-ü 日 - _ . \t ⟦/[\n]⟧\n ⟦/\]⟧\] \\ \d97 \x41 \u00e9 \- ⟦/[[=⟧[=e=] ⟦/[[.⟧[.a.]`,
    ),
    '5×«namedClass»',
  ],
  namedClass: namedClasses,
  multi: [
    '5×⟦/star⟧*',
    ...items(raw`\+ \+ \+ \= \?`),
    raw`3×⟦/\{⟧\{«2¦1,2¦,2¦2,¦¦0¦3,1»«}¦\}»`,
    raw`3×⟦/\{-⟧\{-«¦1,¦1,2¦,2¦2»}`,
  ],
  zeroWidth: [
    ...items(raw`^ $ \zs \ze \zs \ze`),
    raw`⟦/\<⟧⟨«¦ »⟩\<`,
    raw`⟦/\>⟧\>⟨«¦ »⟩`,
    raw`«⟦/\_^⟧⟨«¦${'\n'}»⟩\_^¦⟦/\_$⟧\_$¦⟦/\%^⟧\%^¦⟦/\%$⟧\%$¦⟦/\%#⟧\%#¦⟦/\%V⟧\%V¦⟦/\%C⟧\%C»`,
    '«position»',
  ],
  position: positions,
  lookAround: [raw`\«%¦»(«pattern»\)«⟦/\@=⟧\@=¦⟦/\@!⟧\@!¦⟦/\@<=⟧\@<=¦⟦/\@<!⟧\@<!¦⟦/\@>⟧\@>¦0.3×\@1<=¦0.3×\@2<!»`],
  flagItem: items(raw`\c \c \C \Z`),
  wholePattern: [raw`«12×¦⟦/\%#=⟧\%#=«0¦1¦2»»«pattern»`],
  patternText: ['«letter*2»¤«letter*2»«2×¦«letter»¤¦\n¤¦\n«letter*»»'],
  patternSetting: [
    '10×',
    ...lined(raw`
      set ⟦'ignorecase'⟧ignorecase«¦ ⟦'smartcase'⟧smartcase»↵
      0.4×set ⟦'magic'⟧nomagic↵
      0.6×set «⟦'iskeyword'⟧iskeyword+=-¦iskeyword=a,49-57¦⟦'isident'⟧isident+=.¦⟦'isfname'⟧isfname-=.¦⟦'isprint'⟧isprint=@»↵
      0.6×normal! mmvlv↵`),
  ],
  patternUse: lined(raw`
    4×⟦matchstrpos()⟧echo matchstrpos(join(getline(1, '$'), "\n"), p«3×¦, 1¦, 0, 2¦, 2, 1»)
    3×⟦matchlist()⟧echo matchlist(getline(1), p)
    3×⟦substitute()⟧echo substitute(getline(1), p, «'replacement», «'g'¦''»)
    ⟦split()⟧echo split(getline(1), p«¦, 1»)
    echo getline(1) =~«¦#¦?» p
    3×⟦searchpos()⟧echo searchpos(p, '«c¦¦b¦e¦ce¦be¦bc¦p¦W¦cz»')
    3×let @/ = p↵⟦:substitute⟧%s//«replacement»/«g¦¦gn¦ge¦gi¦gI»
    0.5×let @/ = p↵⟦:global⟧g//echo line('.')`),
};

/** Patterns and replacements for the texts of the other generators. They hold no delimiter. */
const everyday: Rules = {
  searchPattern: [
    '8×«searchAtom»',
    '1.5×«searchAtom»«searchAtom»',
    raw`«searchAtom»\|«searchAtom»`,
    raw`\(«searchAtom»\)«¦\=¦\+¦\zs.¦\@<=.»`,
  ],
  searchAtom: [
    ...spaced(
      raw`5×a 4×o 3×b 3×foo 2×. 2×\w\+ \s\+ \d\+ ^ $ \< \> [ab] [^a] o* .* é \u \n \_s \cFOO \<\w ^$ \S\+$ .\{-}a \%2l 0.3×zzz`,
    ),
    ' ',
  ],
  replacement: [
    '8×«replacementPart+3»',
    '',
    raw`2×\=«⟦submatch()⟧submatch(0) . 1¦line('.')¦[1, 2]¦len(submatch(1))¦string(submatch(0, 1))¦"a\nb"»`,
  ],
  replacementPart: spaced(raw`4×X 2×yz 3×& \0 2×\1 \2 \u \U \l \L \e \E \r \n \t \\ \& ~ \~ é -`),
};

export const patternRules: Rules = {
  ...sampled,
  ...everyday,
  patternProgram: ["«patternText»§«1 1¦1 1¦1 3¦2 1»§«patternSetting»let p = «'wholePattern»\n«patternUse»"],
};
