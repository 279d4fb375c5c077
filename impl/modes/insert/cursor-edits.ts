// The small changes at the cursor that are the same in Insert mode and the Replace modes.
import { hasFormatOption } from '../../editing/comments.ts';
import { joinLines } from '../../editing/join.ts';
import { fillToScreenCol } from '../../editing/virtual-space.ts';
import { cursorLine, cursorStartScreenCol, isVirtual } from '../../editor/cursor.ts';
import { writeLine, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { spanAt, tabStopsOf } from '../../editor/screen-columns.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar, splitChars } from '../../text/characters.ts';
import { codePointLength, codePointStart } from '../../text/utf8.ts';
import { screenColOf } from '../../text/width.ts';

/** The cursor's screen column, with a Tab as wide as it is without 'list' (`:help cpo-L`). */
export function typingScreenCol(vim: Editor, col = vim.window.cursor.col): number {
  const { options, cursor } = vim.window;
  const extra = col === cursor.col ? cursor.extra : 0;
  if (options.list && !vim.options.cpoptions.includes('L'))
    return screenColOf(cursorLine(vim), col, tabStopsOf(vim.buffer)) + extra;
  return spanAt(vim, { line: cursor.line, col, extra: 0 }).start + extra;
}

export function leaveVirtualSpace(vim: Editor): void {
  if (vim.window.cursor.extra > 0 && isVirtual(vim)) fillToScreenCol(vim, cursorStartScreenCol(vim));
}

/** Inserts in any mode. */
export function insertText(vim: Editor, text: Bytes): void {
  leaveVirtualSpace(vim);
  const { cursor } = vim.window;
  writeText(vim, cursor.line, cursor.col, 0, text);
  cursor.col += text.length;
}

/** Deletes the character under the cursor, or under 'delcombine' its last combining mark. Tells whether it was all. */
export function deleteChar(vim: Editor): boolean {
  const { line, col } = vim.window.cursor;
  const text = cursorLine(vim);
  const end = col + charLength(text, col);
  if (end === col) return true;
  const start = vim.options.delcombine && end > col + codePointLength(text, col) ? codePointStart(text, end - 1) : col;
  writeText(vim, line, start, end - start, '');
  return start === col;
}

export function stepBack(vim: Editor): void {
  const { cursor } = vim.window;
  cursor.col = previousChar(cursorLine(vim), cursor.col);
  cursor.extra = 0;
}

/** Puts text at the cursor, which stays before it. */
export function restoreText(vim: Editor, text: Bytes = ''): void {
  const { line, col } = vim.window.cursor;
  for (const char of splitChars(text).reverse()) writeText(vim, line, col, 0, char);
}

export function joinWithLineAbove(vim: Editor): void {
  const line = --vim.window.cursor.line;
  const text = cursorLine(vim);
  // With `w` the space would make auto-formatting break the line again.
  if (hasFormatOption(vim, 'a') && hasFormatOption(vim, 'w') && text.endsWith(' '))
    writeLine(vim, line, text.slice(0, -1));
  const { length } = cursorLine(vim);
  joinLines(vim, 2, { isSaved: true });
  vim.window.cursor.col = length;
}
