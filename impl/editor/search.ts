// A search as `/` and a range make it: pattern, offset, messages, and what is remembered (:help search-commands).
import { errorText, fail, VimError } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { MAX_COL, position, type Position } from '../text/position.ts';
import type { Editor } from './editor.ts';
import { findMatch, type FindOptions, type Found } from './find-match.ts';
import { closedFoldAt } from './folds.ts';
import { addHistory } from './history.ts';
import { warning } from './messages.ts';
import {
  givenOrLast,
  NO_OFFSET,
  queryOf,
  rememberPattern,
  restoreSearchOffset,
  searchMemory,
  setSearchDirection,
  updateSearchMemory,
  type Query,
  type SearchOffset,
  type StoredPattern,
} from './search-memory.ts';
import { landingFrom, originOf } from './search-offset.ts';
import { linksOf, type Link } from './search-syntax.ts';

export { restoreSearchPatterns, saveSearchPatterns, searchPattern, setSearchPattern } from './search-memory.ts';

/** One search of a command, which may chain several with `;`. */
export interface SearchStep {
  readonly forward: boolean;
  readonly source: Bytes;
  readonly pattern: StoredPattern;
  readonly offset: SearchOffset;
}

export interface SearchRequest {
  /** `/` or `?` with what was typed after it. Without it the last search is repeated. */
  readonly typed?: { readonly delimiter: Bytes; readonly text: Bytes };
  readonly reverse?: boolean;
  readonly count?: number;
  /** In a range, only a line offset is read. */
  readonly inRange?: boolean;
  /** The search comes from `*` or its kin. */
  readonly forWord?: boolean;
  readonly onStart?: (step: SearchStep) => void;
  /** `place` is where the offset leads from `match`. */
  readonly onFound?: (step: SearchStep, place: Position, match: Position) => void;
}

export interface SearchOutcome {
  readonly place: Position;
  readonly offset: SearchOffset;
  /** Some search of the chain went to the end of its match. */
  readonly inclusive: boolean;
  /** It went round an end of the buffer. */
  readonly wrapped: boolean;
  /** How much of the typed text was read. */
  readonly length: number;
}

/** The pattern errors that a search follows with E383. */
const NEEDS_SECOND_ERROR = /^E(33|866|867|869|951|1273|1281|1204):/;
const HIT_BOTTOM = 'search hit BOTTOM, continuing at TOP';
const HIT_TOP = 'search hit TOP, continuing at BOTTOM';

/** Makes `pattern` the last search pattern, and compiles it. */
export function searchQuery(vim: Editor, pattern: StoredPattern): Query {
  rememberPattern(vim, 'search', pattern);
  try {
    return queryOf(vim, pattern);
  } catch (thrown) {
    if (!(thrown instanceof VimError) || !NEEDS_SECOND_ERROR.test(thrown.message)) throw thrown;
    if (pattern.source.startsWith('\\%#=1') && thrown.message.startsWith('E1204')) throw thrown;
    throw new VimError(thrown.message, [errorText(383, pattern.source)]);
  }
}

/** Finds a match with the messages of a search, and fails where there is none. */
export function findLoudly(vim: Editor, query: Query, from: Position, options: Omit<FindOptions, 'wrap'>): Found {
  const { wrapscan, shortmess } = vim.options;
  const { backward, toEnd, count } = options;
  const onWrap = (): void => {
    if (!shortmess.includes('s')) warning(vim, backward ? HIT_TOP : HIT_BOTTOM);
  };
  const found = findMatch(vim, query, from, { backward, toEnd, count, wrap: wrapscan, onWrap });
  return found ?? fail(wrapscan ? '486b' : backward ? 384 : 385, query.source);
}

function outsideFold(vim: Editor, from: Position, forward: boolean): Position {
  const fold = closedFoldAt(vim, from.line);
  if (!fold) return from;
  return forward ? position(fold[1], MAX_COL - 2) : position(fold[0], 0);
}

/** Fills in what a link leaves out from the last search, and remembers its offset. */
function stepOf(vim: Editor, { forward, source, offset }: Link, forWord: boolean | undefined): SearchStep {
  const { search, substitute, offset: last } = searchMemory(vim);
  const shown = source || (search ?? substitute ?? fail(35)).source;
  const pattern = givenOrLast(vim, search ? source : shown);
  if (offset && (offset.from !== last.from || offset.distance !== last.distance)) updateSearchMemory(vim, { offset });
  return {
    forward,
    source: shown,
    pattern: forWord ? { ...pattern, smartCase: false } : pattern,
    offset: offset ?? last,
  };
}

/** Carries a search on by one link. */
function follow(vim: Editor, sofar: SearchOutcome, link: Link, request: SearchRequest): SearchOutcome {
  const { lines } = vim.buffer;
  const step = stepOf(vim, link, request.forWord);
  const { offset } = step;
  const toEnd = offset.from === 'end';
  request.onStart?.(step);
  if (request.inRange && link.source !== '') addHistory(vim, 'search', link.source);
  const options = { backward: !step.forward, toEnd, count: request.count };
  const found = findLoudly(vim, searchQuery(vim, step.pattern), originOf(lines, sofar.place, offset), options);
  const { place, isShort } = landingFrom(lines, found.place, offset);
  if (!isShort) request.onFound?.(step, place, found.place);
  return {
    place,
    offset,
    inclusive: sofar.inclusive || toEnd,
    wrapped: sofar.wrapped || found.wrapped,
    length: link.end,
  };
}

function runChain(vim: Editor, from: Position, request: SearchRequest): SearchOutcome {
  const { typed, reverse = false, inRange = false } = request;
  const delimiter = typed?.delimiter ?? (searchMemory(vim).forward !== reverse ? '/' : '?');
  const place = outsideFold(vim, from, delimiter === '/');
  let outcome: SearchOutcome = { place, offset: NO_OFFSET, inclusive: false, wrapped: false, length: 0 };
  for (const link of linksOf(vim, delimiter, typed?.text ?? '', inRange)) outcome = follow(vim, outcome, link, request);
  return outcome;
}

/** Does not move the cursor. Fails with Vim's error where there is no match. */
export function runSearch(vim: Editor, from: Position, request: SearchRequest): SearchOutcome {
  if (searchMemory(vim).offset.from === 'line' && vim.options.cpoptions.includes('o')) {
    updateSearchMemory(vim, { offset: NO_OFFSET });
  }
  const before = searchMemory(vim);
  if (request.typed) setSearchDirection(vim, request.typed.delimiter === '/');
  if (!before.highlighted) updateSearchMemory(vim, { highlighted: true });
  try {
    return runChain(vim, from, request);
  } finally {
    if (vim.modifiers.keeppatterns) restoreSearchOffset(vim, before);
  }
}
