// Keeps marks, jumps and the cursors of other windows with their text when it moves.
import type { Bytes } from '../text/bytes.ts';
import type { Position } from '../text/position.ts';
import type { Buffer } from './buffer.ts';
import type { Editor } from './editor.ts';
import { defineState } from './feature-state.ts';
import type { Place, Window } from './window.ts';

/** As the `amount` of a shift: the lines are gone. */
export const DELETED = 0x3fffffff;
/** Below any line. Small integers keep the fields of every position unboxed, which Infinity would not. */
export const BUFFER_END = DELETED;

/** Lines `first` to `last` move by `amount`, and all below them by `amountBelow`. */
export interface LineShift {
  readonly first: number;
  readonly last: number;
  readonly amount: number;
  readonly amountBelow: number;
}

type Watcher = (buffer: Buffer, shift: LineShift) => void;

/** `A` to `Z` and `0` to `9`. */
export const fileMarks = defineState(() => new Map<Bytes, Place>());
const watchers = defineState((): Watcher[] => []);

/** For other state that names lines, such as a quickfix list. */
export function watchLineShifts(vim: Editor, watcher: Watcher): void {
  watchers(vim).push(watcher);
}

/** A position on a deleted line goes to `deletedLine`, where 0 unsets it. */
function shiftLine(at: Position, shift: LineShift, deletedLine: number): void {
  if (at.line < shift.first || at.line === 0) return;
  if (at.line > shift.last) at.line += shift.amountBelow;
  else at.line = shift.amount === DELETED ? deletedLine : at.line + shift.amount;
}

/** The `"` mark stays at the very start of the buffer, where it begins. */
const isUnmoved = (lastExit: Position): boolean => lastExit.line === 1 && lastExit.col === 0;

function shiftBufferMarks(vim: Editor, buffer: Buffer, shift: LineShift): void {
  const { marks } = buffer;
  for (const at of marks.named.values()) shiftLine(at, shift, 0);
  for (const place of fileMarks(vim).values())
    if (place.buffer === buffer) shiftLine(place.position, shift, shift.first);
  shiftLine(marks.lastInsert, shift, 0);
  shiftLine(marks.lastChange, shift, 0);
  if (!isUnmoved(marks.lastExit)) shiftLine(marks.lastExit, shift, 0);
  for (const at of marks.changeList) shiftLine(at, shift, shift.first);
  if (marks.tracked) shiftLine(marks.tracked, shift, shift.first);
  if (!marks.lastVisual) return;
  shiftLine(marks.lastVisual.start, shift, shift.first);
  shiftLine(marks.lastVisual.end, shift, shift.first);
}

function shiftView(window: Window, { first, last, amount, amountBelow }: LineShift): void {
  const { cursor, topLine } = window;
  const above = Math.max(1, first - 1);
  if (topLine > last) window.topLine += amountBelow;
  else if (topLine >= first) window.topLine = amount === DELETED ? above : topLine + amount;
  if (cursor.line > last) cursor.line += amountBelow;
  else if (cursor.line >= first && amount !== DELETED) cursor.line += amount;
  else if (cursor.line >= first) [cursor.line, cursor.col] = [above, 0];
}

/** Lines `first` to `last` move by `amount` or are DELETED, and those below move by `amountBelow`. */
export function adjustMarks(
  vim: Editor,
  buffer: Buffer,
  first: number,
  last: number,
  amount: number,
  amountBelow: number,
): void {
  if (last < first && amountBelow === 0) return;
  const shift = { first, last: Math.min(last, BUFFER_END) | 0, amount, amountBelow };
  const locked = vim.modifiers.lockmarks;
  if (!locked) shiftBufferMarks(vim, buffer, shift);
  if (vim.buffer === buffer) {
    shiftLine(vim.window.jumpMark, shift, 0);
    shiftLine(vim.window.previousJumpMark, shift, 0);
  }
  for (const tab of vim.tabs) {
    for (const window of tab.windows) {
      if (!locked) for (const jump of window.jumps) if (jump.buffer === buffer) shiftLine(jump.position, shift, first);
      if (window.buffer === buffer && window !== vim.window) shiftView(window, shift);
    }
  }
  for (const watcher of watchers(vim)) watcher(buffer, shift);
}

/**
 * The lines of all that `adjustMarks` would move, but for the places of the last change. `undefined` where watchers
 * keep lines of their own.
 */
export function markedLines(vim: Editor, buffer: Buffer): number[] | undefined {
  if (watchers(vim).length > 0) return undefined;
  const { named, lastInsert, lastExit, changeList, tracked, lastVisual } = buffer.marks;
  const windows = vim.tabs.flatMap((tab) => tab.windows);
  const others = windows.filter((window) => window.buffer === buffer && window !== vim.window);
  const places = [...fileMarks(vim).values(), ...windows.flatMap((window) => window.jumps)];
  const positions = [
    ...named.values(),
    ...changeList.slice(0, -1),
    ...places.filter((place) => place.buffer === buffer).map((place) => place.position),
    ...others.map((window) => window.cursor),
    ...[lastInsert, tracked, lastVisual?.start, lastVisual?.end, vim.window.jumpMark, vim.window.previousJumpMark],
    isUnmoved(lastExit) ? undefined : lastExit,
  ];
  return positions.map((at) => at?.line ?? 0).concat(others.map((window) => window.topLine));
}

/**
 * In the current buffer, what is in `line` from byte `fromCol` on moves by lines and bytes, as when lines are joined
 * or split. A mark in the `removedSpaces` bytes of indent that a join drops goes to where they were.
 */
export function adjustMarkColumns(
  vim: Editor,
  line: number,
  fromCol: number,
  lineAmount: number,
  colAmount: number,
  removedSpaces = 0,
): void {
  if ((lineAmount === 0 && colAmount === 0) || vim.modifiers.lockmarks) return;
  const { buffer, window: current } = vim;
  const { marks } = buffer;
  const move = (at: Position | undefined): void => {
    if (at?.line !== line || at.col < fromCol) return;
    at.line += lineAmount;
    if (colAmount < 0 && at.col <= -colAmount) at.col = 0;
    else at.col = colAmount + Math.max(at.col, removedSpaces);
  };
  const movePlace = (place: Place): void => move(place.buffer === buffer ? place.position : undefined);
  marks.named.forEach(move);
  marks.changeList.forEach(move);
  fileMarks(vim).forEach(movePlace);
  [marks.lastInsert, marks.lastChange, marks.lastVisual?.start, marks.lastVisual?.end].forEach(move);
  [current.jumpMark, current.previousJumpMark, marks.tracked].forEach(move);
  for (const window of vim.tab.windows) {
    window.jumps.forEach(movePlace);
    if (window.buffer === buffer && window !== current) move(window.cursor);
  }
}
