// The keys that move the cursor in Insert mode (`:help ins-special-special`).
import { backwardWord, forwardWord } from '../../editing/motions/words.ts';
import { cursorLine, isVirtual, moveDown, moveUp, setWantedScreenCol } from '../../editor/cursor.ts';
import { stepLeft, stepRight, toScreenCol } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { openFoldsFor } from '../../editor/folds.ts';
import { tabStopsOf } from '../../editor/screen-columns.ts';
import { endUndoStep } from '../../editor/undo.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength } from '../../text/characters.ts';
import { ctrl, KEY, Modifier } from '../../text/key-notation.ts';
import { copyPosition, MAX_COL, type Position } from '../../text/position.ts';
import { screenColOf } from '../../text/width.ts';
import { withPlainKey } from '../char-entry.ts';
import { beep, keyStream, ringBell } from '../key-stream.ts';
import { appendRedo } from '../redo.ts';
import { scrollPages } from '../../editing/paging.ts';
import type { Binding } from './bindings.ts';
import { insertState } from './state.ts';
import { noteMove } from './stretch.ts';

/** A move within the line, which after CTRL-G U is part of the insert. */
function noteSideways(vim: Editor, key: Bytes, from?: Position): void {
  if (insertState(vim).received === 'join-undo') appendRedo(vim, `\x07U${key}`);
  else noteMove(vim, from);
  vim.window.wantsCursorCol = true;
}

function left(vim: Editor): void {
  const state = insertState(vim);
  const from = copyPosition(vim.window.cursor);
  if (stepLeft(vim)) {
    noteSideways(vim, KEY.Left, from);
    if (state.backwardText && vim.window.cursor.col >= state.backwardText.col) state.growBackwardText(1);
  } else if (vim.options.whichwrap.includes('[') && from.line > 1) {
    noteMove(vim, from);
    vim.window.cursor.line--;
    toScreenCol(vim, MAX_COL);
    vim.window.wantsCursorCol = true;
  } else ringBell(vim);
}

function right(vim: Editor): void {
  const state = insertState(vim);
  const { window } = vim;
  if (window.cursor.col < cursorLine(vim).length || isVirtual(vim)) {
    noteSideways(vim, KEY.Right);
    if (isVirtual(vim)) stepRight(vim);
    else window.cursor.col += charLength(cursorLine(vim), window.cursor.col);
    state.growBackwardText(-1);
  } else if (vim.options.whichwrap.includes(']') && window.cursor.line < vim.buffer.lines.count) {
    noteMove(vim);
    window.wantsCursorCol = true;
    [window.cursor.line, window.cursor.col] = [window.cursor.line + 1, 0];
  } else ringBell(vim);
}

function wordLeft(vim: Editor): void {
  const { line, col } = vim.window.cursor;
  if (line === 1 && col === 0) return ringBell(vim);
  noteSideways(vim, KEY.ShiftLeft);
  backwardWord(vim, 1);
}

function wordRight(vim: Editor): void {
  const { line, col } = vim.window.cursor;
  if (line === vim.buffer.lines.count && col >= cursorLine(vim).length) return ringBell(vim);
  noteSideways(vim, KEY.ShiftRight);
  forwardWord(vim, 1);
}

function toEdge(vim: Editor, screenCol: number, line = vim.window.cursor.line): void {
  const from = copyPosition(vim.window.cursor);
  vim.window.cursor.line = line;
  toScreenCol(vim, screenCol);
  setWantedScreenCol(vim, screenCol);
  noteMove(vim, from);
}

function vertically(vim: Editor, move: () => boolean, toStartCol = false): void {
  const state = insertState(vim);
  const from = copyPosition(vim.window.cursor);
  if (!move()) return ringBell(vim);
  if (toStartCol) {
    const { line, col, extra } = state.stretch.start;
    const text = vim.buffer.lines.get(Math.min(line || 1, vim.buffer.lines.count));
    toScreenCol(vim, screenColOf(text, col, tabStopsOf(vim.buffer)) + extra);
  }
  noteMove(vim, from);
  state.hasOwnIndent = false;
}

function page(vim: Editor, forward: boolean): void {
  if (!(keyStream(vim).modifiers & Modifier.Ctrl))
    return vertically(vim, () => scrollPages(vim, forward ? 1 : -1) || (beep(vim), false));
  if (vim.tabs.length === 1) return;
  noteMove(vim);
  vim.services.execute(vim, [forward ? 'tabnext' : 'tabprevious']);
}

function breakUndo(vim: Editor): void {
  const state = insertState(vim);
  endUndoStep(vim, true);
  state.earlierStart = state.origin;
  state.stretch.isSaved = false;
  state.stretch.start = copyPosition(vim.window.cursor);
}

const lineUp = (vim: Editor): void => vertically(vim, () => moveUp(vim, 1), true);
const lineDown = (vim: Editor): void => vertically(vim, () => moveDown(vim, 1), true);

const AFTER_CTRL_G = new Map<Bytes, [string, (vim: Editor) => void]>([
  ['k', ['k', lineUp]],
  [ctrl('K'), ['CTRL-K', lineUp]],
  [KEY.Up, ['<Up>', lineUp]],
  ['j', ['j', lineDown]],
  [ctrl('J'), ['CTRL-J', lineDown]],
  [KEY.Down, ['<Down>', lineDown]],
  ['u', ['u', breakUndo]],
  ['U', ['U', (vim) => void (insertState(vim).handedOn = 'join-undo')]],
]);

function afterCtrlG(vim: Editor, key: Bytes): void {
  const row = AFTER_CTRL_G.get(key);
  if (!row) return ringBell(vim);
  vim.trace?.('insert', `i_CTRL-G_${row[0]}`);
  row[1](vim);
}

/** A key that moves sideways, which may open a fold. */
function sideways(keys: Binding['keys'], move: (vim: Editor) => void): Binding {
  return {
    keys,
    run(vim) {
      openFoldsFor(vim, 'hor');
      move(vim);
    },
  };
}

const isShifted = (vim: Editor): boolean => (keyStream(vim).modifiers & Modifier.Shift) !== 0;
const pageUp = (vim: Editor): void => page(vim, false);
const pageDown = (vim: Editor): void => page(vim, true);

export const cursorBindings: readonly Binding[] = [
  { keys: { [ctrl('G')]: 'i_CTRL-G' }, run: (vim) => withPlainKey(vim, afterCtrlG) },
  sideways({ [KEY.Left]: 'i_<Left>' }, left),
  sideways({ [KEY.Right]: 'i_<Right>' }, right),
  sideways({ [KEY.ShiftLeft]: 'i_<S-Left>', [KEY.CtrlLeft]: 'i_<C-Left>' }, wordLeft),
  sideways({ [KEY.ShiftRight]: 'i_<S-Right>', [KEY.CtrlRight]: 'i_<C-Right>' }, wordRight),
  sideways({ [KEY.Home]: 'i_<Home>', [KEY.kHome]: 'i_<Home>', [KEY.ShiftHome]: 'i_<Home>' }, (vim) => toEdge(vim, 0)),
  sideways({ [KEY.End]: 'i_<End>', [KEY.kEnd]: 'i_<End>', [KEY.ShiftEnd]: 'i_<End>' }, (vim) => toEdge(vim, MAX_COL)),
  sideways({ [KEY.CtrlHome]: 'i_<C-Home>' }, (vim) => toEdge(vim, 0, 1)),
  sideways({ [KEY.CtrlEnd]: 'i_<C-End>' }, (vim) => toEdge(vim, MAX_COL, vim.buffer.lines.count)),
  { keys: { [KEY.Up]: 'i_<Up>' }, when: isShifted, run: pageUp },
  { keys: { [KEY.Down]: 'i_<Down>' }, when: isShifted, run: pageDown },
  { keys: { [KEY.Up]: 'i_<Up>' }, run: (vim) => vertically(vim, () => moveUp(vim, 1)) },
  { keys: { [KEY.Down]: 'i_<Down>' }, run: (vim) => vertically(vim, () => moveDown(vim, 1)) },
  { keys: { [KEY.PageUp]: 'i_<PageUp>', [KEY.kPageUp]: 'i_<PageUp>', [KEY.ShiftUp]: 'i_<S-Up>' }, run: pageUp },
  {
    keys: { [KEY.PageDown]: 'i_<PageDown>', [KEY.kPageDown]: 'i_<PageDown>', [KEY.ShiftDown]: 'i_<S-Down>' },
    run: pageDown,
  },
];
