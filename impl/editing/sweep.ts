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
import { Patch, undoTreeOf, type Step } from '../editor/undo.ts';
import type { Bytes } from '../text/bytes.ts';
import type { FlaggedLines } from '../text/line-tree.ts';

export interface Sweep {
  readonly removes: boolean;
  /** The end of the buffer to which the lines go. */
  readonly to: 'top' | 'bottom' | undefined;
}

/** The numbered registers hold the last nine deleted lines. */
const LAST_LINES = 9;
const FEWEST_LINES = 64;
/** More at a time would outlive the garbage collector's young generation. */
const MOST_LINES = 8192;
const NO_LINES: Bytes[] = [];

function isUnobserved(vim: Editor, buffer: Buffer): boolean {
  return (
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

function addPatches(step: Step, { removes, to }: Sweep, { numbers, texts }: FlaggedLines, count: number): void {
  let { patches } = step;
  for (let index = 0; index < numbers.length; index++) {
    if (to !== undefined) {
      patches = to === 'top' ? new Patch(0, count, NO_LINES, patches) : new Patch(count, 0, NO_LINES, patches);
      count++;
    }
    if (!removes) continue;
    const above = to === 'top' ? numbers[index] : numbers[index] - index - 1;
    patches = new Patch(above, --count - above, texts[index], patches);
  }
  step.patches = patches;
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
  if (current !== root) addPatches(current, sweep, pulled, count);
  if (to === 'top') lines.insert(1, pulled.texts.reverse());
  else if (to === 'bottom') lines.insert(lines.count + 1, pulled.texts);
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
