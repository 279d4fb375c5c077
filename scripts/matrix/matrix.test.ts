import t from 'tap';
import { NEEDS_VIM, Project, VIM } from '../../harness/fixtures/project.ts';
import { run } from '../../harness/run/run.ts';
import { editorTarget } from '../../harness/targets/editor.ts';
import { openTarget } from '../../harness/targets/spec.ts';
import { blankObservation } from '../../harness/targets/target.ts';
import { findChromium } from '../chromium.ts';
import { emulatorColumn, isKeysOnly, runOn, withEmulator } from '../codemirror-vim/results.ts';
import { ADAPTER } from '../codemirror-vim/target.ts';
import { classOf, unmentioned } from './classes.ts';
import { defaultsProbe, settingsFor } from './defaults.ts';
import { Measurements } from './measurements.ts';
import { distance } from './wording.ts';

const options = { timeout: 60 };
const input = (text, keys, script = undefined) => ({ text, cursor: [1, 1], files: {}, eval: [], keys, script });

t.test('wording is the text and place of errors, and blank space', async (t) => {
  const seen = (fields) => ({ ...blankObservation(input(['a'], '')), ...fields });
  const vim = seen({ errors: ['E1: a'], output: ['Error detected while processing x:', 'line    1:', 'E1: a', '2'] });
  t.equal(distance(vim, vim), 'nothing');
  t.equal(distance(vim, seen({ errors: ['E1: b'], output: ['Error in y:', 'E1: b', '', '2 '] })), 'wording');
  t.equal(distance(seen({ eval: ['throws Vim(let):E1: a'] }), seen({ eval: ['throws Vim(let):E1: b'] })), 'wording');
  for (const change of [{ errors: ['E2: a'] }, { output: ['E1: a', '3'] }, { cursor: [1, 2] }, { eval: ['1'] }]) {
    t.equal(distance(vim, { ...vim, ...change }), 'behaviour', JSON.stringify(change));
  }
});

t.test('a difference is traced to the defaults that cause it', NEEDS_VIM, async (t) => {
  const altered = 'set nojoinspaces nostartofline shiftwidth=3 | nnoremap Y y$| let g:altered = 1';
  const vim = await editorTarget('vim', VIM, options);
  const other = await editorTarget('other', new Project().alteredVim('other', altered), options);
  t.teardown(() => Promise.all([vim.close(), other.close()]));
  const probe = defaultsProbe(other, await settingsFor(other, vim));
  const measure = async (...given) => probe(input(...given), (await vim.run(input(...given))).observation);
  t.same(await measure(['a.', 'b'], 'J'), { settings: ["'joinspaces'"], left: 'nothing' });
  t.same(await measure(['a.', 'b'], 'JYp'), { settings: ["'joinspaces'", 'mappings'], left: 'nothing' });
  t.same(await measure(['a'], '', "echo exists('g:altered')"), { settings: [], left: 'behaviour' });
  t.equal(classOf('behaviour', { left: 'wording' }), 'option default');
  t.equal(classOf('wording', { left: 'wording' }), 'wording only');
  t.equal(classOf('behaviour', { left: 'behaviour' }), 'behaviour');
  t.same(unmentioned({ settings: ["'joinspaces'", 'mappings'], reasons: ["'joinspaces' is off."] }), ['mappings']);
});

t.test('a measurement is refused once its case has changed', async (t) => {
  const path = new Project().path('rows.jsonl');
  const item = { file: 'a.yaml', line: 1, name: 'a', input: input(['a'], 'x'), reference: {}, results: {} };
  const rows = new Measurements(path);
  await rows.fill(item, 'toy', async () => 7);
  rows.save();
  t.equal(new Measurements(path).get(item, 'toy'), 7);
  t.throws(() => new Measurements(path).get({ ...item, input: input(['a'], 'X') }, 'toy'), /npm run matrix/);
});

t.test('codemirror-vim, live', { skip: !findChromium() && 'chromium is not on PATH' }, async (t) => {
  const adapter = await openTarget(ADAPTER, options);
  t.teardown(() => adapter.close());
  const seen = async (text, keys) => (await adapter.run(input(text, keys))).observation;
  t.match(await seen(['🍐é pear', 'fig'], 'féxjA<Tab>ß'), { text: ['🍐 pear', 'fig\tß'], cursor: [2, 5], mode: 'n' });
  t.match(await seen(['one', 'two'], '<C-v>jl'), { mode: '\x16', selection: [1, 1], cursor: [2, 2] });
  t.same((await seen(['a+ aa'], String.raw`:s/a+/x/<CR>`)).text, ['x aa'], 'patterns are not PCRE');
  await seen(['pear'], 'yy:map x p<CR>');
  t.same((await seen(['fig'], 'px')).text, ['ig'], 'no register or mapping outlives its case');

  const { name } = emulatorColumn();
  const { cases } = withEmulator(await run({ targets: ['recorded:vim-9.0.1378'], reference: 'recorded' }));
  const sample = cases.filter((item) => isKeysOnly(item.input)).filter((_, index) => index % 20 === 0);
  t.ok(sample.length > 0);
  for (const item of sample) t.same(await runOn(adapter, item), item.results[name], `as published: ${item.name}`);
});
