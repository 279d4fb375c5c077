// CTRL-G, CTRL-T and CTRL-L on a pattern under 'incsearch' (`:help c_CTRL-G`).
import type { Editor } from '../../editor/editor.ts';
import { toLower } from '../../text/case.ts';
import { charLength } from '../../text/characters.ts';
import { ctrl } from '../../text/key-notation.ts';
import { copyPosition, position } from '../../text/position.ts';
import { ringBell } from '../key-stream.ts';
import type { LineBinding, LineOutcome } from './bindings.ts';
import type { CommandLine } from './line.ts';
import { matchFrom, shownMatch, typedPattern } from './preview.ts';

/** Adds the character after the match, in a form that matches it and leaves 'smartcase' as it was. */
function extendPattern(vim: Editor, line: CommandLine): LineOutcome {
  const { source, delimiter } = typedPattern(vim, line)!;
  const { ignorecase, smartcase, magic } = vim.options;
  const end = shownMatch(vim, line)?.end;
  const text = end && end.line <= vim.buffer.lines.count ? vim.buffer.lines.get(end.line) : '';
  const char = end ? text.substr(end.col, charLength(text, end.col)) : '';
  const isSpecial = char !== '' && `\\^$${delimiter}${magic ? '~.*[' : ''}`.includes(char);
  return line.put(isSpecial ? `\\${char}` : ignorecase && smartcase && !/[A-Z]/.test(source) ? toLower(char) : char);
}

/** The search that follows starts from the cursor, so that is put where it will find the chosen match. */
function moveToMatch(vim: Editor, line: CommandLine, backward: boolean): void {
  const pattern = typedPattern(vim, line)!;
  const { cursor } = vim.window;
  const current = shownMatch(vim, line) ?? line.preview?.match;
  const from = current?.start ?? (backward ? cursor : position(1, 0));
  const match = matchFrom(vim, pattern, from, { backward, acceptHere: !current && !backward });
  if (!match) return ringBell(vim);
  const before = line.hasWaited ? matchFrom(vim, pattern, match.start, { backward: line.type !== '?' }) : undefined;
  line.preview = {
    match,
    text: line.text,
    cursorBefore: line.preview?.cursorBefore ?? (before && copyPosition(cursor)),
  };
  const { line: row, col } = before?.start ?? match.end;
  vim.window.cursor = position(row, col);
}

const when = (vim: Editor, line: CommandLine): boolean => typedPattern(vim, line) !== undefined;

export const searchBindings: readonly LineBinding[] = [
  { keys: { [ctrl('G')]: 'c_CTRL-G' }, when, run: (vim, line) => moveToMatch(vim, line, false) },
  { keys: { [ctrl('T')]: 'c_CTRL-T' }, when, run: (vim, line) => moveToMatch(vim, line, true) },
  { keys: { [ctrl('L')]: 'c_CTRL-L' }, when, run: extendPattern },
];
