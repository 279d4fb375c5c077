// What programs may take for granted. Each gets only the parts that it mentions, so that findings stay short.

const DEFINITIONS: readonly (readonly [mention: RegExp, script: string])[] = [
  [/\bg:n\b|\{'n'\}/, 'let g:n = 3'],
  [/\bg:s\b|'g:' \. 's'/, "let g:s = 'aé b'"],
  [/\bg:l\b/, 'let g:l = [3, 1, 2]'],
  [/\bg:d\b/, "let g:d = {'a': 1, 'b': [2]}"],
  [/\bg:b\b/, 'let g:b = 0z010203'],
  [/FRUIT/, "let $FRUIT = 'pear'"],
  [/\bPair\b/, 'function Pair(...)\n  return a:000\nendfunction'],
  [/\bAgain\b/, 'let g:turns = 0\nfunction Again()\n  let g:turns += 1\n  return g:turns < 5\nendfunction'],
  [
    /g@/,
    `function Operate(kind)\n  echo a:kind getpos("'[") getpos("']") v:count v:register\nendfunction\nset operatorfunc=Operate`,
  ],
  [
    /<C-X><C-[UO]>/,
    "function Complete(start, base)\n  return a:start ? 0 : ['fig', a:base . 'x']\nendfunction\nset completefunc=Complete omnifunc=Complete",
  ],
  [/<C-X><C-[KT]>/, 'set dictionary=one.txt thesaurus=one.txt'],
];

const FILES: Readonly<Record<string, string>> = {
  'one.txt': 'foo one\n  bar fig\nab foo\n',
  'two.txt': 'two a\nb\n',
  'dos.txt': 'a\r\nb\r\n',
  'latin.txt': 'caf\udce9\n',
  'odd.txt': '\ufeffa\0b\nno end',
  'errors.txt': 'one.txt:2:first\ntwo.txt:1:2:second\n',
  'sub/three.txt': 'three\n',
  'lib.vim': "let s:loads = get(s:, 'loads', 0) + 1\necho expand('<sfile>:t') s:loads\nfinish\necho 'never'\n",
  'autoload/pantry.vim': 'let pantry#size = 2\nfunction pantry#count(item)\n  return [a:item]\nendfunction\n',
};

const FILE_MENTIONS: Readonly<Record<string, RegExp>> = {
  'one.txt': /\bone\.t|errors\.txt|[*?]\.txt/,
  'two.txt': /two\.txt|errors\.txt|[*?]\.txt/,
  'sub/three.txt': /\bsub\b|three\.txt|\*\*/,
  'autoload/pantry.vim': /pantry#/,
};

export function definitionsFor(source: string): string[] {
  return DEFINITIONS.filter(([mention]) => mention.test(source)).map(([, script]) => script);
}

export function filesFor(source: string): Record<string, string> {
  const isMentioned = ([name]: [string, string]): boolean => FILE_MENTIONS[name]?.test(source) ?? source.includes(name);
  return Object.fromEntries(Object.entries(FILES).filter(isMentioned));
}

/** The variables whose last values are compared. */
export function variablesIn(source: string): string[] {
  return [...new Set(source.match(/\bg:[nsldb]\b/g))].sort();
}
