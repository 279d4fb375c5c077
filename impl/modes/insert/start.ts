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
import { hasStuffedKeys, keyStream, repeatKeys } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { appendRedo, restartInput, restoreRedo, saveRedo, startRedo } from '../redo.ts';
import { completionState, forgetCompletion } from './completion/state.ts';
import { typeUntilLeft } from './loop.ts';
import { fireInsertEvent } from './mode-keys.ts';
import { insertState, type InsertRun } from './state.ts';
import { endStretch, stretchAtCursor } from './stretch.ts';
import { followIndent } from './text-changes.ts';
import { ENTRIES, resumingEntry, type Entry, type EntryName } from './entries.ts';

export { insertState };

export interface InsertOptions {
  /** An operator gives none. */
  readonly command?: EntryName;
  readonly count?: number;
  /** Insert mode is resumed afterwards if CTRL-O ran this command, even if it was typed. */
  readonly keepsResume?: boolean;
}

/** The cursor is put back unless a handler sets `v:char`. */
function fireEnter(vim: Editor, { mode }: Entry): void {
  setVimVariable(vim, 'insertmode', mode[0]);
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

function enter(vim: Editor, entry: Entry, count: number): void {
  const state = insertState(vim);
  const modes = modeState(vim);
  const indent = autoIndentState(vim);
  state.wasResumed = modes.resumeInsert !== '';
  if (!entry.isBorrowed) fireEnter(vim, entry);
  const stretch = (state.stretch = stretchAtCursor(vim));
  if (entry.opensLine) stretch.start.col = 0;
  state.earlierStart = state.handedOn = undefined;
  state.firstBlankScreenCol = MAX_COL;
  if (!indent.isUntouched) indent.col = 0;
  indent.suspendedIndent = 0;
  if (entry.keys !== '' && modes.resumeInsert === '') startRedo(vim, { register: '', count }, entry.keys);
  vim.mode = entry.mode;
  state.replaceMode = entry.mode === 'insert' ? 'replace' : entry.mode;
  const resumes = modes.resumeInsert !== '' && !hasStuffedKeys(vim);
  if (resumes) modes.resumeInsert = '';
  noteModeChange(vim);
  state.stopping = state.typedSpace = false;
  state.reversed = vim.mode === 'insert' && vim.options.revins;
  stretch.hasEnded = resumes;
  if (resumes) returnToLineEnd(vim);
  state.mayReindent = true;
  restartInput(vim);
  keyStream(vim).language = vim.buffer.options.iminsert === 1;
  indentChanges(vim).listener ??= (change) => followIndent(vim, change);
  if (!vim.options.insertmode && !state.wasResumed) warnIfReadOnly(vim, vim.buffer);
  backspaceDigraphs(vim).reset();
}

/** Types the keys of the insert again, as often as the count asks. `key` ended the first time; gives that of the last. */
function* typeCopies(vim: Editor, run: InsertRun, key: Bytes): Keyed<Bytes> {
  const state = insertState(vim);
  const once = saveRedo(vim);
  const keys = (run.entry.opensLine ? '\n' : '') + once.last.input + (run.entry.isBorrowed ? KEY.Esc : '');
  while (!vim.flow.interrupted && --run.count > 0) {
    if (vim.options.cpoptions.includes('X')) vim.mode = 'insert';
    repeatKeys(vim, keys);
    key = yield* typeUntilLeft(vim, run);
    if (state.stretch.hasEnded) break;
    // The copies are no part of what `.` repeats.
    restoreRedo(vim, once);
  }
  return key;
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
  if (!state.stretch.hasEnded) endStretch(vim, run.staysPut ? 'staying-put' : 'leaving');
  if (!run.entry.isBorrowed) fireInsertEvent(vim, 'InsertLeavePre');
  // Where the indent went, the wanted column stays after it.
  if (modeState(vim).resumeInsert === '' && col === vim.window.cursor.col) vim.window.wantsCursorCol = true;
  if (!vim.modifiers.keepjumps) vim.buffer.marks.lastInsert = copyPosition(vim.window.cursor);
  if (!run.staysPut && !state.reversed) stepOntoText(vim);
  vim.mode = 'normal';
  noteModeChange(vim);
  if (!run.entry.isBorrowed && key !== ctrl('C')) fireInsertEvent(vim, 'InsertLeave');
}

/** Tells whether it was left by CTRL-O. */
function* runMode(vim: Editor, entry: Entry, count: number): Keyed<boolean> {
  if (vim.sandbox > 0) fail(48);
  if (vim.textLock > 0 || completionState(vim).current) fail(565);
  enter(vim, entry, count);
  const run: InsertRun = {
    entry,
    count: entry === ENTRIES.r ? 1 : count,
    lastKey: '',
    shownLine: entry.opensLine || entry === ENTRIES.operator ? 0 : vim.window.cursor.line,
    staysPut: false,
  };
  let key: Bytes;
  try {
    key = yield* typeUntilLeft(vim, run);
    if (!insertState(vim).stretch.hasEnded) {
      if (!entry.isBorrowed) appendRedo(vim, vim.options.insertmode ? ctrl('L') : KEY.Esc);
      if (run.count > 1) key = yield* typeCopies(vim, run, key);
    }
  } finally {
    forgetCompletion(vim);
  }
  leave(vim, run, key);
  return modeState(vim).resumeInsert !== '';
}

/** Runs the mode up to <Esc> or CTRL-O, and tells whether it was the latter. */
export function* insertMode(
  vim: Editor,
  { command = 'operator', count = 1, keepsResume }: InsertOptions = {},
): Keyed<boolean> {
  const modes = modeState(vim);
  const isReplayed = command === 'operator' ? !keyStream(vim).wasTyped || vim.options.insertmode : hasStuffedKeys(vim);
  const outer = keepsResume || isReplayed ? modes.resumeInsert : '';
  modes.resumeInsert = '';
  const suspended = yield* runMode(vim, ENTRIES[command], count);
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
  stream.holdsInsert &&= stream.queue.hasScriptKeys;
  if (justLeft || vim.visual.active || hasStuffedKeys(vim) || stream.holdsInsert) return;
  yield* runMode(vim, resumingEntry(modeState(vim).resumeInsert), 1);
}
