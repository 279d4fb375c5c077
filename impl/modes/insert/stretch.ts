// A stretch of typing: the unit that `.` repeats. It ends when Insert mode does, or the cursor is moved.
import { autoFormat, dropAddedSpace } from '../../editing/formatting/auto-format.ts';
import { hasFormatOption } from '../../editing/comments.ts';
import { autoIndentState } from '../../editing/indent.ts';
import { cursorLine } from '../../editor/cursor.ts';
import { prepareEdit, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { registerState } from '../../editor/registers.ts';
import { tabStopsOf } from '../../editor/screen-columns.ts';
import { isWhite, skipWhite } from '../../text/ascii.ts';
import { charLength } from '../../text/characters.ts';
import { KEY, quoteByte80 } from '../../text/key-notation.ts';
import { copyPosition, type Position } from '../../text/position.ts';
import { displayWidth } from '../../text/width.ts';
import { keyStream } from '../key-stream.ts';
import { appendRedo, redoState, startRedo } from '../redo.ts';
import { insertState, type InsertState } from './state.ts';

export function setMoved(vim: Editor, moved: boolean): void {
  insertState(vim).moved = keyStream(vim).movedInInsert = moved;
}

export function noteStart(vim: Editor, state: InsertState): void {
  const { textwidth, wrapmargin } = vim.buffer.options;
  state.start = copyPosition(vim.window.cursor);
  state.startWidth = textwidth + wrapmargin === 0 ? 0 : displayWidth(cursorLine(vim), tabStopsOf(vim.buffer));
  state.originalLineCount = vim.buffer.lines.count;
  state.savedLines = 1;
}

/** Call before the text changes. It throws where that is not allowed. */
export function beforeChange(vim: Editor): void {
  const state = insertState(vim);
  if (!state.moved && !state.needsUndo) return;
  if (state.moved) {
    noteStart(vim, state);
    if (state.start.col > state.origin.col && !state.needsUndo) state.originFollowsStart = false;
    autoIndentState(vim).col = 0;
    startRedo(vim, '1i');
    state.commandLength = 2;
  }
  prepareEdit(vim, vim.window.cursor.line, 1);
  state.needsUndo = false;
  setMoved(vim, false);
}

/** 'smartindent' has had its chance. Once the line `isTouched`, an automatic indent stays too. */
export function keepIndent(vim: Editor, isTouched = true): void {
  const indent = autoIndentState(vim);
  indent.smartAdded = indent.smartPending = indent.smartBack = false;
  if (isTouched) indent.isUntouched = false;
}

/** A blank before the cursor stays with it, and does not move to the next line. */
function formatAtEnd(vim: Editor): void {
  const text = cursorLine(vim);
  const { col } = vim.window.cursor;
  const afterBlank = col >= text.length && isWhite(text.charCodeAt(col - 1));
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

function rememberInserted(vim: Editor, state: InsertState): void {
  const redo = redoState(vim);
  redo.frozen = false;
  if (state.wasResumed && redo.keys.length <= state.commandLength) return;
  const keys = redo.keys.slice(state.commandLength);
  registerState(vim).inserted = quoteByte80(keys.endsWith(KEY.Esc) ? keys.slice(0, -1) : keys);
}

/** `end` is where the typing ended; without it, at the cursor. */
export function endStretch(vim: Editor, how: 'leaving' | 'staying-put' | 'moving', end?: Position): void {
  const state = insertState(vim);
  if (state.replaced.length > 0) state.replaced = [];
  rememberInserted(vim, state);
  if (!state.needsUndo && hasFormatOption(vim, 'a')) formatAtEnd(vim);
  dropAddedSpace(vim, true);
  const { cursor } = vim.window;
  const at = end ?? cursor;
  const leavesLine =
    how === 'leaving' || (how === 'moving' && cursor.line !== at.line && !vim.options.cpoptions.includes('I'));
  if (leavesLine && autoIndentState(vim).isUntouched && at.line <= vim.buffer.lines.count) dropUntouchedIndent(vim, at);
  keepIndent(vim);
  const { marks } = vim.buffer;
  marks.changeStart = copyPosition(state.start);
  marks.changeEnd = copyPosition(at);
}

/** Call when a key moves the cursor away from `from`, or before it does. */
export function noteMove(vim: Editor, from?: Position): void {
  if (insertState(vim).moved) return;
  appendRedo(vim, KEY.Esc);
  endStretch(vim, 'moving', from);
  setMoved(vim, true);
}
