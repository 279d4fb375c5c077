// `~`, `g~`, `gu`, `gU` and `g?`.
import { clampCursor, clampCursorCol, cursorLine } from '../../editor/cursor.ts';
import { finishEdit, prepareEdit, saveForUndo, writeLine } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { forgetLineUndo } from '../../editor/undo.ts';
import type { Region } from '../../modes/key-table.ts';
import { isLetter } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { isLowerCodePoint, lowerCodePoint, upperCodePoint } from '../../text/case.ts';
import { charLength } from '../../text/characters.ts';
import { copyPosition, position } from '../../text/position.ts';
import { codePointAt, codePointLength, encodeCodePoint } from '../../text/utf8.ts';
import { cutBlock } from '../block.ts';
import { reportLines } from '../line-report.ts';
import { cornersOf, lineCount, markRegion } from './region.ts';

export type CaseChange = 'swap' | 'lower' | 'upper' | 'rot13';

const SHARP_S = 0xdf;

function changed(code: number, how: CaseChange): number {
  if (how === 'rot13') return isLetter(code) ? code + ((code | 0x20) < 0x6e ? 13 : -13) : code;
  if (isLowerCodePoint(code)) return how === 'lower' ? code : upperCodePoint(code);
  return how === 'upper' ? code : lowerCodePoint(code);
}

/** Changes the characters that start in a stretch of a line. Gives where it now ends, or -1 if no change is left to count. */
function changeStretch(vim: Editor, line: number, from: number, to: number, how: CaseChange): number {
  const text = vim.buffer.lines.get(line);
  let result: Bytes = '';
  let at = from;
  let didChange = false;
  for (let end; at < Math.min(to, text.length); at = end) {
    end = at + charLength(text, at);
    const code = codePointAt(text, at);
    const other = changed(code, how);
    const expands = code === SHARP_S && how === 'upper';
    if (other === code && !expands) result += text.slice(at, end);
    else result += expands ? 'SS' : encodeCodePoint(other) + text.slice(at + codePointLength(text, at), end);
    // Each character outside ASCII counts as a deletion and an insertion.
    if (expands || (other !== code && (code | other) >= 0x80)) vim.buffer.changedTick += 2;
    if (expands) finishEdit(vim, line, from + result.length - 1);
    didChange ||= other !== code;
  }
  if (result === text.slice(from, at)) return -1;
  writeLine(vim, line, text.slice(0, from) + result + text.slice(at));
  return didChange ? from + result.length : -1;
}

export function changeCase(vim: Editor, region: Region, how: CaseChange): void {
  const { block } = region;
  const count = lineCount(region);
  prepareEdit(vim, region.start.line, count);
  const [start, end] = cornersOf(vim, region);
  let didChange = false;
  // An empty region in the first column ends in the line above, and then the whole line changes.
  for (let { line } = start; line <= Math.max(start.line, end.line); line++) {
    const cut = block && cutBlock(vim, line, block);
    const from = cut ? cut.innerStart : line === start.line ? start.col : 0;
    const to = cut ? cut.innerEnd : line === end.line ? end.col + 1 : Infinity;
    if (changeStretch(vim, line, from, to, how) >= 0) didChange = true;
  }
  if (didChange) finishEdit(vim, start.line, block ? 0 : start.col, count);
  markRegion(vim, start, end);
  reportLines(vim, count, 'changed');
  clampCursorCol(vim);
}

/** `~` without 'tildeop'. */
export function swapCaseAtCursor(vim: Editor, count: number): void {
  const { window, buffer } = vim;
  const { cursor } = window;
  const start = copyPosition(cursor);
  const wraps = vim.options.whichwrap.includes('~');
  let didChange = false;
  prepareEdit(vim, cursor.line, 1);
  for (let left = count; left > 0;) {
    const text = cursorLine(vim);
    const isPastEnd = text !== '' && cursor.col >= text.length;
    let end = cursor.col;
    do end += charLength(text, end);
    while (--left > 0 && end < text.length);
    const changedEnd = changeStretch(vim, cursor.line, cursor.col, end, 'swap');
    didChange ||= changedEnd >= 0;
    [cursor.col, cursor.extra] = [changedEnd >= 0 ? changedEnd : end, 0];
    if (end < text.length || !(wraps || isPastEnd) || cursor.line === buffer.lines.count) break;
    [cursor.line, cursor.col] = [cursor.line + 1, 0];
    if (left === 0) break;
    saveForUndo(vim, cursor.line, 1);
    forgetLineUndo(buffer);
  }
  clampCursor(vim);
  window.wantsCursorCol = true;
  if (!didChange) return;
  finishEdit(vim, start.line, start.col, cursor.line - start.line + 1);
  markRegion(vim, start, position(cursor.line, Math.max(0, cursor.col - 1)));
}
