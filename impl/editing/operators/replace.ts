// `r`, at the cursor and on a selection.
import {
  clampCursor,
  cursorLine,
  cursorScreenCol,
  cursorStartScreenCol,
  isVirtual,
  placeAtScreenCol,
} from '../../editor/cursor.ts';
import { finishEdit, finishInsert, prepareEdit, writeLine, writeLines, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { tabStopsOf } from '../../editor/screen-columns.ts';
import type { Region } from '../../modes/key-table.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, charStart } from '../../text/characters.ts';
import { copyPosition, position, type Position } from '../../text/position.ts';
import { codePointAt, codePointLength } from '../../text/utf8.ts';
import { codePointWidth, colAtScreenCol } from '../../text/width.ts';
import { cutBlock, spaces, type BlockCut, type Columns } from '../block.ts';
import { fillToScreenCol, screenColAt } from '../virtual-space.ts';
import { isVirtualOperation, lineCount, markRegion } from './region.ts';
import { cornersOf, reachOf, rewritten, stretchesOf, type Corners, type Stretch } from './stretches.ts';

type Block = NonNullable<Region['block']>;

/** The line with `char` in every cell of the block. A cell that is left over for a wide one gets a space. */
function filledRow(cut: BlockCut, { left, right }: Columns, char: Bytes, fillsShort: boolean): Bytes {
  const charCells = char < '\x80' ? 1 : Math.min(2, codePointWidth(codePointAt(char, 0)));
  const cells = right - left + 1 - (fillsShort ? 0 : cut.shortOfRight);
  const tail = cut.shortOfRight > 0 ? '' : spaces(cut.overRight + (cells % charCells)) + cut.text.slice(cut.end);
  return headOf(cut) + char.repeat(Math.floor(cells / charCells)) + tail;
}

const headOf = (cut: BlockCut): Bytes => cut.text.slice(0, cut.start) + spaces(cut.overLeft + cut.shortOfLeft);

/** A `char` of `undefined` is a line break. Gives the last corner. */
function replaceBlock(vim: Editor, { start, end }: Corners, block: Block, char: Bytes | undefined): Position {
  const fillsShort = isVirtualOperation(vim) && !block.toLineEnd;
  const last = copyPosition(end);
  for (let { line } = start; line <= last.line; line++) {
    const cut = cutBlock(vim, line, block);
    if (cut.start === cut.end && !fillsShort) continue;
    if (char !== undefined) writeLine(vim, line, filledRow(cut, block, char, fillsShort));
    else {
      writeLines(vim, line++, 1, [headOf(cut), cut.text.slice(cut.end)]);
      // The marks of the next line stay behind.
      finishInsert(vim, line + 1, 1);
      last.line++;
    }
  }
  return last;
}

function charsIn({ text, from, to }: Stretch): { all: number; multibyte: number } {
  const counts = { all: 0, multibyte: 0 };
  for (let at = from, length; at < to; at += length, counts.all++)
    if ((length = charLength(text, at)) > 1) counts.multibyte++;
  return counts;
}

/** Gives the last corner. It moves with the text, but not with the spaces that are made past the end of the line. */
function replaceStretches(vim: Editor, corners: Corners, char: Bytes): Position {
  const { buffer } = vim;
  const { end } = corners;
  const old = buffer.lines.get(end.line);
  let last = copyPosition(end);
  if (isVirtualOperation(vim)) fillVirtualSpace(vim, corners, char.length === 1);
  if (last.col < old.length && !buffer.lines.get(end.line).startsWith(old)) last = copyPosition(end);
  for (const stretch of stretchesOf(vim, corners)) {
    const { line, text, from } = stretch;
    const { all, multibyte } = charsIn(stretch);
    // Each replacement of or by more than one byte is a change of its own.
    buffer.changedTick += char.length > 1 ? all : multibyte;
    writeLine(vim, line, rewritten(stretch, char.repeat(all)));
    if (line < end.line) continue;
    const to = Math.max(from, Math.min(stretch.to, text.startsWith(old) ? old.length : text.length));
    last.col += charsIn({ ...stretch, to }).all * char.length - (to - from);
  }
  return last;
}

/** Makes real characters of the Tabs in the region, and of the cells past the end of its last line. */
function fillVirtualSpace(vim: Editor, { start, end }: Corners, splitsTabs: boolean): void {
  const { window, buffer } = vim;
  const [first, last] = [screenColAt(vim, start), screenColAt(vim, end)];
  for (let { line } = start; line <= end.line; line++) {
    window.cursor = position(line, line === start.line ? start.col : 0);
    for (let tab; splitsTabs && (tab = cursorLine(vim).indexOf('\t', window.cursor.col)) >= 0; window.cursor.col++) {
      const screenCol = screenColAt(vim, position(line, tab));
      if (line === end.line && screenCol > last) break;
      fillToScreenCol(vim, screenCol);
    }
  }
  const passesEnd = end.extra > 0 || end.col >= buffer.lines.get(end.line).length;
  if (passesEnd && screenColAt(vim, position(end.line, Infinity)) <= last) fillToScreenCol(vim, last + 1);
  placeAtScreenCol(vim, start, first);
  placeAtScreenCol(vim, end, last);
}

/** With `breaks`, a block gives way to a line break in each line. */
export function replaceRegion(vim: Editor, region: Region, char: Bytes, breaks: boolean): void {
  if (vim.buffer.isEmpty || region.empty) return;
  prepareEdit(vim, region.start.line, lineCount(region));
  const corners = cornersOf(vim, region);
  const { start, block } = corners;
  const cursor = copyPosition(start);
  const oldLength = vim.buffer.lines.get(start.line).length;
  const { extra } = corners.end;
  if (region.kind === 'lines' && vim.buffer.lines.get(region.end.line) !== '') start.extra = corners.end.extra = 0;
  const last = block
    ? replaceBlock(vim, corners, block, breaks ? undefined : char)
    : replaceStretches(vim, corners, char);
  markRegion(vim, cursor, region.kind === 'lines' ? { ...last, extra } : last);
  vim.window.cursor = cursor;
  clampCursor(vim);
  finishEdit(vim, start.line, Math.min(start.col, oldLength), last.line - start.line + 1);
}

/** The byte after `count` characters from the cursor on, or -1 if the line has fewer. */
export function endOfChars(vim: Editor, count: number): number {
  const { cursor } = vim.window;
  if (isVirtual(vim)) {
    prepareEdit(vim, cursor.line, 1);
    const under = cursorLine(vim).charAt(cursor.col);
    if (under === '' || under === '\t') fillToScreenCol(vim, screenColAt(vim, cursor) + (under === '' ? count : 0));
    if (under === '') cursor.col -= count;
  }
  const { to, lacking } = reachOf(cursorLine(vim), cursor.col, count);
  return lacking > 0 ? -1 : to;
}

/** The character in a screen column of another line, as CTRL-E and CTRL-Y copy it. */
function charInLine(vim: Editor, line: number, screenCol: number): Bytes {
  const stops = tabStopsOf(vim.buffer);
  const text = vim.buffer.lines.get(line);
  const col = colAtScreenCol(text, screenCol, stops);
  return text.slice(col, col + codePointLength(text, col));
}

/** Replaces `count` characters, which are known to be there. A number as `char` is the line to copy from. */
export function replaceAtCursor(vim: Editor, count: number, char: Bytes | number): void {
  const { window, buffer } = vim;
  const { cursor } = window;
  prepareEdit(vim, cursor.line, 1);
  buffer.marks.changeStart = copyPosition(cursor);
  if (cursor.extra > 0 && isVirtual(vim)) fillToScreenCol(vim, screenColAt(vim, cursor));
  for (let left = count; left > 0; left--) {
    // Only where the cursor was shown does a Tab count as its last cell.
    const screenColOfCursor = left === count ? cursorScreenCol : cursorStartScreenCol;
    const text = typeof char === 'string' ? char : charInLine(vim, char, screenColOfCursor(vim));
    if (text !== '') writeText(vim, cursor.line, cursor.col, charLength(cursorLine(vim), cursor.col), text);
    cursor.col += text.length || 1;
  }
  cursor.col = charStart(cursorLine(vim), cursor.col - 1);
  buffer.marks.changeEnd = copyPosition(cursor);
  window.wantsCursorCol = true;
}
