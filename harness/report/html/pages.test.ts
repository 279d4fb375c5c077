// Both pages in Chromium, opened from the disk.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import t from 'tap';
import { PACKAGE_ROOT } from '../../locations.ts';
import { findChromium, QUIET_FLAGS } from '../../../scripts/chromium.ts';
import { blankObservation } from '../../targets/target.ts';
import { formatReport } from '../reporters.ts';
import { diffRows } from './diff-rows.ts';

const SAME = { verdict: 'same', fails: false };
const NOTHING = { text: [''], cursor: [1, 1], files: {}, eval: [] };
const caseOf = (feature, name, results, input = NOTHING) => ({
  ...{ name, feature, input, file: 'a.yaml', line: 1, claims: [], help: [], erratum: null },
  reference: { id: 'vim-9.0.1378', recorded: true, observation: blankObservation(input) },
  results: { nvim: SAME, web: SAME, ...results },
});
const PANTRY = {
  text: ['é pear', 'a b\t'],
  cursor: [1, 4],
  files: { 'autoload/pantry.vim': 'function pantry#Name()\nreturn "fig"\nendfunction\n' },
  setup: 'let g:price = 3',
  script: 'let @a = pantry#Name()',
  keys: 'cw<C-r>a<Esc>',
  eval: ['[g:price]'],
};
const KNOWN = { verdict: 'known', fails: false, reason: 'It pads `b`.', observed: { text: ['é pear', 'a  b '] } };
const REPORT = {
  ...{ version: 1, options: [], missingEditors: [], staleEntries: [], skipped: [] },
  targets: [
    { name: 'nvim', id: 'nvim-0.7.2', kind: 'editor', spec: 'nvim' },
    { name: 'web', id: 'web', kind: 'adapter', spec: 'web=adapter:web', scope: { fields: ['text', 'cursor'] } },
  ],
  cases: [
    ...Array.from({ length: 5000 }, (_, index) => caseOf(`bulk/${index % 50}`, `filler ${index}`)),
    caseOf('ex/put', 'a pantry & #1', { nvim: KNOWN }, PANTRY),
    caseOf('ex/sort', 'it hangs', { web: { verdict: 'timeout', fails: true, detail: 'no answer' } }),
  ],
};

t.test('diff rows pair the changed lines, mark the words and fold the rest', async (t) => {
  const lines = [...'abcdefghij'];
  const rows = diffRows([...lines, 'x y', 'gone'], [...lines, 'x z']);
  t.match(rows, [7, { same: true }, { same: true }, { left: [10, ['j']], same: true }]);
  const marked = ([number, pieces]) => [number, pieces.map((it, at) => (at % 2 && it ? `[${it}]` : it)).join('')];
  t.same([rows[4].left, rows[4].right, rows[5].left].map(marked), [
    [11, 'x [y]'],
    [11, 'x [z]'],
    [12, '[gone]'],
  ]);
  const long = (middle) => ['x'.repeat(5000) + middle + 'x'.repeat(5000)];
  t.match(marked(diffRows(long('A'), long('B'))[0].right)[1], /^x{500}…x{500}\[B\]x{500}…x{500}$/);
  const many = (word) => Array.from({ length: 2000 }, (_, index) => word + index);
  t.match(diffRows(many('a'), many('b')).slice(299), [{ left: [300], right: [300] }, 1700]);
});

const executablePath = findChromium();
t.test('the pages', { skip: !executablePath && 'chromium is not on PATH' }, async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'vimparity-pages-'));
  const browser = await chromium.launch({ executablePath, args: QUIET_FLAGS });
  t.teardown(() => browser.close().then(() => rmSync(folder, { recursive: true })));
  writeFileSync(join(folder, 'report.html'), formatReport(REPORT, 'html'));
  const report = pathToFileURL(join(folder, 'report.html')).href;

  const page = await browser.newPage();
  const troubles = [];
  let workers = 0;
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('console', (message) => troubles.push(message.text()));
  page.on('request', (request) => /^(blob|data):|\.html(#|$)/.test(request.url()) || troubles.push(request.url()));
  page.on('worker', () => workers++);
  const texts = (selector) => page.locator(selector).allTextContents();
  const appears = (text) => page.getByText(text, { exact: true }).first().waitFor();
  const box = (name) => page.locator(`[name="${name}"]`);
  async function result() {
    await page.waitForSelector('.result[aria-busy=false]');
    const [labels, values] = [await texts('.result dt'), await page.locator('.result dd').allInnerTexts()];
    return Object.fromEntries(labels.map((label, index) => [label, values[index]]));
  }

  await t.test('the front sums up thousands of cases, failures first', async (t) => {
    await page.goto(report);
    t.same(await texts('header .badge'), ['5001 passed, 1 failed']);
    t.same(await texts('.heat td a'), ['99%', '99% ✗1', '100%', '100%', '50%', '50% ✗1']);
    t.match(await texts('.legend p'), { 2: '† web is compared on text, cursor alone.' });
    t.match(await texts('.cases a'), { length: 50, 0: /^it hangs.*web: timeout$/, 1: /^a pantry.*nvim: known$/ });
    await page.getByText('Next →').click();
    await appears('Page 2 of 101');
    t.match((await texts('.cases a'))[0], /^filler 48/);
  });

  await t.test('search and filters narrow the list, and a link keeps them', async (t) => {
    await page.keyboard.type('/PADS pear');
    t.match(await texts('.cases a'), { length: 1, 0: 'a pantry' });
    await box('verdict').selectOption('failing');
    await appears('No case matches.');
    await page.reload();
    t.same([await page.getByRole('searchbox').inputValue(), await texts('.cases a')], ['PADS pear', []]);
    await page.goto(`${report}#verdict=not-same&target=web`);
    await appears('1 of 5002 cases');
    t.match(await texts('.cases a'), ['it hangs']);
    await page.goto(`${report}#feature=bulk/4`);
    await appears('100 of 5002 cases');
    await page.locator('.heat .member td a').last().click();
    await page.waitForSelector('.heat td [aria-current]');
    t.ok(await page.locator('.scrolls').evaluate((map) => map.scrollTop > 0), 'the heat map keeps its place');
  });

  await t.test('the keyboard leads from the heat map to a diff and back', async (t) => {
    await page.goto(`${report}#`);
    await appears('5002 cases');
    await page.getByRole('link', { name: 'Playground' }).focus();
    for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    await appears('2 of 5002 cases');
    t.same(await texts('.heat .member th'), ['put', 'sort']);
    await page.locator('.cases a').first().press('Enter');
    await page.waitForSelector('.diff');
    t.same(await texts('.reason'), ['Reason: It pads b.']);
    t.same(await texts('.diff td'), ['é pear', 'é pear', 'a b\t', 'a  b ']);
    t.same([await texts('del .tab'), await texts('ins .spaces')], [['\t'], ['  ', ' ']]);
    t.same(await texts('.cursor'), ['p', 'p']);
    t.match(await texts('.card .aside'), { 1: '† web is compared on text, cursor alone.' });
    await page.goBack();
    await page.waitForSelector('.cases');
    t.match(await texts(':focus'), ['a pantry']);
  });

  await t.test('nothing overflows a narrow screen', async (t) => {
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    await page.setViewportSize({ width: 320, height: 600 });
    t.equal(await overflow(), 0);
    await page.keyboard.press('Enter');
    await page.waitForSelector('.diff');
    t.equal(await overflow(), 0);
  });

  await t.test('a case opens in the playground with all of its input, and an edit is in the link', async (t) => {
    t.equal(workers, 0);
    await page.getByText('Open in the playground').click();
    t.match(await result(), { text: 'é fig\na b\t', cursor: '1:6', eval: '[3]', registers: '"a (characters) fig' });
    t.equal(workers, 1);
    await box('keys').fill('jvl');
    const edited = await result();
    t.match(edited, { mode: 'Visual (v)', selection: '2:3' });
    await page.reload();
    t.same(await result(), edited);
  });

  await t.test('the playground of its own shows errors, and outlives an endless loop', async (t) => {
    await page.goto(pathToFileURL(join(PACKAGE_ROOT, 'dist/playground.html')).href);
    t.match(await result(), { text: 'pear 3\nplum 7\ndate 17', messages: '3 kinds of fruit' });
    await box('script').fill('while 1 | endwhile');
    await result();
    t.match(await texts('.problem'), [/^Stopped: .*3000 ms/]);
    await box('script').fill('echo "<b>\\e" | echo nothing');
    await box('keys').fill('A!');
    t.match(await result(), { errors: 'E121: Undefined variable: nothing', messages: '<b>^[', mode: 'Insert (i)' });
    t.same(await texts('.problem'), []);
    await page.evaluate(() => (location.hash = 'play={"text":'));
    await appears('The input in this link is damaged, and was left out.');
  });

  t.same(troubles, [], 'no error, and no request for anything else');
});
