// Brings a position that a command has left anywhere back to where the cursor may rest.
import { charStart } from '../../text/characters.ts';
import { MAX_COL, type Position } from '../../text/position.ts';
import type { Editor } from '../editor.ts';
import { closedFoldAt } from '../folds.ts';
import { isIndivisible, spanAt } from '../screen-columns.ts';
import { cursorLine, lastRestingCol, virtualEdit } from './reach.ts';

export function clampCursorLine(vim: Editor): void {
  const { cursor, buffer } = vim.window;
  const last = buffer.lines.count;
  if (cursor.line > last) cursor.line = closedFoldAt(vim, last)?.[0] ?? last;
  else if (cursor.line < 1) cursor.line = 1;
}

function cellsBeyondFirst(vim: Editor, at: Position): number {
  const { start, end } = spanAt(vim, at);
  return end - start;
}

/** Under `virtualedit=all` the bytes that a line lacks become cells past its end. Only its last character has those. */
export function clampCursorCol(vim: Editor): void {
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  const { col, extra } = cursor;
  if (col >= 0 && col < text.length && extra === 0) return;
  cursor.col = col < text.length ? Math.max(0, col) : lastRestingCol(vim, text);
  if (col === MAX_COL) cursor.extra = 0;
  else if (virtualEdit(vim) === 'all') {
    const room = cursor.col + 1 < text.length ? cellsBeyondFirst(vim, cursor) : MAX_COL;
    cursor.extra = Math.max(0, Math.min(col + extra - cursor.col, room));
  }
}

export function clampCursor(vim: Editor): void {
  clampCursorLine(vim);
  clampCursorCol(vim);
}

/** Moves a position that is on a later byte of a character, or on the second cell of a wide one, to its start. */
export function alignToChar(vim: Editor, at: Position): void {
  if (at.col === 0 && at.extra === 0) return;
  const text = vim.buffer.lines.get(at.line);
  at.col = at.col > text.length ? text.length : charStart(text, at.col);
  if (at.extra === 1 && isIndivisible(text, at.col) && cellsBeyondFirst(vim, at) > 0) at.extra = 0;
}
