// Takes characters, lines or a block out of the buffer. Each starts with the cursor at the start of what goes.
import { clampCursorCol, clampCursorLine, toFirstCol, toFirstNonBlank, virtualEdit } from '../../editor/cursor.ts';
import {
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
import { forgetLineUndo } from '../../editor/undo.ts';
import { charLength, previousChar } from '../../text/characters.ts';
import { copyPosition, position, type Position } from '../../text/position.ts';
import { codePointStart } from '../../text/utf8.ts';
import { cutBlock, spaces, type Columns } from '../block.ts';
import { autoIndentState } from '../indent.ts';
import { joinLines } from '../join.ts';
import { noteEmptied } from '../line-report.ts';

/** Real bytes: `past` is the first that stays, in the line `lastLine`. */
export interface ByteRange {
  readonly start: Position;
  readonly lastLine: number;
  readonly past: number;
}

/** With `peels`, a lone character loses only its last combining one (`:help 'delcombine'`). Tells whether all went. */
function removeBytes(vim: Editor, line: number, from: number, past: number, peels: boolean): boolean {
  const text = vim.buffer.lines.get(line);
  if (from >= past || from >= text.length) return false;
  const firstEnd = peels ? from + charLength(text, from) : from;
  const mark = past <= firstEnd ? codePointStart(text, firstEnd - 1) : from;
  writeText(vim, line, mark, (mark > from ? firstEnd : past) - mark, '');
  return mark === from;
}

/** The cursor steps back from the end of the line, unless it may be there. */
export function removeInLine(vim: Editor, { start, past }: ByteRange, peels: boolean, virtual: boolean): void {
  const { cursor } = vim.window;
  const { line, col } = start;
  const text = vim.buffer.lines.get(line);
  prepareEdit(vim, line, 1);
  if (!removeBytes(vim, line, col, past, peels) || virtual || col === 0 || past < text.length) return;
  if (modeState(vim).resumeInsert !== '' || virtualEdit(vim).includes('onemore')) return;
  cursor.col = previousChar(text, col);
  cursor.extra = 0;
}

/** It is up to four changes and a join, as b:changedtick and `listener_add()` show. */
export function removeAcrossLines(vim: Editor, { start, lastLine, past }: ByteRange, peels: boolean): void {
  const { line } = start;
  const between = lastLine - line - 1;
  prepareEdit(vim, line, between + 2);
  writeText(vim, line, start.col, Infinity, '');
  writeLines(vim, line + 1, between, []);
  if (between > 0) finishDelete(vim, line + 1, between);
  vim.window.cursor = position(line + 1, 0);
  removeBytes(vim, line + 1, 0, past, peels);
  vim.window.cursor = copyPosition(start);
  joinLines(vim, 2, { isSaved: true });
}

/** What sticks out of the block, of a character that goes, is left as spaces. */
export function removeBlock(vim: Editor, count: number, columns: Columns): void {
  const { cursor } = vim.window;
  const first = cursor.line;
  prepareEdit(vim, first, count);
  for (let line = first; line < first + count; line++) {
    const { text, start, end, overLeft, overRight } = cutBlock(vim, line, columns);
    if (start === end) continue;
    if (line === first) Object.assign(cursor, position(line, start + overLeft));
    writeLine(vim, line, text.slice(0, start) + spaces(overLeft + overRight) + text.slice(end));
  }
  clampCursorCol(vim);
  finishEdit(vim, first, cursor.col, count);
}

export function removeLines(vim: Editor, count: number): void {
  deleteLines(vim, vim.window.cursor.line, count);
  if (vim.buffer.isEmpty) noteEmptied(vim);
  clampCursorLine(vim);
  toFirstNonBlank(vim);
  forgetLineUndo(vim.buffer);
}

/** For `c`: one line is left, empty but for its indent under 'autoindent'. */
export function clearLines(vim: Editor, count: number): void {
  const { cursor } = vim.window;
  const { line } = cursor;
  if (count > 1) {
    // Undo comes back to the second line.
    deleteLines(vim, ++cursor.line, count - 1);
    cursor.line = line;
  }
  prepareEdit(vim, line, 1);
  if (vim.buffer.options.autoindent) {
    toFirstNonBlank(vim, true);
    Object.assign(autoIndentState(vim), { isUntouched: true, col: cursor.col });
  } else toFirstCol(vim);
  writeText(vim, line, cursor.col, Infinity, '');
  if (count > 1) forgetLineUndo(vim.buffer);
}
