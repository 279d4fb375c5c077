// Which part of its buffer a window shows, and scrolling so that the cursor is in it.
import { cursorScreenCol, toWantedScreenCol, virtualSpanAt } from './cursor.ts';
import type { Editor } from './editor.ts';
import { closedFoldAt, mayHaveFolds } from './folds.ts';
import { firstRowWidth, laterRowWidth, marginWidth } from './screen-columns.ts';
import { ScreenRows } from './screen-rows.ts';
import { areShort } from './short-lines.ts';
import { centredTop, linesForCursor, topForCursor } from './top-line.ts';
import type { Window } from './window.ts';

export function sideScrollOff(vim: Editor): number {
  const local = vim.window.options.sidescrolloff;
  return local >= 0 ? local : vim.options.sidescrolloff;
}

/** The last line that is shown whole. */
export function bottomLine(vim: Editor, window = vim.window): number {
  return new ScreenRows(vim, window).bottom().below - 1;
}

/** The view stays as it is, even against 'scrolloff', until the cursor leaves its line or the text changes. */
export function settleView(window: Window): void {
  window.settledLine = window.cursor.line;
  if (window.forcedBottom?.line !== window.cursor.line) window.forcedBottom = undefined;
  window.settledTop = window.topLine;
  window.settledTick = window.buffer.changedTick;
}

/** The top line where plain arithmetic gives it: among short lines, for a cursor that is not above the view. Else 0. */
function plainTop(vim: Editor): number {
  const { window, options } = vim;
  const { topLine, height } = window;
  const { line } = window.cursor;
  const beyond = line - topLine - height;
  const hasContext = options.scrolloff > 0 || window.options.scrolloff > 0 || options.scrolljump !== 1;
  if (hasContext || line < topLine || height < 3 || window.forcedBottom || mayHaveFolds(vim)) return 0;
  if (beyond < 0) return areShort(vim, topLine, line) ? topLine : 0;
  const last = line + (height >> 1) + 1;
  const isFar = beyond > height;
  if (last > window.buffer.lines.count || (isFar && !areShort(vim, topLine, topLine + height))) return 0;
  if (!areShort(vim, isFar ? line - height : topLine, last)) return 0;
  return 2 * beyond < height ? topLine + beyond + 1 : line - ((isFar ? height - 1 : height) >> 1);
}

/** Scrolls up or down as Vim does before it shows the window. */
export function scrollToCursorLine(vim: Editor, window = vim.window): void {
  const isSettled =
    window.settledLine === window.cursor.line &&
    window.settledTop === window.topLine &&
    window.settledTick === window.buffer.changedTick;
  if (isSettled) return;
  window.topLine = (window === vim.window && plainTop(vim)) || topForCursor(new ScreenRows(vim, window));
  settleView(window);
}

export function centreCursor(screen: ScreenRows): void {
  screen.window.topLine = centredTop(screen);
}

function scrollSideways(vim: Editor): void {
  const { window } = vim;
  if (closedFoldAt(vim, window.cursor.line)) return;
  const width = firstRowWidth(window);
  const { start, end } = virtualSpanAt(vim, window.cursor);
  const context = sideScrollOff(vim);
  const leftGap = start - window.leftScreenCol - context;
  const rightExcess = end + 1 + context - window.leftScreenCol - width;
  if (width <= 0 || (leftGap >= 0 && rightExcess <= 0)) return;
  const needed = leftGap < 0 ? -leftGap : rightExcess;
  const least = vim.options.sidescroll;
  const centres = least === 0 || needed >= width >> 1 || rightExcess >= leftGap;
  const shift = Math.max(needed, least) * (leftGap < 0 ? -1 : 1);
  window.leftScreenCol = Math.max(0, centres ? cursorScreenCol(vim) - (width >> 1) : window.leftScreenCol + shift);
}

/** Scrolls in both directions. */
export function scrollToCursor(vim: Editor): void {
  scrollToCursorLine(vim);
  if (!vim.window.options.wrap) scrollSideways(vim);
}

/** The row and column of the window, from 0, in which screen column `screenCol` of a line is shown. */
export function cellInWindow(vim: Editor, screen: ScreenRows, line: number, screenCol: number): [number, number] {
  const { window } = screen;
  const row = screen.between(window.topLine, screen.first(line));
  const margin = marginWidth(window);
  if (screen.isFolded(line)) return [row, margin];
  if (!window.options.wrap || screenCol + margin < window.width)
    return [row, screenCol + margin - window.leftScreenCol];
  const width = Math.max(1, laterRowWidth(vim, window));
  const wraps = Math.floor((screenCol + margin - window.width) / width) + 1;
  return [row + wraps, screenCol + margin - wraps * width];
}

/** Moves the cursor into the window after scrolling, with the context that 'scrolloff' asks for. */
export function cursorIntoView(screen: ScreenRows): void {
  const { window } = screen;
  const [first, last] = linesForCursor(screen);
  window.cursor.line = Math.min(Math.max(window.cursor.line, first), last);
  window.settledTop = window.topLine;
}

/** Scrolls the text up by `count` lines, or down for a negative one, and takes the cursor along if it must. */
export function scrollLines(vim: Editor, count: number): void {
  const { window } = vim;
  const { cursor } = window;
  const screen = new ScreenRows(vim);
  const { line } = cursor;
  const top = (window.topLine = screen.step(window.topLine, count));
  const { below } = screen.bottom();
  if (line < top) cursor.line = top;
  else if (count < 0 && line >= below) cursor.line = screen.first(Math.max(top, below - 1));
  if (cursor.line !== line) toWantedScreenCol(vim);
}
