import t from 'tap';
import { createVim, LimitError } from '../../index.ts';

/** Bodies that end at once for 0, and never for anything else. */
const RUNAWAYS = {
  'a loop': 'while a:n\nendwhile',
  'a recursion': 'return a:n ? Run(a:n - 1) + Run(a:n - 1) : 0',
  'a recursion through a Funcref': 'return a:n ? g:Again(a:n - 1) + g:Again(a:n - 1) : 0',
  'a growing List': 'let l = [1]\nwhile a:n\nlet l += l\nendwhile',
  'a growing String': 'let s = "x"\nwhile a:n\nlet s .= s\nendwhile',
};

for (const [name, body] of Object.entries(RUNAWAYS)) {
  t.test(`${name} in a hot function is stopped, and errors are reported after it`, async (t) => {
    const vim = createVim({ limits: { steps: 100_000, size: 1 << 20 } });
    vim.run(`function Run(n)\n${body}\nendfunction\nlet Again = function('Run')\ncall Again(0)`);
    vim.run('call map(range(300), "Run(0)")');
    t.throws(() => vim.run('call Run(60)'), LimitError);
    t.same(vim.run('echo nope').errors, ['E121: Undefined variable: nope']);
  });
}

t.test('names and Strings of a hot function stay text', async (t) => {
  const vim = createVim();
  const text = '`${globalThis.reached = 1}`"); throw 1; //';
  const body = `let [constructor, __proto__] = [{'__proto__': '${text}'}, 'toString']`;
  vim.run(`function Run()\n${body}\nreturn constructor.__proto__ . get(constructor, __proto__, '!')\nendfunction`);
  t.same(vim.evaluate('uniq(map(range(300), "Run()"))'), [`${text}!`]);
  t.equal(globalThis.reached, undefined);
});
