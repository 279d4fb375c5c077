// The search of `:vimgrep`.
import type { Buffer } from '../../editor/buffer.ts';
import { bufferOfFile } from '../../editor/buffers.ts';
import type { Editor } from '../../editor/editor.ts';
import { hostPath, shortName, statFile } from '../../editor/file-paths.ts';
import { message, put, startMessage } from '../../editor/messages.ts';
import { matchContext, patternOf } from '../../editor/patterns.ts';
import { searchPattern } from '../../editor/search-memory.ts';
import { fail } from '../../errors/errors.ts';
import { skipPattern } from '../../patterns/delimiter.ts';
import { fuzzyMatcher } from '../../patterns/fuzzy.ts';
import type { LineSource } from '../../patterns/pattern.ts';
import { isIdentifier, skipToWhite, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { bufferForFile } from '../buffers/list.ts';
import { decodeContents } from '../files/decode.ts';
import { Entry, noteListed, type QuickfixList } from './lists.ts';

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

function linesOfFile(vim: Editor, name: Bytes, buffer: Buffer | undefined): LineSource | undefined {
  if (buffer?.loaded) return buffer.lines;
  const data = vim.host.files.read(hostPath(vim, name));
  if (data === undefined) return undefined;
  const { lines } = decodeContents(vim, data, {});
  return { count: Math.max(lines.count, 1), get: (line) => lines.get(line) };
}

/** At most `limit` entries. A file gets a buffer only if it has a match. */
export function grepFiles(
  vim: Editor,
  list: QuickfixList,
  names: readonly Bytes[],
  search: LineSearch,
  limit: number,
): Entry[] {
  const entries: Entry[] = [];
  names.forEach((given, index) => {
    if (entries.length >= limit) return;
    const name = shortName(vim, given);
    if (index === 0) {
      startMessage(vim);
      put(vim, name);
      vim.messages.column = 0;
    }
    const lines = linesOfFile(vim, name, bufferOfFile(vim, name));
    if (!lines && !statFile(vim, name)) message(vim, `"${name}" [New]`);
    if (!lines) return message(vim, `Cannot open file "${name}"`);
    let bufferNumber = 0;
    for (let line = 1; line <= lines.count && entries.length < limit; line++) {
      vim.budget.spend(1);
      for (const place of search(lines, line).slice(0, limit - entries.length)) {
        bufferNumber ||= noteListed(bufferForFile(vim, name, { line: bufferOfFile(vim, name) ? 0 : 1 }), list, false);
        entries.push(Object.assign(new Entry(), place, { bufferNumber, text: lines.get(place.line!), valid: true }));
      }
    }
  });
  return entries;
}
