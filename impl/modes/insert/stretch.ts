// A stretch of typing: the unit that `.` repeats. It ends when Insert mode does, or the cursor is moved.
import { autoFormat, dropPlaceholder } from '../../editing/formatting/auto-format.ts';
import { hasFormatOption } from '../../editing/comments.ts';
import { autoIndentState, keepIndent } from '../../editing/indent.ts';
import { cursorLine, wantedScreenCol } from '../../editor/cursor.ts';
import { prepareEdit, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { openFoldsAtCursor } from '../../editor/folds.ts';
import { registerState } from '../../editor/registers.ts';
import { tabStopsOf } from '../../editor/screen-columns.ts';
import { isWhite, skipWhite } from '../../text/ascii.ts';
import { charLength } from '../../text/characters.ts';
import { KEY, quoteByte80 } from '../../text/key-notation.ts';
import { copyPosition, type Position } from '../../text/position.ts';
import { displayWidth } from '../../text/width.ts';
import { appendRedo, redoState, restoreRedo, startRedo } from '../redo.ts';
import { insertState, Stretch } from './state.ts';

export function stretchAtCursor(vim: Editor): Stretch {
  const { textwidth, wrapmargin } = vim.buffer.options;
  const width = textwidth + wrapmargin === 0 ? 0 : displayWidth(cursorLine(vim), tabStopsOf(vim.buffer));
  return new Stretch(copyPosition(vim.window.cursor), width, vim.buffer.lines.count, insertState(vim).replacedBefore);
}

/** After a move, `.` repeats the typing as an `i`. <BS> still reaches back to earlier typing that began further left. */
function nextStretch(vim: Editor): Stretch {
  const state = insertState(vim);
  const { origin, stretch } = state;
  if (stretch.isSaved && vim.window.cursor.col > origin.col) state.earlierStart = origin;
  autoIndentState(vim).col = 0;
  openFoldsAtCursor(vim);
  startRedo(vim, { register: '', count: 1 }, 'i');
  return stretchAtCursor(vim);
}

/** Call before the text changes. It throws where that is not allowed. */
export function beforeChange(vim: Editor): void {
  const state = insertState(vim);
  const stretch = state.stretch.hasEnded ? nextStretch(vim) : state.stretch;
  if (stretch.isSaved) return;
  prepareEdit(vim, vim.window.cursor.line, 1);
  stretch.isSaved = true;
  state.stretch = stretch;
}

/** A blank before the cursor stays with it, and does not move to the next line. */
function formatAtEnd(vim: Editor): void {
  const text = cursorLine(vim);
  const { col } = vim.window.cursor;
  const afterBlank = col >= text.length && isWhite(text.charCodeAt(col - 1));
  // If the cursor goes to another column, the wanted one stays where the typing ended.
  wantedScreenCol(vim);
  if (afterBlank) vim.window.cursor.col--;
  autoFormat(vim, true, false);
  if (afterBlank) vim.window.cursor.col += charLength(cursorLine(vim), vim.window.cursor.col);
}

/** `:help 'autoindent'`: an indent after which nothing was typed goes again, and so do blanks that end the line. */
function dropUntouchedIndent(vim: Editor, { line, col }: Position): void {
  const { cursor } = vim.window;
  const text = vim.buffer.lines.get(line);
  const end = skipWhite(text, Math.min(col, text.length));
  let start = Math.min(col, text.length);
  if (end === text.length) while (isWhite(text.charCodeAt(start - 1))) start--;
  for (let left = end - start; left > 0; left--)
    writeText(vim, line, start + (end === text.length ? left - 1 : 0), 1, '');
  // Before a last character that is not blank, the cursor ends up on it.
  if (cursor.line === line) cursor.col = end + 1 === text.length ? start + 1 : start;
}

/** Sets the `.` register. Coming back from CTRL-O and typing nothing leaves it alone. */
function rememberInserted(vim: Editor): void {
  const { input } = redoState(vim).last;
  if (input === '' && insertState(vim).wasResumed) return;
  registerState(vim).inserted = quoteByte80(input.endsWith(KEY.Esc) ? input.slice(0, -1) : input);
}

/** `end` is where the typing ended; without it, at the cursor. */
export function endStretch(vim: Editor, how: 'leaving' | 'staying-put' | 'moving', end?: Position): void {
  const { stretch } = insertState(vim);
  rememberInserted(vim);
  insertState(vim).replacedBefore = '';
  if (stretch.isSaved && hasFormatOption(vim, 'a')) formatAtEnd(vim);
  dropPlaceholder(vim);
  const { cursor } = vim.window;
  const at = end ?? cursor;
  const leavesLine =
    how === 'leaving' || (how === 'moving' && cursor.line !== at.line && !vim.options.cpoptions.includes('I'));
  if (leavesLine && autoIndentState(vim).isUntouched && at.line <= vim.buffer.lines.count) dropUntouchedIndent(vim, at);
  keepIndent(vim);
  const { marks } = vim.buffer;
  marks.changeStart = copyPosition(stretch.start);
  marks.changeEnd = copyPosition(at);
}

/** Call when a key moves the cursor away from `from`, or before it does. */
export function noteMove(vim: Editor, from?: Position): void {
  const { stretch } = insertState(vim);
  if (stretch.hasEnded) return;
  if (stretch.original) restoreRedo(vim, stretch.original);
  else appendRedo(vim, KEY.Esc);
  endStretch(vim, 'moving', from);
  stretch.hasEnded = true;
}
