// CTRL-G, CTRL-T and CTRL-L on a search under 'incsearch' (`:help c_CTRL-G`).
import type { Editor } from '../../editor/editor.ts';
import { findMatch } from '../../editor/find-match.ts';
import { queryOf } from '../../editor/search-memory.ts';
import { givenOrLast } from '../../editor/search-memory.ts';
import { VimError } from '../../errors/errors.ts';
import { readPattern } from '../../patterns/delimiter.ts';
import type { Bytes } from '../../text/bytes.ts';
import { toLower } from '../../text/case.ts';
import { charLength } from '../../text/characters.ts';
import { ctrl } from '../../text/key-notation.ts';
import { copyPosition, position, type Position } from '../../text/position.ts';
import { ringBell } from '../key-stream.ts';
import type { CommandLine, LineOutcome } from './line.ts';

/** A pattern that is still being typed may well be invalid. */
function matchFrom(
  vim: Editor,
  line: CommandLine,
  from: Position,
  backward: boolean,
  acceptHere = false,
): CommandLine['searchMatch'] {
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
function shownMatch(vim: Editor, line: CommandLine): CommandLine['searchMatch'] {
  return line.hasWaited ? matchFrom(vim, line, vim.window.cursor, line.type === '?') : undefined;
}

function extendPattern(vim: Editor, line: CommandLine): LineOutcome {
  const end = shownMatch(vim, line)?.end;
  const text = end ? vim.buffer.lines.get(end.line) : '';
  const char = end ? text.substr(end.col, charLength(text, end.col)) : '';
  const lowers = vim.options.ignorecase && vim.options.smartcase && !/[A-Z]/.test(line.text);
  line.put((char !== '' && `\\~^$.*[${line.type}`.includes(char) ? '\\' : '') + (lowers ? toLower(char) : char));
  return 'changed';
}

/** The search that follows starts from the cursor, so that is put where it will find the chosen match. */
function moveToMatch(vim: Editor, line: CommandLine, backward: boolean): void {
  const current = shownMatch(vim, line) ?? line.searchMatch;
  const from = current?.start ?? (backward ? vim.window.cursor : position(1, 0));
  const match = matchFrom(vim, line, from, backward, !current && !backward);
  if (!match) return ringBell(vim);
  line.searchMatch = match;
  const before = line.hasWaited ? matchFrom(vim, line, match.start, line.type === '/') : undefined;
  if (before) line.cursorBefore ??= copyPosition(vim.window.cursor);
  vim.window.cursor = copyPosition(before?.start ?? match.end);
}

export function searchKey(vim: Editor, line: CommandLine, key: Bytes): LineOutcome | 'unchanged' {
  const letter =
    vim.options.incsearch && '/?'.includes(line.type) ? [...'GTL'].find((name) => ctrl(name) === key) : undefined;
  if (letter === undefined) return;
  vim.trace?.('cmdline', `c_CTRL-${letter}`);
  if (letter === 'L') return extendPattern(vim, line);
  moveToMatch(vim, line, letter === 'T');
  return 'unchanged';
}
