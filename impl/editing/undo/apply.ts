// Takes one step back or does it again.
import { markUnmodified } from '../../editor/buffer-file.ts';
import { clampCursor, clampCursorLine, isVirtual, toScreenCol, toStartOfLine } from '../../editor/cursor.ts';
import { finishEdit, markModified, writeLines } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { flushBeforeShift } from '../../editor/listeners.ts';
import { adjustMarks, DELETED, setJumpMark } from '../../editor/marks.ts';
import { copyLastVisual, copyNamedMarks, undoTreeOf, type Patch, type Step } from '../../editor/undo.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { copyPosition, type Position } from '../../text/position.ts';

/** How many lines were taken out and put in, for the message. */
export interface Tally {
  removed: number;
  added: number;
}

/** Applies the patches of a step, and works out where the cursor and the marks `[` and `]` go. */
class Patcher {
  readonly cursor: Position;
  /** The line above the topmost change that has claimed the cursor. */
  private cursorAbove = Infinity;
  private firstLine: number;
  private lastLine = 0;

  constructor(
    private readonly vim: Editor,
    private readonly step: Step,
    private readonly tally: Tally,
  ) {
    this.cursor = copyPosition(vim.window.cursor);
    this.firstLine = vim.buffer.lines.count;
  }

  run(): void {
    const { step } = this;
    const { marks, lines } = this.vim.buffer;
    let done: Patch | undefined;
    for (let patch = step.patches; patch;) {
      const { next } = patch;
      this.swap(patch);
      patch.next = done;
      done = patch;
      patch = next;
    }
    step.patches = done;
    marks.changeStart = { line: Math.min(this.firstLine, lines.count), col: 0, extra: 0 };
    marks.changeEnd = { line: Math.min(this.lastLine, lines.count), col: 0, extra: 0 };
  }

  private swap(patch: Patch): void {
    const { vim, tally } = this;
    const { buffer } = vim;
    const { above, below, saved } = patch;
    const count = buffer.lines.count - above - below;
    if (count < 0) fail(438);
    const added = typeof saved === 'string' ? [saved] : saved;
    const removed = buffer.lines.slice(above + 1, above + count);
    const grown = added.length - count;
    if (above < this.cursorAbove) this.claimCursor(patch, added, removed);
    if (count > 0 || grown !== 0) flushBeforeShift(vim, buffer, above + 1);
    buffer.lines.unflag(above + 1, count);
    writeLines(vim, above + 1, count, added);
    patch.saved = count === 1 ? removed[0] : removed;
    if (grown !== 0) adjustMarks(vim, buffer, above + 1, above + count, DELETED, grown);
    if (count > 0 || grown !== 0) finishEdit(vim, above + 1, 0, count, grown);
    const shifted = (line: number): number => (line > above + count ? line + grown : line);
    this.firstLine = Math.min(shifted(this.firstLine), above + 1);
    this.lastLine = Math.max(shifted(this.lastLine), above + Math.max(1, added.length));
    tally.added += added.length;
    tally.removed += count;
  }

  /** The cursor goes back to where it was if that is in or beside the change, and else to the first line that differs. */
  private claimCursor({ above, next }: Patch, added: readonly Bytes[], removed: readonly Bytes[]): void {
    const { cursor } = this.step;
    if (cursor.line >= above && cursor.line <= above + added.length + 1) {
      Object.assign(this.cursor, cursor);
      this.cursorAbove = cursor.line - 1;
      return;
    }
    const differing = added.findIndex((text, index) => text !== removed[index]);
    if (differing < 0 && (next || this.cursorAbove !== Infinity)) return;
    this.cursorAbove = above + Math.max(0, differing);
    this.cursor.line = this.cursorAbove + 1;
  }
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
  const patcher = new Patcher(vim, step, tally);
  patcher.run();
  window.cursor = patcher.cursor;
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
