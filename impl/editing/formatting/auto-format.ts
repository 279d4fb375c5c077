// Keeps the cursor's paragraph formatted while it is changed (`:help auto-format`).
import { clampCursor, clampCursorCol, cursorLine, toScreenCol } from '../../editor/cursor.ts';
import { prepareEdit, writeLine, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import { previousChar } from '../../text/characters.ts';
import { copyPosition, MAX_COL, type Position } from '../../text/position.ts';
import { hasFormatOption, leaderLength } from '../comments.ts';
import { isBlankAt } from './find-break.ts';
import { fillRestOfParagraph } from './fill.ts';
import { isParagraphStart } from './paragraphs.ts';

/** With `w` in 'formatoptions', a space was put after the cursor to keep its line in the paragraph. */
const autoFormatState = defineState(() => ({ addedSpace: false }));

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

/** Takes that space away once text follows it, or when Insert mode ends. */
export function dropAddedSpace(vim: Editor, endsInsert: boolean): void {
  const state = autoFormatState(vim);
  if (!state.addedSpace) return;
  const text = cursorLine(vim);
  const { line, col } = vim.window.cursor;
  if (isBlankAt(text, col)) {
    if (!endsInsert && col + 1 === text.length) return;
    writeText(vim, line, col, 1, '');
  }
  state.addedSpace = false;
}

/** A space just typed at the end of the line would be lost, and so would a one-letter word's with `1`. */
function awaitsWord(vim: Editor): boolean {
  const text = cursorLine(vim);
  const last = previousChar(text, vim.window.cursor.col);
  return isBlankAt(text, last) || (hasFormatOption(vim, '1') && isBlankAt(text, previousChar(text, last)));
}

/** `evenAfterBlank` formats although the line ends in a blank; `fromLineAbove` lets a word move up. */
export function autoFormat(vim: Editor, evenAfterBlank: boolean, fromLineAbove: boolean): void {
  if (!hasFormatOption(vim, 'a')) return;
  const { window, buffer } = vim;
  const start = copyPosition(window.cursor);
  dropAddedSpace(vim, false);
  const text = cursorLine(vim);
  const wasAtEnd = start.col === text.length;
  if (text !== '' && wasAtEnd && !evenAfterBlank && awaitsWord(vim)) return;
  if (hasFormatOption(vim, 'c') && !hasFormatOption(vim, 't') && leaderLength(vim, text) === 0) return;
  if (fromLineAbove && !isParagraphStart(vim, start.line)) prepareEdit(vim, --window.cursor.line, 1);
  const cursor = trackingPosition(vim, start, () => fillRestOfParagraph(vim));
  Object.assign(window.cursor, cursor, { line: Math.min(cursor.line, buffer.lines.count) });
  if (cursor.line > buffer.lines.count) toScreenCol(vim, MAX_COL);
  else clampCursorCol(vim);
  if (!wasAtEnd && hasFormatOption(vim, 'w')) {
    if (window.cursor.col === cursorLine(vim).length) {
      writeLine(vim, window.cursor.line, `${cursorLine(vim)} `);
      autoFormatState(vim).addedSpace = true;
    } else dropAddedSpace(vim, false);
  }
  clampCursor(vim);
}
