// How text changes. Every edit is three stages: `prepareEdit` (may it change? save it for undo), `writeLines`, and
// `finishEdit` (b:changedtick, 'modified', the `.` mark, observers). `replaceLines` is the three in one. A command
// whose stages cover different lines, which shows in what undo reports, calls them itself.
import { fail, FAILED } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { MAX_COL, position } from '../text/position.ts';
import { fireEvent, runningEvent } from './autocommands.ts';
import { isModified } from './buffer-file.ts';
import type { Buffer } from './buffer.ts';
import type { Editor } from './editor.ts';
import { showPlace } from './error-flow.ts';
import { defineLocalState } from './feature-state.ts';
import { flushBeforeShift, recordChange } from './listeners.ts';
import { adjustMarks, DELETED, noteChange } from './marks.ts';
import { put, remember, startMessage } from './messages.ts';
import { clampAnchor } from './selection.ts';
import { recordLines, saveLineUndo } from './undo.ts';
import { setVimVariable } from './vim-variables.ts';

/** Told of a change to `count` lines from `line` on, which are now `count + grown` lines. */
export type EditObserver = (
  vim: Editor,
  buffer: Buffer,
  line: number,
  col: number,
  count: number,
  grown: number,
) => void;

export const editState = defineLocalState(() => ({
  /** W10 was given. Reading or writing the file, or setting 'readonly', clears it. */
  warned: false,
  observers: [] as EditObserver[],
}));

const READ_ONLY_WARNING = 'W10: Warning: Changing a readonly file';

export function checkModifiable(vim: Editor, buffer = vim.buffer): void {
  if (!buffer.options.modifiable) fail(21);
  if (vim.sandbox > 0) fail(48);
  if (vim.textLock > 0) fail(565);
}

export function warnIfReadOnly(vim: Editor, buffer: Buffer): void {
  if (!buffer.options.readonly || isModified(buffer) || editState(buffer).warned) return;
  if (runningEvent(vim)) return;
  fireEvent(vim, 'FileChangedRO', { buffer });
  if (!buffer.options.readonly) return;
  editState(buffer).warned = true;
  startMessage(vim);
  showPlace(vim);
  Object.assign(vim.messages, { scrolled: true, startsAfresh: false });
  remember(vim.messages, READ_ONLY_WARNING);
  put(vim, READ_ONLY_WARNING);
  setVimVariable(vim, 'warningmsg', READ_ONLY_WARNING);
}

/** As `prepareEdit`, but `U` is not told: so it is with `:substitute` and `setline()`. */
export function saveForUndo(vim: Editor, first: number, count: number, buffer = vim.buffer): void {
  checkModifiable(vim, buffer);
  warnIfReadOnly(vim, buffer);
  if (first + count > buffer.lines.count + 1 && buffer.options.readonly) fail(881);
  recordLines(vim, buffer, first, count);
}

/**
 * Call before `count` lines from `first` on change; it throws where they may not. Until the next call, any number of
 * lines can be written in their place and undo will take them all back.
 */
export function prepareEdit(vim: Editor, first: number, count: number, buffer = vim.buffer): void {
  if (count < 0 || first + count > buffer.lines.count + 1) throw FAILED;
  if (count === 1) saveLineUndo(vim, buffer, first);
  saveForUndo(vim, first, count, buffer);
}

/** Changes the text and nothing else. */
export function writeLines(
  vim: Editor,
  first: number,
  count: number,
  added: readonly Bytes[],
  buffer = vim.buffer,
): void {
  const { lines } = buffer;
  if (count === 0 && added.length === 0) return;
  if (added.length > count) vim.budget.checkItems(lines.count + added.length - count);
  if (added.length !== count) flushBeforeShift(vim, buffer, first + Math.min(count, added.length));
  buffer.isEmpty = added.length === 0 && first === 1 && count >= lines.count;
  if (!buffer.isEmpty) return lines.replace(first, count, added);
  // The last line stays, emptied, and so a `:global` that has flagged it still comes to it.
  lines.remove(1, lines.count - 1);
  lines.set(1, '');
}

export function writeLine(vim: Editor, line: number, text: Bytes, buffer = vim.buffer): void {
  if (text.length > vim.budget.maxBytes) vim.budget.checkBytes(text.length);
  buffer.lines.set(line, text);
  buffer.isEmpty = false;
}

export function markModified(vim: Editor, buffer: Buffer): void {
  if (!buffer.options.modified) {
    warnIfReadOnly(vim, buffer);
    buffer.options.modified = true;
  }
  buffer.changedTick++;
}

/** Call after `count` lines from `line` on have become `count + grown` lines. It moves no marks. */
export function finishEdit(vim: Editor, line: number, col: number, count = 1, grown = 0, buffer = vim.buffer): void {
  markModified(vim, buffer);
  recordChange(vim, buffer, line, col, count, grown);
  if (vim.visual.active && buffer === vim.buffer) clampAnchor(vim);
  const { observers } = editState(buffer);
  for (let index = 0; index < observers.length; index++) observers[index](vim, buffer, line, col, count, grown);
  noteChange(vim, buffer, line, col);
}

/** `finishEdit` for `count` new lines from `first` on, with the marks below them moved. */
export function finishInsert(vim: Editor, first: number, count: number, buffer = vim.buffer): void {
  adjustMarks(vim, buffer, first, MAX_COL, count, 0);
  finishEdit(vim, first, 0, 0, count, buffer);
}

/** `finishEdit` for `count` lines that were at `first`, with their marks deleted and those below moved. */
export function finishDelete(vim: Editor, first: number, count: number, buffer = vim.buffer): void {
  adjustMarks(vim, buffer, first, first + count - 1, DELETED, 0 - count);
  finishEdit(vim, first, 0, count, 0 - count, buffer);
}

/** `count` lines from `first` on give way to `added`. Lines that are only overwritten keep their marks. */
export function replaceLines(vim: Editor, buffer: Buffer, first: number, count: number, added: readonly Bytes[]): void {
  saveForUndo(vim, first, count, buffer);
  writeLines(vim, first, count, added, buffer);
  const grown = added.length - count;
  if (grown !== 0) adjustMarks(vim, buffer, first + Math.min(count, added.length), first + count - 1, DELETED, grown);
  finishEdit(vim, first, 0, count, grown, buffer);
}

/** `col` is where the change counts as made. */
export function setLine(vim: Editor, line: number, text: Bytes, col = 0): void {
  saveForUndo(vim, line, 1);
  writeLine(vim, line, text);
  finishEdit(vim, line, col);
}

/** The first added line gets the number `first`. The cursor is left alone. */
export function insertLines(vim: Editor, first: number, added: readonly Bytes[]): void {
  saveForUndo(vim, first, 0);
  writeLines(vim, first, 0, added);
  finishInsert(vim, first, added.length);
}

/** The cursor is left alone, so it may end up past the last line. */
export function deleteLines(vim: Editor, first: number, count: number): void {
  const { buffer } = vim;
  saveForUndo(vim, first, count);
  const deleted = buffer.isEmpty ? 0 : count;
  writeLines(vim, first, deleted, []);
  finishDelete(vim, first, deleted);
}

/** Puts `text` for `length` bytes of a line that `prepareEdit` has covered already. */
export function writeText(vim: Editor, line: number, col: number, length: number, text: Bytes): void {
  const old = vim.buffer.lines.get(line);
  writeLine(vim, line, old.slice(0, col) + text + old.slice(col + length));
  finishEdit(vim, line, col);
}

/** Puts `text`, which holds no line break, for `length` bytes of a line. */
export function replaceText(vim: Editor, line: number, col: number, length: number, text: Bytes): void {
  prepareEdit(vim, line, 1);
  writeText(vim, line, col, length, text);
}

/** Sets `'[` and `']`, unless `:lockmarks` is in force. Each keeps the offset that 'virtualedit' gave it. */
export function setChangeMarks(vim: Editor, line: number, col: number, endLine: number, endCol: number): void {
  if (vim.modifiers.lockmarks) return;
  const { marks } = vim.buffer;
  marks.changeStart = position(line, col, marks.changeStart.extra);
  marks.changeEnd = position(endLine, endCol, marks.changeEnd.extra);
}
