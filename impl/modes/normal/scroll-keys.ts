// `:help scrolling`
import { scrollHalfPage, scrollPages } from '../../editing/paging.ts';
import { cycleTabs } from '../../editing/windows/tabs.ts';
import { clampCursorCol, moveDown, moveUp, toFirstNonBlank, toWantedScreenCol } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { ScreenRows } from '../../editor/screen-rows.ts';
import { centredTop, topWithCursorAtBottom, topWithCursorAtTop } from '../../editor/top-line.ts';
import { cursorIntoView, scrollLines, settleView } from '../../editor/viewport.ts';
import { unsupported } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { KEY } from '../../text/key-notation.ts';
import { goToNextTab } from '../file-keys.ts';
import type { KeyCommand, KeyRow, KeyTable } from '../key-table.ts';
import { synonyms, withCtrl } from '../motions/results.ts';
import { sidewaysRows } from './sideways-keys.ts';

/** A command that brings a line to a place in the window (`:help scroll-cursor`). */
interface Placing {
  readonly place: 'top' | 'middle' | 'bottom';
  /** The cursor also goes to the first non-blank. */
  readonly toIndent?: true;
  /** It turns to the next page or the one before, and not to the cursor's line or the count's. */
  readonly turns?: 1 | -1;
}

const PLACINGS: Readonly<Record<Bytes, Placing>> = {
  zt: { place: 'top' },
  zz: { place: 'middle' },
  zb: { place: 'bottom' },
  'z\r': { place: 'top', toIndent: true },
  'z\n': { place: 'top', toIndent: true },
  'z.': { place: 'middle', toIndent: true },
  'z-': { place: 'bottom', toIndent: true },
  'z+': { place: 'top', toIndent: true, turns: 1 },
  'z^': { place: 'bottom', toIndent: true, turns: -1 },
};

function topFor(screen: ScreenRows, place: Placing['place']): number {
  if (place === 'top') return topWithCursorAtTop(screen);
  if (place === 'middle') return centredTop(screen, { countsRowsPastEnd: true });
  const { window } = screen;
  const { line } = window.cursor;
  if (line === window.settledLine)
    window.forcedBottom = { top: screen.topEndingAt(line), line, tick: window.buffer.changedTick };
  const top = topWithCursorAtBottom(screen);
  if (top === window.topLine) window.forcedBottom = undefined;
  return top;
}

/** With a count, `z^` takes the line that would be at the top with that one at the bottom. */
function lineOnOtherPage(screen: ScreenRows, direction: 1 | -1, count: number): number {
  if (direction > 0) return count || screen.bottom().below;
  return count > 0 ? topFor(screen, 'bottom') : screen.window.topLine - 1;
}

function placeLine(vim: Editor, { keys, count }: KeyCommand): void {
  const { place, toIndent, turns } = PLACINGS[keys];
  const screen = new ScreenRows(vim);
  const { window, lastLine } = screen;
  if (count > 0 && count !== window.cursor.line) {
    setJumpMark(vim);
    window.cursor.line = Math.min(count, lastLine);
    clampCursorCol(vim);
  }
  if (turns) window.cursor.line = Math.max(1, Math.min(lineOnOtherPage(screen, turns, count), lastLine));
  if (toIndent) toFirstNonBlank(vim);
  window.settledTop = window.topLine = topFor(screen, place);
  if (place !== 'middle') settleView(window);
}

/** Under 'scrolloff' the cursor keeps its distance from the edge. It takes at least a step where the view is stuck. */
function keepContext(vim: Editor, screen: ScreenRows, direction: 1 | -1, oldTop: number, oldLine: number): void {
  const { window } = vim;
  const lags = (): boolean => (window.cursor.line - oldLine) * direction <= 0;
  cursorIntoView(screen);
  if (window.topLine === oldTop && (direction > 0 || oldTop > 1))
    while (lags() && (direction > 0 ? moveDown : moveUp)(vim, 1));
  settleView(window);
  if (window.cursor.line !== oldLine) toWantedScreenCol(vim);
}

function byLines(direction: 1 | -1): KeyRow['run'] {
  return (vim, { count1 }) => {
    const { topLine, cursor, options } = vim.window;
    const { line } = cursor;
    if (options.smoothscroll && options.wrap) unsupported("'smoothscroll'");
    scrollLines(vim, direction * count1);
    const screen = new ScreenRows(vim);
    if (screen.context > 0) keepContext(vim, screen, direction, topLine, line);
  };
}

const done = (succeeded: boolean): false | undefined => (succeeded ? undefined : false);
const pageDown: KeyRow['run'] = (vim, { count1 }) => done(scrollPages(vim, count1));
const pageUp: KeyRow['run'] = (vim, { count1 }) => done(scrollPages(vim, -count1));

export const scrollKeys: KeyTable = {
  normal: {
    '\x05': { tag: 'CTRL-E', run: byLines(1) },
    '\x19': { tag: 'CTRL-Y', run: byLines(-1) },
    '\x04': { tag: 'CTRL-D', run: (vim, { count }) => done(scrollHalfPage(vim, 1, count)) },
    '\x15': { tag: 'CTRL-U', run: (vim, { count }) => done(scrollHalfPage(vim, -1, count)) },
    ...synonyms(pageDown, { '\x06': 'CTRL-F', [KEY.kPageDown]: '<PageDown>', [KEY.ShiftDown]: '<S-Down>' }),
    ...synonyms(pageUp, { '\x02': 'CTRL-B', [KEY.kPageUp]: '<PageUp>', [KEY.ShiftUp]: '<S-Up>' }),
    [KEY.PageDown]: withCtrl(
      { tag: '<PageDown>', run: pageDown },
      { tag: '<C-PageDown>', run: (vim, { count }) => goToNextTab(vim, count) },
    ),
    [KEY.PageUp]: withCtrl(
      { tag: '<PageUp>', run: pageUp },
      { tag: '<C-PageUp>', run: (vim, { count1 }) => cycleTabs(vim, -count1) },
    ),
    ...synonyms(
      placeLine,
      Object.fromEntries(Object.keys(PLACINGS).map((keys) => [keys, keys.replace(/[\r\n]/, '<CR>')])),
    ),
    ...sidewaysRows,
  },
};
