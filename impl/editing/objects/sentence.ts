// `as` and `is`. A sentence and the white space between two sentences each count as one part.
import type { Editor } from '../../editor/editor.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { findSentence } from '../../editor/sentences.ts';
import { backwardToChar, byteAt, forwardToChar, Step } from '../../editor/stepping.ts';
import type { LineTree } from '../../text/line-tree.ts';
import { comparePositions, copyPosition, type Position } from '../../text/position.ts';
import { isExclusive, SELECTED, selectionDirection, type TextObject } from './selecting.ts';

function isBlankAt(lines: LineTree, at: Position): boolean {
  const char = byteAt(lines, at);
  return char === ' ' || char === '\t';
}

const isSame = (a: Position, b: Position): boolean => comparePositions(a, b) === 0;

function toSentence(vim: Editor, direction: 1 | -1): void {
  const found = findSentence(vim, vim.window.cursor, direction, 1);
  if (!found) return;
  setJumpMark(vim);
  vim.window.cursor = found;
}

/** Goes back over the white space just before `at`. */
function toFirstBlank(lines: LineTree, at: Position): void {
  while (backwardToChar(lines, at) !== Step.Blocked) {
    if (isBlankAt(lines, at)) continue;
    forwardToChar(lines, at);
    return;
  }
}

function takeParts(vim: Editor, parts: number, atSentence: boolean): void {
  const { window } = vim;
  const { lines } = window.buffer;
  for (; parts-- > 0; atSentence = !atSentence) {
    vim.budget.spend(1);
    toSentence(vim, 1);
    if (atSentence) toFirstBlank(lines, window.cursor);
    if (parts === 0 || atSentence) backwardToChar(lines, window.cursor);
  }
}

function isBlankUpTo(lines: LineTree, from: Position, to: Position): boolean {
  for (const at = copyPosition(from); comparePositions(at, to) < 0; forwardToChar(lines, at))
    if (!isBlankAt(lines, at)) return false;
  return true;
}

/** The cursor is at the start of the sentence after `from`. */
function extendBackward(vim: Editor, from: Position, parts: number, around: boolean): void {
  const { window } = vim;
  const { lines } = window.buffer;
  const before = copyPosition(from);
  backwardToChar(lines, before);
  let atSentence = isBlankUpTo(lines, before, window.cursor);
  if (!atSentence) {
    toSentence(vim, -1);
    atSentence = isSame(window.cursor, from);
    if (!atSentence) toSentence(vim, 1);
  }
  for (; parts > 0; parts--, atSentence = !atSentence) {
    vim.budget.spend(1);
    if (atSentence) toFirstBlank(lines, window.cursor);
    if (!atSentence || (!around && !isBlankAt(lines, window.cursor))) toSentence(vim, -1);
  }
}

function extendForward(vim: Editor, from: Position, next: Position, parts: number): void {
  const { window } = vim;
  forwardToChar(window.buffer.lines, next);
  let atSentence = true;
  if (!isSame(next, window.cursor)) {
    atSentence = !isBlankUpTo(window.buffer.lines, next, window.cursor);
    if (atSentence) toSentence(vim, -1);
    else window.cursor = copyPosition(from);
  }
  takeParts(vim, parts, atSentence);
  if (isExclusive(vim)) window.cursor.col++;
}

function extend(vim: Editor, from: Position, next: Position, count: number, around: boolean): void {
  const parts = around ? count * 2 : count;
  if (comparePositions(from, vim.visual.anchor) < 0) extendBackward(vim, next, parts, around);
  else extendForward(vim, from, next, parts);
}

export const sentenceObject: TextObject = (vim, count, around) => {
  const { window, visual } = vim;
  const { lines } = window.buffer;
  const hasSelection = selectionDirection(vim) !== 0;
  const afterBlanks = copyPosition(window.cursor);
  let start = copyPosition(window.cursor);
  toSentence(vim, 1);
  if (hasSelection) {
    extend(vim, start, afterBlanks, count, around);
    return SELECTED;
  }
  while (isBlankAt(lines, afterBlanks)) forwardToChar(lines, afterBlanks);
  const startsBlank = isSame(afterBlanks, window.cursor);
  if (startsBlank) toFirstBlank(lines, start);
  else {
    toSentence(vim, -1);
    start = copyPosition(window.cursor);
  }
  const parts = around ? count * 2 : count - Number(startsBlank);
  if (parts > 0) takeParts(vim, parts, true);
  else backwardToChar(lines, window.cursor);
  if (around && startsBlank) {
    toFirstBlank(lines, window.cursor);
    if (isBlankAt(lines, window.cursor)) backwardToChar(lines, window.cursor);
  } else if (around && !isBlankAt(lines, window.cursor)) toFirstBlank(lines, start);
  if (!visual.active)
    return { kind: forwardToChar(lines, window.cursor) === Step.Blocked ? 'inclusive' : 'exclusive', start };
  if (isSame(start, window.cursor)) extend(vim, start, afterBlanks, count, around);
  else {
    if (isExclusive(vim)) window.cursor.col++;
    [visual.anchor, visual.kind] = [start, 'v'];
  }
  return SELECTED;
};
