// The cursor's smallest moves: to the start of a line, a character sideways, and lines up or down.
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar } from '../../text/characters.ts';
import type { Editor } from '../editor.ts';
import { closedFoldAt, mayHaveFolds } from '../folds.ts';
import { cursorStartScreenCol, toScreenCol, toWantedScreenCol, virtualSpanAt } from './cells.ts';
import { cursorLine, isInserting, isVirtual, virtualEdit } from './reach.ts';

function toCol({ window }: Editor, col: number): void {
  window.cursor.col = col;
  window.cursor.extra = 0;
  window.wantsCursorCol = true;
}

export function toFirstCol(vim: Editor): void {
  toCol(vim, 0);
}

/** In a line of nothing but white space it is the last character. */
export function firstNonBlank(text: Bytes): number {
  return Math.max(0, Math.min(skipWhite(text), text.length - 1));
}

/** With `passBlanks` it goes to the end of a line of nothing but white space. */
export function toFirstNonBlank(vim: Editor, passBlanks = false): void {
  const text = cursorLine(vim);
  toCol(vim, passBlanks ? skipWhite(text) : firstNonBlank(text));
}

/** The first non-blank, or without 'startofline' the wanted column. */
export function toStartOfLine(vim: Editor): void {
  if (vim.options.startofline) toFirstNonBlank(vim);
  else toWantedScreenCol(vim);
}

/** As `:5` does. */
export function goToLine(vim: Editor, line: number): void {
  vim.window.cursor.line = Math.max(1, Math.min(line, vim.buffer.lines.count));
  toStartOfLine(vim);
}

/** Tells whether `col` is another than the cursor's. */
function stepTo({ window }: Editor, col: number): boolean {
  if (col === window.cursor.col) return false;
  window.cursor.col = col;
  return (window.wantsCursorCol = true);
}

/** One character to the right, never on to the end of the line unless 'virtualedit' allows it. */
export function stepRight(vim: Editor): boolean {
  const { cursor } = vim.window;
  const { col, extra } = cursor;
  if (isVirtual(vim)) {
    toScreenCol(vim, virtualSpanAt(vim, cursor).end + 1);
    vim.window.wantsCursorCol = true;
    return cursor.col !== col || cursor.extra !== extra;
  }
  const text = cursorLine(vim);
  const next = col + charLength(text, col);
  return (next < text.length || virtualEdit(vim).includes('onemore')) && stepTo(vim, next);
}

export function stepLeft(vim: Editor): boolean {
  const { col } = vim.window.cursor;
  if (!isVirtual(vim)) return col > 0 && stepTo(vim, previousChar(cursorLine(vim), col));
  const from = cursorStartScreenCol(vim);
  // The cells of 'showbreak' hold no position.
  for (let to = from - 1; to >= 0 && cursorStartScreenCol(vim) >= from; to--) toScreenCol(vim, to);
  return from > 0 && (vim.window.wantsCursorCol = true);
}

/** The line `count` steps away, where a closed fold is one step. It may lie outside the buffer. */
function lineAcrossFolds(vim: Editor, from: number, direction: 1 | -1, count: number): number {
  const last = vim.buffer.lines.count;
  const farSide = (line: number): number => closedFoldAt(vim, line)?.[direction > 0 ? 1 : 0] ?? line;
  let line = from;
  for (; count > 0 && line >= 1 && line <= last; count--) line = farSide(line) + direction;
  // A fold that is about to open is entered at its nearest line.
  const opens = isInserting(vim) || vim.options.foldopen.includes('all');
  return direction > 0 || opens ? line : farSide(line);
}

/** Too large a count goes as far as it can, unless 'cpoptions' has `-`. Only a cursor that is at the edge fails. */
function moveVertically(vim: Editor, direction: 1 | -1, count: number): boolean {
  const { cursor, buffer } = vim.window;
  const hasFolds = count > 0 && mayHaveFolds(vim);
  const from = (hasFolds && direction > 0 && closedFoldAt(vim, cursor.line)?.[1]) || cursor.line;
  const room = direction > 0 ? buffer.lines.count - from : from - 1;
  if (count > Math.max(0, room) && (room <= 0 || vim.options.cpoptions.includes('-'))) return false;
  const to = hasFolds ? lineAcrossFolds(vim, from, direction, count) : from + direction * count;
  cursor.line = Math.max(1, Math.min(to, buffer.lines.count));
  toWantedScreenCol(vim);
  return true;
}

/** `count` lines up, and to the wanted column. */
export const moveUp = (vim: Editor, count: number): boolean => moveVertically(vim, -1, count);
export const moveDown = (vim: Editor, count: number): boolean => moveVertically(vim, 1, count);
