// `r`, at the cursor and on a selection.
import { clampCursor, cursorLine, isVirtual, placeAtScreenCol } from '../../editor/cursor.ts';
import { finishEdit, finishInsert, prepareEdit, writeLine, writeLines, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { tabStopsOf } from '../../editor/screen-columns.ts';
import type { Region } from '../../modes/key-table.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, charStart } from '../../text/characters.ts';
import { copyPosition, position, type Position } from '../../text/position.ts';
import { codePointAt, codePointLength } from '../../text/utf8.ts';
import { codePointWidth, colAtScreenCol, screenColOf } from '../../text/width.ts';
import { cutBlock, spaces } from '../block.ts';
import { fillToScreenCol, screenColAt } from '../virtual-space.ts';
import { cornersOf, lineCount, markRegion, isVirtualOperation } from './region.ts';

/** Gives how many lines were added, which a line break does. */
function replaceInBlock(vim: Editor, region: Region, char: Bytes, breaks: boolean): number {
  const block = region.block!;
  const fillsShort = isVirtualOperation(vim) && !block.toLineEnd;
  const charCells = char < '\x80' ? 1 : Math.min(2, codePointWidth(codePointAt(char, 0)));
  let added = 0;
  for (let { line } = region.start; line <= region.end.line + added; line++) {
    const { text, start, end, overLeft, overRight, shortOfLeft, shortOfRight } = cutBlock(vim, line, block);
    if (start === end && !fillsShort) continue;
    const head = text.slice(0, start) + spaces(overLeft + shortOfLeft);
    if (breaks) {
      writeLines(vim, line, 1, [head, text.slice(end)]);
      // The marks of the next line stay behind.
      finishInsert(vim, ++line + 1, 1);
      added++;
      continue;
    }
    const cells = block.right - block.left + 1 - (fillsShort ? 0 : shortOfRight);
    const tail = shortOfRight > 0 ? '' : spaces(overRight + (cells % charCells)) + text.slice(end);
    writeLine(vim, line, head + char.repeat(Math.floor(cells / charCells)) + tail);
  }
  return added;
}

function replaceStretch(vim: Editor, line: number, from: number, last: number, char: Bytes): void {
  const text = vim.buffer.lines.get(line);
  let result: Bytes = '';
  let at = from;
  for (let end; at <= last && at < text.length; at = end) {
    end = at + charLength(text, at);
    result += char;
    // Each change to or from more than one byte counts by itself.
    if (char.length > 1 || end > at + 1) vim.buffer.changedTick++;
  }
  writeLine(vim, line, text.slice(0, from) + result + text.slice(at));
}

/** Makes real characters of the Tabs in the region, and of the cells past the end of its last line. */
function fillVirtualSpace(vim: Editor, start: Position, end: Position, splitsTabs: boolean): void {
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
  const [start, end] = cornersOf(vim, region);
  const cursor = copyPosition(start);
  const last = copyPosition(end);
  if (region.block) last.line += replaceInBlock(vim, region, char, breaks);
  else {
    if (isVirtualOperation(vim)) fillVirtualSpace(vim, start, end, char.length === 1);
    if (last.extra > 0 && vim.buffer.lines.get(end.line).length > end.col + 1) Object.assign(last, end);
    for (let { line } = start; line <= end.line; line++) {
      const { length } = vim.buffer.lines.get(line);
      replaceStretch(vim, line, line === start.line ? start.col : 0, line === end.line ? end.col : Infinity, char);
      if (line === end.line) last.col += vim.buffer.lines.get(line).length - length;
    }
  }
  markRegion(vim, cursor, last);
  vim.window.cursor = cursor;
  clampCursor(vim);
  finishEdit(vim, start.line, start.col, last.line - start.line + 1);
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
  const text = cursorLine(vim);
  let end = cursor.col;
  for (; count > 0 && end < text.length; count--) end += charLength(text, end);
  return count > 0 ? -1 : end;
}

/** The character in the cursor's screen column of another line, as CTRL-E and CTRL-Y copy it. */
function charInLine(vim: Editor, line: number): Bytes {
  const stops = tabStopsOf(vim.buffer);
  const text = vim.buffer.lines.get(line);
  const col = colAtScreenCol(text, screenColOf(cursorLine(vim), vim.window.cursor.col, stops), stops);
  return text.slice(col, col + codePointLength(text, col));
}

/** Replaces `count` characters, which are known to be there. A number as `char` is the line to copy from. */
export function replaceAtCursor(vim: Editor, count: number, char: Bytes | number): void {
  const { window, buffer } = vim;
  const { cursor } = window;
  prepareEdit(vim, cursor.line, 1);
  buffer.marks.changeStart = copyPosition(cursor);
  for (let left = count; left > 0; left--) {
    const text = typeof char === 'string' ? char : charInLine(vim, char);
    if (text !== '') writeText(vim, cursor.line, cursor.col, charLength(cursorLine(vim), cursor.col), text);
    cursor.col += text.length || 1;
  }
  cursor.col = charStart(cursorLine(vim), cursor.col - 1);
  buffer.marks.changeEnd = copyPosition(cursor);
  window.wantsCursorCol = true;
}
