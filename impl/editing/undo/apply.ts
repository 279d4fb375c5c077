// Takes one step back or does it again.
import { markUnmodified } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { clampCursor, clampCursorLine, isVirtual, toScreenCol, toStartOfLine } from '../../editor/cursor.ts';
import { finishEdit, markModified, writeLine, writeLines } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { flushBeforeShift } from '../../editor/listeners.ts';
import { adjustMarks, DELETED, setJumpMark } from '../../editor/marks.ts';
import { copyLastVisual, copyNamedMarks, patchesOf, undoTreeOf, type Patch, type Step } from '../../editor/undo.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { MAX_COL, position } from '../../text/position.ts';

/** How many lines were taken out and put in, for the message. */
export interface Tally {
  removed: number;
  added: number;
}

/** What one patch did, in the line numbers of its own moment. */
interface Swap {
  readonly first: number;
  readonly removed: number;
  readonly added: number;
  /** The first added line that is not the same as the one it replaced; 0 if there is none. */
  readonly differing: number;
}

function swapLine(vim: Editor, patch: Patch, text: Bytes): Swap {
  const { buffer } = vim;
  const first = patch.above + 1;
  const old = (patch.saved = buffer.lines.get(first));
  flushBeforeShift(vim, buffer, first);
  buffer.lines.unflag(first, 1);
  writeLine(vim, first, text);
  finishEdit(vim, first, 0);
  return { first, removed: 1, added: 1, differing: text === old ? 0 : first };
}

/** Exchanges the lines of a patch with those in the buffer. */
function swapPatch(vim: Editor, patch: Patch): Swap {
  const { buffer } = vim;
  const { above, below, saved } = patch;
  const first = above + 1;
  const count = buffer.lines.count - above - below;
  if (count < 0) fail(438);
  if (count === 1 && typeof saved === 'string') return swapLine(vim, patch, saved);
  const added = patch.lines;
  const removed = buffer.lines.slice(first, above + count);
  const grown = added.length - count;
  patch.saved = count === 1 ? removed[0] : removed;
  if (count > 0 || grown !== 0) {
    flushBeforeShift(vim, buffer, first);
    buffer.lines.unflag(first, count);
    writeLines(vim, first, count, added);
    if (grown !== 0) adjustMarks(vim, buffer, first, above + count, DELETED, grown);
    finishEdit(vim, first, 0, count, grown);
  }
  const index = added.findIndex((text, at) => text !== removed[at]);
  return { first, removed: count, added: added.length, differing: index < 0 ? 0 : first + index };
}

/** Applies them all, and leaves them in the opposite order for the way back. */
function swapPatches(vim: Editor, step: Step): Swap[] {
  const swaps: Swap[] = [];
  let done: Patch | undefined;
  for (let patch = patchesOf(step), next; patch; patch = next) {
    swaps.push(swapPatch(vim, patch));
    next = patch.next;
    patch.next = done;
    done = patch;
  }
  step.patches = done;
  step.reach = MAX_COL;
  return swaps;
}

/** `'[` and `']` go round all the lines that were touched, and `'[` is never below what was the last line. */
function markTouched({ marks, lines }: Buffer, swaps: readonly Swap[], oldCount: number): void {
  let top = oldCount;
  let bottom = 0;
  swaps.forEach(({ first, removed, added }) => {
    top = Math.min(top >= first + removed ? top + added - removed : top, first);
    bottom = Math.max(bottom >= first + removed ? bottom + added - removed : bottom, first + Math.max(0, added - 1));
  });
  marks.changeStart = position(Math.min(top, lines.count), 0);
  marks.changeEnd = position(Math.min(bottom, lines.count), 0);
}

/** Each swap asks for the line that the cursor was in, if that is in or beside it, or else for its first new text. */
function lineForCursor(swaps: readonly Swap[], oldLine: number): number | undefined {
  const wish = ({ first, added, differing }: Swap): number =>
    oldLine >= first - 1 && oldLine <= first + added ? oldLine : differing;
  const line = swaps.reduce((chosen, swap) => (swap.first < chosen && wish(swap)) || chosen, MAX_COL);
  return line === MAX_COL ? swaps.at(-1)?.first : line;
}

function placeCursor(vim: Editor, step: Step): void {
  const { cursor } = vim.window;
  // After `o` it goes back to the line that it was typed in.
  if (cursor.line === step.cursor.line + 1 && cursor.line > 1) cursor.line--;
  if (cursor.line !== step.cursor.line) toStartOfLine(vim);
  else {
    [cursor.col, cursor.extra] = [step.cursor.col, 0];
    if (step.cursorScreenCol !== undefined && isVirtual(vim)) toScreenCol(vim, step.cursorScreenCol);
  }
  clampCursor(vim);
}

function swapText(vim: Editor, step: Step, tally: Tally): void {
  const { buffer, window } = vim;
  const { marks } = buffer;
  const now = {
    wasModified: buffer.options.modified,
    wasEmpty: buffer.isEmpty,
    namedMarks: copyNamedMarks(buffer),
    lastVisual: step.lastVisual && copyLastVisual(buffer),
  };
  setJumpMark(vim);
  const oldCount = buffer.lines.count;
  const swaps = swapPatches(vim, step);
  swaps.forEach(({ removed, added }) => {
    tally.removed += removed;
    tally.added += added;
  });
  markTouched(buffer, swaps, oldCount);
  window.cursor.line = lineForCursor(swaps, step.cursor.line) ?? window.cursor.line;
  clampCursorLine(vim);
  if (step.wasEmpty && buffer.lines.count === 1 && buffer.lines.get(1) === '') buffer.isEmpty = true;
  if (step.wasModified) markModified(vim, buffer);
  else markUnmodified(buffer, true);
  step.namedMarks?.forEach((mark, name) => marks.named.set(name, mark));
  if (step.lastVisual?.start.line) marks.lastVisual = step.lastVisual;
  Object.assign(step, now);
  placeCursor(vim, step);
}

/** `step` is the current one where `back` is set, and else one of its children. */
export function applyStep(vim: Editor, step: Step, back: boolean, tally: Tally): void {
  const tree = undoTreeOf(vim.buffer);
  swapText(vim, step, tally);
  const siblings = step.parent!.children;
  if (siblings[0] !== step) siblings.unshift(...siblings.splice(siblings.indexOf(step), 1));
  tree.current = back ? step.parent! : step;
  tree.currentNumber = back && step.parent === tree.root ? 0 : tree.current.number;
  tree.currentTime = step.time;
  if (step.writeNumber !== 0) tree.currentWrite = back ? step.writeNumber - 1 : step.writeNumber;
  if (!back && step.children.length === 0) tree.newest = step;
}
