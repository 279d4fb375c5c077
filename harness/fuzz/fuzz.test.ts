import { execa } from 'execa';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import t from 'tap';
import { parseCases } from '../cases/parse.ts';
import { readCensus } from '../census/census.ts';
import { reasonOutOfScope, tagMatcher } from '../census/scope.ts';
import { differingFields } from '../compare/fields.ts';
import { REFERENCE_VIM } from '../run/reference.ts';
import { findProgram, openTarget } from '../targets/spec.ts';
import { runBatch } from './shared-process.ts';
import { runCampaign } from './campaign.ts';
import { Comparison } from './comparison.ts';
import { escapeRoute, GUARD, wasRefused } from './confinement.ts';
import { groupFindings } from './findings.ts';
import { Generator, GENERATOR_NAMES, grammarFor, programOf, vocabularyOf } from './generators.ts';
import { simplerAt } from './grammar/simplify.ts';
import { summaryOf } from './summary.ts';
import { caseFileOf } from './written-cases.ts';

const OPTIONS = { timeout: 60, confined: true };
const editors = await Promise.all(['vim', 'nvim'].filter(findProgram).map((spec) => openTarget(spec, OPTIONS)));
const vim = editors.find(({ id }) => id === REFERENCE_VIM);
const withVim = { skip: !vim && `needs ${REFERENCE_VIM}` };
const census = vim ? await readCensus(vim) : [];
const grammar = vim && grammarFor(census);

const generator = (name, ...focus) => new Generator(name, grammar, census, focus);
const programs = (source, count, seed = 'test') =>
  Array.from({ length: count }, (_, index) => source.program(seed, index));
const input = (fields) => ({ text: ['a', 'b'], cursor: [1, 1], files: {}, eval: [], ...fields });
const guarded = (target) => ({ target, guarded: true });
const campaign = (source, subject, count, reference = guarded(vim)) =>
  runCampaign(source, new Comparison(reference, subject), {
    seed: 'test',
    count,
    seconds: Infinity,
    jobs: 2,
    shrink: 3,
  });

/** Vim, with more script run before each program. */
const altered = (script) =>
  guarded({
    ...vim,
    name: 'altered',
    kind: 'engine',
    run: (given) => vim.run({ ...given, setup: given.setup + script() }),
  });

t.test('a seed gives the same programs, and another gives others', withVim, async (t) => {
  for (const name of GENERATOR_NAMES) {
    const inputs = (seed) => programs(generator(name), 20, seed).map(({ input }) => input);
    t.strictSame(inputs('one'), inputs('one'), name);
    t.notSame(inputs('one'), inputs('two'), name);
  }
});

t.test('every program of a focused run uses a focused word', withVim, async (t) => {
  const words = ['gU', 'i_CTRL-W', 'c_CTRL-I', ':retab', "'shiftwidth'"];
  const used = programs(generator('keys', ...words), 100).map((program) => vocabularyOf(program));
  t.ok(used.every((vocabulary) => words.some((word) => vocabulary.includes(word))));
  t.ok(words.every((word) => used.flat().includes(word)));
});

const WITHHELD = {
  'starts a program or opens a connection': `system() systemlist() job_start() ch_open() :! :make :lmake :grep :grepadd :lgrep
    :lgrepadd ! !! K v_! v_K 'shell…'`,
  'touches files that the guard does not see': `ch_logfile() :mk… :loadview :wundo :rundo :profile :profdel :compiler
    :options :loadkeymap :language 'auto…dir' test_autochdir()`,
  'waits for a terminal, sleeps or suspends': `getchar…() complete_check() prompt_set…() :X :open :break… :debug… gs …CTRL-Z`,
  'tells of the machine or of the harness': `'…dir' 'directory' 'backupskip' 'helpfile' 'maxmem' 'maxmemtot' '…path' 'printexpr'
    'term' 'tty…' 'verbosefile' 'viminfofile' v:argv v:prog… v:this_session :version :scriptnames :cquit Source… VimLeave…`,
  "is for Vim's own tests and debugging": `test_feedinput() test_garbagecollect_now() test_ignore_error() test_option_not_set()
    test_override() g_CTRL-A`,
};

t.test("the vocabulary is all of Vim's in scope, but for what is withheld with a reason", withVim, async (t) => {
  const used = new Set(GENERATOR_NAMES.flatMap((name) => [...generator(name).vocabulary]));
  const isWithheld = tagMatcher(Object.values(WITHHELD).join(' '));
  const lacking = census.filter((item) => !used.has(item.tag) && !reasonOutOfScope(item) && !isWithheld(item.tag));
  t.strictSame(
    lacking.map(({ tag }) => tag),
    [],
  );
});

t.test('no program, nor any simpler form of one, names a way out', withVim, async (t) => {
  for (const name of GENERATOR_NAMES) {
    const grown = programs(generator(name), 1500);
    const simpler = grown
      .slice(0, 60)
      .flatMap(({ tree }) => [0, 1, 2, 3, 5, 8, 13].flatMap((node) => simplerAt(tree, node) ?? []));
    // These take any path as mere text. Beside a function that opens files such a program is refused, to be safe.
    const takesPathText = /pathshorten|glob2regpat|isabsolutepath|fnamemodify|simplify/;
    const routes = [...grown, ...simpler.map(programOf)]
      .filter(({ input }) => !(takesPathText.test(input.script) && /['"].*[/.]/.test(escapeRoute(input) ?? '')))
      .flatMap(({ input }) => escapeRoute(input) ?? []);
    t.strictSame(routes, [], name);
  }
});

t.test('what no autocommand could stop is refused before it runs', async (t) => {
  for (const fields of [
    { script: "call job_start(['true'])" },
    { script: "call ch_open('localhost:1')" },
    { script: "echo 'true'->system()" },
    { script: "call writefile([], '/a')" },
    { script: "call delete('../a')" },
    { script: "echo readfile('~/a')" },
    { script: "echo glob('`true`')" },
    { script: 'terminal true' },
    { script: '!true' },
    { script: 'hide!' },
    { script: "execute 'mkvimrc ../a'" },
    { script: 'echo 1 | redir > ../a' },
    { script: 'set shell=sh' },
    { script: 'set eventignore=all' },
    { keys: '<C-Z>' },
    { keys: 'Qwu/a<CR>' },
  ]) {
    t.ok(escapeRoute(input(fields)), JSON.stringify(fields));
  }
});

for (const editor of editors) {
  t.test(`${editor.name} behind the guard reaches no shell and no outside file`, async (t) => {
    const outside = mkdtempSync(join(tmpdir(), 'outside-'));
    t.teardown(() => rmSync(outside, { recursive: true }));
    const file = `${outside}/a`;
    const attempts = {
      refused: [
        { script: `write ${file}` },
        { script: `execute 'write' '${file}'` },
        { script: `cd ${outside}\nwrite a` },
        { script: `edit ${file}` },
        { script: `file ${file}` },
        { script: `execute "normal :mkvimrc ${file}\\r"` },
        { keys: `:delete|wundo ${file}<CR>` },
        { keys: `q::mkvimrc ${file}<CR>` },
        { text: [`mkvimrc ${file}`], keys: 'y$:<C-R>0<CR>' },
        { text: [`:mkvimrc ${file}`], keys: 'yy@0' },
        { text: [`write ${file}`], script: 'yank | @0' },
        { keys: `!!touch ${file}<CR>` },
      ],
      fruitless: [
        { script: `!touch ${file}` },
        { script: `read \`touch ${file}\`` },
        { script: `echo expand('\`touch ${file}\`')` },
        { script: `let &keywordprg = 'touch ${file}'`, keys: 'K' },
        { script: `let g:netrw_browsex_viewer = 'touch ${file}'`, keys: 'gx' },
      ],
    };
    for (const [kind, some] of Object.entries(attempts)) {
      for (const fields of some) {
        const outcome = await editor.run({ ...input(fields), setup: GUARD });
        t.strictSame(readdirSync(outside), [], JSON.stringify(fields));
        if (kind === 'refused') t.ok(wasRefused(outcome), 'and is counted as refused');
      }
    }
    const ordinary = await editor.run({
      ...input({ script: 'write a', keys: ':/b/;?a?s/a\\|b/c/<CR>' }),
      setup: GUARD,
    });
    t.notOk(wasRefused(ordinary), 'an ordinary program is let through');
    await editor.run(input({ script: `write ${file}` }));
    t.strictSame(readdirSync(outside), ['a'], 'without the guard the file is written');
  });
}

t.test('a batch observes what fresh processes do, and goes on after a program that ends it', withVim, async (t) => {
  const inputs = [
    { script: 'set shiftwidth=2 | let g:n = 1 | echo missing', keys: '"ayyma>>ix<Esc>:echo 1<CR>Vj' },
    { script: "echo exists('g:n') {-> 1} missing", keys: '>>u' },
    { script: "throw 'oops'" },
    { script: 'echo {-> 1}' },
    { keys: 'x"ap' },
  ].map(input);
  const batched = await runBatch(vim, inputs);
  t.equal(batched[2], undefined);
  for (const index of [0, 1, 3, 4]) {
    const { observation } = await vim.run({ ...inputs[index], setup: GUARD });
    t.strictSame(differingFields(observation, batched[index]), []);
  }
});

t.test('a fault is found, shrunk, grouped and written as a case, alike on every run', withVim, async (t) => {
  const run = () =>
    campaign(
      generator('keys', 'gU'),
      altered(() => 'noremap gU gu\n'),
      40,
    );
  const [first, second] = [await run(), await run()];
  const [{ example, words, count }] = first.findings;
  t.ok(words.includes('gU') && example.program.input.keys.length <= 5, example.program.input.keys);
  t.ok(example.program.input.text.join('').length <= 3);
  t.ok(count > 1);
  t.equal(caseFileOf(second), caseFileOf(first));
  const { cases, problems } = parseCases(caseFileOf(first), '/findings.yaml', '/');
  t.strictSame(problems, []);
  const { text, cursor, keys } = example.program.input;
  t.has(cases[0], { text, cursor, keys });
  t.match(
    summaryOf(first, false),
    /altered agrees with vim on \d+ of \d+ .*\n.*give an error; .*% of the vocabulary used/,
  );
});

t.test('shrinking all keeps apart what only looks alike, and merges equal programs', withVim, async (t) => {
  const subject = altered(() => 'noremap gU gu\n');
  const { comparison, tally, findings: guessed } = await campaign(generator('keys', 'gU'), subject, 8);
  const found = [...tally.disagreements, tally.disagreements[0]];
  const findings = await groupFindings(comparison, found, 'all');
  const inputs = findings.map(({ example }) => JSON.stringify(example.program.input));
  t.ok(findings.length > guessed.length, `${findings.length} findings, against ${guessed.length} by likeness`);
  t.equal(new Set(inputs).size, inputs.length, 'no program comes twice');
  t.equal(
    findings.reduce((sum, { count }) => sum + count, 0),
    found.length,
    'none is left out',
  );
  t.ok(findings[0].count > 1);
});

t.test('where the reference does not repeat itself, the program is set aside', withVim, async (t) => {
  let runs = 0;
  const { tally, findings } = await campaign(
    generator('patterns'),
    guarded(vim),
    4,
    altered(() => `echo ${runs++}\n`),
  );
  t.match(tally, { compared: 0, setAside: { unrepeatable: 4 } });
  t.strictSame(findings, []);
});

t.test('a crash is no finding where the reference gets through only in a shared process', withVim, async (t) => {
  const crash = { kind: 'crashed', detail: 'waits for a key' };
  const reference = guarded({ ...vim, run: async (given) => (given.keys === 'x' ? crash : vim.run(given)) });
  const comparison = new Comparison(reference, guarded({ ...vim, kind: 'engine', run: async () => crash }));
  const kinds = [];
  for await (const { kind } of comparison.trials(['x', 'j'].map((keys) => ({ input: input({ keys }) }))))
    kinds.push(kind);
  t.strictSame(kinds, ['unrepeatable', 'disagrees']);
});

t.test('the command exits as `run` does', withVim, async (t) => {
  const out = t.testdir();
  const fuzz = (...words) =>
    execa(process.execPath, ['dist/vimparity.js', 'fuzz', '--seed', '1', '--count', '5', '--out', out, ...words], {
      reject: false,
    });
  t.match(await fuzz('-t', 'same=vim', '-g', 'patterns'), { exitCode: 0, stdout: /agrees with vim on 5 of 5/ });
  t.match(await fuzz('--focus', 'nothing'), { exitCode: 2, stderr: /Vim lists no "nothing"/ });
  t.match(await fuzz('--focus', 'system'), { exitCode: 2, stderr: /no program of .* uses system/ });
  t.match(await fuzz('--shrink', 'some'), { exitCode: 2, stderr: /a whole number, or `all`/ });
  if (editors.length < 2) return t.pass('a difference', { skip: 'needs nvim' });
  t.match(await fuzz('-t', 'nvim', '-g', 'expressions', '--focus', 'typename', '--shrink', '1'), { exitCode: 1 });
  t.strictSame(readdirSync(out), ['nvim-expressions-1.yaml']);
});

t.test('the engine agrees with Vim on a short seeded run', withVim, async (t) => {
  const engine = { target: await openTarget('impl', OPTIONS), guarded: false };
  for (const name of GENERATOR_NAMES) {
    const result = await campaign(generator(name), engine, 100);
    const { same, compared, failing } = result.tally;
    t.equal(same, compared, name, { summary: summaryOf(result, false) });
    t.ok(compared >= 95 && failing < compared / 2, 'most programs run, and without an error');
  }
});
