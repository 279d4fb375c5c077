// The small changes at the cursor that typing is made of, with what the Replace modes must remember to take them back.
import { fillToScreenCol } from '../../editing/virtual-space.ts';
import type { Break } from '../../editing/formatting/find-break.ts';
import type { IndentChange } from '../../editing/indenting/reindent.ts';
import type { OpenedLine, OpenOptions } from '../../editing/open-line.ts';
import { cursorLine, cursorStartScreenCol, isVirtual } from '../../editor/cursor.ts';
import { finishEdit, writeLine, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { spanAt, tabStopsOf } from '../../editor/screen-columns.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar, splitChars } from '../../text/characters.ts';
import { codePointLength, codePointStart } from '../../text/utf8.ts';
import { charWidth, displayWidth, screenColOf } from '../../text/width.ts';
import { insertState, isReplacing } from './state.ts';

/** The cursor's screen column, with a Tab as wide as it is without 'list' (`:help cpo-L`). */
export function typingScreenCol(vim: Editor, col = vim.window.cursor.col): number {
  const { options, cursor } = vim.window;
  const extra = col === cursor.col ? cursor.extra : 0;
  if (options.list && !vim.options.cpoptions.includes('L'))
    return screenColOf(cursorLine(vim), col, tabStopsOf(vim.buffer)) + extra;
  return spanAt(vim, { line: cursor.line, col, extra: 0 }).start + extra;
}

function leaveVirtualSpace(vim: Editor): void {
  if (vim.window.cursor.extra > 0 && isVirtual(vim)) fillToScreenCol(vim, cursorStartScreenCol(vim));
}

/** Inserts in any mode. */
export function insertText(vim: Editor, text: Bytes): void {
  leaveVirtualSpace(vim);
  const { cursor } = vim.window;
  writeText(vim, cursor.line, cursor.col, 0, text);
  cursor.col += text.length;
}

/** The bytes that `char` covers on the screen, and the spaces that make up for covering part of a wide character. */
function coveredBy(vim: Editor, text: Bytes, char: Bytes): [length: number, padding: number] {
  const { col } = vim.window.cursor;
  const stops = tabStopsOf(vim.buffer);
  let reached = typingScreenCol(vim);
  const wanted = reached + charWidth(char, 0, reached, stops);
  let end = col;
  while (end < text.length && reached < wanted) {
    reached += charWidth(text, end, reached, stops);
    if (reached > wanted && text[end] === '\t') return [end - col, 0];
    end += charLength(text, end);
  }
  return [end - col, Math.max(0, reached - wanted)];
}

/** Inserts a character, or types it over what is there. */
export function typeChar(vim: Editor, char: Bytes): void {
  leaveVirtualSpace(vim);
  const { cursor } = vim.window;
  if (!isReplacing(vim)) {
    writeText(vim, cursor.line, cursor.col, 0, char);
    if (!vim.options.revins) cursor.col += char.length;
    return;
  }
  const text = cursorLine(vim);
  const [length, padding] = vim.mode === 'replace' ? [charLength(text, cursor.col), 0] : coveredBy(vim, text, char);
  insertState(vim).stretch.overwritten.add(text.slice(cursor.col, cursor.col + length));
  writeText(vim, cursor.line, cursor.col, length, char + ' '.repeat(padding));
  cursor.col += char.length;
}

export function typeChars(vim: Editor, text: Bytes): void {
  for (const char of splitChars(text)) typeChar(vim, char);
}

/** A space that in Replace mode takes the place of nothing. */
export function addSpace(vim: Editor): void {
  if (vim.mode === 'virtual-replace') return typeChar(vim, ' ');
  insertText(vim, ' ');
  if (vim.mode === 'replace') insertState(vim).stretch.overwritten.add('');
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

/** Takes back the typing of the character under the cursor. Text that was there before is only passed over. */
export function restoreReplaced(vim: Editor): void {
  const old = insertState(vim).stretch.overwritten.takeNewest();
  if (old === undefined) return;
  const { line, col } = vim.window.cursor;
  const stops = tabStopsOf(vim.buffer);
  const from = vim.mode === 'virtual-replace' ? typingScreenCol(vim) : -1;
  let padding = from < 0 ? 0 : displayWidth(old, stops, from) - charWidth(cursorLine(vim), col, from, stops);
  deleteChar(vim);
  if (old === '') return;
  restoreText(vim, old);
  while (padding-- > 0 && cursorLine(vim)[col + old.length] === ' ') writeText(vim, line, col + old.length, 1, '');
  finishEdit(vim, line, col);
}

/** Backspaces to a column. */
export function eraseBackTo(vim: Editor, col: number): void {
  const { cursor } = vim.window;
  while (cursor.col > col) {
    vim.budget.spend(1);
    cursor.col = Math.max(col, previousChar(cursorLine(vim), cursor.col));
    if (isReplacing(vim)) restoreReplaced(vim);
    else deleteChar(vim);
  }
}

/** Splits the line with `open`. In Replace mode, `depth` characters were typed after the place of the split. */
export function splitLine(vim: Editor, open: (options: OpenOptions) => OpenedLine, depth = 0): void {
  const { start, overwritten } = insertState(vim).stretch;
  const { line } = vim.window.cursor;
  if (vim.mode !== 'virtual-replace') {
    const { removed, prefixLength } = open({});
    if (vim.mode === 'replace') overwritten.addBefore(depth, [removed].concat(Array<Bytes>(prefixLength).fill('')));
    return;
  }
  const isNew = line + 1 >= start.line + overwritten.savedLines;
  const overwrite = line >= overwritten.lineCount ? undefined : isNew ? 'save' : 'saved';
  if (overwrite === 'save') overwritten.savedLines++;
  const { removed, toType } = open({ overwrite });
  overwritten.add('');
  overwritten.add(removed);
  typeChars(vim, toType);
}

/** How the Replace modes break a line at 'textwidth'. */
export function wrapReplacing(vim: Editor, at: Break, open: (options?: OpenOptions) => OpenedLine, from: number): void {
  if (vim.mode === 'replace') return splitLine(vim, open, from - at.end);
  const text = cursorLine(vim);
  const tail = text.slice(skipWhite(text, at.start), from);
  eraseBackTo(vim, at.start);
  splitLine(vim, open);
  typeChars(vim, tail);
}

/** Keeps the start of the insert, and what <BS> restores, in step with a new indent. */
export function followIndent(vim: Editor, { oldText, oldCol, wasInText, shrunk }: IndentChange): void {
  const { start, overwritten } = insertState(vim).stretch;
  const { cursor } = vim.window;
  if (cursor.line === start.line && start.col !== 0) start.col = Math.max(0, start.col - shrunk);
  if (vim.mode === 'virtual-replace') {
    const typed = cursorLine(vim).slice(0, cursor.col);
    writeLine(vim, cursor.line, oldText);
    cursor.col = oldCol;
    eraseBackTo(vim, 0);
    typeChars(vim, typed);
  } else if (vim.mode === 'replace' && !wasInText) {
    for (let col = oldCol; col > cursor.col; col--) overwritten.merge(0);
    for (let col = oldCol; col < cursor.col; col++) overwritten.add('');
  }
}
