// Puts characterwise text.
import { cursorLine, isVirtual, virtualEdit } from '../../editor/cursor.ts';
import { finishEdit, prepareEdit, writeLines, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { adjustMarks } from '../../editor/marks.ts';
import { modeState } from '../../editor/mode-state.ts';
import type { Register } from '../../editor/registers.ts';
import { spanAt, tabStopsOf } from '../../editor/screen-columns.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar } from '../../text/characters.ts';
import { copyPosition, MAX_COL, position, type Position } from '../../text/position.ts';
import { tabWidth } from '../../text/width.ts';
import { cellAt } from '../block.ts';
import { indentOf } from '../indent.ts';
import { fillToScreenCol, screenColAt } from '../virtual-space.ts';
import { lastCharOf, matchIndent, repeated, type Placement, type PutOptions, type Replaced } from './placement.ts';

/** Gives the cursor a real character where the text would go inside a Tab or past the end of the line. */
function leaveVirtualSpace(vim: Editor, before: boolean): void {
  const { cursor } = vim.window;
  const under = cursorLine(vim).charAt(cursor.col);
  const screenCol = screenColAt(vim, cursor);
  if (under === '\t') {
    const isAtItsEdge = before ? cursor.extra === 0 : tabWidth(screenCol, tabStopsOf(vim.buffer)) === 1;
    if (isAtItsEdge) cursor.extra = 0;
    else fillToScreenCol(vim, screenCol);
  } else if (under === '' || cursor.extra > 0) fillToScreenCol(vim, before ? screenCol : screenCol + 1);
}

/** In place of a selection of several lines, each that has a character starting in that screen column gets the text. */
function copyDown(vim: Editor, text: Bytes, from: number, { kind, lastLine }: Replaced, screenCol: number): void {
  const { lines } = vim.buffer;
  const virtual = isVirtual(vim) || (kind === '\x16' && virtualEdit(vim).includes('block'));
  const mayAppend = screenCol === 0 || vim.options.selection !== 'old';
  for (let line = from; line <= Math.min(lastLine, lines.count); line++) {
    const cell = cellAt(vim, lines.get(line), screenCol);
    if (virtual || (cell.screenCol === screenCol && (cell.width > 0 || mayAppend)))
      writeText(vim, line, cell.col, 0, text);
  }
}

function putInLine(vim: Editor, piece: Bytes, start: Position, options: PutOptions): Placement {
  const { line, col, extra } = start;
  const { count = 1, replaces } = options;
  vim.budget.checkBytes(piece.length * count);
  const text = piece.repeat(count);
  writeText(vim, line, col, 0, text);
  if (replaces) copyDown(vim, text, line + 1, replaces, spanAt(vim, start).start);
  const past = col + text.length;
  const end = position(line, previousChar(vim.buffer.lines.get(line), past), extra);
  const passes = options.cursor === 'after' || modeState(vim).resumeInsert !== '';
  return { start, end, cursor: position(line, passes ? past : end.col, extra), addedLines: 0 };
}

function putAcrossLines(vim: Editor, pieces: readonly Bytes[], at: Position, options: PutOptions): Placement {
  const { buffer } = vim;
  const { line, col } = at;
  const old = cursorLine(vim);
  const indent = indentOf(vim);
  const lastPiece = pieces[pieces.length - 1];
  const middle = repeated(vim, [lastPiece + pieces[0], ...pieces.slice(1, -1)], options.count).slice(1);
  const lastText = lastPiece + old.slice(col);
  const addedLines = middle.length + 1;
  const last = line + addedLines;
  writeLines(vim, line, 1, [old.slice(0, col) + pieces[0]].concat(middle, lastText));
  if (options.matchesIndent) matchIndent(vim, line + 1, last, indent, pieces.length - 1);
  adjustMarks(vim, buffer, line + 1, MAX_COL, addedLines, 0);
  finishEdit(vim, line, col, 1, addedLines);
  const grown = buffer.lines.get(last).length - lastText.length;
  const start = copyPosition(pieces[0] === '' ? vim.window.cursor : at);
  if (options.cursor !== 'after')
    return { start, end: position(last, lastCharOf(lastPiece, grown)), cursor: start, addedLines };
  const past = lastPiece.length + grown;
  return { start, end: position(last, past > 1 ? past - 1 : past), cursor: position(last, past), addedLines };
}

export function putChars(vim: Editor, { lines: pieces }: Register, options: PutOptions): Placement {
  const { cursor } = vim.window;
  const { before = false } = options;
  prepareEdit(vim, cursor.line, 1);
  if (virtualEdit(vim) === 'all') leaveVirtualSpace(vim, before);
  const at = position(cursor.line, cursor.col + (before ? 0 : charLength(cursorLine(vim), cursor.col)), cursor.extra);
  if (pieces.length > 1) return putAcrossLines(vim, pieces, at, options);
  return pieces[0] === ''
    ? { start: cursor, end: cursor, cursor, addedLines: 0 }
    : putInLine(vim, pieces[0], at, options);
}
