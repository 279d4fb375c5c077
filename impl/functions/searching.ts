// The functions that search the current buffer.
import { goToDeclaration } from '../editing/declaration.ts';
import { clampCursor } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { attempt } from '../editor/error-flow.ts';
import { findMatch, type FindOptions, type Found } from '../editor/find-match.ts';
import { setJumpMark } from '../editor/marks.ts';
import { ignoresCase, scriptPattern } from '../editor/patterns.ts';
import { countMatches, DEFAULT_MAX_COUNT, isCutShort, lastSearchCount } from '../editor/search-count.ts';
import { givenOrLast, queryOf, searchMemory, updateSearchMemory, type Query } from '../editor/search-memory.ts';
import { backwardToChar, forwardToChar } from '../editor/stepping.ts';
import { fail } from '../errors/errors.ts';
import type { LinesMatch } from '../patterns/pattern.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { callValue, evaluateText } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { comparePositions, copyPosition, position, type Position } from '../text/position.ts';
import { toBoolean, toIndex, toText } from '../values/convert.ts';
import { Dict, Funcref, List, type Value } from '../values/value.ts';
import { checkedText, emptyDict, lenientIndex, lenientText, requireNonNullDict } from './arguments.ts';

type Mutable<T> = { -readonly [K in keyof T]: T[K] };

/** Checks the flags, of which those in `refused` are for the other kind of search. */
function readFlags(vim: Editor, flags: Bytes, refused: RegExp): Mutable<FindOptions> {
  const unknown = flags.search(/[^bcemnprswWz]/);
  if (unknown >= 0) fail(475, flags.slice(unknown));
  if (refused.test(flags) || (flags.includes('n') && flags.includes('s'))) fail(475, flags);
  const wrap = flags.lastIndexOf('w') - flags.lastIndexOf('W');
  return {
    backward: flags.includes('b'),
    acceptHere: flags.includes('c'),
    toEnd: flags.includes('e'),
    fromColumn: flags.includes('z'),
    wrap: wrap === 0 ? vim.options.wrapscan : wrap > 0,
    stopLine: 0,
  };
}

/** Whether `skip` rejects the match at `place`; `undefined` after an error. */
function isSkipped(vim: Editor, skip: Value, place: Position): boolean | undefined {
  if (skip === '') return false;
  const { window } = vim;
  const { cursor } = window;
  window.cursor = copyPosition(place);
  const expression = skip instanceof Funcref ? skip : checkedText(vim, skip);
  if (expression === undefined) return void (window.cursor = cursor);
  const value = typeof expression === 'string' ? evaluateText(vim, expression) : callValue(vim, expression, []);
  vim.window.cursor = cursor;
  return value === undefined ? undefined : attempt(vim, undefined, toBoolean, value);
}

/** One more than the first group that took part. */
function branchOf({ joined }: LinesMatch): number {
  for (let index = 1; index <= 9; index++) if (joined.group(index) !== undefined) return index + 1;
  return 1;
}

/** One match after another from the cursor on, until they come round to one that has been. */
function* successiveMatches(vim: Editor, queryNow: () => Query, options: FindOptions): Generator<Found> {
  const seen = new Set<string>();
  const isNew = ({ line, col }: Position): boolean => seen.size < seen.add(`${line} ${col}`).size;
  const onward = { ...options, acceptHere: false };
  let found = findMatch(vim, queryNow(), vim.window.cursor, options);
  while (found && isNew(found.place)) {
    yield found;
    const { place } = found;
    found = findMatch(vim, queryNow(), place, onward);
    // With `\zs` a match can lead back to where it was looked for from.
    if (found && seen.size > 1 && comparePositions(found.place, place) === 0)
      (options.backward ? backwardToChar : forwardToChar)(vim.buffer.lines, found.place);
  }
}

function findUnskipped(vim: Editor, query: Query, options: FindOptions, skip: Value): Found | undefined {
  if (skip === '') return findMatch(vim, query, vim.window.cursor, options);
  for (const found of successiveMatches(vim, () => query, options)) {
    const skipped = isSkipped(vim, skip, found.place);
    if (!skipped) return skipped === undefined ? undefined : found;
  }
  return undefined;
}

function search(vim: Editor, ...[pattern, letters = '', stop = 0, timeout = 0, skip = '']: Value[]): Found | undefined {
  const source = lenientText(vim, pattern);
  const flags = toText(letters);
  const options = readFlags(vim, flags, /[mr]/);
  options.stopLine = lenientIndex(vim, stop, -1);
  if (options.stopLine < 0 || lenientIndex(vim, timeout, -1) < 0) return undefined;
  const query = attempt(vim, undefined, () => queryOf(vim, givenOrLast(vim, source, 'search')));
  const found = query && findUnskipped(vim, query, options, skip);
  if (flags.includes('n')) return found;
  vim.window.wantsCursorCol = true;
  if (!found) return undefined;
  if (flags.includes('s')) setJumpMark(vim);
  vim.window.cursor = copyPosition(found.place);
  clampCursor(vim);
  return found;
}

const wantsBranch = (flags: Value | undefined): boolean => typeof flags === 'string' && flags.includes('p');

interface PairSearch {
  /** Finds a start or an end, as the first or the second group. */
  readonly nested: Query;
  /** The same, and a middle as the third. */
  readonly outermost: Query;
  readonly options: Mutable<FindOptions>;
  readonly flags: Bytes;
  readonly skip: Value;
}

/** Moves the cursor to each match that closes the pair. Gives how many there were, or -1 after an error in `skip`. */
function followPairs(vim: Editor, { nested, outermost, options, flags, skip }: PairSearch): number {
  const opening = options.backward ? 3 : 2;
  let open = 0;
  let closed = 0;
  for (const { match, place } of successiveMatches(vim, () => (open > 0 ? nested : outermost), options)) {
    const skipped = isSkipped(vim, skip, place);
    if (skipped === undefined) return -1;
    if (!skipped) open += branchOf(match) === opening ? 1 : -1;
    if (open >= 0) continue;
    [open, closed] = [0, closed + 1];
    if (flags.includes('s')) setJumpMark(vim);
    vim.window.cursor = copyPosition(place);
    if (!flags.includes('r')) break;
  }
  return closed;
}

function readPairSearch(vim: Editor, args: Value[]): PairSearch | undefined {
  const [start, middle, end] = args.slice(0, 3).map((pattern) => checkedText(vim, pattern));
  if (start === undefined || middle === undefined || end === undefined) return undefined;
  const [letters = '', skip = '', stop = 0, timeout = 0] = args.slice(3);
  const flags = toText(letters);
  const options = { ...readFlags(vim, flags, /[ep]/), fromColumn: false, overlapping: true };
  if (flags.includes('r')) options.wrap = false;
  options.stopLine = lenientIndex(vim, stop, -1);
  if (options.stopLine < 0) fail(475, lenientText(vim, stop));
  if (lenientIndex(vim, timeout, -1) < 0) fail(475, lenientText(vim, timeout));
  const anyOf = (...parts: Bytes[]): Query => {
    const source = `\\m${parts.map((part) => `\\(${part}\\m\\)`).join('\\|')}`;
    return { source, pattern: scriptPattern(vim, source), ignoreCase: ignoresCase(vim, source) };
  };
  const outermost = middle === '' ? anyOf(start, end) : anyOf(start, end, middle);
  return { outermost, nested: middle === '' ? outermost : anyOf(start, end), options, flags, skip };
}

function searchPair(vim: Editor, args: Value[]): { result: number; place: Position } {
  const start = copyPosition(vim.window.cursor);
  const pairSearch = attempt(vim, undefined, readPairSearch, vim, args);
  if (!pairSearch) return { result: 0, place: start };
  const closed = followPairs(vim, pairSearch);
  const place = vim.window.cursor;
  if (closed <= 0 || pairSearch.flags.includes('n')) vim.window.cursor = start;
  return { result: closed <= 0 || pairSearch.flags.includes('m') ? closed : place.line, place };
}

function countedPlace(vim: Editor, given: Value | undefined): Position {
  if (given === undefined) return vim.window.cursor;
  if (!(given instanceof List)) fail(475, 'pos');
  if (given.items.length !== 3) fail(475, 'List format should be [lnum, col, off]');
  const [line, col, extra] = given.items.map(toIndex);
  return position(line, col - 1, extra);
}

function searchCount(vim: Editor, given?: Value): Value {
  const options = given === undefined ? new Dict() : requireNonNullDict(given, 1);
  toIndex(options.get('timeout') ?? 0);
  const maxCount = toIndex(options.get('maxcount') ?? DEFAULT_MAX_COUNT);
  const recompute = toBoolean(options.get('recompute') ?? 1);
  const source = options.has('pattern') ? toText(options.get('pattern')!) : undefined;
  const place = countedPlace(vim, options.get('pos'));
  const memory = searchMemory(vim);
  const last = memory[memory.latest];
  const pattern = source === undefined ? last : { magic: true, smartCase: true, ...last, source };
  if (!pattern?.source) return new Dict();
  // Vim puts the search pattern back afterwards, but not the substitute pattern.
  if (memory.latest === 'substitute') updateSearchMemory(vim, { substitute: pattern });
  const count = (recompute ? undefined : lastSearchCount(vim).count) ?? countMatches(vim, pattern, place, maxCount);
  return Dict.of({
    current: count.current,
    total: count.total,
    exact_match: count.exact ? 1 : 0,
    incomplete: isCutShort(count) ? 2 : 0,
    maxcount: count.maxCount,
  });
}

export const searchFunctions: FunctionTable = {
  search: {
    args: [1, 5],
    run(vim, ...args) {
      const found = search(vim, ...args);
      return !found ? 0 : wantsBranch(args[1]) ? branchOf(found.match) : found.place.line;
    },
  },
  searchpos: {
    args: [1, 5],
    run(vim, ...args) {
      const found = attempt(vim, undefined, search, vim, ...args);
      const place = found ? [found.place.line, found.place.col + 1] : [0, 0];
      return new List(wantsBranch(args[1]) ? [...place, found ? branchOf(found.match) : 0] : place);
    },
  },
  searchpair: { args: [3, 7], base: 0, run: (vim, ...args) => searchPair(vim, args).result },
  searchpairpos: {
    args: [3, 7],
    base: 0,
    run(vim, ...args) {
      const { result, place } = searchPair(vim, args);
      return new List(result > 0 ? [place.line, place.col + 1] : [0, 0]);
    },
  },
  searchcount: { args: [0, 1], onError: emptyDict, run: searchCount },
  searchdecl: {
    args: [1, 3],
    onError: () => 1,
    run: (vim, name, global = 0, thisBlock = 0) =>
      !goToDeclaration(vim, toText(name), { local: !toBoolean(global), thisBlock: toBoolean(thisBlock), quiet: true }),
  },
};
