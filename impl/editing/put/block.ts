// Puts a blockwise register.
import { cursorLine, virtualEdit } from '../../editor/cursor.ts';
import { finishEdit, prepareEdit, writeLines } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import type { Register } from '../../editor/registers.ts';
import { spanAt, tabStopsOf } from '../../editor/screen-columns.ts';
import type { Bytes } from '../../text/bytes.ts';
import { position } from '../../text/position.ts';
import { charWidth } from '../../text/width.ts';
import { cellAt, spaces } from '../block.ts';
import type { Placement, PutOptions } from './placement.ts';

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

/** A line with a piece of the block in it, which lies from byte `from` up to `past`. */
interface Row {
  readonly text: Bytes;
  readonly from: number;
  readonly past: number;
}

/** A short line is filled up to the column, and a Tab across it becomes spaces. Nothing pads the end of a line. */
function rowWith(vim: Editor, old: Bytes, screenCol: number, piece: Bytes, width: number, count: number): Row {
  const cell = cellAt(vim, old, screenCol);
  const lead = screenCol - cell.screenCol;
  const splitsTab = lead > 0 && old[cell.col] === '\t';
  const padded = piece + spaces(width - pieceWidth(vim, piece));
  vim.budget.checkBytes(count * padded.length + lead);
  const copies = padded.repeat(count - 1) + (cell.width === 0 ? piece : padded);
  const head = old.slice(0, cell.col) + spaces(lead) + copies + spaces(splitsTab ? cell.width - lead : 0);
  return { text: head + old.slice(cell.col + (splitsTab ? 1 : 0)), from: cell.col + lead, past: head.length };
}

/** The buffer gets more lines where the block runs past its end. */
export function putBlock(vim: Editor, { lines: pieces, width }: Register, options: PutOptions): Placement {
  const { lines } = vim.buffer;
  const { line } = vim.window.cursor;
  const { before = false, count = 1, unpadded } = options;
  const available = lines.count - line + 1;
  const old = lines.slice(line, line + Math.min(pieces.length, available) - 1);
  prepareEdit(vim, line, Math.min(pieces.length + 1, available));
  const screenCol = targetScreenCol(vim, before);
  const leavesTab = !before && virtualEdit(vim) === 'all' && old[0][vim.window.cursor.col] === '\t';
  const rows = pieces.map((piece, index) =>
    rowWith(vim, old[index] ?? '', screenCol, piece, unpadded ? 0 : width, count),
  );
  const addedLines = rows.length - old.length;
  writeLines(
    vim,
    line,
    old.length,
    rows.map(({ text }) => text),
  );
  finishEdit(vim, line, 0, old.length, addedLines);
  const start = position(line, rows[0].from + (leavesTab ? 1 : 0));
  const end = position(line + rows.length - 1, Math.max(0, rows[rows.length - 1].past - 1));
  return { start, end, cursor: options.cursor === 'after' ? position(end.line, end.col + 1) : start, addedLines };
}
