// When a typed character breaks the line at 'textwidth' (`:help ins-textwidth`).
import { hasFormatOption } from '../../editing/comments.ts';
import { passesMargin, runFormatExpression, wrapLine, type LineBreaker } from '../../editing/formatting/wrap.ts';
import { cursorLine } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { isWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { MAX_COL } from '../../text/position.ts';
import { typingScreenCol } from './cursor-edits.ts';
import { penOf } from './pens.ts';
import { insertState } from './state.ts';

/** Call before a space or Tab is typed. */
export function noteBlank(vim: Editor): void {
  const state = insertState(vim);
  const isFirst = state.firstBlankScreenCol === MAX_COL && vim.window.cursor.line === state.stretch.start.line;
  if (isFirst && hasFormatOption(vim, 'b')) state.firstBlankScreenCol = typingScreenCol(vim);
}

/** The line that the insert began in is spared if it was too long already (`l`), or got no blank in time (`b`). */
function isSpared(vim: Editor, width: number): boolean {
  const { stretch, firstBlankScreenCol } = insertState(vim);
  if (vim.window.cursor.line !== stretch.start.line) return false;
  return (
    (hasFormatOption(vim, 'l') && stretch.startWidth > width) ||
    (hasFormatOption(vim, 'b') && firstBlankScreenCol > width)
  );
}

const byPen: LineBreaker = (vim, at, how, indent) => penOf(vim).wrap(at, how, indent);

/** Call before the character is inserted. */
export function wrapBefore(vim: Editor, typed: Bytes, width: number): void {
  const { line, col } = vim.window.cursor;
  const replacesText = vim.mode === 'replace' && col < cursorLine(vim).length;
  if (isWhite(typed.charCodeAt(0)) || replacesText || isSpared(vim, width) || !passesMargin(vim, typed, width)) return;
  const { stretch } = insertState(vim);
  const hasExpression = vim.buffer.options.formatexpr !== '';
  if (!hasExpression || !runFormatExpression(vim, line, 1, typed)) {
    const [text, comments] = [hasFormatOption(vim, 't'), hasFormatOption(vim, 'c')];
    const earliest = hasFormatOption(vim, 'b') || hasFormatOption(vim, 'v') ? stretch.start : undefined;
    wrapLine(vim, { width, typed, text, comments, earliest, breaker: byPen });
  }
  if (hasExpression) insertState(vim).stretch.isSaved = false;
}
