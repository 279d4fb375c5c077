// <BS>, CTRL-W, CTRL-U and <Del>.
import { autoIndentState, isInIndent, keepIndent } from '../../editing/indent.ts';
import { chooseIndenter, hasCodeIndent, reindentLine } from '../../editing/indenting/reindent.ts';
import { joinLines } from '../../editing/join.ts';
import { cursorLine } from '../../editor/cursor.ts';
import { saveForUndo } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { keywordSet } from '../../editor/word-at.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, charStart, splitChars } from '../../text/characters.ts';
import { charClass } from '../../text/classes.ts';
import { KEY } from '../../text/key-notation.ts';
import type { Position } from '../../text/position.ts';
import { codePointAt } from '../../text/utf8.ts';
import { ringBell } from '../key-stream.ts';
import { isSpace } from '../mappings/abbreviations.ts';
import { appendRedo } from '../redo.ts';
import { deleteChar, stepBack } from './cursor-edits.ts';
import { penOf } from './pens.ts';
import { isPromptBuffer } from './prompt.ts';
import { insertState } from './state.ts';
import { beforeChange } from './stretch.ts';
import { eraseSoftTab } from './white-space.ts';

type Erasure = 'char' | 'word' | 'line';

const NUMBERED_BACKSPACE = ['', 'indent,eol', 'indent,eol,start', 'indent,eol,nostop'];

export function mayBackspace(vim: Editor, over: 'indent' | 'eol' | 'start' | 'nostop'): boolean {
  const { backspace } = vim.options;
  if (isPromptBuffer(vim.buffer) && over === 'start') return false;
  if (backspace === '1') return over !== 'start';
  const items = backspace.length === 1 ? NUMBERED_BACKSPACE[Number(backspace)] : backspace;
  return items.includes(over) || (over === 'start' && items.includes('nostop'));
}

/** The insert now starts at the end of the line above, which undo must know of. */
function extendUpwards(vim: Editor): void {
  const { start } = insertState(vim).stretch;
  saveForUndo(vim, vim.window.cursor.line - 1, 2);
  start.line = Math.max(0, start.line - 1);
  start.col = start.line === 0 ? 0 : vim.buffer.lines.get(start.line).length;
}

function eraseLineBreak(vim: Editor): void {
  const { stretch, reversed } = insertState(vim);
  const linesTyped = vim.window.cursor.line - stretch.start.line;
  if (linesTyped === 0 || reversed) extendUpwards(vim);
  autoIndentState(vim).isUntouched = false;
  penOf(vim).takeBackLineBreak(linesTyped > 0);
}

/** What 'backspace' must allow for a key to erase from the cursor (`:help i_backspacing`). */
function obstacles(vim: Editor): ('indent' | 'eol' | 'start')[] {
  const { stretch, origin } = insertState(vim);
  const { line, col } = vim.window.cursor;
  const found: ('indent' | 'eol' | 'start')[] = [];
  if (col === 0) found.push('eol');
  else if (!stretch.hasEnded && col <= autoIndentState(vim).col) found.push('indent');
  if (stretch.hasEnded || (line === origin.line && col <= origin.col)) found.push('start');
  return found;
}

/** How many of `chars`, which lead away from the cursor, make up the white space and the word that come first. */
function wordLength(vim: Editor, chars: readonly Bytes[]): number {
  const classOf = (char: Bytes): number => (isSpace(char[0]) ? -1 : charClass(codePointAt(char, 0), keywordSet(vim)));
  const classes = chars.map(classOf);
  const first = classes.findIndex((kind) => kind >= 0);
  const end = classes.findIndex((kind, index) => index > first && kind !== classes[first]);
  return first < 0 || end < 0 ? chars.length : end;
}

function eraseOneBack(vim: Editor): void {
  stepBack(vim);
  if (!penOf(vim).takeBack()) vim.window.cursor.col += charLength(cursorLine(vim), vim.window.cursor.col);
}

/** CTRL-W and CTRL-U stop once at the start of the insert, and CTRL-U also at an automatic indent. */
function eraseMany(vim: Editor, erasure: 'word' | 'line', origin: Position): void {
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  const { autoindent, lisp } = vim.buffer.options;
  const indent = erasure === 'line' && (autoindent || hasCodeIndent(vim)) ? skipWhite(text) : Infinity;
  const stopsAtStart = cursor.line === origin.line && !mayBackspace(vim, 'nostop');
  const start = stopsAtStart && charStart(text, origin.col) === origin.col ? origin.col : 0;
  const keepsIndent = indent < cursor.col;
  const stop = Math.max(0, ...[indent, start].filter((col) => col < cursor.col));
  const chars = splitChars(text.slice(stop, cursor.col)).reverse();
  const target = erasure === 'line' ? stop : cursor.col - chars.slice(0, wordLength(vim, chars)).join('').length;
  vim.budget.spend(chars.length);
  while (cursor.col > target) eraseOneBack(vim);
  if (keepsIndent && ((lisp && autoindent) || hasCodeIndent(vim))) reindentLine(vim, chooseIndenter(vim));
}

/** Under 'revins' it is the text after the cursor that goes, or at the end of the buffer what is before it. */
function eraseReversed(vim: Editor, erasure: Erasure): void {
  const state = insertState(vim);
  const { cursor } = vim.window;
  if (cursor.col >= cursorLine(vim).length) {
    const isLast = cursor.line === vim.buffer.lines.count;
    if (!isLast) [cursor.line, cursor.col] = [cursor.line + 1, 0];
    if (cursor.col === 0) return eraseLineBreak(vim);
    stepBack(vim);
  }
  cursor.col = charStart(cursorLine(vim), cursor.col);
  const chars = splitChars(cursorLine(vim).slice(cursor.col));
  const count = erasure === 'char' ? 1 : erasure === 'word' ? wordLength(vim, chars) : chars.length;
  for (let left = count; left > 0; left--) deleteChar(vim);
  if (state.backwardText?.length) state.growBackwardText(-count);
}

function canErase(vim: Editor): boolean {
  const { line, col } = vim.window.cursor;
  if (insertState(vim).reversed) return vim.buffer.lines.count > 1 || cursorLine(vim) !== '';
  return (line > 1 || col > 0) && obstacles(vim).every((item) => mayBackspace(vim, item));
}

export function backspace(vim: Editor, key: Bytes, erasure: Erasure): void {
  if (!canErase(vim)) return ringBell(vim);
  const state = insertState(vim);
  const { cursor } = vim.window;
  const { extra } = cursor;
  // After a move, this key still stops at the start of the typing before it.
  const { origin } = state;
  beforeChange(vim);
  state.hasOwnIndent ||= isInIndent(vim);
  // In virtual space there is nothing to erase.
  cursor.extra = erasure === 'char' ? Math.max(0, extra - 1) : 0;
  if (extra > 0 && erasure !== 'line') return;
  if (state.reversed) eraseReversed(vim, erasure);
  else if (cursor.col === 0) eraseLineBreak(vim);
  else if (erasure !== 'char') eraseMany(vim, erasure, origin);
  else if (!eraseSoftTab(vim)) eraseOneBack(vim);
  appendRedo(vim, key);
  const { line, col } = vim.window.cursor;
  keepIndent(vim, col <= 1);
  state.noteErasedTo(line, col);
}

export function deleteForward(vim: Editor): void {
  const state = insertState(vim);
  beforeChange(vim);
  const { line, col } = vim.window.cursor;
  if (col < cursorLine(vim).length) deleteChar(vim);
  else if (!mayBackspace(vim, 'eol') || line === vim.buffer.lines.count) ringBell(vim);
  else {
    joinLines(vim, 2);
    vim.window.cursor.col = col;
    const { overwritten } = state.stretch;
    overwritten.lineCount = Math.min(overwritten.lineCount, vim.buffer.lines.count);
  }
  keepIndent(vim);
  appendRedo(vim, KEY.Del);
}
