// `K`
import { cursorLine } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { endVisual, makeSelectionInclusive } from '../../editor/selection.ts';
import { wordAtCursor } from '../../editor/word-at.ts';
import { fail } from '../../errors/errors.ts';
import { callValue, executeText } from '../../script/services.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength } from '../../text/characters.ts';
import { escapeFileName } from '../../text/paths.ts';
import type { KeyCommand } from '../key-table.ts';

/** Ends Visual mode. A selection of several lines gives nothing. */
export function takeSelectedText(vim: Editor): Bytes | undefined {
  const { anchor, kind } = vim.visual;
  const { cursor } = vim.window;
  if (kind !== 'V') makeSelectionInclusive(vim);
  if (anchor.line !== cursor.line) return undefined;
  const text = cursorLine(vim);
  const [first, last] = [Math.min(anchor.col, cursor.col), Math.max(anchor.col, cursor.col)];
  endVisual(vim);
  return kind === 'V' ? text : text.slice(first, last + charLength(text, last));
}

/** A count is the section for `man`, and else a number of lines to filter. */
function shellCommand(program: Bytes, count: number): Bytes {
  if (program === 'man' || program === 'man -s') return count > 0 ? `!${program} ${count}` : '!man';
  return count > 0 ? `.,.+${count - 1}! ${program}` : `!${program}`;
}

export function lookUpKeyword(vim: Editor, { count }: KeyCommand): false | void {
  const program = vim.buffer.options.keywordprg || vim.options.keywordprg || ':help';
  const found = vim.visual.active ? takeSelectedText(vim) : wordAtCursor(vim, 'keyword').text;
  if (found === undefined) return false;
  if (program[0] === ':')
    return executeText(
      vim,
      `${program} ${count > 0 && program !== ':help' ? `${count} ` : ''}${escapeFileName(found)}`,
    );
  // The program would take a leading dash for an option.
  const word = found.replace(/^-+/, '') || fail(349);
  executeText(vim, `${shellCommand(program, count)} ${callValue(vim, 'shellescape', [word, 1]) as Bytes}`);
}
