// The keys of Insert mode that leave it or change how it works.
import { interruptsPrompt } from './prompt.ts';
import { fireEvent, hasHandlers } from '../../editor/autocommands.ts';
import { cursorLine, isVirtual, virtualEdit } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { noteModeChange } from '../mode-name.ts';
import { modeState } from '../../editor/mode-state.ts';
import { undoTreeOf } from '../../editor/undo.ts';
import { setVimVariable } from '../../editor/vim-variables.ts';
import type { EventName } from '../../editor/autocommands.ts';
import { prepareEdit } from '../../editor/edit.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, KEY } from '../../text/key-notation.ts';
import { plainKey } from '../char-entry.ts';
import { commandWindow } from '../cmdline/line.ts';
import { runMappedCommand } from '../colon.ts';
import { hasUntypedKeys, keyStream, ringBell, stuffKeys, ungetKey } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { hasLanguageMappings } from '../mappings/table.ts';
import { appendRedo } from '../redo.ts';
import { insertState, isReplacing, type InsertKeys, type InsertRun, type KeyOutcome } from './state.ts';
import { expandsAbbreviation } from './typing.ts';

/** If a handler changes the text, the line is saved for undo again. */
export function fireInsertEvent(vim: Editor, event: EventName): void {
  if (!hasHandlers(vim, event)) return;
  const { mode, buffer } = vim;
  const tick = buffer.changedTick;
  fireEvent(vim, event);
  vim.mode = mode;
  if (event !== 'InsertLeave' && vim.buffer === buffer && buffer.changedTick !== tick && buffer.options.modifiable)
    prepareEdit(vim, Math.min(vim.window.cursor.line, buffer.lines.count), 1);
}

/** With 'insertmode', a typed <Esc> only beeps. */
function escape(vim: Editor): KeyOutcome {
  return vim.options.insertmode && !hasUntypedKeys(vim) ? ringBell(vim) : 'leave';
}

function interrupt(vim: Editor, _key: Bytes, run: InsertRun): KeyOutcome {
  if (interruptsPrompt(vim)) return;
  if (!vim.inCommandWindow) return escape(vim);
  commandWindow(vim).result = 'edit';
  run.staysPut = true;
  return 'leave';
}

/** Leaves for one command of Normal mode. */
export function suspend(vim: Editor, run: InsertRun, staysPut: boolean): 'leave' {
  const { line, col } = vim.window.cursor;
  modeState(vim).resumeInsert = vim.mode === 'virtual-replace' ? 'V' : vim.mode === 'replace' ? 'R' : 'I';
  insertState(vim).lineEndLeft = !staysPut && !isVirtual(vim) && col >= cursorLine(vim).length ? line : 0;
  run.staysPut = staysPut;
  run.count = 0;
  return 'leave';
}

function* afterCtrlBackslash(vim: Editor, _key: Bytes, run: InsertRun): Keyed<KeyOutcome> {
  const key = yield* plainKey(vim);
  const letter = ['N', 'G', 'O'].find((name) => ctrl(name) === key);
  if (letter === undefined) {
    ungetKey(vim, key);
    return 'text';
  }
  vim.trace?.('insert', `i_CTRL-\\_CTRL-${letter}`);
  if (letter === 'G' && vim.options.insertmode) return;
  run.count = 0;
  return letter === 'O' ? suspend(vim, run, true) : 'leave';
}

function toggleReplace(vim: Editor): void {
  const { replaceMode } = insertState(vim);
  setVimVariable(vim, 'insertmode', isReplacing(vim) ? 'i' : replaceMode[0]);
  fireInsertEvent(vim, 'InsertChange');
  vim.mode = isReplacing(vim) ? 'insert' : replaceMode;
  noteModeChange(vim);
  appendRedo(vim, KEY.Insert);
}

function toggleLanguage(vim: Editor): void {
  const stream = keyStream(vim);
  const { options } = vim.buffer;
  if (hasLanguageMappings(vim)) options.iminsert = stream.language ? 0 : 1;
  else options.iminsert = options.iminsert === 2 ? 0 : 2;
  stream.language = options.iminsert === 1;
  vim.options.iminsert = options.iminsert;
}

function toggleReverse(vim: Editor): KeyOutcome {
  if (!vim.options.allowrevins) return 'text';
  const state = insertState(vim);
  const { cursor } = vim.window;
  if (state.backwardText) cursor.col = Math.min(cursor.col + state.backwardText.length, cursorLine(vim).length);
  vim.options.revins = !vim.options.revins;
  state.reversed = vim.mode === 'insert' && vim.options.revins;
  if (state.reversed) state.handedOn = { col: cursor.col, length: 0 };
}

function mappedCommand(vim: Editor, key: Bytes): void {
  const { mode } = vim;
  runMappedCommand(vim, key);
  vim.mode = mode;
  if (!undoTreeOf(vim.buffer).isOpen) insertState(vim).stretch.isSaved = false;
}

function help(vim: Editor): KeyOutcome {
  stuffKeys(vim, KEY.Help);
  return 'leave';
}

const nothing = (): void => {};

export const modeKeys: InsertKeys = {
  [KEY.Esc]: { tag: 'i_<Esc>', run: (vim, key) => (expandsAbbreviation(vim, key) ? undefined : escape(vim)) },
  [ctrl('C')]: { tag: 'i_CTRL-C', run: interrupt },
  [ctrl('O')]: {
    tag: 'i_CTRL-O',
    run: (vim, key, run) =>
      expandsAbbreviation(vim, key) ? undefined : suspend(vim, run, virtualEdit(vim).includes('onemore')),
  },
  [ctrl('L')]: {
    tag: 'i_CTRL-L',
    run: (vim, key) => (!vim.options.insertmode ? 'text' : expandsAbbreviation(vim, key) ? undefined : 'leave'),
  },
  [ctrl('Z')]: { tag: 'i_CTRL-Z', run: (vim) => (vim.options.insertmode ? undefined : 'text') },
  [ctrl('\\')]: { tag: 'i_CTRL-\\', run: afterCtrlBackslash },
  [ctrl('^')]: { tag: 'i_CTRL-^', run: toggleLanguage },
  [ctrl('_')]: { tag: 'i_CTRL-_', run: toggleReverse },
  [KEY.Insert]: { tag: 'i_<Insert>', run: toggleReplace },
  [KEY.kInsert]: { tag: 'i_<Insert>', run: toggleReplace },
  [KEY.Help]: { tag: 'i_<Help>', run: help },
  [KEY.F1]: { tag: 'i_<F1>', run: help },
  [KEY.Cmd]: { tag: '<Cmd>', run: mappedCommand },
  [KEY.ScriptCmd]: { tag: '<ScriptCmd>', run: mappedCommand },
  [KEY.CursorHold]: { tag: 'CursorHoldI', run: (vim) => fireInsertEvent(vim, 'CursorHoldI') },
  [KEY.Select]: { tag: 'Select-mode-mapping', run: nothing },
  [KEY.FocusGained]: { tag: 'FocusGained', run: nothing },
  [KEY.FocusLost]: { tag: 'FocusLost', run: nothing },
};
