// What a window shows, as it is resized or given another buffer.
import { copyPosition } from '../../text/position.ts';
import { cursorScreenCol } from '../cursor/cells.ts';
import { clampCursor } from '../cursor/resting.ts';
import type { Editor } from '../editor.ts';
import { defineLocalState } from '../feature-state.ts';
import { setJumpMark } from '../marks.ts';
import { ScreenRows } from '../screen-rows.ts';
import { linesForCursor } from '../top-line.ts';
import { cellInWindow, centreCursor, scrollToCursorLine } from '../viewport.ts';
import type { Window } from '../window.ts';
import { type Axis, HEIGHT } from './frames.ts';

/** How far down the window the cursor is, which is kept through resizes until the cursor is in another row. */
const depthOf = defineLocalState(() => ({ fraction: 0, row: -1 }));

/** The cursor's row or column in the window, from 0. */
export function cursorOffset(vim: Editor, window: Window, axis: Axis): number {
  const screenCol = window === vim.window ? cursorScreenCol(vim) : 0;
  const line = Math.min(window.cursor.line, window.buffer.lines.count);
  if (line < window.topLine || line > window.topLine + 1000) return 0;
  return cellInWindow(vim, new ScreenRows(vim, window), line, screenCol)[axis === HEIGHT ? 0 : 1];
}

function scrollToFraction(vim: Editor, window: Window): void {
  const screen = new ScreenRows(vim, window);
  let above = Math.floor(depthOf(window).fraction * window.height - 1e-6);
  let top = screen.first(Math.min(window.cursor.line, screen.lastLine));
  above = Math.min(above, window.height - screen.rows(top));
  while (top > 1 && screen.rows(top - 1) <= above) {
    above -= screen.rows(top - 1);
    top = screen.first(top - 1);
  }
  window.topLine = top;
}

export function resizeView(vim: Editor, window: Window, height: number, width: number): void {
  const depth = depthOf(window);
  const keepsCursor = vim.options.splitkeep === 'cursor' && window.buffer.loaded;
  if (height !== window.height && keepsCursor && window.height > 1) {
    if (window === vim.window) scrollToCursorLine(vim, window);
    const row = cursorOffset(vim, window, HEIGHT);
    if (row !== depth.row) depth.fraction = (row + 0.5) / window.height;
  }
  window.width = width;
  window.settledLine = 0;
  if (height === window.height) return;
  window.height = height;
  window.options.scroll = Math.max(1, height >> 1);
  if (!keepsCursor || height === 0) return;
  if (height < window.buffer.lines.count || window.topLine > 1) scrollToFraction(vim, window);
  depth.row = cursorOffset(vim, window, HEIGHT);
}

/** The screen row at which a window began when the sizes were last settled. */
const rowOf = defineLocalState(() => ({ row: 0 }));

/** Under 'splitkeep' `screen`, the text of a window whose height changes stays in its rows of the screen. */
export function moveView(vim: Editor, window: Window, row: number, height: number): void {
  const rows = row - rowOf(window).row;
  rowOf(window).row = row;
  if (vim.options.splitkeep !== 'screen' || height === window.height || !window.buffer.loaded) return;
  const screen = new ScreenRows(vim, window);
  if (screen.lastLine <= height && window.topLine === 1) return;
  window.topLine = screen.step(window.topLine, rows);
}

/** Unless 'splitkeep' is `cursor`, it is the cursor that gives way, and that is a jump. */
export function keepCursorInView(vim: Editor): void {
  const { window } = vim;
  if (vim.options.splitkeep === 'cursor' || window.height === 0 || window.buffer.lines.count < window.height) return;
  const [first, last] = linesForCursor(new ScreenRows(vim));
  const line = Math.min(Math.max(window.cursor.line, first), last);
  if (line === window.cursor.line) return;
  setJumpMark(vim);
  window.cursor.line = line;
  clampCursor(vim);
}

export function copyView(vim: Editor, from: Window, to: Window): void {
  scrollToCursorLine(vim, from);
  const { topLine, leftScreenCol, wantedScreenCol, wantsCursorCol } = from;
  Object.assign(to, { topLine, leftScreenCol, wantedScreenCol, wantsCursorCol, cursor: copyPosition(from.cursor) });
  rowOf(to).row = rowOf(from).row;
  Object.assign(depthOf(to), { fraction: depthOf(from).fraction, row: cursorOffset(vim, from, HEIGHT) });
}

/** For a buffer that was just entered, unless an autocommand has scrolled it. */
export function centreView(vim: Editor): void {
  if (vim.window.topLine === 1 && vim.window.cursor.line > 1) centreCursor(new ScreenRows(vim));
}
