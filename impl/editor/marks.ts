// Reading and setting marks by name. mark-shifts.ts keeps them with their text.
import { isDigit, isLower, isUpper } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { comparePositions, copyPosition, MAX_COL, position, type Position } from '../text/position.ts';
import type { Buffer } from './buffer.ts';
import type { Editor } from './editor.ts';
import { fileMarks } from './mark-shifts.ts';
import { modeState } from './mode-state.ts';
import { findParagraph } from './paragraphs.ts';
import { findSentence } from './sentences.ts';
import type { Place } from './window.ts';

export { adjustMarkColumns, adjustMarks, DELETED, watchLineShifts } from './mark-shifts.ts';

export const LETTER_MARKS = 'abcdefghijklmnopqrstuvwxyz';
export const FILE_MARKS = `${LETTER_MARKS.toUpperCase()}0123456789`;
const MAX_JUMPS = 100;
const MAX_CHANGES = 100;
const DEFAULT_CHANGE_DISTANCE = 79;

const isFileMark = (name: Bytes): boolean => isUpper(name.charCodeAt(0)) || isDigit(name.charCodeAt(0));
const unset = (): Position => position(0, 0);

/** Where one mark of a buffer is kept, or how it is worked out. One without `set` cannot be set. */
interface Slot {
  get(vim: Editor, buffer: Buffer): Position | undefined;
  set?(vim: Editor, buffer: Buffer, at: Position): void;
}

const readOnly = (field: 'lastInsert' | 'lastChange'): Slot => ({ get: (_, { marks }) => marks[field] });

const stored = (field: 'lastExit' | 'changeStart' | 'changeEnd'): Slot => ({
  get: (_, { marks }) => marks[field],
  set: (_, { marks }, at) => void (marks[field] = copyPosition(at)),
});

/** It is read as the earlier or later end, of those that are set, but written as the anchor or the cursor. */
const selectionEnd = (side: 'start' | 'end'): Slot => ({
  get(_, { marks: { lastVisual } }) {
    if (!lastVisual) return unset();
    const ends = [lastVisual.start, lastVisual.end].filter(({ line }) => line > 0).sort(comparePositions);
    const at = ends.at(side === 'start' ? 0 : -1) ?? lastVisual.end;
    return lastVisual.kind === 'V' ? position(at.line, side === 'start' ? 0 : MAX_COL) : at;
  },
  set(_, { marks }, at) {
    marks.lastVisual ??= { kind: 'v', start: unset(), end: unset(), wantedScreenCol: 0 };
    marks.lastVisual[side] = copyPosition(at);
  },
});

/** Set to the cursor itself, it counts as a jump that is never taken back. */
const beforeJump: Slot = {
  get: ({ window }) => window.jumpMark,
  set(vim, _, at) {
    const { window } = vim;
    if (at !== window.cursor) return void (window.jumpMark = copyPosition(at));
    setJumpMark(vim);
    window.previousJumpMark = copyPosition(window.jumpMark);
  },
};

const letter = (name: Bytes): Slot => ({
  get: (_, { marks }) => marks.named.get(name) ?? unset(),
  set: (_, { marks }, at) => void marks.named.set(name, copyPosition(at)),
});

const SIGNS = new Map<Bytes, Slot>([
  ["'", beforeJump],
  ['`', beforeJump],
  ['"', stored('lastExit')],
  ['[', stored('changeStart')],
  [']', stored('changeEnd')],
  ['^', readOnly('lastInsert')],
  ['.', readOnly('lastChange')],
  ['<', selectionEnd('start')],
  ['>', selectionEnd('end')],
  ['{', { get: (vim) => findParagraph(vim, -1, 1)?.to }],
  ['}', { get: (vim) => findParagraph(vim, 1, 1)?.to }],
  ['(', { get: (vim) => findSentence(vim, vim.window.cursor, -1, 1) }],
  [')', { get: (vim) => findSentence(vim, vim.window.cursor, 1, 1) }],
]);

const slotOf = (name: Bytes): Slot | undefined => (isLower(name.charCodeAt(0)) ? letter(name) : SIGNS.get(name));

/** A copy of a mark, with its buffer. It is on line 0 if not set (E20), and `undefined` if there is no such name (E78). */
export function findMark(vim: Editor, name: Bytes, buffer = vim.buffer): Place | undefined {
  const place = isFileMark(name) ? (fileMarks(vim).get(name) ?? { buffer, position: unset() }) : undefined;
  const at = place?.position ?? slotOf(name)?.get(vim, buffer);
  return at && { buffer: place?.buffer ?? buffer, position: copyPosition(at) };
}

/** A copy of a mark that is set in this buffer. */
export function getMark(vim: Editor, name: Bytes, buffer = vim.buffer): Position | undefined {
  const place = findMark(vim, name, buffer);
  return place?.buffer === buffer && place.position.line !== 0 ? place.position : undefined;
}

/** Those of the marks that are set. */
export function marksNamed(vim: Editor, names: Bytes, buffer = vim.buffer): [name: Bytes, place: Place][] {
  const marks = [...names].map((name): [Bytes, Place] => [name, findMark(vim, name, buffer)!]);
  return marks.filter(([, place]) => place.position.line !== 0);
}

/** False for a name that cannot be set. */
export function setMark(vim: Editor, name: Bytes, at: Position, buffer = vim.buffer): boolean {
  if (isFileMark(name)) {
    fileMarks(vim).set(name, { buffer, position: copyPosition(at) });
    return true;
  }
  const slot = slotOf(name);
  slot?.set?.(vim, buffer, at);
  return slot?.set !== undefined;
}

/** Before a jump: the cursor becomes the `'` mark and joins the jump list. */
export function setJumpMark(vim: Editor): void {
  if (vim.inGlobal > 0 || vim.modifiers.keepjumps || modeState(vim).inListCommand > 0) return;
  const { window } = vim;
  window.previousJumpMark = window.jumpMark;
  window.jumpMark = copyPosition(window.cursor);
  if (window.jumps.push({ buffer: window.buffer, position: copyPosition(window.cursor) }) > MAX_JUMPS)
    window.jumps.shift();
  window.jumpIndex = window.jumps.length;
}

/** After a command: a jump that went nowhere, or whose origin is gone, gives the `'` mark back. */
export function settleJumpMark(vim: Editor): void {
  const { window } = vim;
  const { jumpMark, previousJumpMark } = window;
  if (previousJumpMark.line === 0) return;
  if (jumpMark.line === 0 || comparePositions(jumpMark, window.cursor) === 0) window.jumpMark = previousJumpMark;
  window.previousJumpMark = unset();
}

/** Sets the `.` mark and the change list for a change at this place. */
export function noteChange(vim: Editor, buffer: Buffer, line: number, col: number): void {
  if (vim.modifiers.keepjumps) return;
  const { marks } = buffer;
  const { changeList } = marks;
  marks.lastChange = position(line, col);
  const latest = changeList[changeList.length - 1];
  const distance = buffer.options.textwidth || DEFAULT_CHANGE_DISTANCE;
  if (!latest || (marks.startsNewChange && (latest.line !== line || Math.abs(latest.col - col) > distance))) {
    marks.startsNewChange = false;
    if (changeList.length === MAX_CHANGES) changeList.shift();
    for (const tab of vim.tabs)
      for (const window of tab.windows)
        if (window.buffer === buffer && window.changeIndex === changeList.length) window.changeIndex++;
    changeList.push(position(line, col));
  } else changeList[changeList.length - 1] = position(line, col);
  if (vim.buffer === buffer) vim.window.changeIndex = changeList.length;
}

/** Forgets the marks that lie in a buffer that is wiped out. */
export function forgetMarksIn(vim: Editor, buffer: Buffer): void {
  for (const [name, place] of fileMarks(vim)) if (place.buffer === buffer) fileMarks(vim).delete(name);
}
