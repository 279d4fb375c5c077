// Getting and setting the position of the cursor and of marks.
import { byteOrderMarkLength, countAll, countPart } from '../editing/word-count.ts';
import { hasNeverHadText, lineAtOffset, offsetOfLine } from '../editor/byte-offsets.ts';
import { cursorScreenCol, setWantedScreenCol, virtualSpanAt } from '../editor/cursor/cells.ts';
import { alignToChar, clampCursor } from '../editor/cursor/resting.ts';
import type { Editor } from '../editor/editor.ts';
import { report } from '../editor/error-flow.ts';
import { setMark } from '../editor/marks.ts';
import { windowWithId } from '../editor/windows/state.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { MAX_COL, position } from '../text/position.ts';
import { toText } from '../values/convert.ts';
import { Dict, isNumber, List, type Value } from '../values/value.ts';
import { eagerFlag, lenientIndex, lenientInt32, minusOne, requireNumber } from './arguments.ts';
import {
  byteColumnOf,
  charIndexOf,
  columnOf,
  givenPosition,
  type GivenPosition,
  lineArgument,
  placeArgument,
  positionList,
  type Unit,
} from './position-arguments.ts';
import { windowArgument } from './windows.ts';

/** Asks a question of the window with an ID, with no events. */
function inWindow(vim: Editor, id: Value | undefined, ask: () => number): number {
  if (id === undefined) return ask();
  const [current, { active }] = [vim.window, vim.visual];
  const window = windowWithId(vim, lenientIndex(vim, id));
  if (!window) return 0;
  vim.window = window;
  vim.visual.active &&= window === current;
  try {
    clampCursor(vim);
    return ask();
  } finally {
    vim.window = current;
    vim.visual.active = active;
  }
}

function column(unit: Unit): FunctionRow {
  const ask = (vim: Editor, value: Value): number => {
    const place = placeArgument(vim, value, 'line-end', unit);
    if (place?.buffer !== vim.buffer) return 0;
    const { line, col } = place.position;
    return col === MAX_COL && line <= vim.buffer.lines.count
      ? vim.buffer.lines.get(line).length + 1
      : columnOf(place.position);
  };
  return {
    args: [1, 2],
    run(vim, value, id) {
      if (typeof value !== 'string' && !(value instanceof List)) fail(1222, 1);
      if (id !== undefined) requireNumber(id, 2);
      return inWindow(vim, id, () => ask(vim, value));
    },
  };
}

function getPosition(unit: Unit): FunctionRow {
  return {
    args: [1, 1],
    run(vim, value) {
      const place = placeArgument(vim, value, 'last-line', unit);
      if (!place) return new List([0, 0, 0, 0]);
      return positionList(
        typeof value === 'string' && /^'[A-Z\d]/.test(value) ? place.buffer.number : 0,
        place.position,
      );
    },
  };
}

function getCursorPosition(unit: Unit): FunctionRow {
  return {
    args: [0, 1],
    run(vim, id) {
      const window = windowArgument(vim, id);
      if (!window) return new List([0, 0, 0, 0, 0]);
      const { cursor, buffer } = window;
      const wanted = window === vim.window && window.wantsCursorCol ? cursorScreenCol(vim) : window.wantedScreenCol;
      const col = unit === 'chars' ? charIndexOf(buffer, cursor) : cursor.col;
      return new List([0, cursor.line, col + 1, cursor.extra, wanted === MAX_COL ? MAX_COL : wanted + 1]);
    },
  };
}

function setPosition(unit: Unit): FunctionRow {
  return {
    args: [2, 2],
    base: 2,
    onError: minusOne,
    run(vim, target, list) {
      const name = toText(target);
      const given = givenPosition(vim, list, true, unit);
      if (!given) return -1;
      const at = position(given.line, given.column === MAX_COL ? MAX_COL : Math.max(0, given.column - 1), given.extra);
      if (name !== '.') {
        if (name.length !== 2 || name[0] !== "'") fail(474);
        const buffer = name[1] === "'" || name[1] === '`' ? vim.buffer : given.buffer;
        return buffer && setMark(vim, name[1], at, buffer) ? 0 : -1;
      }
      vim.window.cursor = at;
      if (given.wanted >= 0) setWantedScreenCol(vim, given.wanted - 1);
      clampCursor(vim);
      return 0;
    },
  };
}

function cursorArguments(vim: Editor, unit: Unit, [first, second, third]: Value[]): GivenPosition {
  if (first instanceof List) return givenPosition(vim, first, false, unit) ?? fail(474);
  if (![first, second].every((value) => typeof value === 'string' || isNumber(value))) fail(474);
  const line = lineArgument(vim, first) || vim.window.cursor.line;
  if (line < 0) report(vim, 475, toText(first));
  const given = lenientInt32(vim, second, -1);
  const column = unit === 'chars' ? byteColumnOf(vim.buffer, line, given) : given;
  return {
    buffer: vim.buffer,
    line,
    column,
    extra: third === undefined ? 0 : lenientInt32(vim, third, -1),
    wanted: -1,
  };
}

function setCursor(unit: Unit): FunctionRow {
  return {
    args: [1, 3],
    onError: minusOne,
    run(vim, ...args) {
      const { line, column, extra, wanted } = cursorArguments(vim, unit, args);
      const { window } = vim;
      if (line < 0 || column < 0 || extra < 0) return -1;
      window.cursor = position(line || window.cursor.line, column > 0 ? column - 1 : window.cursor.col, extra);
      clampCursor(vim);
      alignToChar(vim, window.cursor);
      if (wanted >= 0) setWantedScreenCol(vim, wanted - 1);
      else window.wantsCursorCol = true;
      return 0;
    },
  };
}

export const cursorFunctions: FunctionTable = {
  line: {
    args: [1, 2],
    run: (vim, value, id) => inWindow(vim, id, () => placeArgument(vim, value, 'last-line')?.position.line ?? 0),
  },
  col: column('bytes'),
  charcol: column('chars'),
  virtcol: {
    args: [1, 2],
    run(vim, value, asList) {
      const place = placeArgument(vim, value, 'line-end');
      const isHere = place?.buffer === vim.buffer && place.position.line <= vim.buffer.lines.count;
      if (isHere) place.position.col = Math.max(0, place.position.col);
      const { start, end } = isHere ? virtualSpanAt(vim, place.position) : { start: -1, end: -1 };
      return eagerFlag(vim, asList) ? new List([start + 1, end + 1]) : end + 1;
    },
  },
  getpos: getPosition('bytes'),
  getcharpos: getPosition('chars'),
  getcurpos: getCursorPosition('bytes'),
  getcursorcharpos: getCursorPosition('chars'),
  setpos: setPosition('bytes'),
  setcharpos: setPosition('chars'),
  cursor: setCursor('bytes'),
  setcursorcharpos: setCursor('chars'),
  wordcount: {
    args: [0, 0],
    base: 0,
    run(vim) {
      const all = countAll(vim);
      const scope = vim.visual.active ? 'visual' : 'cursor';
      const counts = Dict.of({ ...all, bytes: all.bytes + byteOrderMarkLength(vim) });
      const part = countPart(vim);
      for (const unit of ['bytes', 'chars', 'words'] as const) counts.add(`${scope}_${unit}`, part[unit]);
      return counts;
    },
  },
  line2byte: {
    args: [1, 1],
    run(vim, value) {
      const line = lineArgument(vim, value);
      const { buffer } = vim;
      return line < 1 || line > buffer.lines.count + 1 || hasNeverHadText(buffer) ? -1 : offsetOfLine(buffer, line) + 1;
    },
  },
  byte2line: {
    args: [1, 1],
    run(vim, value) {
      const offset = lenientIndex(vim, value) - 1;
      return (offset >= 0 && !hasNeverHadText(vim.buffer) && lineAtOffset(vim.buffer, offset)) || -1;
    },
  },
};
