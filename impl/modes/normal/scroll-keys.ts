// `:help scrolling`
import { scrollHalfPage, scrollPages } from '../../editing/paging.ts';
import { cycleTabs } from '../../editing/windows/tabs.ts';
import {
  clampCursorCol,
  cursorScreenCol,
  moveDown,
  moveUp,
  toFirstNonBlank,
  toScreenCol,
  toWantedScreenCol,
  virtualSpanAt,
} from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { closedFoldAt } from '../../editor/folds.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { firstRowWidth, spanAt } from '../../editor/screen-columns.ts';
import { ScreenRows } from '../../editor/screen-rows.ts';
import { centredTop, topWithCursorAtBottom, topWithCursorAtTop } from '../../editor/top-line.ts';
import { cursorIntoView, scrollLines, settleView, sideScrollOff } from '../../editor/viewport.ts';
import { unsupported } from '../../errors/errors.ts';
import { executeText } from '../../script/services.ts';
import type { Bytes } from '../../text/bytes.ts';
import { KEY } from '../../text/key-notation.ts';
import { goToNextTab } from '../file-keys.ts';
import { nextKey } from '../key-stream.ts';
import type { KeyCommand, Keyed, KeyRow, KeyTable } from '../key-table.ts';
import { synonyms, withCtrl } from '../motions/results.ts';
import { multiplyCounts } from './command-reader.ts';

/** Gives the top line. */
type Placing = (screen: ScreenRows) => number;

const inMiddle: Placing = (screen) => centredTop(screen, { countsRowsPastEnd: true });

const atBottom: Placing = (screen) => {
  const { window } = screen;
  const { line } = window.cursor;
  if (line === window.settledLine)
    window.forcedBottom = { top: screen.topEndingAt(line), line, tick: window.buffer.changedTick };
  const top = topWithCursorAtBottom(screen);
  if (top === window.topLine) window.forcedBottom = undefined;
  return top;
};

function byLines(direction: 1 | -1): KeyRow['run'] {
  return (vim, { count1 }) => {
    const { window } = vim;
    const { topLine } = window;
    const { line } = window.cursor;
    if (window.options.smoothscroll && window.options.wrap) unsupported("'smoothscroll'");
    scrollLines(vim, direction * count1);
    const screen = new ScreenRows(vim);
    if (screen.context === 0) return;
    cursorIntoView(screen);
    const mayMove = (): boolean => (window.cursor.line - line) * direction <= 0 && (direction > 0 || topLine > 1);
    while (window.topLine === topLine && mayMove() && (direction > 0 ? moveDown : moveUp)(vim, 1));
    settleView(window);
    if (window.cursor.line !== line) toWantedScreenCol(vim);
  };
}

/** `chooseLine` may pick another line than the cursor's, once a count has been applied. */
function placing(
  place: Placing,
  toIndent: boolean,
  chooseLine?: (vim: Editor, screen: ScreenRows, count: number) => number,
): KeyRow['run'] {
  return (vim, { count }) => {
    const screen = new ScreenRows(vim);
    const { window } = vim;
    if (count > 0 && count !== window.cursor.line) {
      setJumpMark(vim);
      window.cursor.line = Math.min(count, screen.lastLine);
      clampCursorCol(vim);
    }
    if (chooseLine) window.cursor.line = Math.max(1, Math.min(chooseLine(vim, screen, count), screen.lastLine));
    if (toIndent) toFirstNonBlank(vim);
    window.settledTop = window.topLine = place(screen);
    if (place !== inMiddle) settleView(window);
  };
}

function lineAboveWindow(vim: Editor, screen: ScreenRows, count: number): number {
  return count === 0 ? vim.window.topLine - 1 : atBottom(screen);
}

/** Moves the cursor sideways until its whole character is in view. */
function followSideways(vim: Editor): void {
  const { window } = vim;
  const { col, extra } = window.cursor;
  const left = window.leftScreenCol;
  const right = left + firstRowWidth(window) - 1;
  const [shown, context] = [cursorScreenCol(vim), sideScrollOff(vim)];
  const isOutside = shown > right - context || shown < left + context;
  if (isOutside) toScreenCol(vim, shown > right - context ? right - context : left + context);
  const { start, end } = virtualSpanAt(vim, window.cursor);
  if (end > right) toScreenCol(vim, start - 1);
  else if (start < left && !toScreenCol(vim, end + 1)) window.leftScreenCol = start;
  if (isOutside || window.cursor.col !== col || window.cursor.extra !== extra) window.wantsCursorCol = true;
}

function scrollSideways(vim: Editor, cells: number): void {
  if (vim.window.options.wrap) return;
  vim.window.leftScreenCol = Math.max(0, vim.window.leftScreenCol + cells);
  followSideways(vim);
}

function cursorToSide(vim: Editor, { keys }: KeyCommand): void {
  const { window } = vim;
  if (window.options.wrap) return;
  const { start, end } = closedFoldAt(vim, window.cursor.line) ? { start: 0, end: 0 } : spanAt(vim, window.cursor);
  const context = sideScrollOff(vim);
  window.leftScreenCol = Math.max(0, keys === 'zs' ? start - context : end + context + 1 - firstRowWidth(window));
}

/** `z{height}<CR>`, and a count between `z` and a key that scrolls sideways. */
function* afterDigits(vim: Editor, { keys, count }: KeyCommand): Keyed<false | void> {
  let number = 0;
  let key: Bytes = keys[1];
  for (; /^\d$/.test(key) || key === KEY.Del; key = yield* nextKey(vim, 'unmapped'))
    number = key === KEY.Del ? Math.floor(number / 10) : Math.min(number * 10 + Number(key), 2 ** 30);
  if (key === KEY.CR) return executeText(vim, `resize ${number}`);
  const direction = key === 'l' || key === KEY.Right ? 1 : key === 'h' || key === KEY.Left ? -1 : 0;
  return direction !== 0 && scrollSideways(vim, direction * (multiplyCounts(count, number) || 1));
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
    ...synonyms(placing(topWithCursorAtTop, true), { 'z\r': 'z<CR>', 'z\n': 'z<CR>' }),
    zt: { tag: 'zt', run: placing(topWithCursorAtTop, false) },
    'z+': {
      tag: 'z+',
      run: placing(topWithCursorAtTop, true, (_vim, screen, count) => count || screen.bottom().below),
    },
    'z.': { tag: 'z.', run: placing(inMiddle, true) },
    zz: { tag: 'zz', run: placing(inMiddle, false) },
    'z-': { tag: 'z-', run: placing(atBottom, true) },
    zb: { tag: 'zb', run: placing(atBottom, false) },
    'z^': { tag: 'z^', run: placing(atBottom, true, lineAboveWindow) },
    ...synonyms((vim, { count1 }) => scrollSideways(vim, count1), { zl: 'zl', [`z${KEY.Right}`]: 'z<Right>' }),
    ...synonyms((vim, { count1 }) => scrollSideways(vim, -count1), { zh: 'zh', [`z${KEY.Left}`]: 'z<Left>' }),
    zL: { tag: 'zL', run: (vim, { count1 }) => scrollSideways(vim, count1 * (vim.window.width >> 1)) },
    zH: { tag: 'zH', run: (vim, { count1 }) => scrollSideways(vim, -count1 * (vim.window.width >> 1)) },
    ...synonyms(cursorToSide, { zs: 'zs', ze: 'ze' }),
    ...synonyms(afterDigits, Object.fromEntries([...'0123456789'].map((digit) => [`z${digit}`, 'zN<CR>']))),
  },
};
