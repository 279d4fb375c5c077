// Which match of how many a position is on (:help search-count).
import type { Bytes } from '../text/bytes.ts';
import { comparePositions, position, type Position } from '../text/position.ts';
import type { Editor } from './editor.ts';
import { attempt } from './error-flow.ts';
import { defineState } from './feature-state.ts';
import { findMatch } from './find-match.ts';
import { queryOf, type StoredPattern } from './search-memory.ts';

export const DEFAULT_MAX_COUNT = 99;

export interface SearchCount {
  current: number;
  /** At most one more than `maxCount`, unless that is no limit. */
  total: number;
  exact: boolean;
  maxCount: number;
}

/** The last count that found anything, for `searchcount()` without "recompute". */
export const lastSearchCount = defineState(() => ({ count: undefined as SearchCount | undefined }));

export function isCutShort({ total, maxCount }: SearchCount): boolean {
  return maxCount > 0 && total > maxCount;
}

export function countMatches(vim: Editor, pattern: StoredPattern, place: Position, maxCount: number): SearchCount {
  const count = { current: 0, total: 0, exact: false, maxCount };
  const query = attempt(vim, undefined, queryOf, vim, pattern);
  for (let from = position(0, 0); query && !isCutShort(count);) {
    const found = findMatch(vim, query, from, { wrap: false });
    if (!found || (count.total > 0 && comparePositions(found.place, from) <= 0)) break;
    from = found.place;
    count.total++;
    if (comparePositions(from, place) > 0) continue;
    count.current++;
    count.exact ||= comparePositions(place, found.match.end) < 0;
  }
  lastSearchCount(vim).count = count.total > 0 ? count : undefined;
  return count;
}

export function describeCount({ current, total, maxCount }: SearchCount): Bytes {
  const shown = (number: number): Bytes => (number > maxCount ? `>${maxCount}` : String(number));
  return `[${shown(current)}/${shown(total)}]`;
}
