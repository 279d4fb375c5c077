// Which entry a command such as `:cnext` or `:cbelow` means. Entries count from 1.
import { fail } from '../../errors/errors.ts';
import type { Position } from '../../text/position.ts';
import type { Entry, QuickfixList } from './lists.ts';

/** The entry `count` steps on, or as far as there are any. Invalid ones count only where there is no other. */
export function stepped(list: QuickfixList, step: 1 | -1, count: number, byFile: boolean): number {
  const { entries, hasValid } = list;
  let reached = list.index;
  for (let index = reached + step; count > 0 && index >= 1 && index <= entries.length; index += step) {
    const entry = entries[index - 1];
    if ((hasValid && !entry.valid) || (byFile && entry.bufferNumber === entries[reached - 1].bufferNumber)) continue;
    reached = index;
    count--;
  }
  return reached === list.index ? fail(553) : reached;
}

/** The valid entries, or with `byFile` the first of each run in one file. */
export function stopsOf({ entries }: QuickfixList, byFile: boolean): number[] {
  const stops: number[] = [];
  entries.forEach(({ valid, bufferNumber }, index) => {
    const isNewFile = bufferNumber > 0 && bufferNumber !== entries[(stops.at(-1) ?? 0) - 1]?.bufferNumber;
    if (valid && (!byFile || isNewFile)) stops.push(index + 1);
  });
  return stops;
}

export interface Nearby {
  readonly step: 1 | -1;
  /** Only the first entry of a line counts. */
  readonly byLine: boolean;
}

/** `:cabove` and its kin. They look at the first run of entries in the buffer. */
export function nearby(
  list: QuickfixList,
  bufferNumber: number,
  cursor: Position,
  count: number,
  { step, byLine }: Nearby,
): number {
  const { entries } = list;
  const first = entries.findIndex((entry) => entry.bufferNumber === bufferNumber);
  if (!list.hasValid) fail(42);
  const side = ({ line, col }: Entry): number => Math.sign(line - cursor.line || (byLine ? 0 : col - cursor.col - 1));
  const found: number[] = [];
  for (let at = first; entries[at]?.bufferNumber === bufferNumber; at++) {
    const repeats = byLine && at > first && entries[at].line === entries[at - 1].line;
    if (!repeats && side(entries[at]) === step) found.push(at + 1);
  }
  if (step < 0) found.reverse();
  return found[Math.min(count, found.length) - 1] ?? fail(553);
}
