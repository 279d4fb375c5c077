// A sweep does to many of the lines that `:global` has flagged, in one go, what its command would do one by one. It
// leaves the text, the undo step, the marks and b:changedtick the same. Registers, the cursor and the marks of the last
// change it leaves alone, for the command to set on the last lines.
import { hasHandlers } from '../../editor/autocommands.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { finishEdit } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { mayHaveFolds } from '../../editor/folds.ts';
import { listenersOf } from '../../editor/listeners.ts';
import { markedLines } from '../../editor/mark-shifts.ts';
import { NO_MODIFIERS } from '../../editor/modifiers.ts';
import { undoTreeOf } from '../../editor/undo.ts';

/**
 * Sweeps from the first flagged line, and no further than line `reach`. It moves the marks that lie outside, and gives
 * the number of changes that it stands for.
 */
export type Sweep = (vim: Editor, reach: number) => number;

/** So many changes are left to the command, since the numbered registers hold the last nine. */
export const LAST_CHANGES = 9;
/** The budget is looked at between stretches. */
export const MOST_CHANGES = 8192;
const FEWEST_FLAGS = 64;

function isUnobserved(vim: Editor, buffer: Buffer): boolean {
  return (
    buffer.options.modifiable &&
    undoTreeOf(buffer).isOpen &&
    !buffer.marks.startsNewChange &&
    listenersOf(buffer).callbacks.length === 0 &&
    !hasHandlers(vim, 'TextYankPost') &&
    !mayHaveFolds(vim) &&
    !vim.visual.active
  );
}

/** A line that holds a mark is left to the command itself. */
function reachFrom(vim: Editor, buffer: Buffer, first: number): number {
  const marked = markedLines(vim, buffer);
  const { count } = buffer.lines;
  if (!marked || marked.some((line) => line > count)) return 0;
  return marked.reduce((reach, line) => (line >= first ? Math.min(reach, line - 1) : reach), count);
}

function sweepStretch(vim: Editor, sweep: Sweep): boolean {
  const { buffer } = vim;
  const { lines } = buffer;
  const { count } = lines;
  const changes = sweep(vim, reachFrom(vim, buffer, lines.nextFlagged()));
  if (changes === 0) return false;
  finishEdit(vim, 1, 0, count, lines.count - count);
  buffer.changedTick += changes - 1;
  vim.budget.spend(changes);
  return true;
}

/** Call after the command has run on a line without an error. It may do nothing. */
export function sweepFlagged(vim: Editor, sweep: Sweep): void {
  const { buffer, modifiers } = vim;
  if (buffer.lines.flagCount < FEWEST_FLAGS || !isUnobserved(vim, buffer)) return;
  vim.modifiers = NO_MODIFIERS;
  while (buffer.lines.flagCount >= FEWEST_FLAGS && sweepStretch(vim, sweep));
  vim.modifiers = modifiers;
}
