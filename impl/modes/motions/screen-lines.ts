// The motions that depend on how the window shows the text.
import {
  cursorLine,
  cursorScreenCol,
  isVirtual,
  moveDown,
  setWantedScreenCol,
  stepRight,
  toScreenCol,
  toStartOfLine,
  virtualSpanAt,
} from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { firstRowWidth, laterRowWidth, lineWidth, showBreakOf } from '../../editor/screen-columns.ts';
import { ScreenRows } from '../../editor/screen-rows.ts';
import { cursorIntoView } from '../../editor/viewport.ts';
import { isWhite } from '../../text/ascii.ts';
import { previousChar } from '../../text/characters.ts';
import { KEY } from '../../text/key-notation.ts';
import { MAX_COL } from '../../text/position.ts';
import { displayWidth } from '../../text/width.ts';
import type { KeyTable, Motion } from '../key-table.ts';
import { EXCLUSIVE, INCLUSIVE, LINES, moveLines, synonyms, type Move } from './results.ts';

/** The rows into which a wrapped line is cut. */
class Wrapping {
  readonly first: number;
  readonly later: number;

  constructor(vim: Editor) {
    this.first = firstRowWidth(vim.window);
    this.later = Math.max(1, laterRowWidth(vim, vim.window));
  }

  /** From 0. */
  rowOf(screenCol: number): number {
    return screenCol < this.first ? 0 : Math.floor((screenCol - this.first) / this.later) + 1;
  }

  rowStart(screenCol: number): number {
    return screenCol < this.first ? 0 : this.rowEnd(screenCol) - this.later + 1;
  }

  rowEnd(screenCol: number): number {
    return this.first - 1 + this.rowOf(screenCol) * this.later;
  }
}

const lastCell = (vim: Editor): number => lineWidth(vim, cursorLine(vim)) - 1;

function stepBack(vim: Editor): void {
  const { cursor } = vim.window;
  cursor.col = previousChar(cursorLine(vim), cursor.col);
}

/** Gives the wanted column one row further, moving the cursor to another line if need be; -1 at the edge of the buffer. */
function nextRow(vim: Editor, screen: ScreenRows, rows: Wrapping, wanted: number, direction: 1 | -1): number {
  const { cursor } = vim.window;
  const staysInLine = direction < 0 ? wanted >= rows.first : wanted + rows.later <= rows.rowEnd(lastCell(vim));
  if (staysInLine && !screen.isFolded(cursor.line)) return Math.max(0, wanted + direction * rows.later);
  const line =
    direction < 0 ? Math.max(screen.first(cursor.line) - 1, Number(cursor.line > 1)) : screen.last(cursor.line) + 1;
  if (line < 1 || line > screen.lastLine) return -1;
  cursor.line = direction < 0 ? screen.first(line) : line;
  if (direction < 0) return wanted + rows.rowOf(lastCell(vim)) * rows.later;
  return wanted % rows.later >= rows.first ? 0 : wanted % rows.later;
}

/** A wide character that starts in the row before does not count as being in this one. */
function avoidSplitChar(vim: Editor, rows: Wrapping, wanted: number): void {
  let shown = cursorScreenCol(vim);
  if (shown > rows.first) shown -= displayWidth(showBreakOf(vim, vim.window), 8);
  const isInRightHalf =
    wanted < rows.first ? wanted > rows.first >> 1 : (wanted - rows.first) % rows.later > rows.later >> 1;
  if (shown > wanted && isInRightHalf) stepBack(vim);
}

function moveByRows(vim: Editor, direction: 1 | -1, count: number): Motion | false {
  const [screen, rows] = [new ScreenRows(vim), new Wrapping(vim)];
  const atEnd = vim.window.wantedScreenCol === MAX_COL;
  let wanted = atEnd
    ? rows.rowEnd(cursorScreenCol(vim))
    : Math.min(vim.window.wantedScreenCol, rows.rowEnd(lastCell(vim)));
  for (let next; count > 0 && (next = nextRow(vim, screen, rows, wanted, direction)) >= 0; count--) wanted = next;
  toScreenCol(vim, atEnd && isVirtual(vim) ? MAX_COL : wanted);
  avoidSplitChar(vim, rows, wanted);
  setWantedScreenCol(vim, atEnd ? MAX_COL : wanted);
  return count === 0 && (atEnd ? INCLUSIVE : EXCLUSIVE);
}

function byRows(direction: 1 | -1): Move {
  return (vim, command) =>
    vim.window.options.wrap
      ? moveByRows(vim, direction, command.count1)
      : moveLines(vim, direction * command.count1, command) && LINES;
}

const toRowStart: Move = (vim, { keys }) => {
  const { window } = vim;
  const rows = new Wrapping(vim);
  const start = window.options.wrap ? rows.rowStart(cursorScreenCol(vim)) : window.leftScreenCol;
  const width = window.options.wrap && start > 0 ? rows.later : rows.first;
  const { col } = window.cursor;
  toScreenCol(vim, start + (keys === 'gm' ? width >> 1 : 0));
  const startsOnSpace = cursorLine(vim)[window.cursor.col] === ' ';
  while (keys === 'g^' && isWhite(cursorLine(vim).charCodeAt(window.cursor.col)) && stepRight(vim));
  window.wantsCursorCol = true;
  // A `g^` that does not move aims for the start of the row afterwards.
  if (keys === 'g^' && startsOnSpace && window.cursor.col === col && !isVirtual(vim)) setWantedScreenCol(vim, start);
  return EXCLUSIVE;
};

const toRowEnd: Move = (vim, { count1 }) => {
  const { window } = vim;
  const rows = new Wrapping(vim);
  if (window.options.wrap) {
    setWantedScreenCol(vim, MAX_COL);
    if (count1 > 1) return moveByRows(vim, 1, count1 - 1);
    const end = rows.rowEnd(cursorScreenCol(vim));
    toScreenCol(vim, end);
    setWantedScreenCol(vim, cursorScreenCol(vim));
    if (window.wantedScreenCol > end) stepBack(vim);
    return INCLUSIVE;
  }
  if (count1 > 1) moveDown(vim, count1 - 1);
  const end = window.leftScreenCol + rows.first - 1;
  toScreenCol(vim, end);
  if (virtualSpanAt(vim, window.cursor).end > end) stepBack(vim);
  setWantedScreenCol(vim, cursorScreenCol(vim));
  return INCLUSIVE;
};

function fromTop(screen: ScreenRows, count: number): number {
  let line = screen.window.topLine;
  if (!screen.hasFolds) return line + count - 1;
  for (const { below } = screen.bottom(); count > 1 && line < below - 1; count--) line = screen.last(line) + 1;
  return line;
}

function fromBottom(screen: ScreenRows, count: number): number {
  let line = screen.bottom().below - 1;
  if (!screen.hasFolds || count > line) return line - count + 1;
  for (; count > 1 && line > screen.window.topLine; count--)
    line = Math.max(screen.first(line) - 1, screen.window.topLine);
  return line;
}

function middle(screen: ScreenRows): number {
  const { topLine } = screen.window;
  const half = (screen.height - screen.bottom().emptyRows + 1) >> 1;
  let [line, used] = [topLine, 0];
  while (line < screen.lastLine && (used += screen.rows(line)) < half) line = screen.last(line) + 1;
  return line > topLine && used > screen.height ? line - 1 : line;
}

function toWindowLine(find: (screen: ScreenRows, count: number) => number): Move {
  return (vim, { count1, operator }) => {
    const screen = new ScreenRows(vim);
    setJumpMark(vim);
    vim.window.cursor.line = Math.max(1, Math.min(find(screen, count1), screen.lastLine));
    if (!operator) cursorIntoView(screen);
    toStartOfLine(vim);
    return LINES;
  };
}

export const screenLineKeys: KeyTable = {
  motions: {
    ...synonyms(byRows(1), { gj: 'gj', [`g${KEY.Down}`]: 'g<Down>' }),
    ...synonyms(byRows(-1), { gk: 'gk', [`g${KEY.Up}`]: 'g<Up>' }),
    ...synonyms(toRowStart, {
      g0: 'g0',
      'g^': 'g^',
      gm: 'gm',
      [`g${KEY.Home}`]: 'g<Home>',
      [`g${KEY.kHome}`]: 'g<Home>',
    }),
    ...synonyms(toRowEnd, { g$: 'g$', [`g${KEY.End}`]: 'g<End>', [`g${KEY.kEnd}`]: 'g<End>' }),
    H: { tag: 'H', run: toWindowLine(fromTop) },
    M: { tag: 'M', run: toWindowLine(middle) },
    L: { tag: 'L', run: toWindowLine(fromBottom) },
  },
};
