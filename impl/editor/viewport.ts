// Which part of its buffer a window shows, and scrolling so that the cursor is in it.
import { cursorScreenCol, isVirtual, toWantedScreenCol, virtualSpanAt } from './cursor.ts';
import type { Editor } from './editor.ts';
import { closedFoldAt } from './folds.ts';
import { firstRowWidth, laterRowWidth, marginWidth } from './screen-columns.ts';
import { ScreenRows } from './screen-rows.ts';
import type { Window } from './window.ts';

export function scrollOff(vim: Editor, window = vim.window): number {
  return window.options.scrolloff >= 0 ? window.options.scrolloff : vim.options.scrolloff;
}

export function sideScrollOff(vim: Editor): number {
  const local = vim.window.options.sidescrolloff;
  return local >= 0 ? local : vim.options.sidescrolloff;
}

function scrollJump(vim: Editor, window: Window): number {
  const { scrolljump } = vim.options;
  return scrolljump >= 0 ? scrolljump : Math.trunc((window.height * -scrolljump) / 100);
}

/** The last line that is shown whole. */
export function bottomLine(vim: Editor, window = vim.window): number {
  return new ScreenRows(vim, window).bottom().below - 1;
}

/** The view stays as it is, even against 'scrolloff', until the cursor leaves its line or the text changes. */
export function settleView(window: Window): void {
  window.settledLine = window.cursor.line;
  window.settledTop = window.topLine;
  window.settledTick = window.buffer.changedTick;
}

/** Whether fewer than 'scrolloff' rows are shown above the cursor. */
export function lacksContextAbove(vim: Editor, screen: ScreenRows): boolean {
  const { cursor, topLine } = screen.window;
  const wanted = scrollOff(vim, screen.window);
  if (cursor.line >= topLine + wanted && !screen.hasFolds) return false;
  let rows = 0;
  for (let line = screen.first(cursor.line - 1); rows < wanted && line >= topLine; line = screen.first(line - 1))
    rows += screen.rows(line);
  return rows < wanted;
}

/** Centres the cursor line. With `pastEnd`, the rows below the last line count too. */
export function centreCursor(screen: ScreenRows, pastEnd = false, prefersAbove = false): void {
  const { window, height } = screen;
  let top = screen.first(window.cursor.line);
  let bottom = screen.last(top);
  let used = screen.rows(top);
  let balance = 0;
  const growDown = (): void => {
    const atEnd = bottom >= screen.lastLine;
    const rows = atEnd ? 1 : screen.rows(bottom + 1);
    if (!atEnd) bottom = screen.last(bottom + 1);
    if (!atEnd || pastEnd) used += rows;
    balance += rows;
  };
  const growUp = (): void => {
    const rows = screen.rows(top - 1);
    if ((used += rows) <= height) top = screen.first(top - 1);
    balance -= rows;
  };
  while (top > 1 && used <= height) {
    if (prefersAbove ? balance < 0 : balance <= 0) growDown();
    else growUp();
  }
  window.topLine = top;
}

/** Scrolls back by at least `least` rows until the cursor has its context above. With `always`, forward too. */
export function cursorToTop(vim: Editor, screen: ScreenRows, least: number, always = false): void {
  const { window, height } = screen;
  const wanted = scrollOff(vim, window);
  let top = screen.first(window.cursor.line);
  let below = screen.last(top) + 1;
  let used = screen.rows(top);
  let scrolled = window.cursor.line < window.topLine ? used : 0;
  for (let context = 0; top > 1; below++) {
    const above = screen.first(top - 1);
    const rows = screen.rows(above);
    if (above < window.topLine) scrolled += rows;
    if ((top >= window.topLine || scrolled > least) && context >= wanted) break;
    used += rows;
    if (context + rows <= wanted && below < screen.lastLine) used += screen.rows((below = screen.last(below)));
    if (used > height) break;
    context += rows;
    top = above;
  }
  if (used > height) centreCursor(screen);
  else if (top < window.topLine || always) window.topLine = top;
}

/** The rows that must scroll in at the bottom for the cursor and its context, and the rows that those two take. */
function rowsToReveal(vim: Editor, screen: ScreenRows, least: number): { scrolled: number; used: number } {
  const { window, height, lastLine } = screen;
  const { line } = window.cursor;
  const { below, emptyRows } = screen.bottom();
  const hidden = (at: number): number => (at < below ? 0 : screen.rows(at) - (at === below ? emptyRows : 0));
  const wanted = scrollOff(vim, window);
  let used = screen.rows(line);
  let scrolled = hidden(line);
  let context = 0;
  for (let top = screen.first(line), bottom = screen.last(line); top > 1;) {
    const isEnough = (scrolled <= 0 || scrolled >= least) && context >= wanted;
    if ((isEnough || bottom >= lastLine) && top <= below) break;
    top = screen.first(top - 1);
    if ((used += screen.rows(top)) > height) break;
    scrolled += hidden(top);
    if (bottom >= lastLine) continue;
    bottom = screen.last(bottom + 1);
    if ((used += screen.rows(bottom)) > height) break;
    if (context >= wanted && scrolled >= least) continue;
    context += screen.rows(bottom);
    scrolled += hidden(bottom);
  }
  return { scrolled, used };
}

/** Scrolls forward by at least `least` rows until the cursor has its context below. */
export function revealBelow(vim: Editor, screen: ScreenRows, least: number): void {
  const { window, height } = screen;
  const { scrolled, used } = rowsToReveal(vim, screen, least);
  if (scrolled <= 0) return;
  let items = used;
  let top = window.topLine;
  if (used <= height) {
    const { below } = screen.bottom();
    let freed = 0;
    for (items = 0; freed < scrolled && top <= below; items++, top = screen.last(top) + 1) freed += screen.rows(top);
    if (freed < scrolled) items = Infinity;
  }
  if (items >= height && items > least) centreCursor(screen, false, true);
  else advanceTop(screen, items);
}

export function cursorToBottom(vim: Editor, screen: ScreenRows): void {
  const { window } = screen;
  let top = window.cursor.line + 1;
  for (let used = 0; top > 1 && (used += screen.rows(top - 1)) <= screen.height;) top = screen.first(top - 1);
  window.topLine = top;
  revealBelow(vim, screen, 0);
}

function advanceTop(screen: ScreenRows, items: number): void {
  const { window, lastLine } = screen;
  let top = window.topLine;
  if (!screen.hasFolds) top += items;
  else while (items-- > 0 && screen.last(top) < lastLine) top = screen.last(top) + 1;
  window.topLine = screen.first(Math.min(top, lastLine));
}

/** How many items lie in the lines `from` up to but without `to`; it stops counting at `limit`. */
function countItems(screen: ScreenRows, from: number, to: number, limit: number): number {
  if (!screen.hasFolds) return to - from;
  let count = 0;
  for (let line = from; line < to && count < limit; line = screen.last(line) + 1) count++;
  return count;
}

function keepContextBelow(vim: Editor, screen: ScreenRows): void {
  const { window, height } = screen;
  const { line } = window.cursor;
  const wanted = scrollOff(vim, window);
  const { below, emptyRows } = screen.bottom();
  if (below > screen.lastLine) return;
  if (line < below) {
    if (line < below - wanted && !screen.hasFolds) return;
    if (emptyRows + screen.between(screen.last(line) + 1, below) >= wanted) return;
  }
  const distance = countItems(screen, Math.max(below - wanted, screen.hasFolds ? 1 : -Infinity), line + 1, height + 2);
  if (distance <= height + 1) revealBelow(vim, screen, scrollJump(vim, window));
  else centreCursor(screen);
}

function scrollVertically(vim: Editor, window: Window): void {
  const screen = new ScreenRows(vim, window);
  const { line } = window.cursor;
  if (window.height === 0 || screen.lastLine === 1) {
    window.topLine = line;
    return;
  }
  if (window.topLine > 1 && (line < window.topLine || lacksContextAbove(vim, screen))) {
    const half = Math.max(2, (window.height >> 1) - 1);
    const end = Math.min(window.topLine + scrollOff(vim, window), screen.hasFolds ? screen.lastLine + 1 : Infinity);
    if (countItems(screen, line, end, half) >= half) return centreCursor(screen);
    cursorToTop(vim, screen, scrollJump(vim, window));
  } else window.topLine = screen.first(window.topLine);
  keepContextBelow(vim, screen);
}

/** Scrolls up or down as Vim does before it shows the window. */
export function scrollToCursorLine(vim: Editor, window = vim.window): void {
  const isSettled =
    window.settledLine === window.cursor.line &&
    window.settledTop === window.topLine &&
    window.settledTick === window.buffer.changedTick;
  if (isSettled) return;
  scrollVertically(vim, window);
  settleView(window);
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
export function cursorIntoView(vim: Editor, screen: ScreenRows): void {
  const { window, height } = screen;
  const { cursor, topLine } = window;
  const { below } = screen.bottom();
  const showsEnd = below > screen.lastLine;
  const context = scrollOff(vim, window);
  const wantedAbove = topLine === 1 ? 0 : showsEnd ? Math.min(context, (height - 1) >> 1) : context;
  const wantedBelow = showsEnd ? 0 : topLine === 1 ? Math.min(context, height >> 1) : context;
  if (cursor.line >= topLine + wantedAbove && cursor.line < below - wantedBelow && !screen.hasFolds) return;
  let [top, bottom, over, under] = [topLine, below - 1, 0, 0];
  while ((over < wantedAbove || under < wantedBelow) && top < bottom) {
    if (under < wantedBelow && (under <= over || over >= wantedAbove)) {
      under += screen.rows(bottom);
      bottom = screen.first(bottom) - 1;
    }
    if (over < wantedAbove && (over < under || under >= wantedBelow)) {
      over += screen.rows(top);
      top = screen.last(top) + 1;
    }
  }
  if (top >= bottom) cursor.line = bottom || top;
  else if (cursor.line < top && topLine > 1) cursor.line = top;
  else if (cursor.line > bottom && !showsEnd) cursor.line = bottom;
  settleView(window);
}

function retreatTop(vim: Editor, screen: ScreenRows, items: number): void {
  const { window } = screen;
  const { cursor } = window;
  let top = screen.first(window.topLine);
  if (!screen.hasFolds) top = Math.max(1, top - items);
  else while (items-- > 0 && top > 1) top = screen.first(top - 1);
  window.topLine = top;
  const { below } = screen.bottom();
  const isTall = screen.textRows(cursor.line) > screen.height && !isVirtual(vim);
  if (cursor.line >= below && !(isTall && cursor.line === top)) cursor.line = screen.first(Math.max(top, below - 1));
}

/** Scrolls the text up by `count` lines, or down for a negative one, and takes the cursor along if it must. */
export function scrollLines(vim: Editor, count: number): void {
  const { window } = vim;
  const screen = new ScreenRows(vim);
  const { line } = window.cursor;
  if (count < 0) retreatTop(vim, screen, -count);
  else advanceTop(screen, count);
  window.cursor.line = Math.max(window.cursor.line, window.topLine);
  if (window.cursor.line !== line) toWantedScreenCol(vim);
}
