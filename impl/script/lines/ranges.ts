// `:help cmdline-ranges`
import { clampCursor } from '../../editor/cursor/resting.ts';
import type { Editor } from '../../editor/editor.ts';
import { report } from '../../editor/error-flow.ts';
import { closedFoldAt } from '../../editor/folds.ts';
import { findMark } from '../../editor/marks.ts';
import { searchAddress } from '../../editor/search-address.ts';
import { workspace } from '../../editor/windows/state.ts';
import { fail, failCommand } from '../../errors/errors.ts';
import { isDigit, isLetter, skipDigits, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { AddressKind } from '../command-table.ts';
import { tablesOf } from '../tables.ts';

export interface Range {
  /** How many addresses were given. */
  addresses: number;
  first: number;
  last: number;
}

interface Extent {
  readonly first: number;
  readonly current: number;
  readonly last: number;
}

const TOO_LARGE = 2 ** 63;

/** The pieces of a range in any order: numbers and signs, a mark, a pattern, or the last pattern; then any colons. */
const RANGE = /(?:[-+\d.$%,; \t]|'[^]?|\\[/?&]|\/(?:\\[^]|[^/])*\/?|\?(?:\\[^]|[^?])*\??)*(?::[ \t]*)*/y;

/** The index after the range at `at`, found without evaluating it. */
export function skipRange(text: Bytes, at: number): number {
  if (isLetter(text.charCodeAt(at))) return at;
  RANGE.lastIndex = at;
  return RANGE.test(text) ? RANGE.lastIndex : at;
}

function bufferNumbers(vim: Editor, kind: AddressKind): number[] {
  return vim.buffers.filter((buffer) => kind === 'buffers' || buffer.loaded).map((buffer) => buffer.number);
}

export function extentOf(vim: Editor, kind: AddressKind, command: Bytes): Extent {
  switch (kind) {
    case 'lines':
    case 'other':
      return { first: 1, current: vim.window.cursor.line, last: vim.buffer.lines.count };
    case 'windows':
      return { first: 1, current: vim.tab.windows.indexOf(vim.window) + 1, last: vim.tab.windows.length };
    case 'tabs':
      return { first: 1, current: vim.tabs.indexOf(vim.tab) + 1, last: vim.tabs.length };
    case 'buffers':
    case 'loaded-buffers': {
      const numbers = bufferNumbers(vim, kind);
      return { first: numbers[0], current: vim.buffer.number, last: numbers[numbers.length - 1] };
    }
    default: {
      const { current, last } = tablesOf(vim).addresses[kind]?.(vim, command) ?? { current: 1, last: 0 };
      if (kind === 'arguments') return { first: Math.min(1, last), current: Math.min(current, last), last };
      return { first: 1, current, last: Math.max(1, last) };
    }
  }
}

const isCounted = (kind: AddressKind): boolean => kind === 'relative-tabs' || kind === 'unsigned';

export function markLine(vim: Editor, name: Bytes): number {
  const place = findMark(vim, name) ?? fail(78);
  const { line } = place.position;
  if (line === 0 || place.buffer !== vim.buffer) fail(20);
  return line > vim.buffer.lines.count ? fail(19) : line;
}

/** Steps over existing buffers only, and stops at either end. */
function stepBuffers(vim: Editor, kind: AddressKind, from: number, offset: number): number {
  const numbers = bufferNumbers(vim, kind);
  const passed = offset < 0 ? numbers.filter((each) => each < from).reverse() : numbers.filter((each) => each > from);
  return passed[Math.min(Math.abs(offset), passed.length) - 1] ?? from;
}

function readNumber(text: Bytes, at: number): { line: number; end: number } {
  const end = skipDigits(text, at);
  return { line: Number(text.slice(at, end)), end };
}

function readBase(
  vim: Editor,
  text: Bytes,
  at: number,
  kind: AddressKind,
  command: Bytes,
  from: number | undefined,
): { line: number | undefined; end: number } {
  const char = text[at];
  if (isDigit(text.charCodeAt(at))) return readNumber(text, at);
  if (char === '.' || char === '$') {
    if (isCounted(kind)) failCommand(16);
    const extent = extentOf(vim, kind, command);
    return { line: char === '.' ? extent.current : extent.last, end: at + 1 };
  }
  if (char !== "'" && char !== '/' && char !== '?' && char !== '\\') return { line: from, end: at };
  if (kind !== 'lines') fail(16);
  if (char !== "'") return searchAddress(vim, text, at, from ?? 0);
  return { line: markLine(vim, text[at + 1] ?? ''), end: at + 2 };
}

function startsOffset(text: Bytes, at: number): boolean {
  const code = at < text.length ? text.charCodeAt(at) : 0;
  return code === 0x2b || code === 0x2d || isDigit(code);
}

/** One address with its offsets. `line` is `undefined` where there is none. `isSecond` matters in a closed fold. */
export function readAddress(
  vim: Editor,
  text: Bytes,
  start: number,
  kind: AddressKind = 'lines',
  command: Bytes = '',
  isSecond = false,
): { line: number | undefined; end: number } {
  let line: number | undefined;
  let at = skipWhite(text, start);
  do {
    if (at < text.length && text[at] !== ',') ({ line, end: at } = readBase(vim, text, at, kind, command, line));
    for (at = skipWhite(text, at); startsOffset(text, at); at = skipWhite(text, at)) {
      line ??= kind === 'relative-tabs' ? 1 : kind === 'unsigned' ? 0 : extentOf(vim, kind, command).current;
      const sign = text[at] === '-' ? -1 : 1;
      if (!isDigit(text.charCodeAt(at))) at++;
      const { line: size, end } = isDigit(text.charCodeAt(at)) ? readNumber(text, at) : { line: 1, end: at };
      at = end;
      if (size >= TOO_LARGE || (sign > 0 && line + size >= TOO_LARGE)) {
        report(vim, 1247);
        return { line, end: at };
      }
      if (kind === 'relative-tabs') fail(16);
      if (kind === 'lines' && isSecond) line = closedFoldAt(vim, line)?.[1] ?? line;
      line =
        kind === 'buffers' || kind === 'loaded-buffers'
          ? stepBuffers(vim, kind, line, sign * size)
          : line + sign * size;
    }
  } while (text[at] === '/' || text[at] === '?');
  return { line: line !== undefined && line >= TOO_LARGE ? undefined : line, end: at };
}

export function defaultRange(vim: Editor, kind: AddressKind, command: Bytes): Range {
  const line = kind === 'lines' || kind === 'other' ? vim.window.cursor.line : extentOf(vim, kind, command).current;
  return { addresses: 0, first: line, last: line };
}

function wholeRange(vim: Editor, kind: AddressKind, command: Bytes): Extent {
  const isRefused =
    kind === 'windows' || kind === 'tabs' ? !/^[A-Z]/.test(command) : isCounted(kind) || kind === 'quickfix';
  return isRefused ? failCommand(16) : extentOf(vim, kind, command);
}

/** Evaluates the range at `at`. After a `;` the cursor has moved. */
export function readRange(vim: Editor, text: Bytes, at: number, kind: AddressKind, command: Bytes): Range {
  const range = defaultRange(vim, kind, command);
  let moved = false;
  try {
    for (;;) {
      range.first = range.last;
      const { line, end } = readAddress(vim, text, at, kind, command, range.addresses > 0);
      range.last = line ?? defaultRange(vim, kind, command).last;
      range.addresses++;
      at = end;
      if (line === undefined && (text[at] === '%' || (text[at] === '*' && !vim.options.cpoptions.includes('*')))) {
        if (text[at] === '*' && kind !== 'lines') failCommand(16);
        const whole =
          text[at] === '%' ? wholeRange(vim, kind, command) : { first: markLine(vim, '<'), last: markLine(vim, '>') };
        range.first = whole.first;
        range.last = whole.last;
        range.addresses++;
        at++;
      }
      if (text[at] !== ',' && text[at] !== ';') {
        // What is left over of a range is passed over, unless it would have to be the command.
        if (text[at] === "'" || (command === '' && at < text.length && '.$%'.includes(text[at]))) failCommand(492);
        if (range.addresses > 1) return range;
        range.first = range.last;
        if (line === undefined) range.addresses = 0;
        return range;
      }
      if (text[at++] !== ';') continue;
      // Line 0 stays for now, so that `0;/pattern/` finds a match in the first line.
      vim.window.cursor.line = range.last;
      if (range.last > 0) clampCursor(vim);
      else moved = true;
    }
  } finally {
    if (moved) clampCursor(vim);
  }
}

export function checkRange(vim: Editor, { addresses, first, last }: Range, kind: AddressKind, command: Bytes): void {
  if (first < 0 || last < 0 || first > last) failCommand(16);
  if (kind === 'lines') return last > vim.buffer.lines.count ? failCommand(16) : undefined;
  if (kind === 'other' || isCounted(kind)) return;
  if (kind === 'quickfix') return last > 0 ? undefined : addresses === 0 ? failCommand(42) : failCommand(16);
  const extent = extentOf(vim, kind, command);
  if (kind === 'buffers' ? first < 1 : kind === 'loaded-buffers' && first < extent.first) failCommand(16);
  const most = kind === 'buffers' ? workspace(vim).lastBufferNumber : Math.max(1, extent.last);
  if (last > most) failCommand(16);
}
