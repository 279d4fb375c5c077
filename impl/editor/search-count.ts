// Which match of how many the cursor is on (:help search-count). The last count is kept, and `n` only steps it on.
import type { Bytes } from '../text/bytes.ts';
import { comparePositions, copyPosition, position, type Position } from '../text/position.ts';
import type { Buffer } from './buffer.ts';
import type { Editor } from './editor.ts';
import { attempt } from './error-flow.ts';
import { defineState } from './feature-state.ts';
import { findMatch } from './find-match.ts';
import { queryOf, type StoredPattern } from './search-memory.ts';

export const DEFAULT_MAX_COUNT = 99;

export class SearchCount {
  current = 0;
  total = 0;
  exact = false;
  /** There are more than `maxCount` matches. */
  exceeded = false;
  maxCount = DEFAULT_MAX_COUNT;
  /** Line 0 while nothing has been counted. */
  place = position(0, 0);
  source: Bytes | undefined = undefined;
  buffer: Buffer | undefined = undefined;
  tick = 0;
}

export const lastSearchCount = defineState(() => new SearchCount());

function countFrom(vim: Editor, count: SearchCount, pattern: StoredPattern, place: Position): void {
  const query = attempt(vim, undefined, queryOf, vim, pattern);
  for (let from = count.place; query && !count.exceeded;) {
    const found = findMatch(vim, query, from, { wrap: false });
    if (!found) break;
    from = found.place;
    count.total++;
    if (comparePositions(from, place) <= 0) {
      count.current = count.total;
      count.exact ||= comparePositions(place, found.match.end) < 0;
    }
    count.exceeded = count.maxCount > 0 && count.total > count.maxCount;
    Object.assign(count, { source: pattern.source, tick: vim.buffer.changedTick, place: copyPosition(place) });
  }
}

export function recount(vim: Editor, pattern: StoredPattern, place: Position, maxCount: number): SearchCount {
  const count = lastSearchCount(vim);
  Object.assign(count, { current: 0, total: 0, exact: false, exceeded: false, place: position(0, 0) });
  count.buffer = vim.buffer;
  count.maxCount = maxCount;
  countFrom(vim, count, pattern, place);
  return count;
}

/** After a search from the cursor to the very next match. */
export function stepCount(vim: Editor, pattern: StoredPattern, place: Position, forward: boolean): SearchCount {
  const count = lastSearchCount(vim);
  const holds =
    count.buffer === vim.buffer &&
    count.tick === vim.buffer.changedTick &&
    count.source?.toLowerCase() === pattern.source.toLowerCase() &&
    comparePositions(count.place, vim.window.cursor) === 0;
  const wrapped = comparePositions(place, count.place) * (forward ? 1 : -1) < 0;
  const hasNext = forward ? count.current < count.total : count.current > 0;
  if (!holds || wrapped || !hasNext || count.current > DEFAULT_MAX_COUNT) {
    return recount(vim, pattern, place, DEFAULT_MAX_COUNT);
  }
  count.maxCount = DEFAULT_MAX_COUNT;
  count.current += forward ? 1 : -1;
  return count;
}

export function describeCount({ current, total, maxCount }: SearchCount): Bytes {
  const shown = (number: number): Bytes => (number > maxCount ? `>${maxCount}` : String(number));
  return `[${shown(current)}/${shown(total)}]`;
}
