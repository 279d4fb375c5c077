// What 'incsearch' shows of the pattern on a command line. Nothing is drawn, but several keys go by that match.
import type { Editor } from '../../editor/editor.ts';
import { findMatch, type FindOptions } from '../../editor/find-match.ts';
import { givenOrLast, queryOf } from '../../editor/search-memory.ts';
import { VimError } from '../../errors/errors.ts';
import { readPattern } from '../../patterns/delimiter.ts';
import type { LinesMatch } from '../../patterns/pattern.ts';
import { readCommandName } from '../../script/lines/command-name.ts';
import { parseModifiers, skipColons } from '../../script/lines/modifiers.ts';
import { readRange, skipRange } from '../../script/lines/ranges.ts';
import type { Bytes } from '../../text/bytes.ts';
import { copyPosition, position, type Position } from '../../text/position.ts';
import type { CommandLine } from './line.ts';

export interface TypedPattern {
  readonly source: Bytes;
  readonly delimiter: Bytes;
  /** Where the range of a command starts in the command line, if the match must lie in it. */
  readonly rangeAt?: number;
  /** With no range, that is the cursor's line. */
  readonly isForOneLine?: boolean;
}

/** What may stand between the name of a command and its pattern. */
const LEADS: Readonly<Record<string, RegExp>> = {
  ...Object.fromEntries(['substitute', 'smagic', 'snomagic', 'vglobal'].map((name) => [name, /^\s*/])),
  ...Object.fromEntries(['global', 'vimgrep', 'vimgrepadd', 'lvimgrep', 'lvimgrepadd'].map((name) => [name, /^!?\s*/])),
  sort: /^!?[\sa-z]*/,
};

function patternOfCommand(vim: Editor, text: Bytes): TypedPattern | undefined {
  const rangeAt = parseModifiers(text, 0).end;
  const { name = '', end } = readCommandName(text, skipColons(text, skipRange(text, rangeAt)));
  if (!Object.hasOwn(LEADS, name)) return undefined;
  const at = end + LEADS[name].exec(text.slice(end))![0].length;
  const isBare = name.includes('vimgrep') && /\w/.test(text.charAt(at));
  const [delimiter, start] = isBare ? [' ', at] : [text.charAt(at), at + 1];
  if (start >= text.length) return undefined;
  const { source } = readPattern(text, start, delimiter, vim.options.magic);
  const isForOneLine = name[0] === 's' && name !== 'sort';
  return {
    source,
    delimiter,
    isForOneLine,
    rangeAt: isForOneLine || skipRange(text, rangeAt) > rangeAt ? rangeAt : undefined,
  };
}

/** `undefined` where 'incsearch' has no part in the line. */
export function typedPattern(vim: Editor, { type, kind, text }: CommandLine): TypedPattern | undefined {
  if (!vim.options.incsearch) return undefined;
  if (type === ':') return patternOfCommand(vim, text);
  if (kind.history !== 'search') return undefined;
  return { source: readPattern(text, 0, type, vim.options.magic).source, delimiter: type };
}

/** What is still being typed may well be invalid. */
function quietly<T>(vim: Editor, work: () => T): T | undefined {
  const cursor = copyPosition(vim.window.cursor);
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof VimError) return undefined;
    throw thrown;
  } finally {
    vim.window.cursor = cursor;
  }
}

export function matchFrom(
  vim: Editor,
  { source }: TypedPattern,
  from: Position,
  options: Partial<FindOptions>,
): LinesMatch | undefined {
  const find = (): LinesMatch | undefined =>
    findMatch(vim, queryOf(vim, givenOrLast(vim, source)), from, { wrap: vim.options.wrapscan, ...options })?.match;
  return quietly(vim, find);
}

function firstInRange(vim: Editor, text: Bytes, pattern: TypedPattern, rangeAt: number): LinesMatch | undefined {
  const range = quietly(vim, () => readRange(vim, text, rangeAt, 'lines', ''));
  if (!range) return undefined;
  const [first, last] = [range.first, range.last].sort((a, b) => a - b);
  return matchFrom(vim, pattern, position(first, 0), { acceptHere: true, stopLine: last });
}

/** Vim looks for it only while no key waits. */
export function shownMatch(vim: Editor, line: CommandLine): LinesMatch | undefined {
  const pattern = line.hasWaited ? typedPattern(vim, line) : undefined;
  if (!pattern || line.text === '') return undefined;
  if (line.preview?.text === line.text) return line.preview.match;
  if (pattern.rangeAt !== undefined) return firstInRange(vim, line.text, pattern, pattern.rangeAt);
  return matchFrom(vim, pattern, vim.window.cursor, { backward: line.type === '?', count: line.count });
}

/** While keys wait the match is not shown, and until it has been every key counts as a change. */
export function isPreviewDue(vim: Editor, line: CommandLine): boolean {
  if (!vim.options.incsearch || line.hasWaited) return false;
  return (line.hadPattern ||= line.text !== '' && typedPattern(vim, line) !== undefined);
}

/** Runs `work` with the cursor where it is shown: just after the match. */
export function withShownCursor<T>(vim: Editor, line: CommandLine, work: () => T): T {
  const { window } = vim;
  const { cursor } = window;
  const end = shownMatch(vim, line)?.end;
  if (end && end.line <= vim.buffer.lines.count) window.cursor = position(end.line, end.col);
  try {
    return work();
  } finally {
    window.cursor = cursor;
  }
}
