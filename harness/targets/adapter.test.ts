import t from 'tap';
import { stringify } from 'yaml';
import { NEEDS_VIM, Project, verdictsOf } from '../fixtures/project.ts';
import { splitKeys } from './key-names.ts';

const adapter = (hello) => `
import { createInterface } from 'node:readline';
console.log(JSON.stringify(${JSON.stringify(hello)}));
for await (const line of createInterface({ input: process.stdin })) {
  const { id, text, cursor, typed } = JSON.parse(line);
  const say = (reply) => console.log(JSON.stringify({ id, ...reply }));
  if (typed[0] === 'l') say({ text, cursor: [cursor[0], cursor[1] + 1] });
  if (typed[0] === 'x') say({ text, cursor });
  if (typed[0] === 'w') say({ unsupported: 'words' });
  if (typed[0] === 'e') say({ text });
  if (typed[0] === 'b') console.log('debugging');
  if (typed[0] === 'k') throw new Error('fell over');
  if (typed[0] === 'j') for (;;);
}`;
const HELLO = { protocol: 1, name: 'toy', runs: ['keys'], observes: ['text', 'cursor'], columns: 'utf-16' };
const TARGET = ['--target', `toy=adapter:"${process.execPath}" toy.mjs`];

t.test('an adapter is compared on what it declares, and a failure costs one case', NEEDS_VIM, async (t) => {
  const typing = [...'lxwebkj', 'lyl'].map((keys) => ({ name: keys, text: '🍐éab', cursor: [1, 5], keys }));
  const cases = [...typing, { name: 'script', script: 'echo 1' }];
  const project = new Project({ 'toy.mjs': adapter(HELLO), 'a.yaml': stringify({ cases }) });
  const report = await project.json(['run', 'a.yaml', ...TARGET, '--timeout', '3']);
  const failures = ['crashed', 'crashed', 'crashed', 'timeout'];
  t.same(verdictsOf(report, 'toy'), ['same', 'differs', 'unsupported', ...failures, 'same', 'unsupported']);
  t.match(
    report.cases.slice(2, 6).map(({ results }) => results.toy.detail),
    ['words', 'cursor', 'debugging', 'fell over'],
  );
  t.same(
    [report.cases[2], report.cases[8]].map(({ results }) => results.toy.fails),
    [true, false],
  );
  const { stdout } = await project.vimparity(['run', 'a.yaml', '--filter', 'script', ...TARGET]);
  t.match(stdout, /toy is compared on text, cursor alone.\ntoy says that it cannot run 1 of the cases/);
});

t.test('an adapter that does not greet us rightly stops the run', async (t) => {
  const project = new Project({ 'toy.mjs': adapter({ ...HELLO, protocol: 2 }) });
  t.match(await project.vimparity(['try', '-k', 'l', ...TARGET]), { exitCode: 2, stderr: 'speaks protocol 1' });
  const gone = await project.vimparity(['try', '-k', 'l', '-t', 'toy=adapter:echo gone >&2; exit 3']);
  t.match(gone, { exitCode: 2, stderr: /exited with 3:\ngone/ });
});

t.test('keys reach an adapter one by one, in one spelling', async (t) => {
  t.same(splitKeys('<esc><Enter><C-W><s-left><lt><Space>🍐\t'), [
    '<Esc>',
    '<CR>',
    '<C-w>',
    '<S-Left>',
    '<',
    ' ',
    '🍐',
    '<Tab>',
  ]);
  t.same(splitKeys('<<<b><div>'), [...'<<<b><div>']);
});
