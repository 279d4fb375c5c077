// Scrolling by pages and half pages.
import { clampCursorCol, toStartOfLine } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { ScreenRows } from '../editor/screen-rows.ts';
import { lacksContextAbove, topRevealingAbove } from '../editor/top-line.ts';
import { cursorIntoView } from '../editor/viewport.ts';

type Page = [top: number, cursorLine: number];

/** The line that ends up at the edge of the next page. Two pages share up to two lines, fewer where lines are long. */
function withOverlap(screen: ScreenRows, firstNew: number, direction: 1 | -1): number {
  const step = (line: number): number => (direction > 0 ? screen.last(line + 1) : screen.first(line - 1));
  const lines = [firstNew, step(firstNew), step(step(firstNew)), step(step(step(firstNew)))];
  const fit = (from: number, count: number): boolean =>
    lines.slice(from, from + count).reduce((rows, line) => rows + screen.rows(line), 2) <= screen.height;
  return lines[[2, 1].find((shared) => fit(0, shared + 1) && fit(1, shared + 1)) ?? 0];
}

function nextPage(screen: ScreenRows): Page {
  const { below } = screen.bottom();
  if (below > screen.lastLine) return [screen.lastLine, screen.window.cursor.line];
  const top = withOverlap(screen, below, -1);
  return [top, top];
}

function previousPage(screen: ScreenRows): Page {
  const { topLine } = screen.window;
  const bottom = Math.min(withOverlap(screen, topLine - 1, 1), screen.lastLine);
  const above = screen.first(bottom) - 1;
  const highest = above < 1 ? 1 : screen.topEndingAt(above);
  const top = highest === 1 ? 1 : screen.step(highest, 1);
  return top < topLine ? [top, bottom] : [topLine - 1, screen.bottom(topLine - 1).below - 1];
}

/** With one window and a lowered 'window', a page is that many lines, however long they are. */
function fixedPage(vim: Editor, screen: ScreenRows, direction: number): Page | undefined {
  const { window: size, lines } = vim.options;
  if (vim.tab.windows.length > 1 || size <= 0 || size >= lines - 1) return undefined;
  const top = Math.max(1, Math.min(vim.window.topLine + direction * Math.max(1, size - 2), screen.lastLine));
  return [top, direction > 0 ? top : Math.min(top + size - 1, screen.lastLine)];
}

/** CTRL-F, or CTRL-B for a negative count. False if it could not go that far. */
export function scrollPages(vim: Editor, count: number): boolean {
  const screen = new ScreenRows(vim);
  const { window, lastLine } = screen;
  const oldTop = window.topLine;
  const isAtEdge = (): boolean =>
    count < 0 ? window.topLine === 1 : window.topLine >= lastLine - screen.context && screen.bottom().below > lastLine;
  if (lastLine === 1) return false;
  let left = Math.abs(count);
  for (; left > 0 && !isAtEdge(); left--)
    [window.topLine, window.cursor.line] =
      fixedPage(vim, screen, Math.sign(count)) ?? (count > 0 ? nextPage : previousPage)(screen);
  window.cursor.line = screen.first(window.cursor.line);
  // Under 'window' the cursor gets no further than the bottom of the view that it left.
  if (count > 0 && fixedPage(vim, screen, 1) && screen.bottom(oldTop).below <= window.cursor.line)
    window.cursor.line = screen.bottom(oldTop).below - 1;
  else cursorIntoView(screen);
  clampCursorCol(vim);
  if (left > 0) return false;
  toStartOfLine(vim);
  if (count > 0 && lacksContextAbove(screen, window.topLine))
    window.topLine = Math.max(topRevealingAbove(screen, window.topLine, 1), Math.min(oldTop + 1, lastLine));
  window.topLine = screen.first(window.topLine);
  return true;
}

/** The top line after scrolling whole items worth `rows` rows, but at least one; and the rows that an edge cut off. */
function topAfterRows(
  screen: ScreenRows,
  direction: 1 | -1,
  rows: number,
): { top: number; items: number; spare: number } {
  let top = screen.window.topLine;
  let items = 0;
  while (rows > 0 && (direction > 0 ? screen.bottom(top).below <= screen.lastLine : top > 1)) {
    rows -= screen.rows(direction > 0 ? top : top - 1);
    if (rows >= 0 || items === 0) [top, items] = [screen.step(top, direction), items + 1];
  }
  return { top, items, spare: Math.max(0, rows) };
}

/** CTRL-D, or CTRL-U for direction -1. A count becomes 'scroll'. */
export function scrollHalfPage(vim: Editor, direction: 1 | -1, count: number): boolean {
  const screen = new ScreenRows(vim);
  const { window, lastLine, height } = screen;
  const { cursor, options } = window;
  if (cursor.line === (direction > 0 ? lastLine : 1)) return false;
  if (count > 0) options.scroll = Math.min(count, height);
  const { top, items, spare } = topAfterRows(screen, direction, Math.min(options.scroll || height >> 1 || 1, height));
  window.topLine = top;
  cursor.line = screen.step(Math.max(1, Math.min(cursor.line + direction * items, lastLine)), direction * spare);
  cursorIntoView(screen);
  toStartOfLine(vim);
  return true;
}
