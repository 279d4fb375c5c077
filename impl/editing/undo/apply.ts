// Takes one step back or does it again.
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

/** What the patches of a step have done so far. */
class Outcome {
  /** `'[` and `']` go round all the lines that were touched, and `'[` is never below what was the last line. */
  bottom = 0;
  private chosen = MAX_COL;
  private latest = 0;

  constructor(
    public top: number,
    private readonly oldLine: number,
    private readonly tally: Tally,
  ) {}

  /** In the line numbers of that moment. `differing` is the first added line unlike the one it replaced, or 0. */
  add(first: number, removed: number, added: number, differing: number): void {
    const { top, bottom, oldLine, tally } = this;
    tally.removed += removed;
    tally.added += added;
    this.top = Math.min(top >= first + removed ? top + added - removed : top, first);
    this.bottom = Math.max(bottom >= first + removed ? bottom + added - removed : bottom, first + added - 1, first);
    this.latest = first;
    // Each patch asks for the line that the cursor was in, if that is in or beside it, or else for its first new text.
    const wish = oldLine >= first - 1 && oldLine <= first + added ? oldLine : differing;
    if (first < this.chosen && wish !== 0) this.chosen = wish;
  }

  /** 0 if there was no patch. */
  get cursorLine(): number {
    return this.chosen === MAX_COL ? this.latest : this.chosen;
  }
}

function swapLine(vim: Editor, buffer: Buffer, patch: Patch, text: Bytes, outcome: Outcome): void {
  const { lines } = buffer;
  const first = patch.above + 1;
  const old = (patch.saved = lines.get(first));
  flushBeforeShift(vim, buffer, first);
  if (lines.flagCount > 0) lines.unflag(first, 1);
  writeLine(vim, first, text, buffer);
  finishEdit(vim, first, 0, 1, 0, buffer);
  outcome.add(first, 1, 1, text === old ? 0 : first);
}

function swapLines(vim: Editor, buffer: Buffer, patch: Patch, count: number, outcome: Outcome): void {
  const { above, lines: added } = patch;
  const first = above + 1;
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
  let same = 0;
  while (same < added.length && same < count && added[same] === removed[same]) same++;
  outcome.add(first, count, added.length, same === added.length ? 0 : first + same);
}

/** Exchanges the lines of each patch with those in the buffer, and leaves them in the opposite order for the way back. */
function swapPatches(vim: Editor, step: Step, outcome: Outcome): void {
  const { buffer } = vim;
  let done: Patch | undefined;
  step.reach = MAX_COL;
  for (let patch = patchesOf(step), next; patch; patch = next) {
    const count = buffer.lines.count - patch.above - patch.below;
    if (count < 0) fail(438);
    if (count === 1 && typeof patch.saved === 'string') swapLine(vim, buffer, patch, patch.saved, outcome);
    else swapLines(vim, buffer, patch, count, outcome);
    next = patch.next;
    patch.next = done;
    done = patch;
  }
  step.patches = done;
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
  const outcome = new Outcome(buffer.lines.count, step.cursor.line, tally);
  swapPatches(vim, step, outcome);
  marks.changeStart = position(Math.min(outcome.top, buffer.lines.count), 0, marks.changeStart.extra);
  marks.changeEnd = position(Math.min(outcome.bottom, buffer.lines.count), 0, marks.changeEnd.extra);
  window.cursor.line = outcome.cursorLine || window.cursor.line;
  clampCursorLine(vim);
  if (step.wasEmpty && buffer.lines.count === 1 && buffer.lines.get(1) === '') buffer.isEmpty = true;
  if (step.wasModified) markModified(vim, buffer);
  else {
    // A format that differs from the file's still does.
    buffer.options.modified = false;
    buffer.changedTick++;
  }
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
