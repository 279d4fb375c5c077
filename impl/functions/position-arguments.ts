// The forms in which functions take and give a place in a buffer.
import { bufferWithNumber } from '../editor/buffers.ts';
import type { Buffer } from '../editor/buffer.ts';
import type { Editor } from '../editor/editor.ts';
import { findMark } from '../editor/marks.ts';
import { bottomLine, scrollToCursorLine } from '../editor/viewport.ts';
import type { Place } from '../editor/window.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength, countChars } from '../text/characters.ts';
import { copyPosition, MAX_COL, position, type Position } from '../text/position.ts';
import { isNumber, List, type Value } from '../values/value.ts';
import { checkedText, lenientIndex, lenientInt32 } from './arguments.ts';

/** What a column counts. */
export type Unit = 'bytes' | 'chars';

function textOf(buffer: Buffer, line: number): Bytes {
  return buffer.lines.get(Math.max(1, Math.min(line, buffer.lines.count)));
}

export function charIndexOf(buffer: Buffer, { line, col }: Position): number {
  const text = textOf(buffer, line);
  let index = 0;
  for (let at = 0; at < text.length && (at += charLength(text, at)) <= col;) index++;
  return col > text.length && index > 0 ? index - 1 : index;
}

/** The byte column of a character column, both from 1. */
export function byteColumnOf(buffer: Buffer, line: number, charColumn: number): number {
  const text = textOf(buffer, line);
  let at = 0;
  while (at < text.length && --charColumn > 0) at += charLength(text, at);
  return at + 1;
}

function listedPosition(vim: Editor, items: readonly Value[], unit: Unit): Position | undefined {
  const line = items.length > 0 ? lenientIndex(vim, items[0], -1) : -1;
  if (line < 1 || line > vim.buffer.lines.count || items.length < 2) return undefined;
  const text = vim.buffer.lines.get(line);
  const limit = (unit === 'chars' ? countChars(text) : text.length) + 1;
  const column = items[1] === '$' ? limit : lenientInt32(vim, items[1]);
  if (column === 0 || column > limit) return undefined;
  return position(line, column - 1, items.length > 2 ? lenientInt32(vim, items[2]) : 0);
}

function namedPosition(vim: Editor, name: Bytes, dollar: 'last-line' | 'line-end'): Position | undefined {
  const { window, visual, buffer } = vim;
  if (name[0] === '.') return copyPosition(window.cursor);
  if (name === 'v') return copyPosition(visual.active ? visual.anchor : window.cursor);
  if (name[0] === '$') {
    const { line } = window.cursor;
    return dollar === 'last-line' ? position(buffer.lines.count, 0) : position(line, textOf(buffer, line).length);
  }
  if (dollar === 'line-end' || !/^w[0$]/.test(name)) return undefined;
  if (name[1] === '0') scrollToCursorLine(vim);
  return position(name[1] === '0' ? window.topLine : bottomLine(vim), 0);
}

/** The `{expr}` of `line()` or `col()`. The column that it gives is in `unit`. */
export function placeArgument(
  vim: Editor,
  value: Value,
  dollar: 'last-line' | 'line-end',
  unit: Unit = 'bytes',
): Place | undefined {
  const { buffer } = vim;
  const name = value instanceof List ? '' : checkedText(vim, value);
  if (name === undefined) return undefined;
  const mark = name[0] === "'" ? findMark(vim, name.charAt(1)) : undefined;
  const at =
    value instanceof List
      ? listedPosition(vim, value.items, unit)
      : (mark?.position ?? namedPosition(vim, name, dollar));
  if (!at || (at.line === 0 && mark)) return undefined;
  if (unit === 'chars' && name !== '') at.col = charIndexOf(buffer, at);
  return { buffer: mark?.buffer ?? buffer, position: at };
}

/** A `{lnum}`: a Number, or a name such as `.` or `$`. It is -1 after an error. */
export function lineArgument(vim: Editor, value: Value): number {
  const line = lenientIndex(vim, value, -1);
  if (line > 0 || isNumber(value)) return line;
  return placeArgument(vim, value, 'last-line')?.position.line ?? line;
}

export interface GivenPosition {
  readonly buffer: Buffer | undefined;
  readonly line: number;
  /** From 1, in bytes. */
  readonly column: number;
  readonly extra: number;
  /** From 1; -1 for none. */
  readonly wanted: number;
}

/** `[bufnum, lnum, col, off, curswant]`, of which the last two may be left out, and the first must be unless `hasBuffer`. */
export function givenPosition(vim: Editor, value: Value, hasBuffer: boolean, unit: Unit): GivenPosition | undefined {
  const skipped = Number(hasBuffer);
  if (!(value instanceof List) || value.items.length < 2 + skipped || value.items.length > 4 + skipped)
    return undefined;
  const numbers: number[] = hasBuffer ? [] : [0];
  for (const item of value.items)
    if (numbers.push(lenientIndex(vim, item, -1)) <= 3 && numbers.at(-1)! < 0) return undefined;
  const [number, line, column, extra = 0, wanted = -1] = numbers;
  const buffer = number === 0 ? vim.buffer : bufferWithNumber(vim, number);
  if (unit === 'chars' && !buffer?.loaded) return undefined;
  const inBytes = unit === 'chars' ? byteColumnOf(buffer!, line || vim.window.cursor.line, column) : column | 0;
  return { buffer, line, column: inBytes, extra: Math.max(0, extra), wanted };
}

export const columnOf = ({ col }: Position): number => (col === MAX_COL ? MAX_COL : col + 1);

export function positionList(bufferNumber: number, at: Position): List {
  return new List([bufferNumber, at.line, columnOf(at), at.extra]);
}
