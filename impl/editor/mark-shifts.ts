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

function shiftNamedMarks(vim: Editor, buffer: Buffer, shift: LineShift): void {
  buffer.marks.named.forEach((at) => shiftLine(at, shift, 0));
  fileMarks(vim).forEach((place) => place.buffer === buffer && shiftLine(place.position, shift, shift.first));
}

// This runs for every line that comes or goes, and mostly finds nothing to move.
function shiftBufferMarks(vim: Editor, buffer: Buffer, shift: LineShift): void {
  const { named, lastInsert, lastChange, lastExit, changeList, tracked, lastVisual } = buffer.marks;
  const { first } = shift;
  if (named.size > 0 || fileMarks(vim).size > 0) shiftNamedMarks(vim, buffer, shift);
  if (lastInsert.line >= first) shiftLine(lastInsert, shift, 0);
  if (lastChange.line >= first) shiftLine(lastChange, shift, 0);
  if (lastExit.line >= first && !isUnmoved(lastExit)) shiftLine(lastExit, shift, 0);
  for (let index = 0; index < changeList.length; index++)
    if (changeList[index].line >= first) shiftLine(changeList[index], shift, first);
  if (tracked) shiftLine(tracked, shift, first);
  if (!lastVisual) return;
  shiftLine(lastVisual.start, shift, first);
  shiftLine(lastVisual.end, shift, first);
}

function shiftWindow(vim: Editor, window: Window, buffer: Buffer, shift: LineShift): void {
  const { jumps } = window;
  const { first } = shift;
  for (let index = vim.modifiers.lockmarks ? jumps.length : 0; index < jumps.length; index++) {
    const jump = jumps[index];
    if (jump.position.line >= first && jump.buffer === buffer) shiftLine(jump.position, shift, first);
  }
  if (window.buffer === buffer && window !== vim.window) shiftView(window, shift);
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
  const { window, tabs } = vim;
  if (!vim.modifiers.lockmarks) shiftBufferMarks(vim, buffer, shift);
  if (window.buffer === buffer) {
    if (window.jumpMark.line >= first) shiftLine(window.jumpMark, shift, 0);
    if (window.previousJumpMark.line >= first) shiftLine(window.previousJumpMark, shift, 0);
  }
  for (let tab = 0; tab < tabs.length; tab++) {
    const { windows } = tabs[tab];
    for (let index = 0; index < windows.length; index++) shiftWindow(vim, windows[index], buffer, shift);
  }
  const all = watchers(vim);
  for (let index = 0; index < all.length; index++) all[index](buffer, shift);
}

/** The marks in `line` of the current buffer, and the cursors of its other windows in this tab page. */
function positionsInLine(vim: Editor, line: number): Position[] {
  const { window: current, tab } = vim;
  const { buffer, jumpMark, previousJumpMark } = current;
  const { named, changeList, lastInsert, lastChange, lastVisual, tracked } = buffer.marks;
  const found: Position[] = [];
  const singles = [lastInsert, lastChange, jumpMark, previousJumpMark];
  if (lastVisual) singles.push(lastVisual.start, lastVisual.end);
  if (tracked) singles.push(tracked);
  if (named.size > 0) singles.push(...named.values());
  if (fileMarks(vim).size > 0) addPlaces(found, [...fileMarks(vim).values()], buffer, line);
  for (let index = 0; index < singles.length; index++) if (singles[index].line === line) found.push(singles[index]);
  for (let index = 0; index < changeList.length; index++)
    if (changeList[index].line === line) found.push(changeList[index]);
  for (let index = 0; index < tab.windows.length; index++) {
    const window = tab.windows[index];
    addPlaces(found, window.jumps, buffer, line);
    if (window !== current && window.buffer === buffer && window.cursor.line === line) found.push(window.cursor);
  }
  return found;
}

function addPlaces(found: Position[], places: readonly Place[], buffer: Buffer, line: number): void {
  for (let index = 0; index < places.length; index++) {
    const place = places[index];
    if (place.position.line === line && place.buffer === buffer) found.push(place.position);
  }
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
  const found = positionsInLine(vim, line);
  for (let index = 0; index < found.length; index++) {
    const at = found[index];
    if (at.line !== line || at.col < fromCol) continue;
    at.line += lineAmount;
    at.col = colAmount < 0 && at.col <= -colAmount ? 0 : colAmount + Math.max(at.col, removedSpaces);
  }
}
