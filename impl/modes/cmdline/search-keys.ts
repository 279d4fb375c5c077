// CTRL-G, CTRL-T and CTRL-L on a search under 'incsearch' (`:help c_CTRL-G`).
import type { Editor } from '../../editor/editor.ts';
import { findMatch } from '../../editor/find-match.ts';
import { givenOrLast, queryOf } from '../../editor/search-memory.ts';
import { VimError } from '../../errors/errors.ts';
import { readPattern } from '../../patterns/delimiter.ts';
import { toLower } from '../../text/case.ts';
import { charLength } from '../../text/characters.ts';
import { ctrl } from '../../text/key-notation.ts';
import { copyPosition, position, type Position } from '../../text/position.ts';
import { ringBell } from '../key-stream.ts';
import type { LineBinding, LineOutcome } from './bindings.ts';
import { commandOf } from './execute.ts';
import type { CommandLine } from './line.ts';

type Found = { start: Position; end: Position } | undefined;

/** A pattern that is still being typed may well be invalid. */
function matchFrom(vim: Editor, line: CommandLine, from: Position, backward: boolean, acceptHere = false): Found {
  try {
    const query = queryOf(vim, givenOrLast(vim, readPattern(line.text, 0, line.type, vim.options.magic).source));
    const match = findMatch(vim, query, from, { backward, acceptHere, wrap: vim.options.wrapscan })?.match;
    return (
      match && { start: position(match.start.line, match.start.col), end: position(match.end.line, match.end.col) }
    );
  } catch (thrown) {
    if (thrown instanceof VimError) return undefined;
    throw thrown;
  }
}

/** The match that would be shown. Vim looks for it only while no key waits. */
function shownMatch(vim: Editor, line: CommandLine): Found {
  return line.hasWaited ? matchFrom(vim, line, vim.window.cursor, line.type === '?') : undefined;
}

function extendPattern(vim: Editor, line: CommandLine): LineOutcome {
  const end = shownMatch(vim, line)?.end;
  const text = end ? vim.buffer.lines.get(end.line) : '';
  const char = end ? text.substr(end.col, charLength(text, end.col)) : '';
  const lowers = vim.options.ignorecase && vim.options.smartcase && !/[A-Z]/.test(line.text);
  return line.put((char !== '' && `\\~^$.*[${line.type}`.includes(char) ? '\\' : '') + (lowers ? toLower(char) : char));
}

/** The search that follows starts from the cursor, so that is put where it will find the chosen match. */
function moveToMatch(vim: Editor, line: CommandLine, backward: boolean): void {
  const current = shownMatch(vim, line) ?? line.preview;
  const from = current?.start ?? (backward ? vim.window.cursor : position(1, 0));
  const match = matchFrom(vim, line, from, backward, !current && !backward);
  if (!match) return ringBell(vim);
  const before = line.hasWaited ? matchFrom(vim, line, match.start, line.type === '/') : undefined;
  line.preview = {
    start: match.start,
    cursorBefore: line.preview?.cursorBefore ?? (before && copyPosition(vim.window.cursor)),
  };
  vim.window.cursor = copyPosition(before?.start ?? match.end);
}

const isIncremental = (vim: Editor, line: CommandLine): boolean =>
  vim.options.incsearch && line.kind.history === 'search';

const PREVIEWED = new Set(['substitute', 'smagic', 'snomagic', 'global', 'vglobal', 'sort', 'vimgrep', 'lvimgrep']);

function hasPattern({ type, kind, text }: CommandLine): boolean {
  if (type !== ':') return kind.history === 'search' && text !== '';
  return PREVIEWED.has(commandOf(text) ?? '') && /[a-z]!?\s*[^\w\s!]./.test(text);
}

/** While keys wait the match is not shown, and until it has been every key counts as a change. */
export function isPreviewDue(vim: Editor, line: CommandLine): boolean {
  if (!vim.options.incsearch || line.hasWaited) return false;
  return (line.hadPattern ||= hasPattern(line));
}

export const searchBindings: readonly LineBinding[] = [
  { keys: { [ctrl('G')]: 'c_CTRL-G' }, when: isIncremental, run: (vim, line) => moveToMatch(vim, line, false) },
  { keys: { [ctrl('T')]: 'c_CTRL-T' }, when: isIncremental, run: (vim, line) => moveToMatch(vim, line, true) },
  { keys: { [ctrl('L')]: 'c_CTRL-L' }, when: isIncremental, run: extendPattern },
];
