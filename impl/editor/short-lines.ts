// Remembers a run of lines that take one screen row each, so that following the cursor costs no look at a screenful.
import type { Buffer } from './buffer.ts';
import { editState, type EditObserver } from './edit.ts';
import type { Editor } from './editor.ts';
import { defineLocalState } from './feature-state.ts';
import { firstRowWidth, surelyFits } from './screen-columns.ts';

class ShortLines {
  first = 1;
  last = 0;
  /** A line of the run that has changed since it was measured; 0 for none. */
  changed = 0;
  /** What the run holds for. */
  tick = -1;
  width = 0;
  tabstop = 0;
}

const shortLinesOf = defineLocalState(() => new ShortLines());

const noteEdit: EditObserver = (_vim, buffer, line, _col, count, grown) => {
  const run = shortLinesOf(buffer);
  if (run.tick !== buffer.changedTick - 1) return;
  run.tick++;
  if (count === 1 && grown === 0 && (run.changed === 0 || run.changed === line)) run.changed = line;
  else run.last = Math.min(run.last, line - 1);
};

function currentRun(buffer: Buffer, width: number): ShortLines {
  const run = shortLinesOf(buffer);
  const { tabstop } = buffer.options;
  if (run.tick < 0) editState(buffer).observers.push(noteEdit);
  if (run.tick !== buffer.changedTick || run.width !== width || run.tabstop !== tabstop)
    Object.assign(run, new ShortLines(), { tick: buffer.changedTick, width, tabstop });
  const { changed } = run;
  if (changed >= run.first && changed <= run.last && !surelyFits(buffer, buffer.lines.get(changed), width))
    run.last = changed - 1;
  run.changed = 0;
  return run;
}

/** Whether it is certain that none of these lines wraps. */
export function areShort({ window }: Editor, first: number, last: number): boolean {
  const { buffer } = window;
  if (!window.options.wrap) return true;
  const run = currentRun(buffer, firstRowWidth(window));
  if (first < run.first || first > run.last + 1) {
    run.first = first;
    run.last = first - 1;
  }
  while (run.last < last && surelyFits(buffer, buffer.lines.get(run.last + 1), run.width)) run.last++;
  return run.last >= last;
}
