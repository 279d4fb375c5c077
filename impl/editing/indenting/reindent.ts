// Indents a line by 'indentexpr', 'cindent' or 'lisp'.
import { clampCursor, cursorLine, isInserting } from '../../editor/cursor.ts';
import { writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import { tabStopsOf } from '../../editor/screen-columns.ts';
import { setVimVariable } from '../../editor/vim-variables.ts';
import { skipWhite } from '../../text/ascii.ts';
import { copyPosition } from '../../text/position.ts';
import { colAtScreenCol, screenColOf } from '../../text/width.ts';
import { autoIndentState, indentOf, setIndent } from '../indent.ts';
import { evaluateOption } from '../option-expression.ts';
import { cIndent } from './c/indent.ts';
import { lispIndent } from './lisp.ts';

/** Gives the indent that the cursor's line should have; a negative one leaves it alone. */
export type Indenter = (vim: Editor) => number;

export interface IndentChange {
  /** The line and cursor column before the change. */
  readonly oldText: string;
  readonly oldCol: number;
  /** Whether the cursor was past the first character after the indent. */
  readonly wasInText: boolean;
  /** By how many bytes a column in the text went back; Infinity where the cursor was in the indent or at its end. */
  readonly shrunk: number;
}

/** Insert mode sets `listener`, to keep its own columns and its Replace stack right. */
export const indentChanges = defineState(() => ({
  listener: undefined as ((change: IndentChange) => void) | undefined,
}));

export function hasCodeIndent(vim: Editor): boolean {
  const { cindent, indentexpr } = vim.buffer.options;
  return (cindent || indentexpr !== '') && !vim.options.paste;
}

function hasLispExpression(vim: Editor): boolean {
  const { lisp, indentexpr, lispoptions } = vim.buffer.options;
  return lisp && indentexpr !== '' && lispoptions === 'expr:1';
}

function expressionIndent(vim: Editor): number {
  const { window, mode } = vim;
  const { wantedScreenCol, wantsCursorCol } = window;
  const cursor = copyPosition(window.cursor);
  setVimVariable(vim, 'lnum', cursor.line);
  vim.textLock++;
  try {
    const indent = evaluateOption(vim, 'indentexpr');
    Object.assign(window, { cursor: Object.assign(window.cursor, cursor), wantedScreenCol, wantsCursorCol });
    vim.mode = 'insert';
    clampCursor(vim);
    return indent < 0 ? indentOf(vim) : indent;
  } finally {
    vim.mode = mode;
    vim.textLock--;
  }
}

export function codeIndent(vim: Editor): number {
  return vim.buffer.options.indentexpr === '' ? cIndent(vim) : expressionIndent(vim);
}

/** What `=` indents with. */
export function chooseIndenter(vim: Editor): Indenter {
  return vim.buffer.options.lisp && !hasLispExpression(vim) ? lispIndent : codeIndent;
}

/** Where the cursor was in the indent, it stays as far from the text as it was, on spaces put in for it if need be. */
function placeInIndent(vim: Editor, distance: number): void {
  const { cursor } = vim.window;
  const stops = tabStopsOf(vim.buffer);
  const wanted = Math.max(0, indentOf(vim) - distance);
  cursor.col = colAtScreenCol(cursorLine(vim), wanted, stops);
  const missing = wanted - screenColOf(cursorLine(vim), cursor.col, stops);
  if (missing > 0) writeText(vim, cursor.line, cursor.col, 0, ' '.repeat(missing));
  cursor.col += missing;
}

/** Gives the cursor's line an indent, and keeps the cursor on its character. */
export function changeIndent(vim: Editor, width: number): void {
  const { cursor } = vim.window;
  const oldText = cursorLine(vim);
  const oldCol = cursor.col;
  const offset = oldCol - skipWhite(oldText);
  const distance = indentOf(vim) - screenColOf(oldText, oldCol, tabStopsOf(vim.buffer));
  setIndent(vim, width);
  cursor.col = skipWhite(cursorLine(vim)) + Math.max(0, offset);
  cursor.extra = 0;
  const shrunk = offset > 0 ? oldCol - cursor.col : Infinity;
  vim.window.wantsCursorCol = true;
  if (!isInserting(vim)) return;
  if (offset < 0) placeInIndent(vim, distance);
  const state = autoIndentState(vim);
  state.col = Math.max(0, state.col - shrunk);
  indentChanges(vim).listener?.({ oldText, oldCol, wasInText: offset > 0, shrunk });
}

export function reindentLine(vim: Editor, indenter: Indenter = codeIndent): void {
  const width = indenter(vim);
  if (width < 0) return;
  changeIndent(vim, width);
  const text = cursorLine(vim);
  if (skipWhite(text) === text.length) autoIndentState(vim).isUntouched = true;
}

/** For the line that `cc` has emptied. */
export function reindentChangedLine(vim: Editor): void {
  const { lisp, autoindent } = vim.buffer.options;
  if (lisp && autoindent && !vim.options.paste) reindentLine(vim, chooseIndenter(vim));
  else if (hasCodeIndent(vim)) reindentLine(vim);
}

/** For a line that was just opened. `triggered` tells whether 'cinkeys' or 'indentkeys' asks for it. */
export function reindentNewLine(vim: Editor, triggered: boolean, hasLeader: boolean): void {
  const { lisp, autoindent } = vim.buffer.options;
  const byExpression = hasLispExpression(vim);
  const byLisp = lisp && autoindent && !hasLeader && !byExpression;
  if (vim.options.paste || !(byLisp || triggered || (autoindent && byExpression))) return;
  const changes = indentChanges(vim);
  const { listener } = changes;
  changes.listener = undefined;
  try {
    reindentLine(vim, byLisp ? lispIndent : codeIndent);
  } finally {
    changes.listener = listener;
  }
  autoIndentState(vim).col = skipWhite(cursorLine(vim));
}
