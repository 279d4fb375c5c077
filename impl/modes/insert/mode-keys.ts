// The keys of Insert mode that leave it or change how it works.
import { cursorLine, isVirtual, virtualEdit } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { modeState } from '../../editor/mode-state.ts';
import { undoTreeOf } from '../../editor/undo.ts';
import { setVimVariable } from '../../editor/vim-variables.ts';
import type { Bytes } from '../../text/bytes.ts';
import { ctrl, KEY } from '../../text/key-notation.ts';
import { withPlainKey } from '../char-entry.ts';
import { commandWindow } from '../cmdline/line.ts';
import { hasUntypedKeys, keyStream, ringBell, stuffKeys, ungetKey } from '../key-stream.ts';
import { runMappedCommand } from '../mapped-command.ts';
import { hasLanguageMappings } from '../mappings/table.ts';
import { noteModeChange } from '../mode-name.ts';
import { appendRedo } from '../redo.ts';
import { EXITS, type Binding, type Exit, type KeyOutcome } from './bindings.ts';
import { fireInsertEvent } from './events.ts';
import { insertState, isReplacing } from './state.ts';

const inCommandWindow = (vim: Editor): boolean => vim.inCommandWindow;
const hasInsertMode = (vim: Editor): boolean => vim.options.insertmode;

/** With 'insertmode', a typed <Esc> or CTRL-C only beeps. */
function unlessHome(exit: Exit): Binding['run'] {
  return (vim) => (vim.options.insertmode && !hasUntypedKeys(vim) ? ringBell(vim) : exit);
}

function closingWindow(result: 'edit' | 'execute', exit: Exit): Binding['run'] {
  return (vim) => {
    commandWindow(vim).result = result;
    return exit;
  };
}

/** Leaves for one command of Normal mode. */
function suspend(vim: Editor, staysPut: boolean): Exit {
  const { line, col } = vim.window.cursor;
  vim.messages.startedCount = 0;
  modeState(vim).resumeInsert = vim.mode === 'virtual-replace' ? 'V' : vim.mode === 'replace' ? 'R' : 'I';
  insertState(vim).lineEndLeft = !staysPut && !isVirtual(vim) && col >= cursorLine(vim).length ? line : 0;
  return staysPut ? EXITS.inPlace : EXITS.atOnce;
}

const AFTER_BACKSLASH = new Map<Bytes, [tag: string, run: (vim: Editor) => KeyOutcome]>([
  [ctrl('N'), ['i_CTRL-\\_CTRL-N', () => EXITS.atOnce]],
  [ctrl('G'), ['i_CTRL-\\_CTRL-G', (vim) => (vim.options.insertmode ? undefined : EXITS.atOnce)]],
  [ctrl('O'), ['i_CTRL-\\_CTRL-O', (vim) => suspend(vim, true)]],
]);

function afterBackslash(vim: Editor, key: Bytes): KeyOutcome {
  const row = AFTER_BACKSLASH.get(key);
  if (!row) ungetKey(vim, key);
  else vim.trace?.('insert', row[0]);
  return row ? row[1](vim) : 'text';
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

function toggleReverse(vim: Editor): void {
  const state = insertState(vim);
  const { cursor } = vim.window;
  if (state.backwardText) cursor.col = Math.min(cursor.col + state.backwardText.length, cursorLine(vim).length);
  vim.options.revins = !vim.options.revins;
  vim.options.hkmap = vim.options.revins !== vim.window.options.rightleft;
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
  return EXITS.escape;
}

const nothing = (): void => {};

export const modeBindings: readonly Binding[] = [
  {
    keys: { [KEY.CR]: 'i_<CR>', [KEY.NL]: 'i_<NL>' },
    when: inCommandWindow,
    run: closingWindow('execute', EXITS.escape),
  },
  { keys: { [ctrl('C')]: 'i_CTRL-C' }, when: inCommandWindow, run: closingWindow('edit', EXITS.interruptInPlace) },
  { keys: { [ctrl('C')]: 'i_CTRL-C' }, run: unlessHome(EXITS.interrupt) },
  { keys: { [KEY.Esc]: 'i_<Esc>' }, endsWord: true, run: unlessHome(EXITS.escape) },
  {
    keys: { [ctrl('O')]: 'i_CTRL-O' },
    endsWord: true,
    run: (vim) => suspend(vim, virtualEdit(vim).includes('onemore')),
  },
  { keys: { [ctrl('L')]: 'i_CTRL-L' }, when: hasInsertMode, endsWord: true, run: () => EXITS.escape },
  { keys: { [ctrl('Z')]: 'i_CTRL-Z' }, when: hasInsertMode, run: nothing },
  { keys: { [ctrl('\\')]: 'i_CTRL-\\' }, run: (vim) => withPlainKey(vim, afterBackslash) },
  { keys: { [ctrl('^')]: 'i_CTRL-^' }, run: toggleLanguage },
  { keys: { [ctrl('_')]: 'i_CTRL-_' }, when: (vim) => vim.options.allowrevins, run: toggleReverse },
  { keys: { [KEY.Insert]: 'i_<Insert>', [KEY.kInsert]: 'i_<Insert>' }, run: toggleReplace },
  { keys: { [KEY.Help]: 'i_<Help>', [KEY.F1]: 'i_<F1>' }, run: help },
  { keys: { [KEY.Cmd]: '<Cmd>', [KEY.ScriptCmd]: '<ScriptCmd>' }, run: mappedCommand },
  { keys: { [KEY.CursorHold]: 'CursorHoldI' }, run: (vim) => fireInsertEvent(vim, 'CursorHoldI') },
  {
    keys: { [KEY.Select]: 'Select-mode-mapping', [KEY.FocusGained]: 'FocusGained', [KEY.FocusLost]: 'FocusLost' },
    run: nothing,
  },
];
