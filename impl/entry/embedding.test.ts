import fc from 'fast-check';
import t from 'tap';
import { createVim, LimitError, memoryHost, ScriptError } from '../index.ts';

t.test('script, keys and values', async (t) => {
  const vim = createVim({ text: 'one two\nthree' });
  vim.define('Shout', (word) => `${word.toUpperCase()}!`);
  t.same(vim.run('echo Shout("é")\necho nope\necho 2').errors, ['E121: Undefined variable: nope']);
  t.same(vim.run('echo 1 | echo 2').messages, ['1', '2']);
  vim.type('wd');
  t.equal(vim.mode, 'no');
  vim.type('iwA<C-R>=Shout("x")<CR>');
  t.equal(vim.mode, 'i');
  vim.type('<Esc>');
  t.same(
    [vim.lines, vim.cursor],
    [
      ['one X!', 'three'],
      [1, 6],
    ],
  );
  vim.text = 'new';
  vim.type('u');
  t.equal(vim.text, 'one X!\nthree');
  const value = { list: [1, 1.5, 'é', true, null, 2n ** 62n], blob: Uint8Array.of(1) };
  t.strictSame(vim.call('deepcopy', value), value);
  t.throws(() => vim.evaluate('1 +'), new ScriptError(['E15: Invalid expression: "1 +"']));
  t.equal(vim.run('cquit 3').quit, 3);
  t.equal(vim.evaluate('line("$")'), 2);
});

t.test('keys that begin a mapping wait until the time is out', async (t) => {
  const vim = createVim({ text: 'abc' });
  vim.run('nnoremap xy $');
  vim.type('x');
  t.equal(vim.text, 'abc');
  vim.timeout();
  t.equal(vim.text, 'bc');
  vim.timeout();
  vim.type('x');
  vim.type('y');
  t.same([vim.text, vim.cursor], ['bc', [1, 2]]);
});

t.test('what a defined function throws is an error of the script', async (t) => {
  const vim = createVim();
  vim.define('Fail', () => JSON.parse('{'));
  t.match(vim.run('try\ncall Fail()\ncatch\necho v:exception\nendtry').messages, [/^Vim\(call\):Fail: /]);
});

t.test('by default a script reaches nothing', async (t) => {
  const vim = createVim();
  t.same(vim.evaluate(`[$PATH, filereadable('${process.execPath}'), glob('/etc/*')]`), ['', 0, '']);
  t.same(vim.run('call system("true")').unsupported.length, 1);
  t.same(createVim({ host: memoryHost({ files: [['/a', 'text\n']] }) }).call('readfile', '/a'), ['text']);
});

t.test("JavaScript's special names are ordinary ones", async (t) => {
  for (const name of ['__proto__', 'constructor', 'toString', 'hasOwnProperty']) {
    const vim = createVim();
    const script = `function F(${name})\nlet ${name} = {'${name}': a:${name}}\nlet ${name}.${name} += 1\nreturn ${name}\nendfunction`;
    t.same(vim.run(`${script}\nfor i in range(500) | let g:${name} = F(i) | endfor`).errors, []);
    t.same(Object.entries(vim.evaluate(name)), [[name, 500]]);
    t.same(
      vim.evaluate(`[exists('*${name}'), exists('&${name}'), exists(':${name}'), has('${name}'), exists('#${name}')]`),
      [0, 0, 0, 0, 0],
    );
    t.match(vim.run(`call ${name}()`).errors, [/^E1085|^E117/]);
  }
  t.same(Object.keys(Object.prototype), []);
});

t.test('script text does not become code in the compiler', async (t) => {
  const text = `\`\${globalThis.leak = 1}'"; globalThis.leak = 1; */ \\`;
  const vim = createVim();
  const literal = vim.call('string', text);
  vim.run(`let d = {}\nfor i in range(1000)\nlet d[${literal}] = ${literal} . i\nendfor`);
  t.same(vim.evaluate('d'), { [text]: `${text}999` });
  t.notOk('leak' in globalThis);
});

const RUNAWAYS = {
  'an endless loop': 'while 1 | endwhile',
  'a loop that catches everything': 'while 1\ntry\nwhile 1\nendwhile\ncatch\nfinally\nendtry\nendwhile',
  'a recursive macro': 'let @q = "@q" | normal @q',
  'a recursive mapping': 'nmap Q 0Q\nnormal Q',
  'a huge String': "call repeat('x', 1 << 40)",
  'a huge List': 'call range(1 << 40)',
  'a String that doubles': "let s = 'x'\nwhile 1\nlet s .= s\nendwhile",
  'a buffer that doubles': 'while 1\nsilent %copy $\nendwhile',
  'a huge count': 'normal 999999999ixxxxxxxx',
  'deep recursion': 'set maxfuncdepth=9999999\nfunction F()\ncall F()\nendfunction\ncall F()',
  'a pathological pattern': String.raw`echo repeat('a', 5000) =~ '\(a*\)*\(a*\)*\(a*\)*\1\2\3[bc]'`,
  'a long sleep': 'while 1 | sleep 100 | endwhile',
};

for (const [name, script] of Object.entries(RUNAWAYS)) {
  t.test(`${name} ends, and the instance goes on`, async (t) => {
    const vim = createVim({ text: 'kept', limits: { steps: 300_000, size: 1 << 22 } });
    t.throws(() => vim.run(`try\nsilent! echo\n${script}\ncatch\nlet g:caught = 1\nendtry`), LimitError);
    t.same(vim.evaluate('[exists("g:caught"), getline(1)[-4:]]'), [0, 'kept']);
    vim.type('ggccnew<Esc>');
    t.same([vim.lines[0], vim.run('echo nope\necho 1').messages.at(-1)], ['new', '1']);
  });
}

const SAMPLES = [
  `echo {'a': [1, 2.5e3, 0z01]}.a[1:] + map([1], {k, v -> $"{v}\\<C-A>"})->add(&ts ? @a : $X)`,
  `let [a, b; c] = [1, 2] | for x in a{b}c | try | throw x | catch /a\\|b/ | finally | endtry | endfor`,
  `silent! 1,/a/+2;'<s/\\v(a|b){1,3}\\zs[[:alpha:]]\\@<=/\\=submatch(1)/gec 3 | g!/\\%[ab]\\_./normal! dw`,
  `function! s:F(a, b = 1, ...) abort\nreturn a:000\nendfunction\ncommand -nargs=* -range=% X call s:F(<f-args>)`,
  `nnoremap <buffer><expr> <C-S-Up><Char-0x41><lt> "\\<M-é>"`,
  `echo json_decode('{"a": [1e5, "\\ud83d\\ude00", null]}') js_decode("{a:[,]}") printf('%-5.*s%b', 1, 'é', 2)`,
];
const edit = fc.tuple(
  fc.nat(),
  fc.nat(4),
  fc.oneof(fc.constantFrom(...'\'"\\|[]{}()<>%.,:\n\0é'), fc.string({ maxLength: 3 })),
);
const mangled = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.array(edit, { minLength: 1, maxLength: 5 }))
  .map(([sample, edits]) =>
    edits.reduce(
      (text, [at, cut, added]) => text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut),
      sample,
    ),
  );

t.test('mangled input gives nothing but Vim errors', async (t) => {
  let withErrors = 0;
  const run = (text) => {
    const vim = createVim({ text: 'ab\ncd\nab', limits: { steps: 100_000 } });
    try {
      withErrors += Math.sign(vim.run(text).errors.length);
      vim.type(text);
    } catch (thrown) {
      if (!(thrown instanceof LimitError)) throw thrown;
    }
  };
  fc.assert(fc.property(mangled, run), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 1500),
  });
  t.ok(withErrors > 500, 'the mangling does break things');
});
