// Keeps the cursor's paragraph formatted while it is changed (`:help auto-format`).
import { clampCursor, cursorLine, toScreenCol } from '../../editor/cursor.ts';
import { prepareEdit, writeLine, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { previousChar } from '../../text/characters.ts';
import { copyPosition, MAX_COL, type Position } from '../../text/position.ts';
import { hasFormatOption, leaderLength } from '../comments.ts';
import { fillRestOfParagraph } from './fill.ts';
import { isBlankAt } from './find-break.ts';
import { isParagraphStart } from './paragraphs.ts';

/** With `w` in 'formatoptions', a space stands after the cursor only to keep its line in the paragraph. */
const placeholder = defineState(() => ({ isThere: false }));

/** Runs `work`, and gives the place that the text at `start` has gone to. */
export function trackingPosition(vim: Editor, start: Position, work: () => void): Position {
  const { marks } = vim.buffer;
  const tracked = (marks.tracked = copyPosition(start));
  try {
    work();
  } finally {
    marks.tracked = undefined;
  }
  return tracked;
}

/** For the end of an insert. */
export function dropPlaceholder(vim: Editor): void {
  const state = placeholder(vim);
  const { line, col } = vim.window.cursor;
  if (state.isThere && isBlankAt(cursorLine(vim), col)) writeText(vim, line, col, 1, '');
  state.isThere = false;
}

/** It is needed for as long as it ends the line. */
function dropStalePlaceholder(vim: Editor): void {
  const { col } = vim.window.cursor;
  if (placeholder(vim).isThere && cursorLine(vim).slice(col) !== ' ') dropPlaceholder(vim);
}

/** A space just typed at the end of the line would be lost, and so would a one-letter word's with `1`. */
function awaitsWord(vim: Editor, text: Bytes): boolean {
  const last = previousChar(text, text.length);
  return isBlankAt(text, last) || (hasFormatOption(vim, '1') && isBlankAt(text, previousChar(text, last)));
}

/** With `c` and no `t`, only comments are formatted. */
function isFormatted(vim: Editor, text: Bytes): boolean {
  return !hasFormatOption(vim, 'c') || hasFormatOption(vim, 't') || leaderLength(vim, text) > 0;
}

/** The cursor stays on its text. */
function refillFrom(vim: Editor, line: number): void {
  const { window, buffer } = vim;
  const cursor = trackingPosition(vim, window.cursor, () => {
    if (line < window.cursor.line) prepareEdit(vim, (window.cursor.line = line), 1);
    fillRestOfParagraph(vim);
  });
  Object.assign(window.cursor, cursor, { line: Math.min(cursor.line, buffer.lines.count) });
  if (cursor.line > buffer.lines.count) toScreenCol(vim, MAX_COL);
  clampCursor(vim);
}

/** `evenAfterBlank` formats although the line ends in a blank; `fromLineAbove` lets a word move up. */
export function autoFormat(vim: Editor, evenAfterBlank: boolean, fromLineAbove: boolean): void {
  if (!hasFormatOption(vim, 'a')) return;
  dropStalePlaceholder(vim);
  const { line, col } = vim.window.cursor;
  const text = cursorLine(vim);
  const hadTextAfter = col !== text.length;
  if (!isFormatted(vim, text) || (!hadTextAfter && !evenAfterBlank && text !== '' && awaitsWord(vim, text))) return;
  refillFrom(vim, fromLineAbove && !isParagraphStart(vim, line) ? line - 1 : line);
  if (!hadTextAfter || !hasFormatOption(vim, 'w')) return;
  // That text may have moved down, and without a space to end this line it would be another paragraph.
  if (vim.window.cursor.col < cursorLine(vim).length) return dropStalePlaceholder(vim);
  writeLine(vim, vim.window.cursor.line, `${cursorLine(vim)} `);
  placeholder(vim).isThere = true;
}
