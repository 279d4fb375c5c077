// Puts a blockwise register.
import { cursorLine, virtualEdit } from '../../editor/cursor.ts';
import { finishEdit, prepareEdit, writeLine, writeLines } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import type { Register } from '../../editor/registers.ts';
import { spanAt, tabStopsOf } from '../../editor/screen-columns.ts';
import type { Bytes } from '../../text/bytes.ts';
import { position } from '../../text/position.ts';
import { charWidth } from '../../text/width.ts';
import { cellAt, spaces } from '../block.ts';
import type { PutOptions } from './put.ts';

/** The screen column that the block goes to: the cursor's, or the one after it. */
function targetScreenCol(vim: Editor, before: boolean): number {
  const { cursor } = vim.window;
  const { start, end } = spanAt(vim, cursor);
  const passes = !before && (cursor.col < cursorLine(vim).length || cursor.extra > 0);
  if (virtualEdit(vim) === 'all') return start + cursor.extra + (passes || (!before && end === cursor.col) ? 1 : 0);
  return (passes ? end + 1 : start) + cursor.extra;
}

/** Each Tab counts in full, wherever it stands, and the later bytes of a character count as invalid ones. */
function pieceWidth(vim: Editor, piece: Bytes): number {
  const stops = tabStopsOf(vim.buffer);
  let width = 0;
  for (let at = 0; at < piece.length; at++) width += charWidth(piece, at, 0, stops);
  return width;
}

/** Gives the byte where the piece starts, and the one after all that was put. */
function putPiece(
  vim: Editor,
  line: number,
  screenCol: number,
  piece: Bytes,
  padding: Bytes,
  count: number,
): [number, number] {
  const text = vim.buffer.lines.get(line);
  const cell = cellAt(vim, text, screenCol);
  const lead = screenCol - cell.screenCol;
  const splitsTab = lead > 0 && text[cell.col] === '\t';
  vim.budget.checkBytes(count * (piece.length + padding.length) + lead);
  const copies = (piece + padding).repeat(count - 1) + piece + (cell.width === 0 ? '' : padding);
  const head = text.slice(0, cell.col) + spaces(lead) + copies + (splitsTab ? spaces(cell.width - lead) : '');
  writeLine(vim, line, head + text.slice(cell.col + (splitsTab ? 1 : 0)));
  return [cell.col + lead, head.length];
}

/** Gives how many lines were added at the end of the buffer. */
export function putBlock(vim: Editor, { lines: pieces, width }: Register, options: PutOptions): number {
  const { window, buffer } = vim;
  const { cursor } = window;
  const { line } = cursor;
  const existing = Math.min(pieces.length, buffer.lines.count - line + 1);
  const added = pieces.length - existing;
  prepareEdit(vim, line, Math.min(pieces.length + 1, buffer.lines.count - line + 1));
  const screenCol = targetScreenCol(vim, options.before ?? false);
  writeLines(vim, buffer.lines.count + 1, 0, new Array<Bytes>(added).fill(''));
  let lastEnd = 0;
  pieces.forEach((piece, index) => {
    const padding = options.unpadded ? '' : spaces(width - pieceWidth(vim, piece));
    const [start, end] = putPiece(vim, line + index, screenCol, piece, padding, options.count ?? 1);
    if (index === 0) [cursor.col, cursor.extra] = [start, 0];
    lastEnd = end;
  });
  finishEdit(vim, line, 0, existing, added);
  const end = position(line + pieces.length - 1, Math.max(0, lastEnd - 1));
  buffer.marks.changeStart = position(line, cursor.col);
  buffer.marks.changeEnd = end;
  if (options.cursor === 'after') window.cursor = position(end.line, end.col + 1);
  return added;
}
