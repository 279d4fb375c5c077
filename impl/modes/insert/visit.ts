// One stay in Insert, Replace or Virtual Replace mode: arriving, typing the text as often as asked, and leaving.
import { autoIndentState } from '../../editing/indent.ts';
import { indentChanges, type IndentChange } from '../../editing/indenting/reindent.ts';
import { cursorLine, cursorScreenCol, stepLeft, virtualEdit, wantedScreenCol } from '../../editor/cursor.ts';
import { warnIfReadOnly } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { modeState } from '../../editor/mode-state.ts';
import { isIndivisible } from '../../editor/screen-columns.ts';
import { fail } from '../../errors/errors.ts';
import { charLength, previousChar } from '../../text/characters.ts';
import { ctrl, KEY } from '../../text/key-notation.ts';
import { copyPosition } from '../../text/position.ts';
import { backspaceDigraphs } from '../char-entry.ts';
import { hasStuffedKeys, keyStream, repeatKeys } from '../key-stream.ts';
import type { Keyed } from '../key-table.ts';
import { noteModeChange } from '../mode-name.ts';
import { isKeyed } from '../normal/operator.ts';
import { appendRedo, restartInput, restoreRedo, saveRedo, startRedo } from '../redo.ts';
import type { Exit, Visit } from './bindings.ts';
import { completionState, forgetCompletion } from './completion/state.ts';
import { ENTRIES, type Entry } from './entries.ts';
import { fireEnter, fireInsertEvent } from './events.ts';
import { typeUntilExit, typeWaitingKeys } from './loop.ts';
import { penOf } from './pens.ts';
import { insertState } from './state.ts';
import { endStretch, stretchAtCursor } from './stretch.ts';

/** The start of the insert, and what <BS> restores, keep in step with a new indent. */
function followIndent(vim: Editor, change: IndentChange): void {
  const { start } = insertState(vim).stretch;
  if (vim.window.cursor.line === start.line) start.col = Math.max(0, start.col && start.col - change.shrunk);
  penOf(vim).followIndent(change);
}

/** After CTRL-O nothing is typed yet, and the cursor goes past the last character again if it was there or wants to be. */
function takeUpAgain(vim: Editor): void {
  const state = insertState(vim);
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  const wantsEnd = state.lineEndLeft === cursor.line || wantedScreenCol(vim) > cursorScreenCol(vim);
  if (wantsEnd && cursor.col + charLength(text, cursor.col) === text.length) cursor.col = text.length;
  state.lineEndLeft = 0;
  state.stretch.hasEnded = true;
}

/** An automatic indent counts only if the command that starts the mode has just made it. */
function forgetOldIndent(vim: Editor): void {
  const indent = autoIndentState(vim);
  if (!indent.isUntouched) indent.col = 0;
  indent.suspendedIndent = 0;
  indentChanges(vim).listener ??= (change) => followIndent(vim, change);
}

function arrive(vim: Editor, entry: Entry, count: number): Visit {
  const state = insertState(vim);
  const modes = modeState(vim);
  state.wasResumed = modes.resumeInsert !== '';
  if (!entry.isBorrowed) fireEnter(vim, entry);
  state.begin(entry, stretchAtCursor(vim), vim.options.revins);
  forgetOldIndent(vim);
  if (entry.keys !== '' && modes.resumeInsert === '') startRedo(vim, { register: '', count }, entry.keys);
  restartInput(vim);
  // After an insert, the next message need not go below an earlier error.
  if (vim.messages.showsError && keyStream(vim).wasTyped) vim.messages.startsAfresh = true;
  const resumes = modes.resumeInsert !== '' && !hasStuffedKeys(vim);
  if (resumes) modes.resumeInsert = '';
  vim.mode = entry.mode;
  noteModeChange(vim);
  state.stopping = false;
  if (resumes) takeUpAgain(vim);
  keyStream(vim).language = vim.buffer.options.iminsert === 1;
  backspaceDigraphs(vim).reset();
  if (!vim.options.insertmode && !state.wasResumed) warnIfReadOnly(vim, vim.buffer);
  const shownLine = entry.opensLine || entry === ENTRIES.operator ? 0 : vim.window.cursor.line;
  return { entry, copies: entry === ENTRIES.r ? 0 : count - 1, lastKey: '', shownLine };
}

/** Types the keys of the insert again. An error drops the rest of them, and the user's keys go on in their place. */
function* typeCopies(vim: Editor, visit: Visit, exit: Exit): Keyed<Exit> {
  const { entry } = visit;
  const { stretch } = insertState(vim);
  const original = (stretch.original = saveRedo(vim));
  const keys = (entry.opensLine ? '\n' : '') + original.last.input + (entry.isBorrowed ? KEY.Esc : '');
  while (exit.repeats && visit.copies-- > 0 && !vim.flow.interrupted) {
    if (vim.options.cpoptions.includes('X')) vim.mode = 'insert';
    repeatKeys(vim, keys);
    exit = yield* typeUntilExit(vim, visit);
    if (stretch.hasEnded) break;
    restoreRedo(vim, original);
  }
  return exit;
}

/** For one command the cursor moves only where Normal mode could not have it. */
function stepOntoText(vim: Editor, comesBack: boolean): void {
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  if ((cursor.col === 0 && cursor.extra === 0) || (comesBack && (cursor.col < text.length || vim.visual.active)))
    return;
  if (cursor.extra === 0 && virtualEdit(vim) !== 'all') cursor.col = previousChar(text, cursor.col);
  else {
    stepLeft(vim);
    if (virtualEdit(vim) === 'all' && isIndivisible(text, cursor.col)) cursor.extra = 0;
    if (comesBack) cursor.extra++;
  }
}

function depart(vim: Editor, { isBorrowed }: Entry, exit: Exit): void {
  const state = insertState(vim);
  const modes = modeState(vim);
  const { col } = vim.window.cursor;
  if (autoIndentState(vim).isUntouched || modes.resumeInsert !== '') wantedScreenCol(vim);
  if (!state.stretch.hasEnded) endStretch(vim, exit.stepsBack ? 'leaving' : 'staying-put');
  if (!isBorrowed) fireInsertEvent(vim, 'InsertLeavePre');
  const comesBack = modes.resumeInsert !== '';
  // Where the indent went, the wanted column stays after it.
  if (!comesBack && col === vim.window.cursor.col) vim.window.wantsCursorCol = true;
  if (!vim.modifiers.keepjumps) vim.buffer.marks.lastInsert = copyPosition(vim.window.cursor);
  if (exit.stepsBack && !state.reversed) stepOntoText(vim, comesBack);
  vim.mode = 'normal';
  noteModeChange(vim);
  if (!isBorrowed && exit.firesLeave) fireInsertEvent(vim, 'InsertLeave');
}

/** Tells whether copies are due. */
function noteLeaving(vim: Editor, { entry, copies }: Visit): boolean {
  if (insertState(vim).stretch.hasEnded) return false;
  if (!entry.isBorrowed) appendRedo(vim, vim.options.insertmode ? ctrl('L') : KEY.Esc);
  return copies > 0;
}

function* finishVisit(vim: Editor, visit: Visit, step: Exit | Keyed<Exit | void>): Keyed<void> {
  let exit: Exit;
  try {
    exit = yield* typeUntilExit(vim, visit, step);
    if (noteLeaving(vim, visit)) exit = yield* typeCopies(vim, visit, exit);
  } finally {
    forgetCompletion(vim);
  }
  depart(vim, visit.entry, exit);
}

/** Gives the work that is left, unless the keys that wait lead straight through the mode, as a script's mostly do. */
export function visitMode(vim: Editor, entry: Entry, count: number): Keyed<void> | undefined {
  if (vim.sandbox > 0) fail(48);
  if (vim.textLock > 0 || completionState(vim).current) fail(565);
  const visit = arrive(vim, entry, count);
  let step: Exit | Keyed<Exit | void>;
  try {
    step = typeWaitingKeys(vim, visit);
  } catch (thrown) {
    forgetCompletion(vim);
    throw thrown;
  }
  if (isKeyed(step) || visit.copies > 0) return finishVisit(vim, visit, step);
  noteLeaving(vim, visit);
  forgetCompletion(vim);
  depart(vim, entry, step);
}
