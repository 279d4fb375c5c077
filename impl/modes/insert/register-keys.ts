// CTRL-R, CTRL-A and CTRL-@: text from a register, mostly as if it were typed.
import { autoFormat } from '../../editing/formatting/auto-format.ts';
import { putRegister } from '../../editing/put/put.ts';
import { clampCursor } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { isRegisterName, isSpecialRegister, readRegister, requireSpecialRegister } from '../../editor/registers.ts';
import { endVisual } from '../../editor/selection.ts';
import { undoState } from '../../editor/undo.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, KEY } from '../../text/key-notation.ts';
import { copyPosition } from '../../text/position.ts';
import { plainKey } from '../char-entry.ts';
import { readExpression } from '../cmdline/read.ts';
import { literalKeys, pollKey, ringBell, stuffKeys } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { langmapKey } from '../mappings/langmap.ts';
import { appendRedo } from '../redo.ts';
import { insertState, type InsertKeys } from './state.ts';

const [CTRL_R, CTRL_O, CTRL_P] = ['R', 'O', 'P'].map(ctrl);

/** Types the last inserted text again. False, after E29, where there is none. */
function repeatInserted(vim: Editor, thenLeaves: boolean): boolean {
  const keys = attempt(vim, undefined, requireSpecialRegister, vim, '.');
  if (keys === undefined) return false;
  stuffKeys(vim, thenLeaves ? keys + KEY.Esc : keys.replace(/[0^]$/, (last) => (last === '0' ? '\x16048' : '\x16^')));
  return true;
}

function putAsIs(vim: Editor, keys: Bytes, name: Bytes): void {
  appendRedo(vim, keys + name);
  putRegister(vim, name, { before: true, cursor: 'after', matchesIndent: keys.endsWith(CTRL_P) });
}

function typeRegister(vim: Editor, name: Bytes, literally: boolean): boolean {
  const keysOf = (text: Bytes): Bytes => (literally ? literalKeys(text, '\t') : text);
  if (name === '.') return repeatInserted(vim, false);
  if (isSpecialRegister(name)) {
    const text = attempt(vim, undefined, requireSpecialRegister, vim, name);
    if (text !== undefined) stuffKeys(vim, keysOf(text));
    return text !== undefined;
  }
  const register = readRegister(vim, name);
  if (!register) return false;
  const { lines, kind } = register;
  // `.` then puts what the small delete register holds by that time, and not this text.
  if (name === '-') lines.forEach(() => putAsIs(vim, CTRL_R, name));
  stuffKeys(vim, lines.map((line) => (name === '-' ? '' : keysOf(line))).join('\n') + (kind === 'lines' ? '\n' : ''));
  return true;
}

function* chooseExpression(vim: Editor): Keyed<boolean> {
  const cursor = copyPosition(vim.window.cursor);
  const isGiven = yield* readExpression(vim);
  vim.window.cursor = cursor;
  clampCursor(vim);
  return isGiven;
}

function* insertRegister(vim: Editor): Keyed<void> {
  const state = insertState(vim);
  const hadSelection = vim.visual.active;
  let name = langmapKey(vim, pollKey(vim, 'unmapped') ?? (yield* plainKey(vim)));
  const how = name === CTRL_R || name === CTRL_O || name === CTRL_P ? name : '';
  if (how !== '') {
    vim.trace?.('insert', `i_CTRL-R_CTRL-${String.fromCharCode(how.charCodeAt(0) + 0x40)}`);
    name = langmapKey(vim, yield* plainKey(vim));
  }
  const undo = undoState(vim);
  undo.holds++;
  if (name === '=') undo.expression = 'running';
  try {
    if (name === '=' ? !(yield* chooseExpression(vim)) : !isRegisterName(name)) ringBell(vim);
    else if (how === CTRL_O || how === CTRL_P) putAsIs(vim, CTRL_R + how, name);
    else if (!typeRegister(vim, name, how !== '')) ringBell(vim);
  } finally {
    undo.holds--;
    if (undo.expression === 'ended') state.stretch.isSaved = false;
    undo.expression = undefined;
  }
  if (!hadSelection) endVisual(vim);
  autoFormat(vim, false, true);
  state.typedSpace = false;
}

export const registerKeys: InsertKeys = {
  [CTRL_R]: { tag: 'i_CTRL-R', run: insertRegister },
  [ctrl('A')]: {
    tag: 'i_CTRL-A',
    run(vim) {
      repeatInserted(vim, false);
      insertState(vim).typedSpace = false;
    },
  },
  [KEY.Nul]: {
    tag: 'i_CTRL-@',
    run(vim) {
      insertState(vim).typedSpace = false;
      return repeatInserted(vim, true) || vim.options.insertmode ? undefined : 'leave';
    },
  },
};
