// Reading and writing the lines of a buffer.
import type { Buffer } from '../editor/buffer.ts';
import { findBuffer, withBuffer } from '../editor/buffers.ts';
import { clampCursorCol } from '../editor/cursor.ts';
import { finishDelete, finishInsert, prepareEdit, setLine, writeLines } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { attempt, report } from '../editor/error-flow.ts';
import { endStepForExpression } from '../editor/undo.ts';
import type { Window } from '../editor/window.ts';
import { noteEmptied } from '../editing/line-report.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { represent } from '../values/format.ts';
import { List, type Value } from '../values/value.ts';
import { emptyList, lenientIndex } from './arguments.ts';
import { lineArgument } from './position-arguments.ts';

const FAILED = 1;
const failed = (): Value => FAILED;

/** A line of any buffer, where only `$` has a meaning beside a number. */
function bufferLineArgument(vim: Editor, buffer: Buffer | undefined, value: Value): number {
  return value === '$' && buffer ? buffer.lines.count : lenientIndex(vim, value);
}

function linesOf(buffer: Buffer | undefined, first: number, last: number): Bytes[] {
  return !buffer?.loaded || first < 0 ? [] : buffer.lines.slice(Math.max(1, first), Math.min(last, buffer.lines.count));
}

function windowsShowing(vim: Editor, buffer: Buffer): Window[] {
  return vim.tabs.flatMap((tab) => tab.windows.filter((window) => window.buffer === buffer));
}

function addLines(vim: Editor, first: number, lines: Bytes[], origin: Window): void {
  const { buffer } = vim;
  prepareEdit(vim, first, 0);
  writeLines(vim, first, 0, lines);
  finishInsert(vim, first, lines.length);
  for (const window of origin.buffer === buffer ? [origin] : windowsShowing(vim, buffer)) {
    if (window.cursor.line >= first) window.cursor.line += lines.length;
  }
  clampCursorCol(vim);
}

function overwrite(vim: Editor, line: number, text: Bytes): number {
  setLine(vim, line, text);
  if (line === vim.window.cursor.line) clampCursorCol(vim);
  return 0;
}

/** Lines that would come after the last are added. */
function putLines(vim: Editor, buffer: Buffer | undefined, first: number, value: Value, overwrites: boolean): number {
  if (!buffer?.loaded || first < 1) return FAILED;
  const items = value instanceof List ? value.items : [value];
  if (items.length === 0) return 0;
  if (first > buffer.lines.count + 1) return FAILED;
  const lines = items.map((item) => (typeof item === 'string' ? item : represent(item)));
  const origin = vim.window;
  return withBuffer(vim, buffer, () => {
    endStepForExpression(vim);
    const existing = overwrites ? Math.min(lines.length, buffer.lines.count - first + 1) : 0;
    let result = 0;
    for (let index = 0; index < existing; index++)
      result = attempt(vim, FAILED, overwrite, vim, first + index, lines[index]);
    // Each item that is refused has its own error, as long as there is a line for it to follow.
    const refused = buffer.options.modifiable ? 0 : Math.min(lines.length, buffer.lines.count + 2 - first);
    for (let index = existing + 1; index < refused; index++) report(vim, 21);
    if (existing < lines.length) addLines(vim, first + existing, lines.slice(existing), origin);
    return result;
  });
}

function removeLines(vim: Editor, buffer: Buffer | undefined, first: number, given: number): number {
  if (!buffer?.loaded || first < 1 || first > buffer.lines.count || given < first) return FAILED;
  const count = Math.min(given, buffer.lines.count) - first + 1;
  return withBuffer(vim, buffer, () => {
    endStepForExpression(vim);
    prepareEdit(vim, first, count);
    writeLines(vim, first, count, []);
    if (buffer.isEmpty) noteEmptied(vim);
    for (const { cursor } of windowsShowing(vim, buffer)) {
      cursor.line = Math.min(
        cursor.line > first ? Math.max(first, cursor.line - count) : cursor.line,
        buffer.lines.count,
      );
    }
    clampCursorCol(vim);
    finishDelete(vim, first, count);
    return 0;
  });
}

/** `undefined` after an error. */
function checked<T>(vim: Editor, read: () => T): T | undefined {
  const { errorCount } = vim.flow;
  const result = read();
  return vim.flow.errorCount === errorCount ? result : undefined;
}

/** A function of a buffer, a line in it and one more argument. */
function onBufferLine(
  args: FunctionRow['args'],
  base: number,
  onError: () => Value,
  run: (vim: Editor, buffer: Buffer, line: number, last: Value | undefined) => Value,
): FunctionRow {
  return {
    args,
    base,
    onError,
    run(vim, name, value, last) {
      if (onError !== failed && typeof name === 'object') lenientIndex(vim, name);
      const buffer = findBuffer(vim, name, onError === failed);
      if (!buffer) return onError();
      const line = checked(vim, () => bufferLineArgument(vim, buffer, value));
      return line === undefined ? (onError === failed && base === 1 ? FAILED : 0) : run(vim, buffer, line, last);
    },
  };
}

function writing(overwrites: boolean): FunctionRow {
  return {
    args: [2, 2],
    base: 2,
    onError: failed,
    run(vim, value, text) {
      const line = checked(vim, () => lineArgument(vim, value));
      return line === undefined ? 0 : putLines(vim, vim.buffer, overwrites ? line : line + 1, text, overwrites);
    },
  };
}

function nonBlank(direction: 1 | -1): FunctionRow {
  return {
    args: [1, 1],
    run(vim, value) {
      const { lines } = vim.buffer;
      for (
        let line = lineArgument(vim, value);
        line >= (direction > 0 ? 0 : 1) && line <= lines.count;
        line += direction
      ) {
        const text = lines.get(Math.max(1, line));
        if (skipWhite(text) < text.length) return line;
      }
      return 0;
    },
  };
}

export const lineFunctions: FunctionTable = {
  getline: {
    args: [1, 2],
    run(vim, first, last) {
      const line = lineArgument(vim, first);
      return last === undefined
        ? vim.buffer.lines.get(line)
        : new List(linesOf(vim.buffer, line, lineArgument(vim, last)));
    },
  },
  getbufline: onBufferLine([2, 3], 1, emptyList, (vim, buffer, line, last) => {
    return new List(linesOf(buffer, line, last === undefined ? line : bufferLineArgument(vim, buffer, last)));
  }),
  getbufoneline: onBufferLine(
    [2, 2],
    1,
    () => '',
    (_vim, buffer, line) => linesOf(buffer, line, line)[0] ?? '',
  ),
  setline: writing(true),
  append: writing(false),
  setbufline: onBufferLine([3, 3], 3, failed, (vim, buffer, line, text) => putLines(vim, buffer, line, text!, true)),
  appendbufline: onBufferLine([3, 3], 3, failed, (vim, buffer, line, text) =>
    putLines(vim, buffer, line + 1, text!, false),
  ),
  deletebufline: onBufferLine([2, 3], 1, failed, (vim, buffer, line, last) => {
    return removeLines(vim, buffer, line, last === undefined ? line : bufferLineArgument(vim, buffer, last));
  }),
  nextnonblank: nonBlank(1),
  prevnonblank: nonBlank(-1),
};
