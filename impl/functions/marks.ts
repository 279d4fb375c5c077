// The lists of marks, jumps and changes.
import type { Buffer } from '../editor/buffer.ts';
import { findBuffer } from '../editor/buffers.ts';
import type { Editor } from '../editor/editor.ts';
import { tidyJumps } from '../editor/jump-list.ts';
import { FILE_MARKS, LETTER_MARKS, marksNamed } from '../editor/marks.ts';
import type { FunctionTable } from '../script/function-table.ts';
import type { Position } from '../text/position.ts';
import { Dict, List, type Value } from '../values/value.ts';
import { positionList } from './position-arguments.ts';
import { tabArgument, windowArgument } from './windows.ts';

const entryOf = ({ line, col, extra }: Position): Record<string, Value> => ({ lnum: line, col, coladd: extra });

/** The column of a mark at the end of a whole line overflows 32 bits here, though not in `getpos()`. */
const markPosition = ({ number }: Buffer, { line, col, extra }: Position): List =>
  new List([number, line, (col + 1) | 0, extra]);

function localMarks(vim: Editor, buffer: Buffer): Dict[] {
  const area = buffer.marks.lastVisual;
  const ends = [['<', area?.start] as const, ['>', area?.end] as const];
  const marks = marksNamed(vim, `${LETTER_MARKS}'"[]^.`, buffer).map(
    ([name, place]) => [name, place.position] as const,
  );
  return [...marks, ...ends].flatMap(([name, at]) =>
    at && at.line > 0 ? [Dict.of({ mark: `'${name}`, pos: markPosition(buffer, at) })] : [],
  );
}

function globalMarks(vim: Editor): Dict[] {
  return marksNamed(vim, FILE_MARKS).map(([name, { buffer, position }]) =>
    Dict.of({ mark: `'${name}`, pos: positionList(buffer.number, position), file: buffer.name }),
  );
}

export const markFunctions: FunctionTable = {
  getmarklist: {
    args: [0, 1],
    run(vim, name) {
      if (name === undefined) return new List(globalMarks(vim));
      const buffer = findBuffer(vim, name);
      return new List(buffer ? localMarks(vim, buffer) : []);
    },
  },
  getjumplist: {
    args: [0, 2],
    run(vim, number, tabNumber) {
      const tab = tabArgument(vim, tabNumber);
      const window = tab && windowArgument(vim, number, tab);
      if (!window) return new List();
      tidyJumps(window);
      const jumps = window.jumps.map(({ buffer, position }) => Dict.of({ ...entryOf(position), bufnr: buffer.number }));
      return new List([new List(jumps), window.jumpIndex]);
    },
  },
  getchangelist: {
    args: [0, 1],
    run(vim, name) {
      const buffer = name === undefined ? vim.buffer : findBuffer(vim, name);
      if (!buffer) return new List();
      const { changeList } = buffer.marks;
      const index = buffer === vim.buffer ? vim.window.changeIndex : changeList.length;
      return new List([new List(changeList.map((at) => Dict.of(entryOf(at)))), index]);
    },
  },
};
