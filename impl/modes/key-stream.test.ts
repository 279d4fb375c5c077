import fc from 'fast-check';
import t from 'tap';
import { createVim, LimitError } from '../index.ts';
import { keysFromNotation, keysToNotation, readKeyName } from '../text/key-notation.ts';

const SEEDED = { seed: 1378, numRuns: 300 };
const joined = (parts: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: 'max' }).map((chosen) => chosen.join(''));

const FRAGMENTS = [
  ...'<<<>>--*\\"a1 \x00\x80\xc3\xfc',
  'C-',
  'S-',
  'M-',
  'Up',
  'lt',
  'Char-',
  '0x',
  '99999999999',
  't_',
  '\xc3\xa9',
];
const NAMES = [
  'a',
  '<lt>',
  '<Space>',
  '<C-A>',
  '<Up>',
  '<C-S-Left>',
  '<S-F12>',
  '<M-BS>',
  '<Nul>',
  '<Plug>',
  '<C-1>',
  '\xc4\x80',
];

t.test('mangled notation gives bytes, and a name ends at its bracket', async (t) => {
  const property = fc.property(joined(FRAGMENTS, 12), (text) => {
    const name = readKeyName(`<${text}`, 0);
    const isBytes = /^[\x00-\xff]*$/.test(keysFromNotation(text) + keysToNotation(text));
    return isBytes && (name === undefined || (name.keys !== '' && text[name.end - 2] === '>'));
  });
  t.doesNotThrow(() => fc.assert(property, { ...SEEDED, numRuns: 5000 }));
});

t.test('keys come back from their notation', async (t) => {
  const property = fc.property(joined(NAMES, 8), (text) => keysToNotation(keysFromNotation(text)) === text);
  t.doesNotThrow(() => fc.assert(property, SEEDED));
});

// prettier-ignore
const KEYS = [
  ...'iAoRjkxu.2"aqdw é:/', '<Esc>', '<CR>', '<BS>', '<Tab>', '<Left>', '<C-V>', '<C-K>', '<C-R>', '<C-O>', '<C-W>',
  '<C-N>', '<C-X>', '<C-G>', '<C-F>',
];

function stateAfter(pieces: string[]) {
  const vim = createVim({ text: ['one two', '\tthree'], limits: { steps: 100_000 } });
  vim.run('set backspace=2 cedit=\ninoremap jk <Esc>\niabbrev a an\ncnoremap <CR> <C-B>"<CR>');
  for (const piece of pieces) vim.type(piece);
  return [vim.lines, vim.cursor, vim.mode];
}

t.test('keys typed one at a time do what they do typed at once', async (t) => {
  const keys = fc.array(fc.constantFrom(...KEYS), { maxLength: 25, size: 'max' });
  const property = fc.property(
    keys,
    (all) => JSON.stringify(stateAfter(all)) === JSON.stringify(stateAfter([all.join('')])),
  );
  t.doesNotThrow(() => fc.assert(property, SEEDED));
});

t.test('keys that never end use up the budget, and the instance goes on', async (t) => {
  const endless = {
    macro: ["let @q = 'lh@q'", '@q'],
    'growing macro': ["let @q = '@q@q'", '@q'],
    mapping: ['nmap Q lhQ', 'Q'],
    'Insert mapping': ['imap q x<BS>q', 'iq'],
    'register in a register': ['let @q = "x\\<C-R>q"', 'i<C-R>q'],
    'Ex register': ['let @q = "@q\\n"', ':@q<CR>'],
    count: ['', '999999999ix<BS><Esc>'],
  };
  for (const [name, [script, keys]] of Object.entries(endless)) {
    const vim = createVim({ text: 'abc', limits: { steps: 50_000 } });
    vim.run(script);
    let errors: string[];
    try {
      ({ errors } = vim.type(keys));
    } catch (thrown) {
      errors = thrown instanceof LimitError ? [thrown.message] : [];
    }
    t.match(errors[0], /budget|E169/, name);
    vim.type('<Esc>ccnew<Esc>');
    t.same([vim.lines, vim.mode], [['new'], 'n'], `usable after the ${name}`);
  }
});

t.test('Insert mode tells of moves and changes only once no key waits', async (t) => {
  const vim = createVim({ text: 'ab' });
  vim.run(`let seen = []
    autocmd TextChangedI * call add(seen, getline(1))
    autocmd CursorMovedI * call add(seen, col('.'))`);
  vim.type('Axy');
  vim.type('<Left>');
  vim.type('z<Esc>');
  t.same(vim.evaluate('seen'), [5, 'abxy', 4]);
});

t.test('each abbreviation in a run of typed keys expands', async (t) => {
  const vim = createVim({});
  vim.run('iabbrev teh the');
  vim.type('iteh tehx teh<Esc>');
  t.equal(vim.text, 'the tehx the');
});
