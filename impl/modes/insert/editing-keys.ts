// The keys of Insert mode that change text or enter a character (`:help ins-special-keys`).
import { autoFormat } from '../../editing/formatting/auto-format.ts';
import { cursorScreenCol } from '../../editor/cursor.ts';
import { digraphOf } from '../../editor/digraphs.ts';
import type { Editor } from '../../editor/editor.ts';
import { findCell } from '../../editor/screen-columns.ts';
import { isAlphanumeric } from '../../text/ascii.ts';
import { ctrl, isSpecialKey, KEY } from '../../text/key-notation.ts';
import { codePointAt, codePointLength } from '../../text/utf8.ts';
import { plainKey, readLiteral, readPaste } from '../char-entry.ts';
import { keyStream, ringBell } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { appendRedo, appendRedoText } from '../redo.ts';
import type { Binding } from './bindings.ts';
import { backspace, deleteForward, ERASERS } from './erasing.ts';
import { penOf } from './pens.ts';
import { beforeChange } from './stretch.ts';
import { breakLine, insertKey, typeKey } from './typing.ts';
import { shiftTyped, typeTab } from './white-space.ts';

const CTRL_V = ctrl('V');

function showError(vim: Editor): void {
  const isLocationList = vim.services.evaluate(vim, 'win_gettype()') === 'loclist';
  vim.services.execute(vim, [isLocationList ? '.ll' : '.cc']);
}

function* quote(vim: Editor): Keyed<void> {
  appendRedo(vim, CTRL_V);
  const key = yield* readLiteral(vim, () => vim.trace?.('insert', 'i_CTRL-V_digit'));
  insertKey(vim, key, 'quoted', keyStream(vim).modifiers);
}

function* digraph(vim: Editor): Keyed<void> {
  const first = yield* plainKey(vim);
  const { modifiers } = keyStream(vim);
  if (modifiers !== 0 || isSpecialKey(first)) return insertKey(vim, first, 'typed', modifiers);
  const second = first === KEY.Esc ? first : yield* plainKey(vim);
  if (second === KEY.Esc) return;
  appendRedo(vim, CTRL_V);
  typeKey(vim, digraphOf(vim, first, second, true));
}

/** Copies the character that is shown in the cursor's column, `offset` lines down. */
function copyChar(vim: Editor, offset: number): void {
  const { lines } = vim.buffer;
  const line = vim.window.cursor.line + offset;
  const text = line < 1 || line > lines.count ? '' : lines.get(line);
  const { col } = findCell(vim, vim.window, text, Infinity, cursorScreenCol(vim));
  if (col >= text.length) return ringBell(vim);
  const code = codePointAt(text, col);
  if (code < 0x100 && !isAlphanumeric(code)) appendRedo(vim, CTRL_V);
  insertKey(vim, text.slice(col, col + codePointLength(text, col)), 'copied');
  autoFormat(vim, false, true);
}

function* paste(vim: Editor): Keyed<void> {
  const text = yield* readPaste(vim);
  const { options } = vim;
  const saved = [options.paste, vim.buffer.options.autoindent];
  [options.paste, vim.buffer.options.autoindent] = [true, false];
  try {
    for (const part of text.split(/([\r\n])/)) {
      beforeChange(vim);
      if (part === '\r' || part === '\n') breakLine(vim);
      else {
        penOf(vim).putAll(part);
        appendRedoText(vim, part);
      }
    }
  } finally {
    [options.paste, vim.buffer.options.autoindent] = saved;
  }
}

/** The keys that leave the white space before the cursor as something else than typed spaces. */
const RESHAPES = { refills: 'from-above', endsSpaces: true } as const;

export const editingBindings: readonly Binding[] = [
  {
    keys: { [KEY.BS]: 'i_<BS>', [ctrl('H')]: 'i_CTRL-H' },
    refills: 'from-above',
    run: (vim, key) => backspace(vim, key, ERASERS.char),
  },
  { keys: { [ctrl('W')]: 'i_CTRL-W' }, refills: 'from-above', run: (vim, key) => backspace(vim, key, ERASERS.word) },
  { keys: { [ctrl('U')]: 'i_CTRL-U' }, ...RESHAPES, run: (vim, key) => backspace(vim, key, ERASERS.line) },
  { keys: { [KEY.Del]: 'i_<Del>', [KEY.kDel]: 'i_<Del>' }, refills: 'from-above', run: deleteForward },
  { keys: { [ctrl('T')]: 'i_CTRL-T', [ctrl('D')]: 'i_CTRL-D' }, ...RESHAPES, run: shiftTyped },
  { keys: { [KEY.Tab]: 'i_<Tab>' }, ...RESHAPES, run: typeTab },
  { keys: { [KEY.ShiftTab]: 'i_<Tab>' }, ...RESHAPES, run: (vim) => typeTab(vim) && typeKey(vim, '\t') },
  { keys: { [KEY.CR]: 'i_<CR>' }, when: (vim) => vim.buffer.options.buftype === 'quickfix', run: showError },
  {
    keys: { [KEY.CR]: 'i_<CR>', [KEY.NL]: 'i_<NL>' },
    endsWord: true,
    refills: 'from-here',
    endsSpaces: true,
    run: breakLine,
  },
  { keys: { [CTRL_V]: 'i_CTRL-V', [ctrl('Q')]: 'i_CTRL-Q' }, run: quote },
  { keys: { [ctrl('K')]: 'i_CTRL-K' }, run: digraph },
  { keys: { [ctrl('Y')]: 'i_CTRL-Y' }, run: (vim) => copyChar(vim, -1) },
  { keys: { [ctrl('E')]: 'i_CTRL-E' }, run: (vim) => copyChar(vim, 1) },
  { keys: { [ctrl(']')]: 'i_CTRL-]' }, run: () => 'text' },
  { keys: { [KEY.PasteStart]: 'xterm-bracketed-paste' }, run: paste },
];
