// Sweeps that delete the flagged lines, or copy or move them to an end of the buffer.
import { adjustMarks, BUFFER_END } from '../../editor/mark-shifts.ts';
import { Patch, PatchRun, undoTreeOf } from '../../editor/undo.ts';
import type { FlaggedLines } from '../../text/line-tree.ts';
import { LineList } from '../../text/packed-lines.ts';
import { LAST_CHANGES, MOST_CHANGES, type Sweep } from './stretch.ts';

export interface Transfer {
  readonly removes: boolean;
  readonly to: 'top' | 'bottom' | undefined;
}

/** The patches that the commands would have made, when the buffer had `count` lines. */
function patchesFor({ removes, to }: Transfer, pulled: FlaggedLines, count: number, next: Patch | undefined): Patch {
  pulled.numbers.forEach((line, index) => {
    if (to !== undefined) next = to === 'top' ? new Patch(0, count++, [], next) : new Patch(count++, 0, [], next);
    const above = to === 'top' ? line : line - index - 1;
    if (removes) next = new Patch(above, --count - above, pulled.list.at(index), next);
  });
  return next!;
}

export function lineSweep(transfer: Transfer): Sweep {
  const { removes, to } = transfer;
  return (vim, reach) => {
    const { buffer } = vim;
    const { lines } = buffer;
    const { count } = lines;
    const most = Math.min(MOST_CHANGES, lines.flagCount - LAST_CHANGES);
    if (!removes) vim.budget.checkItems(count + most);
    const pulled = lines.pullFlagged(reach, most, removes);
    const { numbers, list } = pulled;
    if (list.length === 0) return 0;
    const { current, root } = undoTreeOf(buffer);
    if (current !== root)
      current.patches = new PatchRun((next) => patchesFor(transfer, pulled, count, next), current.patches);
    if (to === 'top') lines.insertList(1, new LineList(list.source, list.items.toReversed()));
    else if (to === 'bottom') lines.insertList(lines.count + 1, list);
    if (to === 'top') adjustMarks(vim, buffer, 1, removes ? numbers[0] - 1 : BUFFER_END, list.length, 0);
    else if (removes) adjustMarks(vim, buffer, numbers[list.length - 1] + 1, BUFFER_END, -list.length, 0);
    return list.length;
  };
}
