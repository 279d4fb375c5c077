import t from 'tap';
import { Project } from '../fixtures/project.ts';
import { inputOf } from './case.ts';
import { loadCases } from './load.ts';

const CLEAN = `cases:
  - name: one
    text: |
      é pear
      plum
    keys: x
  - name: two
    text: [é pear, plum]
    script: |
      echo 1
      echo 2
`;

function load(contents, name = 'a.yaml') {
  const project = new Project({ [`cases/${name}`]: contents });
  return loadCases([project.path('cases')]).cases;
}

function problems(contents) {
  try {
    load(contents);
  } catch (error) {
    return error.message.split('\n').map((line) => line.replace(/^.*a\.yaml:/, ''));
  }
  return [];
}

t.test('files as people write them give the same cases', async (t) => {
  const meaning = (cases) => cases.map((item) => [item.name, inputOf(item)]);
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const variants = {
    'a byte order mark': [`\ufeff${CLEAN}`],
    CRLF: [CLEAN.replaceAll('\n', '\r\n')],
    'UTF-16LE': [utf16(`\ufeff${CLEAN}`)],
    'UTF-16BE without a mark': [utf16(CLEAN).swap16()],
    'several documents': [`---\n${CLEAN.replace('  - name: two', '---\ncases:\n  - name: two')}---\n`],
    anchors: [CLEAN.replace('text: |', 'text: &fruit |').replace('[é pear, plum]', '*fruit')],
    'a merge key': [`base: &base {text: [é pear, plum]}\n${CLEAN.replace('text: [é pear, plum]', '<<: *base')}`],
    'capital letters': [CLEAN.replace('cases', 'Cases').replace('keys', 'KEYS')],
    'an odd folder and .yml': [CLEAN, "it's [1], é *#/b.YML"],
  };
  for (const [name, args] of Object.entries(variants)) t.strictSame(meaning(load(...args)), meaning(load(CLEAN)), name);
});

t.test('scalars are read as typed', async (t) => {
  const cases = load('cases:\n- {name: 1, keys: ~, text: 010}\n- {name: true, keys: 5e2, text: [null, 1.50]}');
  t.strictSame(
    cases.map(({ name, keys, text }) => [name, keys, ...text]),
    [
      ['1', '~', '010'],
      ['true', '5e2', 'null', '1.50'],
    ],
  );
});

t.test('a case knows its feature and line, and FILE:LINE finds it', async (t) => {
  const project = new Project({ 'cases/ex/global.yaml': CLEAN, 'cases/known-differences.yaml': 'version: 1' });
  t.match(loadCases([project.path('cases')]).cases, [{ feature: 'ex/global', line: 2 }, { line: 7 }]);
  t.same(
    loadCases([`${project.path('cases/ex/global.yaml')}:6`]).cases.map(({ name }) => name),
    ['one'],
  );
});

t.test('every mistake is told at once, with its line', async (t) => {
  const mistakes = [
    ['{name: a, keys: x, cusor: [1, 1]}', 'unknown field "cusor": did you mean "cursor"?'],
    ['{name: a, keys: x}', 'duplicate name "a": line 2 has it too'],
    ['{name: b, keys: x, text: é, cursor: [1, 4]}', 'cursor [1, 4] is outside the text: line 1 has 2 bytes'],
    ['{name: c, keys: x, cursor: [2, 1]}', 'which has 1 line'],
    ['{name: d, keys: x, cursor: [0, 1]}', 'cursor must be a whole number from 1'],
    ['{name: e, keys: x, files: {a/../../b: x}}', "leaves the case's folder"],
    ['{name: f, keys: x, files: {/b: x}}', "leaves the case's folder"],
    ['{name: k, keys: x, eval: [get(a, 1)]}', 'cuts an expression'],
    ['{name: g}', 'needs `script` or `keys`'],
    ['{keys: x}', 'name is missing'],
    ['{name: h, keys: {}}', 'keys must be text'],
    ['{name: i, keys: x, runtimepath: nowhere}', 'does not exist'],
    ['{name: j, keys: x, expect: {outptu: x}}', 'did you mean "output"?'],
  ];
  const found = problems(`cases:\n${mistakes.map(([line]) => `- ${line}\n`).join('')}`);
  t.equal(found.length, mistakes.length);
  mistakes.forEach(([, cause], index) =>
    t.ok(found[index].startsWith(`${index + 2}: `) && found[index].includes(cause), found[index]),
  );
});

t.test('keys that YAML would cut or drop are refused', async (t) => {
  const withKeys = (keys) => `cases:\n  - name: a\n    keys: ${keys}\n`;
  for (const keys of [
    '#',
    'f #x',
    'f ',
    '',
    '&x',
    '!!sort<CR>',
    '!j',
    '*x',
    '>',
    '|',
    '"ayy',
    '>>',
    '@a',
    '[]',
    'ia: b',
  ]) {
    t.match(problems(withKeys(keys)), [/^3: .*quote/], JSON.stringify(keys));
  }
  for (const keys of ["'f #x' # a remark", 'f#x', 'd"a', "''"]) t.same(problems(withKeys(keys)), [], keys);
});

t.test('limits', async (t) => {
  const levels = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`);
  t.match(problems(`a0: &a0 [x]\n${levels.join('\n')}\ncases: []`), [/aliases expand past the limit/]);
  t.match(problems('cases: &loop [*loop]'), [/^1: .*names no anchor/]);
  t.match(problems(' '.repeat(9 * 2 ** 20)), [/larger than the limit of 8 MB/]);
  t.match(problems(Buffer.from('cases:\n- name: caf\xe9', 'latin1')), [/^2: not UTF-8/]);
});
