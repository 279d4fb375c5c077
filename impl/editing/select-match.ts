// `gn` and `gN`: selects the match under the cursor, or the next one.
import type { Editor } from '../editor/editor.ts';
import { findMatch, lastCharOf } from '../editor/find-match.ts';
import { givenOrLast, queryOf, searchPattern, type Query } from '../editor/search-memory.ts';
import { backward, backwardToChar, forward, forwardToChar } from '../editor/stepping.ts';
import type { LinesMatch } from '../patterns/pattern.ts';
import { comparePositions, copyPosition, position, type Position } from '../text/position.ts';

/** The match that `from` is on counts as the first. So the search starts at the nearest match on the other side. */
function nthMatch(vim: Editor, query: Query, from: Position, ahead: boolean, count: number): LinesMatch | undefined {
  const { lines } = vim.buffer;
  const first = findMatch(vim, query, position(0, 0), { wrap: false })?.match;
  const byEnd = first !== undefined && comparePositions(first.start, first.end) !== 0;
  const passed = findMatch(vim, query, from, { backward: ahead, toEnd: ahead && byEnd, wrap: false });
  const start = passed?.place ?? (ahead ? position(0, 0) : position(lines.count, lines.get(lines.count).length));
  return findMatch(vim, query, start, { backward: !ahead, toEnd: !ahead && byEnd, wrap: vim.options.wrapscan, count })
    ?.match;
}

/** Where `gn` puts the cursor: on the far end of the match as seen from the anchor. */
function forwardEnd(vim: Editor, { start, end }: LinesMatch, shrinks: boolean): Position {
  const side = comparePositions(vim.visual.anchor, end);
  const place = copyPosition(side > 0 || (side < 0 && shrinks) ? start : end);
  if (side < 0 && !shrinks) backward(vim.buffer.lines, place);
  return place;
}

/** Starts or extends a characterwise selection. False where there is no match. */
export function selectMatch(vim: Editor, ahead: boolean, count: number): boolean {
  const { visual, window } = vim;
  const { lines } = vim.buffer;
  const side = visual.active ? comparePositions(window.cursor, visual.anchor) : 0;
  const exclusive = vim.options.selection === 'exclusive';
  if (side > 0 && exclusive) backward(lines, window.cursor);
  const query = queryOf(vim, givenOrLast(vim, searchPattern(vim), 'search'));
  const from = copyPosition(window.cursor);
  if (visual.active) (ahead ? forwardToChar : backwardToChar)(lines, from);
  // With the cursor at its start, `gn` shrinks a selection to the start of the next match.
  const shrinks = ahead && side < 0;
  const match = shrinks
    ? findMatch(vim, query, from, { wrap: vim.options.wrapscan, count })?.match
    : nthMatch(vim, query, from, ahead, count);
  if (!match) return false;
  if (!visual.active) visual.anchor = ahead ? copyPosition(match.start) : lastCharOf(lines, match);
  window.cursor = ahead ? forwardEnd(vim, match, shrinks) : copyPosition(match.start);
  visual.active = true;
  visual.kind = 'v';
  const [first, last] = ahead ? [visual.anchor, window.cursor] : [window.cursor, visual.anchor];
  if (exclusive && comparePositions(first, last) <= 0) forward(lines, last);
  return true;
}
