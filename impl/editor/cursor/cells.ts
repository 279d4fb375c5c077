// From a position to its screen cell and back, and the column that vertical motions aim for.
import { plainLength } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { previousChar } from '../../text/characters.ts';
import { comparePositions, copyPosition, MAX_COL, type Position } from '../../text/position.ts';
import type { Editor } from '../editor.ts';
import {
  findCell,
  hasNoFiller,
  firstRowWidth,
  isIndivisible,
  lineWidth,
  spanAt,
  type Span,
} from '../screen-columns.ts';
import { isInserting, isVirtual, lastRestingCol, usesLineEnd } from './reach.ts';
import { alignToChar } from './resting.ts';

/** As `spanAt`, but under 'virtualedit' the one cell that the position names, unless it is in a wide character. */
export function virtualSpanAt(vim: Editor, at: Position): Span {
  const span = spanAt(vim, at);
  if (!isVirtual(vim)) return span;
  const { lines } = vim.buffer;
  const cell = span.start + at.extra;
  const isInChar = cell <= span.end && at.line >= 1 && at.line <= lines.count;
  return isInChar && isIndivisible(lines.get(at.line), at.col) ? span : { start: cell, end: cell };
}

/** The cell in which the cursor would be shown at a position. */
export function shownScreenCol(vim: Editor, at: Position): number {
  if (isVirtual(vim)) return virtualSpanAt(vim, at).start;
  const { window, visual } = vim;
  const text = window.buffer.lines.get(at.line);
  if (at.col >= 0 && at.col < plainLength(text) && !window.tabCell && hasNoFiller(vim, window)) return at.col;
  const { col, screenCol, lead, width } = findCell(vim, window, text, at.col, MAX_COL);
  const isCursor = at === window.cursor;
  if (text[col] !== '\t' || isInserting(vim) || vim.mode === 'cmdline') {
    if (isCursor) window.tabCell = undefined;
    return screenCol + lead;
  }
  const kept = isCursor ? window.tabCell : undefined;
  if (kept?.tick === window.buffer.changedTick && comparePositions(kept.at, at) === 0)
    return screenCol + (kept.offset ?? (window.options.list ? lead : width - 1));
  if (window.options.list) return screenCol + lead;
  // It is the Tab's last cell, but in Visual mode the one that makes the selection cover the Tab.
  const atStart = visual.active && (vim.options.selection === 'exclusive' || comparePositions(at, visual.anchor) <= 0);
  if (isCursor) keepTabCell(vim, atStart ? lead : undefined);
  return screenCol + (atStart ? lead : width - 1);
}

/** While it stays on its Tab, the cursor counts as `offset` cells from the start of that, or else as in the last. */
export function keepTabCell({ window }: Editor, offset: number | undefined): void {
  window.tabCell = { at: copyPosition(window.cursor), tick: window.buffer.changedTick, offset };
}

export function cursorScreenCol(vim: Editor): number {
  return shownScreenCol(vim, vim.window.cursor);
}

/** The first cell of the cursor's character, or under 'virtualedit' the very cell. */
export function cursorStartScreenCol(vim: Editor): number {
  return virtualSpanAt(vim, vim.window.cursor).start;
}

/** The column that `j` and `k` aim for, which is taken from the cursor now if that is due. */
export function wantedScreenCol(vim: Editor): number {
  const { window } = vim;
  if (window.wantsCursorCol) setWantedScreenCol(vim, cursorScreenCol(vim));
  return window.wantedScreenCol;
}

export function setWantedScreenCol(vim: Editor, screenCol: number): void {
  vim.window.wantedScreenCol = screenCol;
  vim.window.wantsCursorCol = false;
}

/** The furthest virtual cell: a line that wraps cannot be left by a screen row that it does not have. */
function lastVirtualCell(vim: Editor, text: Bytes): number {
  const rowWidth = firstRowWidth(vim.window);
  if (!vim.window.options.wrap || rowWidth <= 0) return MAX_COL;
  return Math.max(1, Math.ceil(lineWidth(vim, text) / rowWidth)) * rowWidth - 1;
}

/** Under 'virtualedit' `$` is a cell like any other, so it does not stay the wanted column outside Visual mode. */
function placeVirtually(vim: Editor, at: Position, text: Bytes, wanted: number): void {
  const width = lineWidth(vim, text);
  let screenCol: number;
  if (wanted >= MAX_COL) {
    screenCol = Math.max(0, usesLineEnd(vim) ? width : width - 1);
    if (!vim.visual.active) vim.window.wantedScreenCol = screenCol;
  } else if (isInserting(vim) && wanted <= Math.max(1, width)) screenCol = Math.max(0, wanted);
  else screenCol = Math.max(0, Math.min(wanted, lastVirtualCell(vim, text)));
  const cell = findCell(vim, vim.window, text, MAX_COL, screenCol);
  at.col = cell.col;
  at.extra = Math.max(0, screenCol - cell.screenCol - cell.lead);
  alignToChar(vim, at);
}

/** Puts `at` on a screen column of its line, or as near as it can be. MAX_COL is the end of the line. */
export function placeAtScreenCol(vim: Editor, at: Position, wanted: number): void {
  const text = vim.buffer.lines.get(at.line);
  if (isVirtual(vim)) return placeVirtually(vim, at, text, wanted);
  at.extra = 0;
  if (wanted >= MAX_COL) at.col = usesLineEnd(vim) ? text.length : previousChar(text, text.length);
  else {
    const { col } = findCell(vim, vim.window, text, MAX_COL, Math.max(0, wanted));
    at.col = col < text.length ? col : lastRestingCol(vim, text);
  }
}

/** Moves the cursor there, and leaves the wanted column alone. */
export function toScreenCol(vim: Editor, screenCol: number): void {
  vim.window.tabCell = undefined;
  placeAtScreenCol(vim, vim.window.cursor, screenCol);
}

export function toWantedScreenCol(vim: Editor): void {
  toScreenCol(vim, vim.window.wantedScreenCol);
}
