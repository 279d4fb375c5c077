import fc from 'fast-check';
import t from 'tap';
import { NEEDS_VIM } from '../fixtures/project.ts';
import { bytesOf, textOf } from '../text/lossless.ts';
import { editorId } from './editor.ts';
import { driverHeadings, normaliser } from './normalise.ts';
import { openTarget } from './spec.ts';
import { Watchdog } from './watchdog.ts';

const BLANK = { text: [''], cursor: [1, 1], files: {}, eval: [] };

t.test('bytes survive as text', async (t) => {
  const byte = fc.oneof(
    fc.integer({ min: 0, max: 255 }),
    fc.constantFrom(0xc3, 0xa9, 0xed, 0xb2, 0x80, 0xf0, 0x9f, 0x92),
  );
  const survives = (codes) => {
    const bytes = String.fromCharCode(...codes);
    return bytesOf(JSON.parse(JSON.stringify(textOf(bytes)))) === bytes;
  };
  t.equal(fc.check(fc.property(fc.array(byte), survives), { seed: 1, numRuns: 3000 }).counterexample, null);
  t.equal(textOf('\xc3\xa9\xff'), 'é\udcff');
});

t.test('each rule of normalising takes out what is incidental, and no more', async (t) => {
  const normalise = normaliser({ home: '/t/x/home', work: '/t/x/work' }, { ...BLANK, runtimepath: ['/p/jam'] }, 3);
  const rules = {
    '/t/x/home/a /t/x/work/case.vim /t/x /t/y': '~/a case.vim <scratch> /t/y',
    '/p/jam/plugin/jam.vim': '<runtimepath 1>/plugin/jam.vim',
    '<SNR>4_Make \udc80\udcfdR5_Eat 4_': '<SNR>2_Make \udc80\udcfdR3_Eat 4_',
    'command line..script /t/x/work/case.vim[2]..function F': 'case.vim[2]..function F',
    'command line..script /t/x/work/keys.vim[1]..function F': 'function F',
    '1 change; before #1  1 second ago': '1 change; before #1  0 seconds ago',
    '     2       2  3 seconds ago': '     2       2  0 seconds ago',
    'it was 3 seconds ago': 'it was 3 seconds ago',
  };
  for (const [from, to] of Object.entries(rules)) t.equal(normalise(from), to);
  t.equal(driverHeadings('\nError detected while processing keys.vim:\nline    1:\nE1: a'), '\nE1: a');
  const ofCase = '\nError detected while processing case.vim:\nline    1:\nE1: a';
  t.equal(driverHeadings(ofCase), ofCase);
});

t.test('an editor is named by its unbroken run of patches', async (t) => {
  t.equal(editorId('VIM - Vi IMproved 9.0 (2022)\nIncluded patches: 1-1378, 1499, 2142'), 'vim-9.0.1378');
  t.equal(editorId('VIM - Vi IMproved 9.1 (2024)\nIncluded patches: 1-16'), 'vim-9.1.0016');
  t.equal(editorId('NVIM v0.12.0-dev\n'), 'nvim-0.12.0');
  t.equal(editorId('GNU Emacs 29'), undefined);
});

const OBSERVED = {
  'its own :redir': [{ script: 'echo 1\nredir => x\necho 2\nredir END\necho 3' }, { output: ['1', '2', '3'] }],
  'execute()': [{ script: "let x = execute('echo 1')\necho 2" }, { output: ['2'] }],
  'an uncaught :throw': [
    { script: "throw 'fig'\necho 1", keys: 'ia', eval: ['2'] },
    { errors: ['E605: Exception not caught: fig'], text: ['a'], eval: ['2'] },
  ],
  ':quit': [
    { text: ['pear'], script: 'normal! x\nquit!\necho 1', keys: 'x' },
    { text: ['ear'], exit: 0, output: [] },
  ],
  ':silent!': [{ script: 'silent! echo a\necho b' }, { errors: ['E121: Undefined variable: b'] }],
  'changed options': [
    { script: 'set nomagic ignorecase isk= cpo+=<Ck eventignore=all\ncd /\nlet @a = "A"', keys: 'ia<Esc>' },
    { text: ['a'], registers: { '.': { type: 'v', lines: ['a'] }, a: { type: 'v', lines: ['A'] } } },
  ],
  'a prompt': [
    { keys: ":let x = input('Fruit? ')<CR>fig<CR>", eval: ['x'] },
    { output: [], eval: ["'fig'"] },
  ],
  'odd bytes': [
    { text: ['a\0\r\udcff', '', ''], script: '', eval: ['getline(1)'] },
    { text: ['a\0\r\udcff', '', ''], eval: ["'a\n\r\udcff'"] },
  ],
  'key names in any case': [{ keys: 'i<LT>"\\<div><cr>|<c-V><ESC><eSc>' }, { text: ['<"\\<div>', '|\x1b'] }],
  'undo to the start': [{ text: ['pear'], keys: 'xuu' }, { text: ['pear'] }],
  files: [
    { files: { same: 'a', gone: 'b' }, script: "call delete('gone')\ncall mkdir('d')\ncall writefile(['c'], 'd/new')" },
    { files: { 'd/new': 'c\n', gone: null } },
  ],
};

t.test('the watchdog stops an endless loop, and goes on with the work behind it', async (t) => {
  const watchdog = new Watchdog(500);
  const endless = () => {
    for (;;);
  };
  t.same(await Promise.all([() => 1, endless, () => 3].map((work) => watchdog.guard(work))), [1, undefined, 3]);
});

t.test('on the engine too, a program that hangs is a timeout and a flood is refused', async (t) => {
  const impatient = await openTarget('impl', { timeout: 1 });
  t.match(await impatient.run({ ...BLANK, script: "call system('sleep 5')" }), { kind: 'timeout' });
  const patient = await openTarget('impl', { timeout: 60 });
  t.match(await patient.run({ ...BLANK, script: "while 1 | echo repeat('x', 9999) | endwhile" }), { detail: '16 MB' });
});

t.test('Vim that runs out of input is not observed, however many lines it had', NEEDS_VIM, async (t) => {
  const vim = await openTarget('vim', { timeout: 60 });
  for (let count = 1; count <= 12; count++) {
    const outcome = await vim.run({ ...BLANK, text: Array(count).fill(''), keys: "yy:echo confirm('a')<CR>" });
    t.equal(outcome.kind, 'crashed', `${count} lines`);
  }
});

t.test('nothing passes from one case to the next', NEEDS_VIM, async (t) => {
  const vim = await openTarget('vim', { timeout: 60 });
  const leavings = [
    'write left',
    "call mkdir('left')",
    'write ../left',
    "call setfperm('.', 'r-x------')",
    "call writefile(['echo 1'], $VIMPARITY_WORK . '/start.vim', 'a')",
    "call rename($VIMPARITY_WORK . '/case.vim', 'left') | call writefile(['echo 2'], $VIMPARITY_WORK . '/case.vim')",
    "call mkdir($TMPDIR . '/left/below', 'p') | call writefile([], $TMPDIR . '/setup.vim')",
    "call system('(sleep 0.2; touch left) >/dev/null 2>&1 &')",
  ];
  for (const script of leavings) {
    await vim.run({ ...BLANK, script });
    const { observation } = await vim.run({
      ...BLANK,
      script: `${script.includes('sleep') ? 'sleep 400m | ' : ''}echo readdir('.') readdir('..') getfperm('.') glob('$TMPDIR/{left,setup.vim}')`,
    });
    t.same(observation.output, ["[] ['home', 'work'] rwx------ "], script);
  }
});

t.test('nothing passes from one case to the next in what the engine parses once', async (t) => {
  const engine = await openTarget('impl', { timeout: 60 });
  const plain = { ...BLANK, text: ['a', 'b'], keys: 'jmz"qyy', eval: ['keys(s:)'] };
  const first = await engine.run(plain);
  const leavings = [
    "call filter(range(999), 'getpos(v:val)[1]')",
    "function F()\n  call filter(range(999), 'getpos(v:val)[1]')\nendfunction\ncall F()",
    'set nomagic cpo+=b*',
    'for name in split("abcdefgh", "\\zs") | call setreg(name, name) | endfor',
  ];
  for (const script of leavings) {
    // Often enough for the driver's loop to be compiled, if its rounds were counted across cases.
    for (let round = 0; round < 30; round++) await engine.run({ ...BLANK, script });
    t.strictSame(await engine.run(plain), first, script);
  }
  t.strictSame([first.observation.marks.z, first.observation.registers.q.lines], [[2, 1], ['b']]);
});

for (const spec of ['vim', 'impl']) {
  t.test(`the driver on ${spec} gets through`, spec === 'vim' ? NEEDS_VIM : {}, async (t) => {
    const target = await openTarget(spec, { timeout: 60 });
    for (const [name, [input, wanted]] of Object.entries(OBSERVED)) {
      const outcome = await target.run({ ...BLANK, ...input });
      const found = outcome.observation && Object.keys(wanted).map((field) => [field, outcome.observation[field]]);
      t.strictSame(found ? Object.fromEntries(found) : outcome, wanted, name);
    }
  });
}
