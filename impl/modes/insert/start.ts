// Entering, repeating and leaving Insert, Replace and Virtual Replace mode.
import { isIndivisible } from '../../editor/screen-columns.ts';
import { autoIndentState } from '../../editing/indent.ts';
import { indentChanges } from '../../editing/indenting/reindent.ts';
import { hasHandlers } from '../../editor/autocommands.ts';
import {
  clampCursorCol,
  cursorLine,
  cursorScreenCol,
  stepLeft,
  virtualEdit,
  wantedScreenCol,
} from '../../editor/cursor.ts';
import { warnIfReadOnly } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { noteModeChange } from '../mode-name.ts';
import { modeState } from '../../editor/mode-state.ts';
import { setVimVariable, vimVariable } from '../../editor/vim-variables.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar } from '../../text/characters.ts';
import { ctrl, KEY } from '../../text/key-notation.ts';
import { comparePositions, copyPosition, MAX_COL } from '../../text/position.ts';
import { backspaceDigraphs } from '../char-entry.ts';
import { hasStuffedKeys, keyStream } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { appendRedo, redoState, replayInsert, startRedo } from '../redo.ts';
import { completionState, forgetCompletion } from './completion/state.ts';
import { resetIdle } from './idle.ts';
import { typeUntilLeft } from './loop.ts';
import { fireInsertEvent } from './mode-keys.ts';
import { insertState, type InsertRun } from './state.ts';
import { endStretch, noteStart, setMoved } from './stretch.ts';
import { followIndent } from './text-changes.ts';

export { insertState };

export interface InsertOptions {
  /** The command's key, or `g` for `gI`, `V` for `gR` and `v` for `gr`. An operator gives none, and notes itself for `.`. */
  readonly command?: Bytes;
  readonly count?: number;
  /** Insert mode is resumed afterwards if CTRL-O ran this command, even if it was typed. */
  readonly keepsResume?: boolean;
}

const REDO_KEYS: Readonly<Record<Bytes, Bytes>> = { g: 'gI', V: 'gR', v: 'gr' };

/** `r<CR>` and `gr` borrow the mode for one character. They fire no event, and need no <Esc> when repeated. */
const isBorrowed = (command: Bytes): boolean => command === 'r' || command === 'v';

/** The cursor is put back unless a handler sets `v:char`. */
function fireEnter(vim: Editor, command: Bytes): void {
  setVimVariable(vim, 'insertmode', command === 'R' ? 'r' : command === 'V' ? 'v' : 'i');
  if (!hasHandlers(vim, 'InsertEnter')) return;
  const cursor = copyPosition(vim.window.cursor);
  setVimVariable(vim, 'char', '');
  fireInsertEvent(vim, 'InsertEnter');
  const stays = vimVariable(vim, 'char') !== '' || cursor.line > vim.buffer.lines.count;
  if (stays || comparePositions(cursor, vim.window.cursor) === 0) return;
  vim.window.cursor = cursor;
  vim.mode = 'insert';
  clampCursorCol(vim);
}

/** After CTRL-O the cursor goes past the last character again, if it was there or wants to be. */
function returnToLineEnd(vim: Editor): void {
  const state = insertState(vim);
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  const wantsEnd = state.lineEndLeft === cursor.line || wantedScreenCol(vim) > cursorScreenCol(vim);
  if (wantsEnd && cursor.col + charLength(text, cursor.col) === text.length) cursor.col = text.length;
  state.lineEndLeft = 0;
}

function enter(vim: Editor, command: Bytes, count: number): void {
  const state = insertState(vim);
  const modes = modeState(vim);
  const indent = autoIndentState(vim);
  state.wasResumed = modes.resumeInsert !== '';
  state.originFollowsStart = true;
  if (!isBorrowed(command)) fireEnter(vim, command);
  noteStart(vim, state);
  if (command === 'o' || command === 'O') state.start.col = 0;
  state.firstBlankScreenCol = MAX_COL;
  if (!indent.isUntouched) indent.col = 0;
  indent.suspendedIndent = 0;
  if (command !== '' && modes.resumeInsert === '') startRedo(vim, count + (REDO_KEYS[command] ?? command));
  state.replaceMode = command === 'V' || command === 'v' ? 'virtual-replace' : 'replace';
  vim.mode = command === 'R' || state.replaceMode === 'virtual-replace' ? state.replaceMode : 'insert';
  const resumes = modes.resumeInsert !== '' && !hasStuffedKeys(vim);
  if (resumes) modes.resumeInsert = '';
  noteModeChange(vim);
  state.stopping = state.reversedIsKept = state.typedSpace = false;
  state.reversed = vim.mode === 'insert' && vim.options.revins;
  state.reversedCount = 0;
  setMoved(vim, resumes);
  if (resumes) returnToLineEnd(vim);
  state.needsUndo = state.mayReindent = true;
  state.commandLength = redoState(vim).keys.length;
  keyStream(vim).language = vim.buffer.options.iminsert === 1;
  indentChanges(vim).listener ??= (change) => followIndent(vim, change);
  if (!vim.options.insertmode && !state.wasResumed) warnIfReadOnly(vim, vim.buffer);
  backspaceDigraphs(vim).reset();
  resetIdle(vim);
}

/** Queues the text again if the count asks for more. */
function repeats(vim: Editor, run: InsertRun): boolean {
  if (!isBorrowed(run.command)) appendRedo(vim, vim.options.insertmode ? ctrl('L') : KEY.Esc);
  if (vim.flow.interrupted || --run.count <= 0) return false;
  if (vim.options.cpoptions.includes('X')) vim.mode = 'insert';
  replayInsert(vim);
  if (isBorrowed(run.command)) keyStream(vim).queue.replayed.add(KEY.Esc);
  return true;
}

function stepOntoText(vim: Editor): void {
  const { cursor } = vim.window;
  const resumes = modeState(vim).resumeInsert !== '';
  const text = cursorLine(vim);
  if ((cursor.col === 0 && cursor.extra === 0) || (resumes && (cursor.col < text.length || vim.visual.active))) return;
  if (cursor.extra === 0 && virtualEdit(vim) !== 'all') cursor.col = previousChar(text, cursor.col);
  else {
    stepLeft(vim);
    if (isIndivisible(text, cursor.col)) cursor.extra = 0;
    if (resumes) cursor.extra++;
  }
}

function leave(vim: Editor, run: InsertRun, key: Bytes): void {
  const state = insertState(vim);
  const { col } = vim.window.cursor;
  if (autoIndentState(vim).isUntouched || modeState(vim).resumeInsert !== '') wantedScreenCol(vim);
  if (!state.moved) endStretch(vim, run.staysPut ? 'staying-put' : 'leaving');
  if (!isBorrowed(run.command)) fireInsertEvent(vim, 'InsertLeavePre');
  // Where the indent went, the wanted column stays after it.
  if (modeState(vim).resumeInsert === '' && col === vim.window.cursor.col) vim.window.wantsCursorCol = true;
  if (!vim.modifiers.keepjumps) vim.buffer.marks.lastInsert = copyPosition(vim.window.cursor);
  if (!run.staysPut && !state.reversed) stepOntoText(vim);
  vim.mode = 'normal';
  noteModeChange(vim);
  if (!isBorrowed(run.command) && key !== ctrl('C')) fireInsertEvent(vim, 'InsertLeave');
}

/** Tells whether it was left by CTRL-O. */
function* runMode(vim: Editor, command: Bytes, count: number): Keyed<boolean> {
  if (vim.sandbox > 0) fail(48);
  if (vim.textLock > 0 || completionState(vim).current) fail(565);
  enter(vim, command, count);
  const run: InsertRun = {
    command,
    count: command === 'r' ? 1 : count,
    lastKey: '',
    shownLine: command === 'o' || command === 'O' || command === '' ? 0 : vim.window.cursor.line,
    staysPut: false,
  };
  let key: Bytes;
  try {
    do key = yield* typeUntilLeft(vim, run);
    while (!insertState(vim).moved && repeats(vim, run));
  } finally {
    forgetCompletion(vim);
    redoState(vim).frozen = false;
  }
  leave(vim, run, key);
  return modeState(vim).resumeInsert !== '';
}

/** Runs the mode up to <Esc> or CTRL-O, and tells whether it was the latter. */
export function* insertMode(vim: Editor, { command = '', count = 1, keepsResume }: InsertOptions = {}): Keyed<boolean> {
  const modes = modeState(vim);
  const isReplayed = command === '' ? !keyStream(vim).wasTyped || vim.options.insertmode : hasStuffedKeys(vim);
  const outer = keepsResume || isReplayed ? modes.resumeInsert : '';
  modes.resumeInsert = '';
  const suspended = yield* runMode(vim, command, count);
  insertState(vim).justLeft = suspended;
  if (!suspended) modes.resumeInsert = outer;
  return suspended;
}

/** After a command of Normal mode: goes back to Insert mode if that is due. */
export function* resumeInsert(vim: Editor): Keyed<void> {
  const state = insertState(vim);
  const stream = keyStream(vim);
  const { justLeft } = state;
  state.justLeft = false;
  stream.holdsInsert &&= stream.queue.typeahead.untyped > 0;
  if (justLeft || vim.visual.active || hasStuffedKeys(vim) || stream.holdsInsert) return;
  yield* runMode(vim, modeState(vim).resumeInsert.toUpperCase(), 1);
}
