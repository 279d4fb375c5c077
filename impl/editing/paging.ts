// Scrolling by pages and half pages.
import { clampCursorCol, toStartOfLine } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { ScreenRows } from '../editor/screen-rows.ts';
import { cursorIntoView, cursorToTop, lacksContextAbove, scrollOff } from '../editor/viewport.ts';

/** The line that ends up at the edge of the next page, so that up to two short lines stay in view. */
function withOverlap(screen: ScreenRows, edge: number, direction: 1 | -1): number {
  const step = (line: number): number => (direction > 0 ? screen.last(line + 1) : screen.first(line - 1));
  const lines = [edge, step(edge), step(step(edge)), step(step(step(edge)))];
  const [first, second, third, fourth] = lines.map((line) => screen.rows(line));
  const room = screen.height - 2;
  if (first + second > room || second + third > room) return edge;
  return lines[second + third + Math.max(first, fourth) > room ? 1 : 2];
}

/** By how many lines 'window' has a page scroll, or 0 where it does not apply. */
function fixedPage(vim: Editor): number {
  const { window, lines } = vim.options;
  return vim.tab.windows.length === 1 && window > 0 && window < lines - 1 ? Math.max(1, window - 2) : 0;
}

function pageForward(vim: Editor, screen: ScreenRows): boolean {
  const { window, lastLine } = screen;
  const { below } = screen.bottom();
  if (below > lastLine && window.topLine >= lastLine - scrollOff(vim)) return false;
  if (fixedPage(vim) > 0) window.cursor.line = window.topLine = Math.min(window.topLine + fixedPage(vim), lastLine);
  else if (below > lastLine) window.topLine = lastLine;
  else window.cursor.line = window.topLine = withOverlap(screen, below, -1);
  return true;
}

function pageBackward(vim: Editor, screen: ScreenRows): boolean {
  const { window, lastLine } = screen;
  if (window.topLine === 1) return false;
  if (fixedPage(vim) > 0) {
    window.topLine = Math.max(1, window.topLine - fixedPage(vim));
    window.cursor.line = Math.min(window.topLine + vim.options.window - 1, lastLine);
    return true;
  }
  let line = (window.cursor.line = Math.min(withOverlap(screen, window.topLine - 1, 1), lastLine));
  for (let used = 0; used <= screen.height && line >= 1;) used += screen.rows((line = screen.first(line - 1)));
  const top = line < 1 ? 1 : screen.first(screen.last(screen.last(line + 1) + 1));
  if (top < window.topLine) window.topLine = top;
  else window.cursor.line = screen.bottom(--window.topLine).below - 1;
  return true;
}

/** CTRL-F, or CTRL-B for a negative count. False if it could not go that far. */
export function scrollPages(vim: Editor, count: number): boolean {
  const screen = new ScreenRows(vim);
  const { window } = vim;
  const oldTop = window.topLine;
  if (screen.lastLine === 1) return false;
  let left = Math.abs(count);
  while (left > 0 && (count > 0 ? pageForward : pageBackward)(vim, screen)) left--;
  window.cursor.line = screen.first(window.cursor.line);
  cursorIntoView(vim, screen);
  clampCursorCol(vim);
  if (left > 0) return false;
  toStartOfLine(vim);
  if (count > 0 && lacksContextAbove(vim, screen)) {
    cursorToTop(vim, screen, 1);
    if (window.topLine <= oldTop && oldTop < screen.lastLine) window.topLine = oldTop + 1;
  }
  window.topLine = screen.first(window.topLine);
  return true;
}

/** CTRL-D, or CTRL-U for direction -1. A count becomes 'scroll'. */
export function scrollHalfPage(vim: Editor, direction: 1 | -1, count: number): boolean {
  const screen = new ScreenRows(vim);
  const { window, lastLine, height } = screen;
  const { cursor, options } = window;
  if (cursor.line === (direction > 0 ? lastLine : 1)) return false;
  if (count > 0) options.scroll = Math.min(count, height);
  const wanted = Math.min(options.scroll || height >> 1 || 1, height);
  const moveCursor = (from: number): number => (cursor.line = Math.max(1, Math.min(from + direction, lastLine)));
  let left = wanted;
  while (left > 0 && (direction > 0 ? screen.bottom().below <= lastLine : window.topLine > 1)) {
    const isFirst = left === wanted;
    if ((left -= screen.rows(direction > 0 ? window.topLine : window.topLine - 1)) < 0 && !isFirst) break;
    window.topLine = direction > 0 ? screen.last(window.topLine) + 1 : screen.first(window.topLine - 1);
    moveCursor(cursor.line);
  }
  for (; left > 0; left--) moveCursor(direction > 0 ? screen.last(cursor.line) : screen.first(cursor.line));
  cursor.line = screen.first(cursor.line);
  cursorIntoView(vim, screen);
  toStartOfLine(vim);
  return true;
}
