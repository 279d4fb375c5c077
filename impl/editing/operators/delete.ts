// Deletes a region, for `d`, `c` and `:delete`.
import {
  clampCursorCol,
  clampCursorLine,
  cursorLine,
  toFirstCol,
  toFirstNonBlank,
  toScreenCol,
  virtualEdit,
} from '../../editor/cursor.ts';
import {
  checkModifiable,
  deleteLines,
  finishDelete,
  finishEdit,
  prepareEdit,
  writeLine,
  writeLines,
  writeText,
} from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { modeState } from '../../editor/mode-state.ts';
import { isRegisterName } from '../../editor/registers.ts';
import { forgetLineUndo } from '../../editor/undo.ts';
import { beep } from '../../modes/key-stream.ts';
import type { Region } from '../../modes/key-table.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, charStart, previousChar } from '../../text/characters.ts';
import { copyPosition, position, type Position } from '../../text/position.ts';
import { codePointLength, codePointStart } from '../../text/utf8.ts';
import { cutBlock, spaces, type Columns } from '../block.ts';
import { autoFormat } from '../formatting/auto-format.ts';
import { autoIndentState, isInIndent } from '../indent.ts';
import { joinLines } from '../join.ts';
import { noteEmptied, reportLineChange } from '../line-report.ts';
import { fillToScreenCol, screenColAt } from '../virtual-space.ts';
import { lineCount, markRegion } from './region.ts';
import { isVirtualOperation, keepDeleted } from './yank.ts';

/** Deletes bytes at the cursor, which steps back if that leaves it past the end and `staysOnText` is set. */
function deleteBytes(vim: Editor, count: number, staysOnText: boolean, mayTakeMark: boolean): void {
  const { cursor } = vim.window;
  const { line, col } = cursor;
  const text = cursorLine(vim);
  if (col >= text.length || count <= 0) return;
  const length = mayTakeMark && vim.options.delcombine ? charLength(text, col) : 0;
  if (length >= count && length > codePointLength(text, col)) {
    const mark = codePointStart(text, col + length - 1);
    writeText(vim, line, mark, col + length - mark, '');
    return;
  }
  const leavesEnd = staysOnText && col > 0 && col + count >= text.length && modeState(vim).resumeInsert === '';
  if (leavesEnd && !virtualEdit(vim).includes('onemore')) [cursor.col, cursor.extra] = [previousChar(text, col), 0];
  writeText(vim, line, col, count, '');
}

function deleteBlock(vim: Editor, region: Region, columns: Columns): void {
  const { cursor } = vim.window;
  prepareEdit(vim, region.start.line, lineCount(region));
  for (let { line } = region.start; line <= region.end.line; line++) {
    const { text, start, end, overLeft, overRight } = cutBlock(vim, line, columns);
    if (start === end) continue;
    if (line === cursor.line) [cursor.col, cursor.extra] = [start + overLeft, 0];
    writeLine(vim, line, text.slice(0, start) + spaces(overLeft + overRight) + text.slice(end));
  }
  clampCursorCol(vim);
  finishEdit(vim, cursor.line, cursor.col, lineCount(region));
}

function deleteWholeLines(vim: Editor, count: number): void {
  deleteLines(vim, vim.window.cursor.line, count);
  if (vim.buffer.isEmpty) noteEmptied(vim);
  clampCursorLine(vim);
  toFirstNonBlank(vim);
  forgetLineUndo(vim.buffer);
}

/** For `c`: one line is left, empty but for its indent under 'autoindent'. */
function emptyLines(vim: Editor, count: number): void {
  const { line } = vim.window.cursor;
  if (count > 1) {
    // Undo comes back to the second line.
    deleteLines(vim, ++vim.window.cursor.line, count - 1);
    vim.window.cursor.line = line;
  }
  prepareEdit(vim, line, 1);
  if (vim.buffer.options.autoindent) {
    toFirstNonBlank(vim, true);
    Object.assign(autoIndentState(vim), { isUntouched: true, col: vim.window.cursor.col });
  } else toFirstCol(vim);
  writeText(vim, line, vim.window.cursor.col, Infinity, '');
  if (count > 1) forgetLineUndo(vim.buffer);
}

/** Under 'virtualedit' a Tab at either end becomes spaces, so that a part of it can go. */
function splitEdgeTabs(vim: Editor, region: Region): [start: Position, end: Position] {
  const { window, buffer } = vim;
  let { start, end } = region;
  const isTab = (at: Position): boolean => buffer.lines.get(at.line)[at.col] === '\t';
  if (isTab(start)) {
    prepareEdit(vim, start.line, 1);
    const endScreenCol = screenColAt(vim, end);
    fillToScreenCol(vim, screenColAt(vim, start));
    start = copyPosition(window.cursor);
    if (start.line === end.line) {
      toScreenCol(vim, endScreenCol);
      end = copyPosition(window.cursor);
    }
  }
  if (isTab(end) && end.extra === 0 && region.inclusive) {
    prepareEdit(vim, end.line, 1);
    window.cursor = copyPosition(end);
    fillToScreenCol(vim, screenColAt(vim, end));
    end = copyPosition(window.cursor);
  }
  window.cursor = copyPosition(start);
  return [start, end];
}

function virtualLength(vim: Editor, start: Position, end: Position, length: number): number {
  const text = cursorLine(vim);
  if (end.extra !== 0 && start.extra === 0 && end.col >= text.length - 1) length++;
  if (start.col < text.length) vim.window.cursor.extra = 0;
  return length === 0 && start.extra !== end.extra ? 1 : length;
}

/** Gives where the deleted text began. */
function deleteChars(vim: Editor, region: Region, isChange: boolean): Position {
  const virtual = isVirtualOperation(vim);
  const [start, end] = virtual ? splitEdgeTabs(vim, region) : [region.start, region.end];
  const { window } = vim;
  const mayTakeMark = !isChange && !region.visual;
  const lastText = vim.buffer.lines.get(end.line);
  const lastChar = charStart(lastText, end.col);
  const past = region.inclusive ? lastChar + Math.max(1, charLength(lastText, lastChar)) : end.col;
  prepareEdit(vim, start.line, lineCount(region));
  if (start.line === end.line) {
    deleteBytes(
      vim,
      virtual ? virtualLength(vim, start, end, past - start.col) : past - start.col,
      !virtual,
      mayTakeMark,
    );
  } else {
    const between = end.line - start.line - 1;
    writeText(vim, start.line, start.col, Infinity, '');
    writeLines(vim, start.line + 1, between, []);
    if (between > 0) finishDelete(vim, start.line + 1, between);
    window.cursor = position(start.line + 1, 0);
    deleteBytes(vim, past, false, mayTakeMark);
    window.cursor = copyPosition(start);
    joinLines(vim, 2, { isSaved: true });
  }
  return start;
}

/** `:help d-special` */
function leavesOnlyBlanks(vim: Editor, { kind, start, end, inclusive, visual, forced }: Region): boolean {
  if (kind !== 'chars' || start.line === end.line || visual || forced) return false;
  const text = vim.buffer.lines.get(end.line);
  return skipWhite(text, end.col + (inclusive ? 1 : 0)) >= text.length && isInIndent(vim);
}

/** Starts with the cursor on the start of the region. Tells whether it took whole lines. */
export function deleteRegion(vim: Editor, given: Region, register: Bytes, isChange = false): boolean {
  const { buffer } = vim;
  if (buffer.isEmpty) return false;
  if (given.empty) {
    prepareEdit(vim, given.start.line, 1);
    return false;
  }
  if (!buffer.options.modifiable) checkModifiable(vim);
  const region: Region = !isChange && leavesOnlyBlanks(vim, given) ? { ...given, kind: 'lines' } : given;
  const { kind, end, block } = region;
  let { start } = region;
  if (kind !== 'lines' && !isChange && start.line === end.line && cursorLine(vim) === '') {
    if (isVirtualOperation(vim)) markRegion(vim, start, start);
    else if (vim.options.cpoptions.includes('E')) beep(vim);
    return false;
  }
  if (register !== '' && !isRegisterName(register, true)) {
    beep(vim);
    return false;
  }
  if (register !== '_') keepDeleted(vim, region, register, isChange ? 'c' : 'd');
  const oldCount = buffer.lines.count;
  if (block) deleteBlock(vim, region, block);
  else if (kind === 'chars') start = deleteChars(vim, region, isChange);
  else if (isChange) emptyLines(vim, lineCount(region));
  else deleteWholeLines(vim, lineCount(region));
  if (kind === 'chars' && !isChange) autoFormat(vim, false, true);
  reportLineChange(vim, buffer.lines.count - oldCount);
  markRegion(vim, start, block ? position(end.line, start.col, end.extra) : start);
  return kind === 'lines';
}
