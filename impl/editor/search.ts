// A search as `/` and a range make it: pattern, offset, messages, and what is remembered (:help search-commands).
import { errorText, fail, VimError } from '../errors/errors.ts';
import { readPattern } from '../patterns/delimiter.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength, previousChar } from '../text/characters.ts';
import type { LineTree } from '../text/line-tree.ts';
import { copyPosition, MAX_COL, position, type Position } from '../text/position.ts';
import type { Editor } from './editor.ts';
import { findMatch, type FindOptions, type Found } from './find-match.ts';
import { closedFoldAt } from './folds.ts';
import { addHistory } from './history.ts';
import { warning } from './messages.ts';
import { patternFlags } from './patterns.ts';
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

const OFFSET = /([esb]?)([-+]\d*|\d+)?/y;
/** The pattern errors that a search follows with E383. */
const NEEDS_SECOND_ERROR = /^E(33|866|867|869|951|1273|1281|1204):/;
const HIT_BOTTOM = 'search hit BOTTOM, continuing at TOP';
const HIT_TOP = 'search hit TOP, continuing at BOTTOM';

function readOffset(text: Bytes, at: number, inRange: boolean): { offset: SearchOffset; end: number } {
  OFFSET.lastIndex = at;
  const [whole, letter, number = ''] = OFFSET.exec(text)!;
  if (whole === '' || (inRange && letter !== '')) return { offset: NO_OFFSET, end: at };
  const distance = Number(number === '+' || number === '-' ? `${number}1` : number) || 0;
  return {
    offset: { from: letter === '' ? 'line' : letter === 'e' ? 'end' : 'start', distance },
    end: at + whole.length,
  };
}

/** Moves `place` over characters, not counting line breaks. False if an end of the buffer stopped it. */
function stepChars(lines: LineTree, place: Position, distance: number): boolean {
  for (; distance > 0; distance--) {
    const text = lines.get(place.line);
    place.col += charLength(text, place.col);
    if (place.col < text.length) continue;
    if (place.line >= lines.count) return false;
    place.line++;
    place.col = 0;
  }
  for (; distance < 0; distance++) {
    if (place.col === 0) {
      if (place.line <= 1) return false;
      place.col = lines.get(--place.line).length;
    }
    place.col = previousChar(lines.get(place.line), place.col);
  }
  return true;
}

/** Starts so far from the cursor that the match which the offset led away from is not found again. */
function undoOffset(lines: LineTree, from: Position, offset: SearchOffset): Position {
  const place = position(from.line, from.col);
  if (offset.from === 'line' || from.col >= MAX_COL - 2 || stepChars(lines, place, -offset.distance)) return place;
  return offset.distance > 0 ? position(0, MAX_COL) : position(lines.count + 1, 0);
}

/** False where an end of the buffer cut the offset short. */
function applyOffset(lines: LineTree, place: Position, { from, distance }: SearchOffset): boolean {
  if (from !== 'line') return stepChars(lines, place, distance);
  const line = place.line + distance;
  [place.line, place.col] = [Math.max(1, Math.min(line, lines.count)), 0];
  return line !== 0;
}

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

function patternFor(vim: Editor, source: Bytes, request: SearchRequest): StoredPattern {
  const { search, substitute } = searchMemory(vim);
  if (source === '' && !search) source = substitute?.source ?? fail(35);
  const pattern = givenOrLast(vim, source);
  return request.forWord ? { ...pattern, smartCase: false } : pattern;
}

function runChain(vim: Editor, from: Position, request: SearchRequest): SearchOutcome {
  const { lines } = vim.buffer;
  const { inRange = false, count } = request;
  const text = request.typed?.text ?? '';
  let delimiter = request.typed?.delimiter ?? (searchMemory(vim).forward !== Boolean(request.reverse) ? '/' : '?');
  let place = outsideFold(vim, from, delimiter === '/');
  let inclusive = false;
  let wrapped = false;
  for (let at = 0; ; at += 2) {
    let source = '';
    if (at < text.length) {
      const read = readPattern(text, at, delimiter, vim.options.magic, patternFlags(vim));
      const { offset, end } = readOffset(text, Math.min(read.end + 1, text.length), inRange);
      if (read.source === '') patternFor(vim, '', request);
      const last = searchMemory(vim).offset;
      if (offset.from !== last.from || offset.distance !== last.distance) updateSearchMemory(vim, { offset });
      [source, at] = [read.source, end];
    }
    const { offset } = searchMemory(vim);
    const pattern = patternFor(vim, source, request);
    const step = {
      forward: delimiter === '/',
      source: source || (searchMemory(vim).search ?? pattern).source,
      pattern,
      offset,
    };
    const chained = text[at] === ';';
    request.onStart?.(step);
    if (inRange && source !== '') addHistory(vim, 'search', source);
    const options = { backward: !step.forward, toEnd: offset.from === 'end', count };
    const found = findLoudly(vim, searchQuery(vim, step.pattern), undoOffset(lines, place, offset), options);
    place = copyPosition(found.place);
    inclusive ||= options.toEnd;
    wrapped ||= found.wrapped;
    if (applyOffset(lines, place, offset)) request.onFound?.(step, place, found.place);
    if (inRange || !chained) return { place, offset, inclusive, wrapped, length: at };
    delimiter = text[at + 1];
    if (delimiter !== '/' && delimiter !== '?') fail(386);
  }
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
