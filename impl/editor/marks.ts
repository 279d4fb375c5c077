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

function visualMark(buffer: Buffer, name: '<' | '>'): Position {
  const area = buffer.marks.lastVisual;
  if (!area) return unset();
  const { start, end } = area;
  const takesStart = ((name === '<') === comparePositions(start, end) < 0 || end.line === 0) && start.line !== 0;
  const at = takesStart ? start : end;
  return area.kind === 'V' ? position(at.line, name === '<' ? 0 : MAX_COL) : at;
}

function localMark(vim: Editor, buffer: Buffer, name: Bytes): Position | undefined {
  const { marks } = buffer;
  switch (name) {
    case "'":
    case '`':
      return vim.window.jumpMark;
    case '"':
      return marks.lastExit;
    case '^':
      return marks.lastInsert;
    case '.':
      return marks.lastChange;
    case '[':
      return marks.changeStart;
    case ']':
      return marks.changeEnd;
    case '<':
    case '>':
      return visualMark(buffer, name);
    case '{':
    case '}':
      return findParagraph(vim, name === '}' ? 1 : -1, 1)?.to;
    case '(':
    case ')':
      return findSentence(vim, vim.window.cursor, name === ')' ? 1 : -1, 1);
    default:
      return isLower(name.charCodeAt(0)) ? (marks.named.get(name) ?? unset()) : undefined;
  }
}

/** A copy of a mark, with its buffer. It is on line 0 if not set (E20), and `undefined` if there is no such name (E78). */
export function findMark(vim: Editor, name: Bytes, buffer = vim.buffer): Place | undefined {
  const place = isFileMark(name) ? (fileMarks(vim).get(name) ?? { buffer, position: unset() }) : undefined;
  const at = place?.position ?? localMark(vim, buffer, name);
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
export function setMark(vim: Editor, name: Bytes, where: Position, buffer = vim.buffer): boolean {
  const { marks } = buffer;
  const { window } = vim;
  const at = copyPosition(where);
  if (name === "'" || name === '`') {
    if (where !== window.cursor) window.jumpMark = at;
    else {
      setJumpMark(vim);
      window.previousJumpMark = copyPosition(window.jumpMark);
    }
  } else if (name === '"') marks.lastExit = at;
  else if (name === '[') marks.changeStart = at;
  else if (name === ']') marks.changeEnd = at;
  else if (name === '<' || name === '>') {
    marks.lastVisual ??= { kind: 'v', start: unset(), end: unset(), wantedScreenCol: 0 };
    marks.lastVisual[name === '<' ? 'start' : 'end'] = at;
  } else if (isLower(name.charCodeAt(0))) marks.named.set(name, at);
  else if (isFileMark(name)) fileMarks(vim).set(name, { buffer, position: at });
  else return false;
  return true;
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
