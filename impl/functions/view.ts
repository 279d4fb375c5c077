// Where things are in the window.
import { clampCursor, cursorScreenCol, setWantedScreenCol, shownScreenCol, wantedScreenCol } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { findCell, marginWidth, spanAt } from '../editor/screen-columns.ts';
import { ScreenRows } from '../editor/screen-rows.ts';
import { cellInWindow, scrollToCursor } from '../editor/viewport.ts';
import type { Window } from '../editor/window.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { charLength } from '../text/characters.ts';
import { position, type Position } from '../text/position.ts';
import { Dict } from '../values/value.ts';
import { emptyDict, lenientIndex, lenientInt32, minusOne, requireNonNullDict, requireNumber } from './arguments.ts';
import { screenPosition } from './window-sizes.ts';
import { windowArgument } from './windows.ts';

const OFF_SCREEN = { row: 0, col: 0, curscol: 0, endcol: 0 };

function cursorCell(vim: Editor): [row: number, column: number] {
  scrollToCursor(vim);
  return cellInWindow(vim, new ScreenRows(vim), vim.window.cursor.line, cursorScreenCol(vim));
}

function restoreView(vim: Editor, view: Dict): void {
  const { window } = vim;
  const read = (key: string, fallback: number): number =>
    view.has(key) ? lenientInt32(vim, view.get(key)!) : fallback;
  const { line, col, extra } = window.cursor;
  window.cursor = position(read('lnum', line), read('col', col), read('coladd', extra));
  if (view.has('curswant')) setWantedScreenCol(vim, read('curswant', 0));
  window.topLine = Math.max(1, Math.min(read('topline', window.topLine), vim.buffer.lines.count));
  window.leftScreenCol = read('leftcol', window.leftScreenCol);
  window.settledLine = 0;
  clampCursor(vim);
  scrollToCursor(vim);
}

function placeOnScreen(vim: Editor, window: Window, at: Position): typeof OFF_SCREEN {
  const screen = new ScreenRows(vim, window);
  if (at.line > screen.lastLine) fail(966, at.line);
  if (at.line < window.topLine || at.line > screen.bottom().below) return OFF_SCREEN;
  const { start, end } = screen.isFolded(at.line) ? { start: 0, end: 0 } : spanAt(vim, at, window);
  const [row, column] = cellInWindow(vim, screen, at.line, start);
  if (row >= window.height || column < marginWidth(window) * Number(!window.options.wrap) || column >= window.width)
    return OFF_SCREEN;
  const [top, left] = screenPosition(vim, window);
  const col = left + column;
  const shown = window === vim.window && end > start ? shownScreenCol(vim, at) : start;
  return { row: top + row, col, curscol: col + shown - start, endcol: col + end - start };
}

export const viewFunctions: FunctionTable = {
  winline: { args: [0, 0], base: 0, run: (vim) => cursorCell(vim)[0] + 1 },
  wincol: { args: [0, 0], base: 0, run: (vim) => cursorCell(vim)[1] + 1 },
  winsaveview: {
    args: [0, 0],
    base: 0,
    run(vim) {
      const { cursor, topLine: topline, leftScreenCol: leftcol } = vim.window;
      const { line: lnum, col, extra: coladd } = cursor;
      return Dict.of({ lnum, col, coladd, curswant: wantedScreenCol(vim), topline, topfill: 0, leftcol, skipcol: 0 });
    },
  },
  winrestview: { args: [1, 1], run: (vim, view) => restoreView(vim, requireNonNullDict(view, 1)) },
  screenpos: {
    args: [3, 3],
    onError: emptyDict,
    run(vim, id, line, column) {
      const window = windowArgument(vim, id);
      if (!window) return new Dict();
      return Dict.of(
        placeOnScreen(vim, window, position(lenientIndex(vim, line), Math.max(0, lenientInt32(vim, column) - 1))),
      );
    },
  },
  virtcol2col: {
    args: [3, 3],
    onError: minusOne,
    run(vim, ...args) {
      const [id, line, screenColumn] = args.map((value, index) => Number(requireNumber(value, index + 1)));
      const window = windowArgument(vim, id);
      if (!window || line < 0 || line > window.buffer.lines.count || screenColumn < 0) return -1;
      const text = window.buffer.lines.get(Math.max(1, line));
      const { col } = findCell(vim, window, text, Infinity, Math.max(0, screenColumn - 1));
      return screenColumn === 0 ? 0 : col + charLength(text, col);
    },
  },
};
