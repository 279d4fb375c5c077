import fc from 'fast-check';
import t from 'tap';
import { createVim } from '../index.ts';

const SETTINGS = { seed: 1, numRuns: 60 };

t.test('folds that are kept up to date equal folds that are computed afresh', async (t) => {
  const line = fc.constantFrom('a', '  b', '    c', '', '#d', 'e {{{', '}}}', 'f {{{1');
  const edit = fc.constantFrom('dd', 'yyp', '>>', '<<', 'J', 'u', 'j', '3j', 'k', 'ddp', 'A {{{<Esc>', 'S<Esc>');
  const levels = (vim) => vim.evaluate("map(range(1, line('$')), 'foldlevel(v:val)')");
  const property = fc.property(
    fc.array(line, { minLength: 1, maxLength: 14 }),
    fc.array(edit, { maxLength: 8 }),
    fc.constantFrom('indent', 'marker'),
    (lines, edits, method) => {
      const open = (text) => {
        const vim = createVim({ text });
        vim.run(`set shiftwidth=2 foldlevel=99 foldmethod=${method}`);
        return vim;
      };
      const vim = open(lines.join('\n'));
      for (const keys of edits) vim.type(keys);
      const fresh = open('');
      fresh.run(`call setline(1, ${JSON.stringify(vim.lines)})`);
      return String(levels(vim)) === String(levels(fresh));
    },
  );
  t.doesNotThrow(() => fc.assert(property, SETTINGS));
});

t.test('the view among short lines is the one that the general rules give', async (t) => {
  const property = fc.property(fc.array(fc.integer({ min: 1, max: 150 }), { minLength: 1, maxLength: 8 }), (lines) => {
    // A 'scrolljump' of 0 scrolls as 1 does, but is not served by arithmetic.
    const [quick, general] = [1, 0].map((jump) => {
      const vim = createVim({ text: 'a\n'.repeat(150) });
      vim.run(`set scrolljump=${jump}`);
      return lines.map((line) => (vim.type(`${line}G`), vim.evaluate("line('w0')")));
    });
    return String(quick) === String(general);
  });
  t.doesNotThrow(() => fc.assert(property, SETTINGS));
});
