// A pattern as the address of a line (`:help :/`).
import { fail } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { MAX_COL, position } from '../text/position.ts';
import type { Editor } from './editor.ts';
import { defineState } from './feature-state.ts';
import { mayHaveFolds } from './folds.ts';
import { addHistory } from './history.ts';
import { matchContext } from './patterns.ts';
import { givenOrLast, queryOf, searchMemory, type Query, type SearchMemory } from './search-memory.ts';
import { findLoudly, runSearch, searchQuery } from './search.ts';

interface Address {
  readonly line: number;
  readonly end: number;
}

/** An address that was searched for. Under `:global` it comes again and again, and needs no reading or remembering. */
interface KnownSearch {
  readonly text: Bytes;
  readonly at: number;
  readonly end: number;
  /** As that search left it. */
  readonly memory: SearchMemory;
  readonly options: Pick<Editor['options'], 'magic' | 'ignorecase' | 'smartcase' | 'cpoptions' | 'regexpengine'>;
  readonly query: Query;
}

const LINES_PER_STEP = 16;
const latest = defineState(() => ({ known: undefined as KnownSearch | undefined }));

function knownSearch(vim: Editor, text: Bytes, at: number, end: number): KnownSearch | undefined {
  const memory = searchMemory(vim);
  const { from, distance } = memory.offset;
  const isTyped = at + 1 < text.length && text[at + 1] !== text[at];
  if (
    !isTyped ||
    vim.modifiers.keeppatterns ||
    !memory.search ||
    (from !== 'line' && (from === 'end' || distance !== 0))
  )
    return undefined;
  const query = queryOf(vim, memory.search);
  const { takesLineBreak, helpTags } = query.pattern;
  if (takesLineBreak || helpTags.has('/~')) return undefined;
  const { magic, ignorecase, smartcase, cpoptions, regexpengine } = vim.options;
  return { text, at, end, memory, query, options: { magic, ignorecase, smartcase, cpoptions, regexpengine } };
}

function stillHolds(vim: Editor, { memory, options }: KnownSearch): boolean {
  const now = vim.options;
  return (
    memory === searchMemory(vim) &&
    now.magic === options.magic &&
    now.ignorecase === options.ignorecase &&
    now.smartcase === options.smartcase &&
    now.cpoptions === options.cpoptions &&
    now.regexpengine === options.regexpengine &&
    !mayHaveFolds(vim)
  );
}

/** `undefined` at an end of the buffer, where messages are due. */
function searchAgain(vim: Editor, { query, memory, end }: KnownSearch, from: number): Address | undefined {
  const { lines } = vim.buffer;
  const context = matchContext(vim);
  const step = memory.forward ? 1 : -1;
  for (let line = from + step; line >= 1 && line <= lines.count; line += step) {
    if (line % LINES_PER_STEP === 0) vim.budget.spend(1);
    if (!query.pattern.testLine(lines, line, query.ignoreCase, context)) continue;
    addHistory(vim, 'search', query.source);
    return { line: Math.max(1, Math.min(line + memory.offset.distance, lines.count)), end };
  }
  return undefined;
}

function search(vim: Editor, text: Bytes, at: number, line: number): Address {
  const delimiter = text[at];
  // From above line 0 nothing is found before the search wraps.
  const from = delimiter === '/' ? position(line < 0 ? vim.buffer.lines.count : line, MAX_COL) : position(line, 0);
  const { place, length } = runSearch(vim, from, { typed: { delimiter, text: text.slice(at + 1) }, inRange: true });
  return { line: place.line, end: at + 1 + length };
}

function repeatedAddress(vim: Editor, sign: Bytes, fromLine: number): number {
  if (sign !== '/' && sign !== '?' && sign !== '&') fail(10);
  const query = searchQuery(vim, givenOrLast(vim, '', sign === '&' ? 'substitute' : 'search'));
  const backward = sign === '?';
  return findLoudly(vim, query, position(fromLine, backward ? 0 : MAX_COL), { backward }).place.line;
}

/**
 * The line of the address at `at`, which starts with `/`, `?` or a backslash, and the index after it. A line offset
 * after the pattern is part of the search, and is included.
 */
export function searchAddress(vim: Editor, text: Bytes, at: number, fromLine: number): Address {
  const line = Math.min(fromLine > 0 ? fromLine : vim.window.cursor.line, vim.buffer.lines.count);
  if (text[at] === '\\') return { line: repeatedAddress(vim, text[at + 1], line), end: at + 2 };
  const state = latest(vim);
  const { known } = state;
  const isKnown = known !== undefined && known.text === text && known.at === at && line > 0 && stillHolds(vim, known);
  let address = isKnown ? searchAgain(vim, known, line) : undefined;
  if (!address) {
    const { errorCount } = vim.flow;
    address = search(vim, text, at, line);
    state.known =
      vim.inGlobal > 0 && vim.flow.errorCount === errorCount ? knownSearch(vim, text, at, address.end) : undefined;
  }
  vim.window.wantsCursorCol = true;
  return address;
}
