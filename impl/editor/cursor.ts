// Where the cursor may be, and moving it within a line.
import { isWhite, skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength, charStart, previousChar } from '../text/characters.ts';
import { comparePositions, copyPosition, MAX_COL, type Position } from '../text/position.ts';
import type { Editor } from './editor.ts';
import { closedFoldAt, mayHaveFolds } from './folds.ts';
import { modeState } from './mode-state.ts';
import { findCell, firstRowWidth, isIndivisible, lineWidth, spanAt, type Span } from './screen-columns.ts';

export function cursorLine(vim: Editor): Bytes {
  const { buffer, cursor } = vim.window;
  return buffer.lines.get(cursor.line);
}

export function isInserting(vim: Editor): boolean {
  return vim.mode === 'insert' || vim.mode === 'replace' || vim.mode === 'virtual-replace';
}

/** The value of 'virtualedit' that applies to the window. */
export function virtualEdit(vim: Editor): Bytes {
  const value = vim.window.options.virtualedit || vim.options.virtualedit;
  return value === '' ? value : value.replace(/,?none/gi, '').replace(/^,/, '');
}

/** Whether the cursor can now be where there is no character. */
export function isVirtual(vim: Editor): boolean {
  const value = virtualEdit(vim);
  const forOperator = modeState(vim).virtualOperator;
  if (forOperator !== undefined || value === '') return forOperator ?? false;
  return (
    value === 'all' ||
    (value.includes('block') && vim.visual.active && vim.visual.kind === '\x16') ||
    (value.includes('insert') && isInserting(vim))
  );
}

/** Whether the mode lets the cursor rest just after the last character. */
function reachesLineEnd(vim: Editor): boolean {
  return (
    isInserting(vim) || modeState(vim).resumeInsert !== '' || (vim.visual.active && vim.options.selection !== 'old')
  );
}

/** As `spanAt`, but under 'virtualedit' the one cell that the position names, unless it is in a wide character. */
export function virtualSpanAt(vim: Editor, at: Position): Span {
  const span = spanAt(vim, at);
  if (!isVirtual(vim)) return span;
  const { lines } = vim.buffer;
  const text = at.line >= 1 && at.line <= lines.count ? lines.get(at.line) : '';
  if (!isIndivisible(text, at.col)) return { start: span.start + at.extra, end: span.start + at.extra };
  return at.extra > span.end - span.start ? { start: span.start + at.extra, end: span.start + at.extra } : span;
}

/** In Visual mode the cursor is shown on the side of a Tab that makes the selection cover it. */
function showsAtTabStart({ visual, options }: Editor, at: Position): boolean {
  return visual.active && (options.selection === 'exclusive' || comparePositions(at, visual.anchor) <= 0);
}

function keptTabSide(vim: Editor): boolean {
  const { window } = vim;
  const { cursor, tabSide } = window;
  const tick = window.buffer.changedTick;
  if (tabSide?.tick !== tick || comparePositions(tabSide.at, cursor) !== 0)
    window.tabSide = { at: copyPosition(cursor), tick, atStart: showsAtTabStart(vim, cursor) };
  return window.tabSide!.atStart;
}

/** The cell in which the cursor would be shown at a position: in Normal mode that is the last one of a Tab. */
export function shownScreenCol(vim: Editor, at: Position): number {
  if (isVirtual(vim)) return virtualSpanAt(vim, at).start;
  const { window } = vim;
  const text = window.buffer.lines.get(at.line);
  const cell = findCell(vim, window, text, at.col, MAX_COL);
  const isOnTab = text[cell.col] === '\t' && !window.options.list && !isInserting(vim) && vim.mode !== 'cmdline';
  const isCursor = at === window.cursor;
  if (isCursor && !isOnTab) window.tabSide = undefined;
  const atStart = !isOnTab || (isCursor ? keptTabSide(vim) : showsAtTabStart(vim, at));
  return cell.screenCol + (atStart ? cell.lead : cell.width - 1);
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

export function clampCursorLine(vim: Editor): void {
  const { cursor, buffer } = vim.window;
  const last = buffer.lines.count;
  if (cursor.line > last) cursor.line = closedFoldAt(vim, last)?.[0] ?? last;
  else if (cursor.line < 1) cursor.line = 1;
}

export function clampCursorCol(vim: Editor): void {
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  const { col, extra } = cursor;
  const virtual = virtualEdit(vim);
  if (col >= text.length) {
    const mayPass = reachesLineEnd(vim) || virtual.includes('onemore') || isVirtual(vim);
    cursor.col = mayPass ? text.length : previousChar(text, text.length);
  } else if (col < 0) cursor.col = 0;
  if (col === MAX_COL) cursor.extra = 0;
  else if (virtual === 'all') {
    cursor.extra = Math.max(0, col + extra - cursor.col);
    if (cursor.extra === 0 || cursor.col + 1 >= text.length) return;
    const { start, end } = spanAt(vim, cursor);
    cursor.extra = Math.min(cursor.extra, end - start);
  }
}

/** Brings the cursor back into the text, as far as the mode demands. */
export function clampCursor(vim: Editor): void {
  clampCursorLine(vim);
  clampCursorCol(vim);
}

/** Moves a position that is inside a character to its first byte. */
export function alignToChar(vim: Editor, at: Position): void {
  if (at.col === 0 && at.extra === 0) return;
  const text = vim.buffer.lines.get(at.line);
  at.col = at.col > text.length ? text.length : charStart(text, at.col);
  if (at.extra !== 1 || !isIndivisible(text, at.col)) return;
  const { start, end } = spanAt(vim, at);
  if (end > start) at.extra = 0;
}

/** Steps back from the end of the line, where a command left the cursor and the mode does not allow it. */
export function leaveLineEnd(vim: Editor): void {
  const { cursor } = vim.window;
  if (cursor.col === 0) return;
  const text = cursorLine(vim);
  if (cursor.col >= text.length && (!vim.visual.active || vim.options.selection === 'old'))
    cursor.col = previousChar(text, cursor.col);
}

function toLineEndIn(vim: Editor, at: Position, text: Bytes, virtual: boolean): void {
  const passesEnd = reachesLineEnd(vim);
  at.col = passesEnd ? text.length : previousChar(text, text.length);
  at.extra = 0;
  if (!virtual) return;
  if (!vim.visual.active) vim.window.wantedScreenCol = Math.max(0, lineWidth(vim, text) - (passesEnd ? 0 : 1));
  if (passesEnd) return;
  const { start, end } = spanAt(vim, at);
  at.extra = end - start;
}

/** Under 'virtualedit' a wrapped line cannot be left by a screen row that it does not have. */
function limitToRows(vim: Editor, text: Bytes, screenCol: number): number {
  const width = firstRowWidth(vim.window);
  if (!vim.window.options.wrap || width <= 0 || screenCol < width) return screenCol;
  const last = Math.max(0, lineWidth(vim, text) - 1);
  const lastRow = Math.floor(last / width);
  const leaves = Math.floor(screenCol / width) > lastRow && (!isInserting(vim) || screenCol > last + 1);
  return leaves ? (lastRow + 1) * width - 1 : screenCol;
}

/** Puts `at` on a screen column of its line, or as near as it can be. Tells whether the line reaches that far. */
export function placeAtScreenCol(vim: Editor, at: Position, wanted: number): boolean {
  const text = vim.buffer.lines.get(at.line);
  const virtual = isVirtual(vim);
  if (wanted >= MAX_COL) {
    toLineEndIn(vim, at, text, virtual);
    if (virtual) alignToChar(vim, at);
    return true;
  }
  const screenCol = virtual ? limitToRows(vim, text, wanted) : wanted;
  const cell = findCell(vim, vim.window, text, MAX_COL, Math.max(0, screenCol));
  const start = cell.screenCol + cell.lead;
  at.col = cell.col;
  at.extra = virtual ? Math.max(0, screenCol - start) : 0;
  if (virtual) alignToChar(vim, at);
  if (virtual || cell.width > 0) return screenCol >= 0 && (virtual || start >= screenCol);
  if (reachesLineEnd(vim) || virtualEdit(vim).includes('onemore')) return start >= screenCol;
  at.col = previousChar(text, text.length);
  return text === '' && screenCol === 0;
}

/** Moves the cursor there, and leaves the wanted column alone. MAX_COL is the end of the line. */
export function toScreenCol(vim: Editor, screenCol: number): boolean {
  vim.window.tabSide = undefined;
  return placeAtScreenCol(vim, vim.window.cursor, screenCol);
}

export function toWantedScreenCol(vim: Editor): void {
  toScreenCol(vim, vim.window.wantedScreenCol);
}

export function toFirstCol(vim: Editor): void {
  const { window } = vim;
  window.cursor.col = window.cursor.extra = 0;
  window.wantsCursorCol = true;
}

export function firstNonBlank(text: Bytes): number {
  return Math.max(0, Math.min(skipWhite(text), text.length - 1));
}

/** In a line of nothing but white space it stops on the last character, unless `passBlanks`. */
export function toFirstNonBlank(vim: Editor, passBlanks = false): void {
  const text = cursorLine(vim);
  const limit = passBlanks ? text.length : text.length - 1;
  let col = 0;
  while (col < limit && isWhite(text.charCodeAt(col))) col++;
  toFirstCol(vim);
  vim.window.cursor.col = col;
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

/** One character to the right, never on to the end of the line unless 'virtualedit' allows it. */
export function stepRight(vim: Editor): boolean {
  const { window } = vim;
  const { cursor } = window;
  const text = cursorLine(vim);
  if (isVirtual(vim)) {
    const { col, extra } = cursor;
    const { start, end } = virtualSpanAt(vim, cursor);
    toScreenCol(vim, isIndivisible(text, col) ? Math.max(start, end) + 1 : start + 1);
    window.wantsCursorCol = true;
    return cursor.col !== col || cursor.extra !== extra;
  }
  if (cursor.col >= text.length) return false;
  const next = cursor.col + charLength(text, cursor.col);
  if (next >= text.length && !virtualEdit(vim).includes('onemore')) return false;
  cursor.col = next;
  return (window.wantsCursorCol = true);
}

export function stepLeft(vim: Editor): boolean {
  const { window } = vim;
  const { cursor } = window;
  if (isVirtual(vim)) {
    const from = cursorStartScreenCol(vim);
    if (from === 0) return false;
    // The cells of 'showbreak' hold no position.
    for (let to = from - 1; to >= 0; to--) {
      toScreenCol(vim, to);
      if (cursorStartScreenCol(vim) < from) break;
    }
  } else if (cursor.col === 0) return false;
  else cursor.col = previousChar(cursorLine(vim), cursor.col);
  return (window.wantsCursorCol = true);
}

/** `count` lines up, a closed fold counting as one, and to the wanted column. */
export function moveUp(vim: Editor, count: number): boolean {
  const { cursor } = vim.window;
  if (count > 0) {
    if (cursor.line <= 1 || (count >= cursor.line && vim.options.cpoptions.includes('-'))) return false;
    cursor.line = lineAbove(vim, cursor.line, count);
  }
  toWantedScreenCol(vim);
  return true;
}

export function moveDown(vim: Editor, count: number): boolean {
  const { cursor, buffer } = vim.window;
  if (count > 0) {
    const from = closedFoldAt(vim, cursor.line)?.[1] ?? cursor.line;
    const last = buffer.lines.count;
    if (from >= last || (from + count > last && vim.options.cpoptions.includes('-'))) return false;
    cursor.line = from + count >= last ? last : lineBelow(vim, from, count);
  }
  toWantedScreenCol(vim);
  return true;
}

function lineAbove(vim: Editor, from: number, count: number): number {
  if (count >= from) return 1;
  if (!mayHaveFolds(vim)) return from - count;
  const opensFold = isInserting(vim) || vim.options.foldopen.includes('all');
  let line = closedFoldAt(vim, from)?.[0] ?? from;
  while (count-- > 0 && --line > 1) if (count > 0 || !opensFold) line = closedFoldAt(vim, line)?.[0] ?? line;
  return Math.max(1, line);
}

function lineBelow(vim: Editor, from: number, count: number): number {
  if (!mayHaveFolds(vim)) return from + count;
  const last = vim.buffer.lines.count;
  let line = from;
  while (count-- > 0 && line < last) line = (closedFoldAt(vim, line)?.[1] ?? line) + 1;
  return Math.min(line, last);
}
