// The keys of Insert mode that change text or enter a character (`:help ins-special-keys`).
import { isPromptBuffer, submitPrompt } from './prompt.ts';
import { autoFormat } from '../../editing/formatting/auto-format.ts';
import { cursorScreenCol } from '../../editor/cursor.ts';
import { digraphOf } from '../../editor/digraphs.ts';
import type { Editor } from '../../editor/editor.ts';
import { findCell } from '../../editor/screen-columns.ts';
import { isAlphanumeric } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, isSpecialKey, KEY } from '../../text/key-notation.ts';
import { codePointAt, codePointLength } from '../../text/utf8.ts';
import { plainKey, readLiteral } from '../char-entry.ts';
import { commandWindow } from '../cmdline/line.ts';
import { keyStream, ringBell, stuffKeys } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { appendRedo, appendRedoText } from '../redo.ts';
import { backspace, deleteForward, type Erasure } from './erasing.ts';
import { insertState, type InsertKey, type InsertKeys, type InsertRun, type KeyOutcome } from './state.ts';
import { beforeChange } from './stretch.ts';
import { typeChars } from './text-changes.ts';
import { breakLine, insertKey, typeKey } from './typing.ts';
import { shiftTyped, typeTab } from './white-space.ts';

const CTRL_V = ctrl('V');

function erasing(tag: string, erasure: Erasure): InsertKey {
  return {
    tag,
    run(vim, key) {
      if (erasure === 'word' && isPromptBuffer(vim.buffer) && keyStream(vim).modifiers === 0)
        return stuffKeys(vim, ctrl('O') + key);
      backspace(vim, key, erasure);
      autoFormat(vim, false, true);
      if (erasure === 'line') insertState(vim).typedSpace = false;
    },
  };
}

function erase(vim: Editor): void {
  deleteForward(vim);
  autoFormat(vim, false, true);
}

function shift(vim: Editor, key: Bytes, { lastKey }: InsertRun): void {
  shiftTyped(vim, key, lastKey);
  autoFormat(vim, false, true);
  insertState(vim).typedSpace = false;
}

function tab(vim: Editor): void {
  insertState(vim).typedSpace = false;
  if (typeTab(vim)) autoFormat(vim, false, true);
  else typeKey(vim, '\t');
}

function enter(vim: Editor, key: Bytes): KeyOutcome {
  if (key === KEY.CR && vim.buffer.options.buftype === 'quickfix') {
    const isLocationList = vim.services.evaluate(vim, 'win_gettype()') === 'loclist';
    return vim.services.execute(vim, [isLocationList ? '.ll' : '.cc']);
  }
  if (vim.inCommandWindow) {
    commandWindow(vim).result = 'execute';
    return 'leave';
  }
  if (isPromptBuffer(vim.buffer)) return submitPrompt(vim);
  breakLine(vim, key);
  autoFormat(vim, false, false);
  insertState(vim).typedSpace = false;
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

/** The keys up to the end of a paste (`:help xterm-bracketed-paste`). */
export function* readPaste(vim: Editor): Keyed<Bytes> {
  let text = '';
  for (let key; (key = yield* plainKey(vim)) !== KEY.PasteEnd && !keyStream(vim).ranOut;) text += key;
  return text;
}

function* paste(vim: Editor): Keyed<void> {
  const text = yield* readPaste(vim);
  const { options } = vim;
  const saved = [options.paste, vim.buffer.options.autoindent];
  [options.paste, vim.buffer.options.autoindent] = [true, false];
  try {
    for (const part of text.split(/([\r\n])/)) {
      beforeChange(vim);
      if (part === '\r' || part === '\n') breakLine(vim, part);
      else {
        typeChars(vim, part);
        appendRedoText(vim, part);
      }
    }
  } finally {
    [options.paste, vim.buffer.options.autoindent] = saved;
  }
}

export const editingKeys: InsertKeys = {
  [KEY.BS]: erasing('i_<BS>', 'char'),
  [ctrl('H')]: erasing('i_CTRL-H', 'char'),
  [ctrl('W')]: erasing('i_CTRL-W', 'word'),
  [ctrl('U')]: erasing('i_CTRL-U', 'line'),
  [KEY.Del]: { tag: 'i_<Del>', run: erase },
  [KEY.kDel]: { tag: 'i_<Del>', run: erase },
  [ctrl('T')]: { tag: 'i_CTRL-T', run: shift },
  [ctrl('D')]: { tag: 'i_CTRL-D', run: shift },
  [KEY.Tab]: { tag: 'i_<Tab>', run: tab },
  [KEY.ShiftTab]: { tag: 'i_<Tab>', run: tab },
  [KEY.CR]: { tag: 'i_<CR>', run: enter },
  [KEY.NL]: { tag: 'i_<NL>', run: enter },
  [CTRL_V]: { tag: 'i_CTRL-V', run: quote },
  [ctrl('Q')]: { tag: 'i_CTRL-Q', run: quote },
  [ctrl('K')]: { tag: 'i_CTRL-K', run: digraph },
  [ctrl('Y')]: { tag: 'i_CTRL-Y', run: (vim) => copyChar(vim, -1) },
  [ctrl('E')]: { tag: 'i_CTRL-E', run: (vim) => copyChar(vim, 1) },
  [ctrl(']')]: { tag: 'i_CTRL-]', run: () => 'text' },
  [KEY.PasteStart]: { tag: 'xterm-bracketed-paste', run: paste },
};
