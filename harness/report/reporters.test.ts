import MarkdownIt from 'markdown-it';
import { chromium } from 'playwright-core';
import t from 'tap';
import { Parser } from 'tap-parser';
import { findChromium, QUIET_FLAGS } from '../../scripts/chromium.ts';
import { blankObservation } from '../targets/target.ts';
import { diffLines } from './field-lines.ts';
import { formatReport, REPORTER_NAMES } from './reporters.ts';

const NASTY = '</script> <!-- <script> $& ]]> | # TODO ``` <b>&amp; \x1b[31m\0\udcff\nnot ok 9\n::error::';
const SHOWN = '</script> <!-- <script> $& ]]> | # TODO ``` <b>&amp; ^[[31m^@<ff>^Jnot ok 9^J::error::';

const input = { text: [''], cursor: [1, 1], files: {}, eval: [], script: NASTY };
const caseWith = (result, index) => ({
  ...{ index, name: NASTY, file: 'a,b.yaml', line: 3, feature: NASTY, claims: [], help: [], erratum: null, input },
  reference: { id: 'vim-9.0.1378', recorded: true, observation: blankObservation(input) },
  results: { x: result },
});
const REPORT = {
  ...{ version: 1, options: [], missingEditors: [], staleEntries: [], skipped: [] },
  targets: [{ name: 'x', id: 'x', kind: 'editor', spec: 'x=/my editors/x', recorded: false }],
  cases: [
    { verdict: 'same', fails: false },
    { verdict: 'differs', fails: true, observed: { output: [NASTY] } },
    { verdict: 'crashed', fails: true, detail: NASTY },
    { verdict: 'known', fails: false, observed: { output: [NASTY] }, reason: NASTY },
  ].map(caseWith),
};

const executablePath = findChromium();
const inChromium = { skip: !executablePath && 'chromium is not on PATH' };
const browser = executablePath && (await chromium.launch({ executablePath, args: QUIET_FLAGS }));
t.teardown(() => browser?.close());

t.test('no reporter lets a control or invalid byte through', async (t) => {
  for (const name of REPORTER_NAMES) t.notMatch(formatReport(REPORT, name), /[\0\x1b\ud800-\udfff]/u, name);
});

t.test('json loses nothing', async (t) => t.strictSame(JSON.parse(formatReport(REPORT, 'json')), REPORT));

t.test('pretty leads with the place and the field, and ends with the totals', async (t) => {
  const text = formatReport(REPORT, 'pretty');
  t.match(text, `a,b.yaml:3 ${SHOWN}\n  ✗ x differs in output\n    output (- vim-9.0.1378, + x)\n      + ${SHOWN}\n`);
  t.match(text, "vimparity run a,b.yaml:3 --target 'x=/my editors/x'");
  t.match(text, /1 same, 1 known, 1 differs, 1 crashed\n[^]*\n2 passed, 2 failed\n$/);
});

t.test('a diff shows white space, and the place in a long line', async (t) => {
  t.same(
    diffLines(['a b\t'], ['a  b ']).map(({ sign, text }) => sign + text),
    ['-a b→', '+a··b·'],
  );
  const long = (middle) => ['x'.repeat(5000) + middle + 'x'.repeat(5000)];
  t.match(diffLines(long('A'), long('B')), [{ text: /^…x+Ax+…$/ }, { text: /^…x+Bx+…$/ }]);
});

t.test('tap has one point for each result', async (t) => {
  const events = Parser.parse(formatReport(REPORT, 'tap'), { strict: true });
  const points = events.filter(([kind]) => kind === 'assert').map(([, point]) => point);
  t.same(
    points.map(({ ok, todo }) => [ok, !!todo]),
    [
      [true, false],
      [false, false],
      [false, false],
      [false, true],
    ],
  );
  t.equal(points[0].name, `${SHOWN}: ${SHOWN} [x]`);
  t.match(points[1].diag.detail, SHOWN);
  t.same(
    events.filter(([kind]) => kind === 'extra'),
    [],
  );
});

t.test('markdown shows the text as it is', async (t) => {
  const markdown = new MarkdownIt({ html: true });
  const html = markdown.render(formatReport(REPORT, 'markdown'));
  const shown = markdown.utils.escapeHtml(SHOWN);
  for (const part of [`<td>${shown}</td>\n<td>4</td>`, `<h3>${shown}</h3>`, `+ ${shown}\n`]) t.match(html, part);
  t.notMatch(html, /<\/script>|<b>/);
});

t.test('github has one line for each failure', async (t) => {
  const lines = formatReport(REPORT, 'github').trimEnd().split('\n');
  t.equal(lines.length, 2);
  for (const line of lines) t.match(line, /^::error file=a%2Cb\.yaml,line=3,title=[^:,]+::x (differs|crashed)/);
});

t.test('junit is well-formed XML', inChromium, async (t) => {
  const read = (xml) => {
    const document = new DOMParser().parseFromString(xml, 'application/xml');
    const all = (selector) => [...document.querySelectorAll(selector)];
    const tests = all('testcase').map((test) => [test.getAttribute('name'), test.firstElementChild?.tagName ?? '']);
    return { errors: all('parsererror').length, tests, failure: all('failure')[0].textContent };
  };
  const { errors, tests, failure } = await (await browser.newPage()).evaluate(read, formatReport(REPORT, 'junit'));
  t.same([errors, tests], [0, ['', 'failure', 'failure', 'skipped'].map((state) => [`${SHOWN} [x]`, state])]);
  t.match(failure, SHOWN);
});

t.test('html shows the text as it is', inChromium, async (t) => {
  const page = await browser.newPage();
  const texts = (selector) => page.locator(selector).allTextContents();
  await page.goto('about:blank');
  await page.setContent(formatReport(REPORT, 'html'));
  t.same(await texts('.title'), Array(4).fill(SHOWN + SHOWN));
  await page.locator('.heat th a').last().click();
  await page.locator('.cases a', { hasText: 'differs' }).click();
  await page.waitForSelector('.diff');
  t.same([await texts('h2'), await texts('ins')], [[SHOWN], [SHOWN]]);
  await page.getByText('Next').click();
  await page.waitForSelector('.diff', { state: 'detached' });
  t.match(await texts('.card .block'), { length: 5, 1: SHOWN.replaceAll('^J', '') });
  t.equal(await page.locator('script').count(), 3);
});
