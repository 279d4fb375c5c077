// Deletes, copies or moves many of the lines that `:global` has flagged in one go. It leaves the text, the undo step,
// the marks and b:changedtick as the commands would one by one. Registers, the cursor and the marks of the last change
// it leaves alone, for the commands on the last lines to set.
import { hasHandlers } from '../editor/autocommands.ts';
import type { Buffer } from '../editor/buffer.ts';
import { finishEdit } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { listenersOf } from '../editor/listeners.ts';
import { adjustMarks, BUFFER_END, markedLines } from '../editor/mark-shifts.ts';
import { NO_MODIFIERS } from '../editor/modifiers.ts';
import { Patch, PatchRun, undoTreeOf } from '../editor/undo.ts';
import type { FlaggedLines } from '../text/line-tree.ts';
import { LineList } from '../text/packed-lines.ts';

export interface Sweep {
  readonly removes: boolean;
  /** The end of the buffer to which the lines go. */
  readonly to: 'top' | 'bottom' | undefined;
}

/** The numbered registers hold the last nine deleted lines. */
const LAST_LINES = 9;
const FEWEST_LINES = 64;
/** The budget is looked at between stretches. */
const MOST_LINES = 8192;

function isUnobserved(vim: Editor, buffer: Buffer): boolean {
  return (
    buffer.options.modifiable &&
    undoTreeOf(buffer).isOpen &&
    !buffer.marks.startsNewChange &&
    listenersOf(buffer).callbacks.length === 0 &&
    !hasHandlers(vim, 'TextYankPost') &&
    !vim.visual.active
  );
}

/** How far a sweep from `first` may go: a line that holds a mark is left to the command itself. */
function reachFrom(vim: Editor, buffer: Buffer, first: number): number {
  const marked = markedLines(vim, buffer);
  const { count } = buffer.lines;
  if (!marked || marked.some((line) => line > count)) return 0;
  return marked.reduce((reach, line) => (line >= first ? Math.min(reach, line - 1) : reach), count);
}

/** The patches that the commands would have made, when the buffer had `count` lines. */
function patchesFor({ removes, to }: Sweep, pulled: FlaggedLines, count: number, next: Patch | undefined): Patch {
  pulled.numbers.forEach((line, index) => {
    if (to !== undefined) next = to === 'top' ? new Patch(0, count++, [], next) : new Patch(count++, 0, [], next);
    const above = to === 'top' ? line : line - index - 1;
    if (removes) next = new Patch(above, --count - above, pulled.list.at(index), next);
  });
  return next!;
}

function sweepStretch(vim: Editor, sweep: Sweep): boolean {
  const { buffer } = vim;
  const { lines } = buffer;
  const { removes, to } = sweep;
  const { count } = lines;
  const first = lines.nextFlagged();
  const most = Math.min(MOST_LINES, lines.flagCount - LAST_LINES);
  vim.budget.spend(most);
  if (!removes) vim.budget.checkItems(count + most);
  const pulled = lines.pullFlagged(reachFrom(vim, buffer, first), most, removes);
  const taken = pulled.numbers.length;
  if (taken === 0) return false;
  const { current, root } = undoTreeOf(buffer);
  if (current !== root)
    current.patches = new PatchRun((next) => patchesFor(sweep, pulled, count, next), current.patches);
  if (to === 'top') lines.insertList(1, new LineList(pulled.list.source, pulled.list.items.toReversed()));
  else if (to === 'bottom') lines.insertList(lines.count + 1, pulled.list);
  if (to === 'top') adjustMarks(vim, buffer, 1, removes ? first - 1 : BUFFER_END, taken, 0);
  else if (removes) adjustMarks(vim, buffer, pulled.numbers[taken - 1] + 1, BUFFER_END, -taken, 0);
  const top = to === 'top' ? 1 : first;
  finishEdit(vim, top, 0, count - top + 1, lines.count - count);
  buffer.changedTick += taken - 1;
  return true;
}

/** Call after the command has run on a line without an error. It may do nothing. */
export function sweepFlagged(vim: Editor, sweep: Sweep): void {
  const { buffer, modifiers } = vim;
  if (buffer.lines.flagCount < FEWEST_LINES || !isUnobserved(vim, buffer)) return;
  vim.modifiers = NO_MODIFIERS;
  while (buffer.lines.flagCount >= FEWEST_LINES && sweepStretch(vim, sweep));
  vim.modifiers = modifiers;
}
