// Finds the next or previous match in the current buffer. It changes no state and gives no message.
import type { LinesMatch } from '../patterns/pattern.ts';
import { charLength, charStart } from '../text/characters.ts';
import type { LineTree } from '../text/line-tree.ts';
import { comparePositions, copyPosition, MAX_COL, position, type Position } from '../text/position.ts';
import type { Editor } from './editor.ts';
import { matchContext } from './patterns.ts';
import type { Query } from './search-memory.ts';

export interface FindOptions {
  readonly backward?: boolean;
  /** A match at the starting position counts. */
  readonly acceptHere?: boolean;
  /** Matches are placed, and compared with the starting position, by their last character. */
  readonly toEnd?: boolean;
  /** Matching begins in the starting column, and not at the start of that line. */
  readonly fromColumn?: boolean;
  readonly wrap: boolean;
  /** The last line to look in; 0 for none. */
  readonly stopLine?: number;
  /** The next match may start inside the one before, whatever 'cpoptions' says. */
  readonly overlapping?: boolean;
  readonly count?: number;
  /** Called on going round an end of the buffer. */
  readonly onWrap?: () => void;
}

export interface Found {
  readonly match: LinesMatch;
  /** Where the cursor goes. */
  readonly place: Position;
  readonly wrapped: boolean;
}

type Test = (match: LinesMatch) => boolean;

const LINES_PER_STEP = 16;
const ANY: Test = () => true;

function mayOverlap(vim: Editor, { overlapping }: FindOptions): boolean {
  return overlapping || !vim.options.cpoptions.includes('c');
}

/** The matches that begin in a line, left to right. `cpo-c` decides whether they may overlap. */
function* matchesIn(vim: Editor, query: Query, line: number, col: number, options: FindOptions): Generator<LinesMatch> {
  const { lines } = vim.buffer;
  const text = lines.get(line);
  const overlap = mayOverlap(vim, options);
  do {
    const match = query.pattern.matchLines(lines, line, col, query.ignoreCase, matchContext(vim));
    if (!match) return;
    yield match;
    const { origin, start, end } = match;
    if ((overlap ? start : end).line > line) return;
    const anchor = overlap && !options.backward ? origin : start.col;
    col = !overlap && end.col > start.col ? end.col : anchor + charLength(text, anchor);
    vim.budget.spend(1);
  } while (col < text.length);
}

/** Tells the matches that lie in the direction of the search. */
function sideTest(vim: Editor, from: Position, options: FindOptions): Test {
  const { backward, acceptHere, toEnd } = options;
  const text = vim.buffer.lines.get(from.line);
  const edge = from.col + (Boolean(backward) === Boolean(acceptHere) ? charLength(text, from.col) || 1 : 0);
  return ({ start, end }) => {
    const { line, col } = toEnd ? end : start;
    // Going forward, the line break counts as the last character, where the cursor would come to rest.
    const isHere = text === '' && acceptHere && (end.line === line || mayOverlap(vim, options));
    const rest = (backward ? toEnd : !isHere && (toEnd || col === text.length)) ? col - 1 : col;
    const isBefore = line < from.line || (line === from.line && rest < edge);
    return isBefore === Boolean(backward);
  };
}

function pick(matches: Iterable<LinesMatch>, passes: Test, backward: boolean | undefined): LinesMatch | undefined {
  let nearest: LinesMatch | undefined;
  for (const match of matches) {
    if (!backward && passes(match)) return match;
    if (backward && !passes(match)) break;
    if (backward) nearest = match;
  }
  return nearest;
}

/** Lines `first` to `last`, in the direction of the search. */
function scan(
  vim: Editor,
  query: Query,
  first: number,
  last: number,
  passes: Test,
  options: FindOptions,
): LinesMatch | undefined {
  const { lines } = vim.buffer;
  const context = matchContext(vim);
  const step = options.backward ? -1 : 1;
  for (let line = first; (last - line) * step >= 0; line += step) {
    if (line % LINES_PER_STEP === 0) vim.budget.spend(1);
    if (passes === ANY && step > 0) {
      const first = query.pattern.matchLines(lines, line, 0, query.ignoreCase, context);
      if (first) return first;
      continue;
    }
    if (!query.pattern.testLine(lines, line, query.ignoreCase, context)) continue;
    const match = pick(matchesIn(vim, query, line, 0, options), passes, options.backward);
    if (match) return match;
  }
  return undefined;
}

function findAhead(vim: Editor, query: Query, from: Position, options: FindOptions): LinesMatch | undefined {
  const { lines } = vim.buffer;
  const { backward, stopLine = 0, acceptHere } = options;
  const [top, bottom] = backward ? [stopLine || 1, lines.count] : [1, Math.min(stopLine || Infinity, lines.count)];
  // Only a match that reaches the next line can lie beyond the end of this one.
  if (!backward && from.col === MAX_COL && !query.pattern.takesLineBreak)
    return scan(vim, query, from.line + 1, bottom, ANY, options);
  const passes = sideTest(vim, from, options);
  const isInside = from.line >= top && from.line <= bottom && !(backward && from.col === 0 && !acceptHere);
  const near = isInside && matchesIn(vim, query, from.line, options.fromColumn ? from.col : 0, options);
  const match = near && pick(near, passes, backward);
  if (match) return match;
  return backward
    ? scan(vim, query, from.line - 1, top, passes, options)
    : scan(vim, query, from.line + 1, bottom, ANY, options);
}

/** The last character of a match, which is the line break where it ends with one. */
export function lastCharOf(lines: LineTree, { start, end }: LinesMatch): Position {
  if (comparePositions(start, end) === 0) return copyPosition(start);
  if (end.col > 0) return position(end.line, charStart(lines.get(end.line), end.col - 1));
  return position(end.line - 1, lines.get(end.line - 1).length);
}

/** `from` may be on line 0 or one past the last, and in any column past the end of its line. */
export function findMatch(vim: Editor, query: Query, from: Position, options: FindOptions): Found | undefined {
  const { lines } = vim.buffer;
  let place = from;
  let match: LinesMatch | undefined;
  let wrapped = false;
  for (let left = options.count ?? 1; left > 0; left--) {
    // With a count, a forward search compares only its first match by the end.
    match = findAhead(vim, query, place, match && !options.backward ? { ...options, toEnd: false } : options);
    if (!match && options.wrap && !options.stopLine) {
      wrapped = true;
      options.onWrap?.();
      match = scan(vim, query, options.backward ? lines.count : 1, options.backward ? 1 : lines.count, ANY, options);
    }
    if (!match) return undefined;
    vim.budget.spend(1);
    place = options.toEnd ? lastCharOf(lines, match) : copyPosition(match.start);
  }
  if (place.line > lines.count) place = position(lines.count, Math.max(0, lines.get(lines.count).length - 1));
  return match && { match, place, wrapped };
}
