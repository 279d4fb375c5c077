// The search of `:vimgrep`.
import { hidesWhenLeft } from '../../editor/buffer-file.ts';
import type { Buffer } from '../../editor/buffer.ts';
import { bufferOfFile } from '../../editor/buffers.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting } from '../../editor/error-flow.ts';
import { shortName } from '../../editor/file-paths.ts';
import { message, put, startMessage } from '../../editor/messages.ts';
import { matchContext, patternOf } from '../../editor/patterns.ts';
import { searchPattern } from '../../editor/search-memory.ts';
import { fail } from '../../errors/errors.ts';
import { skipPattern } from '../../patterns/delimiter.ts';
import { fuzzyMatcher } from '../../patterns/fuzzy.ts';
import type { LineSource } from '../../patterns/pattern.ts';
import { isIdentifier, skipToWhite, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { Entry, noteListed, type QuickfixList } from './lists.ts';
import { endTrial, tryFile, type Verdict } from './trial-buffer.ts';

export interface GrepArgument {
  readonly source: Bytes;
  readonly flags: Bytes;
  /** Where the file names start. */
  readonly end: number;
}

/** The places in one line. */
type LineSearch = (lines: LineSource, line: number) => Partial<Entry>[];

/** `undefined` where the closing delimiter is missing. */
export function readGrepArgument(text: Bytes, at: number): GrepArgument | undefined {
  if (isIdentifier(text.charCodeAt(at))) {
    const end = skipToWhite(text, at);
    return { source: text.slice(at, end), flags: '', end: skipWhite(text, end) };
  }
  const end = skipPattern(text, at + 1, text[at], true);
  if (end >= text.length) return undefined;
  const [flags] = /^[gjf]*/.exec(text.slice(end + 1))!;
  return { source: text.slice(at + 1, end), flags, end: skipWhite(text, end + 1 + flags.length) };
}

function fuzzySearch(source: Bytes, all: boolean): LineSearch {
  const matcher = fuzzyMatcher(source, false);
  return (lines, line) => {
    const places: Partial<Entry>[] = [];
    for (let from = 0; all || places.length === 0;) {
      const positions = matcher(lines.get(line).slice(from))?.positions;
      if (!positions) break;
      places.push({ line, col: from + positions[0] + 1 });
      from += positions.at(-1)! + 1;
    }
    return places;
  };
}

export function lineSearch(vim: Editor, { source, flags }: GrepArgument): LineSearch {
  const pattern = patternOf(vim, source || searchPattern(vim) || fail(35), true);
  if (flags.includes('f')) return fuzzySearch(source, flags.includes('g'));
  return (lines, line) => {
    const places: Partial<Entry>[] = [];
    for (let from = 0; flags.includes('g') || places.length === 0;) {
      const match = pattern.matchLines(lines, line, from, vim.options.ignorecase, matchContext(vim));
      if (!match) break;
      const { start, end } = match;
      places.push({ line: start.line, endLine: end.line, col: start.col + 1, endCol: end.col + 1 });
      if (end.line > line) break;
      from = Math.max(end.col, from + 1);
    }
    return places;
  };
}

export interface Grep {
  readonly names: readonly Bytes[];
  readonly search: LineSearch;
  /** The most entries that are wanted. */
  readonly limit: number;
  /** The first match is going to be jumped to, so the first file that is read and has one stays loaded. */
  readonly jumps: boolean;
}

function matchesIn(vim: Editor, { lines }: Buffer, search: LineSearch, limit: number): Entry[] {
  const entries: Entry[] = [];
  for (let line = 1; line <= lines.count && entries.length < limit; line++) {
    vim.budget.spend(1);
    for (const place of search(lines, line).slice(0, limit - entries.length))
      entries.push(Object.assign(new Entry(), place, { text: lines.get(place.line!), valid: true }));
  }
  return entries;
}

/** A file keeps a buffer only if it has a match, or under `:hide`. `listNow` is asked anew after handlers have run. */
export function grepFiles(vim: Editor, listNow: () => QuickfixList, { names, search, limit, jumps }: Grep): void {
  let [left, keepsNext] = [limit, jumps];
  const collect = (source: Buffer, owner: Buffer): boolean => {
    const [list, found] = [listNow(), matchesIn(vim, source, search, left)];
    for (const entry of found)
      list.entries.push(Object.assign(entry, { bufferNumber: noteListed(owner, list, owner !== source) }));
    left -= found.length;
    return found.length > 0;
  };
  const judge = (buffer: Buffer, known: Buffer | undefined): Verdict => {
    const hasMatch = collect(buffer, known ?? buffer);
    const isTarget = hasMatch && keepsNext;
    keepsNext &&= !hasMatch;
    if (known) return 'wipe';
    if (isTarget) endTrial(vim, buffer);
    return isTarget || (vim.modifiers.hide && hidesWhenLeft(vim, buffer)) ? 'hide' : hasMatch ? 'unload' : 'wipe';
  };
  for (const [index, given] of names.entries()) {
    if (left <= 0 || aborting(vim)) return;
    const name = shortName(vim, given);
    if (index === 0) {
      startMessage(vim);
      put(vim, name);
      vim.messages.column = 0;
    }
    const known = bufferOfFile(vim, name);
    if (known?.loaded) collect(known, known);
    else if (!tryFile(vim, name, (buffer) => judge(buffer, known))) message(vim, `Cannot open file "${name}"`);
  }
}
