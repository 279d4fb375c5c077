import fc from 'fast-check';
import t from 'tap';
import { createVim, memoryHost } from '../index.ts';

const SEED = { seed: 1378, numRuns: 150 };

t.test('a file that is edited and written is the same bytes', async (t) => {
  const piece = fc.constantFrom('a', '\n', '\r\n', '\r', '\0', '\xe9', '\xc3\xa9', '\xef\xbb\xbf', '\x80', ' ');
  const contents = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''));
  const keepsBytes = (data, command) => {
    const host = memoryHost({ files: new Map([['/in', data]]) });
    const { errors } = createVim({ host }).run(`set nofixendofline\n${command} /in\nwrite /out`);
    return errors.length === 0 && host.files.read('/out') === data;
  };
  // An unfinished character at the very end counts as damage, and is replaced (cases/engine/files/formats.yaml).
  const undamaged = contents.filter((data) => !data.endsWith('\xe9') && !data.endsWith('\xe9\x80'));
  t.doesNotThrow(() =>
    fc.assert(
      fc.property(undamaged, (data) => keepsBytes(data, 'edit')),
      SEED,
    ),
  );
  t.doesNotThrow(() =>
    fc.assert(
      fc.property(contents, (data) => keepsBytes(data, 'edit ++bin')),
      SEED,
    ),
  );
});

t.test('a write that fails leaves the file whole and the buffer modified', async (t) => {
  const host = memoryHost({ files: new Map([['/in', 'old\n']]) });
  const vim = createVim({ host });
  vim.run("edit /in\ncall setline(1, '€')");
  t.match(vim.run('write ++enc=koi8-r').errors, [/E513/]);
  host.files.write = () => false;
  t.match(vim.run('write').errors, [/E514/]);
  t.equal(host.files.read('/in'), 'old\n');
  t.equal(vim.evaluate('&modified'), 1);
});

t.test('windows and their borders always fill the screen', async (t) => {
  const command = fc.constantFrom(
    ...['split', 'vsplit', '3split', 'topleft vsplit', 'botright split', 'close', 'setlocal winfixwidth'],
    ...['vertical resize 70', 'vertical resize 1', ...[...'wxrHJKL=_'].map((key) => `wincmd ${key}`)],
  );
  const fills = (commands) => {
    const vim = createVim();
    vim.run(['set laststatus=2', ...commands].map((line) => `silent! ${line}`).join('\n'));
    const windows = vim.evaluate('getwininfo()');
    const cells = windows.map(({ height, width, wincol }) => (height + 1) * (width + (wincol + width <= 80 ? 1 : 0)));
    const bottom = Math.max(...windows.map(({ winrow, height }) => winrow + height));
    return cells.reduce((a, b) => a + b) === 80 * bottom && bottom <= 23;
  };
  t.doesNotThrow(() => fc.assert(fc.property(fc.array(command, { maxLength: 12 }), fills), SEED));
});
