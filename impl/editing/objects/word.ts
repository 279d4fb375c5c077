// `aw`, `iw`, `aW` and `iW`.
import { stepLeft } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { backward, backwardToChar, forward, forwardToChar, Step } from '../../editor/stepping.ts';
import type { Motion } from '../../modes/key-table.ts';
import { BLANK_CLASS } from '../../text/classes.ts';
import { copyPosition, type Position } from '../../text/position.ts';
import { backwardWord, backwardWordEnd, forwardWord, forwardWordEnd, WordWalker } from '../motions/words.ts';
import { isExclusive, selectionDirection } from './selecting.ts';

function isOnBlank(vim: Editor): boolean {
  const { extra } = vim.window.cursor;
  const { kind } = new WordWalker(vim, true);
  vim.window.cursor.extra = extra;
  return kind === BLANK_CLASS;
}

function toStartOfRun(vim: Editor, big: boolean): void {
  const { cursor } = vim.window;
  if (cursor.col === 0) return;
  const walker = new WordWalker(vim, big);
  const { kind } = walker;
  while (cursor.col > 0 && walker.kind === kind) walker.backward();
  if (walker.kind !== kind) walker.forward();
}

function extendBackward(vim: Editor, around: boolean, big: boolean): boolean {
  const { cursor, buffer } = vim.window;
  if (backwardToChar(buffer.lines, cursor) === Step.Blocked) return false;
  if (around === isOnBlank(vim)) return backwardWord(vim, 1, big, true);
  if (!backwardWordEnd(vim, 1, big, true)) return false;
  forwardToChar(buffer.lines, cursor);
  return true;
}

function extendForward(vim: Editor, around: boolean, big: boolean, isLast: boolean): Motion['kind'] | false {
  const { cursor, buffer } = vim.window;
  if (forwardToChar(buffer.lines, cursor) === Step.Blocked) return false;
  if (around === isOnBlank(vim)) return forwardWordEnd(vim, 1, big, true, true) && 'inclusive';
  if (!forwardWord(vim, 1, big, true) && !isLast) return false;
  return stepLeft(vim) ? 'inclusive' : 'exclusive';
}

/** A word with no white space after it takes that before it, unless that is the indent. */
function withBlanksBefore(vim: Editor, start: Position, big: boolean): Position {
  const { window } = vim;
  const end = window.cursor;
  window.cursor = copyPosition(start);
  if (stepLeft(vim)) {
    toStartOfRun(vim, big);
    if (isOnBlank(vim) && window.cursor.col > 0) start = window.cursor;
  }
  window.cursor = end;
  return start;
}

export function wordObject(vim: Editor, count: number, around: boolean, big: boolean): Motion | false {
  const { visual } = vim;
  const { cursor, buffer } = vim.window;
  let start: Position | undefined;
  let wantsBlanks = false;
  let kind: Motion['kind'] | false = 'inclusive';
  if (isExclusive(vim) && selectionDirection(vim) > 0) backward(buffer.lines, cursor);
  if (selectionDirection(vim) === 0) {
    toStartOfRun(vim, big);
    start = copyPosition(cursor);
    if (around !== isOnBlank(vim)) {
      forwardWord(vim, 1, big, true);
      if (cursor.col === 0) backwardToChar(buffer.lines, cursor);
      else stepLeft(vim);
      wantsBlanks = around;
    } else if (!forwardWordEnd(vim, 1, big, true, true)) return false;
    if (visual.active) visual.anchor = start;
    count--;
  }
  for (; count > 0; count--) {
    const isBackward = selectionDirection(vim) < 0;
    kind = isBackward ? extendBackward(vim, around, big) && 'inclusive' : extendForward(vim, around, big, count === 1);
    if (!kind) return false;
  }
  if (wantsBlanks && (!isOnBlank(vim) || (cursor.col === 0 && kind === 'exclusive'))) {
    start = withBlanksBefore(vim, start!, big);
    if (visual.active) visual.anchor = start;
  }
  if (!visual.active) return { kind, start };
  if (isExclusive(vim) && kind === 'inclusive' && selectionDirection(vim) >= 0) forward(buffer.lines, cursor);
  if (visual.kind === 'V') visual.kind = 'v';
  return { kind };
}
