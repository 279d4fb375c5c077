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

/** Moves the later end of the selection, which 'selection' "exclusive" keeps one past the text. */
function moveLaterEnd(vim: Editor, step: typeof forward): void {
  if (vim.options.selection !== 'exclusive') return;
  const { visual, window } = vim;
  step(vim.buffer.lines, comparePositions(visual.anchor, window.cursor) <= 0 ? window.cursor : visual.anchor);
}

/** Starts or extends a characterwise selection. False where there is no match. */
export function selectMatch(vim: Editor, ahead: boolean, count: number): boolean {
  const { visual, window } = vim;
  const { lines } = vim.buffer;
  const query = queryOf(vim, givenOrLast(vim, searchPattern(vim), 'search'));
  const side = visual.active ? comparePositions(window.cursor, visual.anchor) : 0;
  if (side > 0) moveLaterEnd(vim, backward);
  const from = copyPosition(window.cursor);
  if (visual.active) (ahead ? forwardToChar : backwardToChar)(lines, from);
  // With the cursor at its start, `gn` shrinks a selection to the start of the next match.
  const shrinks = ahead && side < 0;
  const match = shrinks
    ? findMatch(vim, query, from, { wrap: vim.options.wrapscan, count })?.match
    : nthMatch(vim, query, from, ahead, count);
  if (!match) return false;
  const [start, last] = [copyPosition(match.start), lastCharOf(lines, match)];
  if (!visual.active) visual.anchor = copyPosition(ahead ? start : last);
  const isEmpty = comparePositions(start, match.end) === 0;
  if (isEmpty && ahead && comparePositions(visual.anchor, last) < 0) backward(lines, last);
  window.cursor = ahead && !shrinks && comparePositions(visual.anchor, match.end) <= 0 ? last : start;
  visual.active = true;
  visual.kind = 'v';
  if (ahead || comparePositions(window.cursor, visual.anchor) !== 0) moveLaterEnd(vim, forward);
  else if (vim.options.selection === 'exclusive') forward(lines, visual.anchor);
  return true;
}
