// The harness can fail: each verdict and exit code, from the command line.
import { execa } from 'execa';
import { existsSync, readdirSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import t from 'tap';
import { stringify } from 'yaml';
import { NEEDS_VIM, Project, TSVIM, verdictsOf } from '../fixtures/project.ts';
import { FIELDS } from '../targets/target.ts';

const casesFile = (scripts) =>
  stringify({ cases: Object.entries(scripts).map(([name, script]) => ({ name, text: 'pear', script })) });
const either = (wrong, right = '') => `if exists('g:wrong')\n${wrong}\nelse\n${right}\nendif\n`;
const NO_EDITORS = { PATH: '' };

const ONE_FIELD_WRONG = {
  errors: { script: either("echo 'E1: fig'", "echomsg 'E1: fig'") },
  output: { script: either("echo 'fig '", "echo 'fig'") },
  text: { script: either('call setline(1, "\\xfe")', 'call setline(1, "\\xff")') },
  cursor: { script: either('call cursor(1, 2)') },
  mode: { script: either('normal! V', 'normal! v') },
  selection: { script: either('normal! llvh', 'normal! vl') },
  eval: { script: either("let x = '1'", 'let x = 1'), eval: ['x'] },
  registers: { script: either("call setreg('q', 'a', 'b')", "call setreg('q', 'a', 'c')") },
  marks: { script: either('mark q') },
  files: { script: either("call writefile(['a'], 'out', 'b')", "call writefile(['a'], 'out')") },
  exit: { script: either('cquit 3', 'quit') },
};

function withWrongVim(files) {
  const project = new Project(files);
  return { project, wrong: ['--target', `wrong=${project.alteredVim('wrong-vim', 'let wrong = 1')}`] };
}

t.test('a target that is wrong in one field is caught, for each field', NEEDS_VIM, async (t) => {
  const cases = FIELDS.map((name) => ({ name, text: 'pear', ...ONE_FIELD_WRONG[name] }));
  const { project, wrong } = withWrongVim({ 'a.yaml': stringify({ cases }) });
  const report = await project.json(['run', 'a.yaml', '--target', 'vim', ...wrong]);
  t.equal(report.exitCode, 1);
  for (const { name, results } of report.cases) {
    t.same(
      [results.vim.verdict, results.wrong.verdict, Object.keys(results.wrong.observed)],
      ['same', 'differs', [name]],
      name,
    );
  }
});

t.test('a hang, a crash, a flood and a silent exit each cost one case', NEEDS_VIM, async (t) => {
  const { project, wrong } = withWrongVim({
    'a.yaml': casesFile({
      hang: either('while 1 | endwhile'),
      crash: either("call system('kill -9 ' . getpid())"),
      flood: either("call writefile([repeat('x', 17 * 1024 * 1024)], 'big')"),
      'silent exit': either('noautocmd qall!'),
      'no keys': either("call input('?')"),
      sound: 'echo 1',
    }),
  });
  const report = await project.json(['run', 'a.yaml', ...wrong, '--timeout', '4']);
  t.same(verdictsOf(report, 'wrong'), ['timeout', 'crashed', 'crashed', 'crashed', 'crashed', 'same']);
  t.match(
    report.cases.map(({ results }) => results.wrong.detail),
    [/4 s/, /SIGKILL/, /16 MB/, /exited with 0/, /waits for a key/],
  );
  t.equal(report.exitCode, 1);
});

t.test('a case that the reference cannot run or repeat is invalid', NEEDS_VIM, async (t) => {
  const project = new Project({ 'a.yaml': casesFile({ waits: "call input('?')", varies: 'echo getpid()' }) });
  const report = await project.json(['run', 'a.yaml', '--target', 'vim']);
  t.same([verdictsOf(report, 'vim'), report.exitCode], [['invalid', 'invalid'], 1]);
  t.match(await project.vimparity(['record', 'a.yaml']), {
    exitCode: 1,
    stdout: /a\.yaml:\d+: .* does not repeat itself/,
  });
});

t.test('expect checks the author, and an erratum must be needed', NEEDS_VIM, async (t) => {
  const cases = [
    { name: 'met', script: 'echo 1 | echo 2 | echo 3\nfig', expect: { output: ['...', '3'], errors: ['E492'] } },
    { name: 'erratum', script: 'echo 1', expect: { output: ['2'] }, erratum: 'It is 1.' },
    { name: 'unmet', script: 'fig', expect: { output: ['...', '3'], errors: ['E49'], cursor: [1, 1] } },
    { name: 'needless', script: 'echo 1', expect: { output: ['1'] }, erratum: 'It is 2.' },
  ];
  const project = new Project({ 'a.yaml': stringify({ cases }) });
  const { cases: found } = await project.json(['run', 'a.yaml', '-t', 'vim']);
  t.same(
    found.map(({ unmet }) => unmet),
    [[], ['output'], ['output', 'errors'], []],
  );
  const { stdout, exitCode } = await project.vimparity(['run', 'a.yaml', '-t', 'vim']);
  t.match(stdout, /unmet\n.*does not meet[^]*needless\n.*remove the erratum[^]*2 passed, 2 failed$/);
  t.equal(exitCode, 1);
});

t.test('known differences', NEEDS_VIM, async (t) => {
  const scripts = { odd: either('echo 2', 'echo 1'), dies: either('noautocmd qall!'), even: 'echo 3' };
  const { project, wrong } = withWrongVim({ 'cases/a.yaml': casesFile(scripts) });
  const LIST = 'cases/known-differences.yaml';
  const outcome = async () => {
    const report = await project.json(['run', 'cases', ...wrong]);
    return [...verdictsOf(report, 'wrong'), report.exitCode];
  };
  const accept = (...args) => project.vimparity(['accept', 'cases', ...wrong, ...args]);

  await accept('--reason', 'It counts higher.');
  t.same(await outcome(), ['known', 'crashed', 'same', 0], 'what is listed does not fail');
  project.edit('cases/a.yaml', 'echo 2', 'echo 4');
  t.same(await outcome(), ['differs', 'crashed', 'same', 1], 'a changed difference does');
  t.match((await accept('--reason', 'Another.')).stdout, '0 added, 1 changed, 0 removed');
  t.notMatch(project.read(LIST), 'Another.', 'reasons are kept');
  project.edit('cases/a.yaml', 'echo 4', 'echo 1');
  t.same(await outcome(), ['fixed', 'crashed', 'same', 1], 'so does one that is gone');
  await accept();
  project.edit('cases/a.yaml', 'name: dies', 'name: renamed');
  const { staleEntries, exitCode } = await project.json(['run', 'cases', '--filter', 'even', ...wrong]);
  t.match({ staleEntries, exitCode }, { staleEntries: [{ name: 'dies' }], exitCode: 1 }, 'and one whose case is gone');
  await accept();
  project.edit(LIST, /reason: .*/, 'reason: [One cause., Another cause.]');
  await accept();
  t.match(project.read(LIST), 'reason: [One cause., Another cause.]', 'a list of reasons is kept');
  project.edit(LIST, /reason: .*/, "reason: ''");
  t.match(await project.vimparity(['run', 'cases', ...wrong]), { exitCode: 2, stderr: /a reason is needed/ });
});

t.test('the reference rule', NEEDS_VIM, async (t) => {
  const project = new Project({ 'cases/a.yaml': casesFile({ odd: either('echo 2', 'echo 1') }) });
  t.match(await project.vimparity(['run', 'cases'], NO_EDITORS), { exitCode: 2, stderr: /no reference.*apt install/ });
  t.equal((await project.vimparity(['record', 'cases'])).exitCode, 0);
  t.match(await project.vimparity(['record', 'cases', '-t', 'impl']), { exitCode: 2, stderr: /only a real Vim/ });
  t.match(await project.vimparity(['record', 'cases', '-t', `x=${TSVIM}`]), { exitCode: 2, stderr: /only a real Vim/ });

  const offline = await project.vimparity(['run', 'cases'], NO_EDITORS);
  t.match(offline, { exitCode: 0, stdout: /reference is the recording of vim-[^]*Not on PATH: vim, nvim/ });

  project.alteredVim('bin/vim', 'let wrong = 1');
  const otherVim = { PATH: project.path('bin') };
  const found = await project.json(['run', 'cases'], otherVim);
  const informs = { reference: { recorded: true }, results: { vim: { verdict: 'differs', fails: false } } };
  t.match(found, { exitCode: 0, cases: [informs] }, 'another Vim on PATH is a column that informs');
  t.equal((await project.json(['run', 'cases', '-t', 'vim'], otherVim)).exitCode, 1, 'unless it is asked for');
  project.write('cases/known-differences.yaml', 'version: 1\ntargets: [vim-8.2.0000]\n');
  t.equal((await project.json(['run', 'cases'], otherVim)).exitCode, 1, 'or has a list');

  const recording = `cases/recordings/${readdirSync(project.path('cases/recordings'))[0]}`;
  project.edit(recording, '"output":["1"]', '"output":["7"]');
  t.same(verdictsOf(await project.json(['run', 'cases'], NO_EDITORS), 'impl'), ['differs'], 'the recording decides');
  t.same(verdictsOf(await project.json(['run', 'cases', '-t', 'vim']), 'vim'), ['invalid'], 'and live Vim checks it');
  project.edit('cases/a.yaml', 'echo 1', 'echo 7');
  const stale = { exitCode: 1, cases: [{ results: { impl: { verdict: 'invalid', detail: /stale/ } } }] };
  t.match(await project.json(['run', 'cases'], NO_EDITORS), stale, 'a stale recording is refused');
  project.edit(recording, '"version":1', '"version":2');
  t.match(await project.vimparity(['run', 'cases']), { exitCode: 2, stderr: /version 1, not 2/ });
});

t.test("a plugin's scripts count among a case's inputs", NEEDS_VIM, async (t) => {
  const project = new Project({
    'autoload/jam.vim': "function jam#Make()\n  return expand('<script>') . g:fruit\nendfunction\n",
    'test/a.yaml': "runtimepath: ..\nsetup: let fruit = 'fig'\ncases: [{name: jam, script: echo jam#Make()}]",
  });
  await project.vimparity(['record', 'test']);
  const report = await project.json(['run', 'test'], NO_EDITORS);
  t.same(report.cases[0].reference.observation.output, ['<runtimepath 1>/autoload/jam.vimfig']);
  t.same(verdictsOf(report, 'impl'), ['same']);
  project.edit('autoload/jam.vim', 'return', 'return 1 .');
  t.same(verdictsOf(await project.json(['run', 'test'], NO_EDITORS), 'impl'), ['invalid']);
});

t.test('tsvim as an editor gets the verdicts that the engine gets in process', NEEDS_VIM, async (t) => {
  const scripts = {
    plain: 'normal! x\necho 1\nfig',
    quits: 'echo 1\ncquit 3',
    writes: 'write out',
    'runs a program': "write out\necho system('cat out')",
    lacking: "if !has('vim9script') | vim9cmd echo 1 | endif",
    hangs: "while !has('vim9script') | endwhile",
  };
  const project = new Project({ 'a.yaml': casesFile(scripts) });
  const report = await project.json(['run', 'a.yaml', '-t', 'impl', '-t', `x=${TSVIM}`, '--timeout', '4']);
  t.same(verdictsOf(report, 'impl'), ['same', 'same', 'same', 'same', 'unsupported', 'timeout']);
  t.same(verdictsOf(report, 'x'), verdictsOf(report, 'impl'));
});

t.test('three shards merged are the whole run', NEEDS_VIM, async (t) => {
  const { project, wrong } = withWrongVim({
    'cases/a.yaml': casesFile({ a: 'echo 1', b: either('echo 2'), c: 'echo 3' }),
    'cases/b.yaml': casesFile({ d: 'echo 4', e: either('echo 5') }),
  });
  const run = (...args) => project.vimparity(['run', 'cases', ...wrong, '--reporter', 'json', ...args]);
  for (const index of [1, 2, 3]) await run('--shard', `${index}/3`, '--out', `${index}.json`);
  const merged = await project.vimparity(['merge', '3.json', '1.json', '2.json', '--reporter', 'json']);
  t.same([merged.stdout, merged.exitCode], [(await run()).stdout, 1]);
  t.match(await project.vimparity(['merge', '1.json', '3.json']), { exitCode: 2, stderr: 'shard 2/3 is missing' });
  t.match(await project.vimparity(['merge', 'package.json']), { exitCode: 2, stderr: 'not a report' });
});

t.test('a run that cannot be made exits with 2', async (t) => {
  const project = new Project({ 'a.yaml': casesFile({ a: 'echo 1' }), 'empty/note.txt': '' });
  const refusals = {
    'run empty': 'empty: no cases there',
    'run a.yaml --filter fig': 'selects no case',
    'run a.yaml --shard 4/3': 'I from 1 to N',
    'run a.yaml --known none.yaml': 'none.yaml: no such file',
    'run a.yaml --reference x=./a.yaml': 'not an executable file',
    'try --target emacs echo': 'is no target',
  };
  for (const [line, stderr] of Object.entries(refusals)) {
    t.match(await project.vimparity(line.split(' ')), { exitCode: 2, stderr }, line);
  }
});

t.test('try shows the targets side by side', NEEDS_VIM, async (t) => {
  const { project, wrong } = withWrongVim({});
  const { stdout } = await project.vimparity([
    'try',
    "echo exists('wrong')",
    '--text',
    'pear',
    '-k',
    'x',
    '-t',
    'vim',
    ...wrong,
  ]);
  t.match(stdout, /vim +│ wrong\n≠ output +│ 0 +│ 1\n {2}text +│ ear +│ ear/);
});

t.test('Ctrl-C leaves no editor, folder or file', NEEDS_VIM, async (t) => {
  const project = new Project({ 'tmp/.keep': '' });
  const script = `call writefile([getpid()], '${project.path('pid')}')\nwhile 1 | sleep 50m | endwhile`;
  project.write('a.yaml', casesFile({ script }));
  const command = project.vimparity(['record', 'a.yaml', '--timeout', '60'], { TMPDIR: project.path('tmp') });
  while (command.exitCode === null && !(existsSync(project.path('pid')) && project.read('pid'))) await delay(20);
  command.kill('SIGINT');
  t.equal((await command).exitCode, 130);
  t.same([readdirSync(project.path('tmp')), existsSync(project.path('recordings'))], [['.keep'], false]);
  const state = () => execa('ps', ['-o', 'stat=', '-p', project.read('pid').trim()], { reject: false });
  for (let tries = 0; tries < 100 && /^[^Z]/.test((await state()).stdout); tries++) await delay(20);
  t.match((await state()).stdout, /^(Z|$)/);
});
