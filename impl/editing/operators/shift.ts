// `<` and `>`.
import { finishEdit, prepareEdit, writeLine } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { keepMessage, message } from '../../editor/messages.ts';
import { tabStopsOf } from '../../editor/screen-columns.ts';
import type { Region } from '../../modes/key-table.ts';
import { isWhite, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { position } from '../../text/position.ts';
import { screenColOf } from '../../text/width.ts';
import { cellAt, cutBlock, spaces, type BlockCut, type Columns } from '../block.ts';
import { keepsHashLeft, lineShiftWidth, setIndent, shiftedIndent, whiteSpace } from '../indent.ts';
import { countOf } from '../line-report.ts';
import { lineCount, markRegion } from './region.ts';

/** The white space on both sides of the block's left edge is made anew. Gives the line, and where it changed. */
function widenAtEdge(vim: Editor, { text, start }: BlockCut, cells: number): [Bytes, number] {
  const stops = tabStopsOf(vim.buffer);
  let from = start;
  while (isWhite(text.charCodeAt(from - 1))) from--;
  const to = skipWhite(text, start);
  const white = whiteSpace(vim, screenColOf(text, from, stops), screenColOf(text, to, stops) + cells);
  return [text.slice(0, from) + white + text.slice(to), from];
}

/** Only white space inside the block goes. What is left of it stays as it is, but for a Tab that no longer fits. */
function narrowAtEdge(
  vim: Editor,
  { text, start, innerStart }: BlockCut,
  left: number,
  cells: number,
): [Bytes, number] {
  const to = skipWhite(text, innerStart);
  const wanted = Math.max(left, screenColOf(text, to, tabStopsOf(vim.buffer)) - cells);
  const kept = cellAt(vim, text, wanted);
  return [text.slice(0, kept.col) + spaces(wanted - kept.screenCol) + text.slice(to), start];
}

function shiftInBlock(vim: Editor, line: number, columns: Columns, levels: number): void {
  const cut = cutBlock(vim, line, columns);
  if (cut.shortOfLeft > 0) return;
  const cells = Math.abs(levels) * lineShiftWidth(vim.buffer, cut.text);
  const [text, col] = levels > 0 ? widenAtEdge(vim, cut, cells) : narrowAtEdge(vim, cut, columns.left, cells);
  writeLine(vim, line, text);
  finishEdit(vim, line, col);
}

/** Shifts by `levels`, to the left if negative, and leaves the cursor in the last line. */
export function shiftLines(vim: Editor, region: Region, levels: number): void {
  const { buffer } = vim;
  const { cursor } = vim.window;
  const { start, end, block } = region;
  const count = lineCount(region);
  prepareEdit(vim, start.line, count);
  for (let { line } = start; line <= end.line; line++) {
    const text = buffer.lines.get((cursor.line = line));
    if (text === '') cursor.col = 0;
    else if (block) shiftInBlock(vim, line, block, levels);
    else if (text[0] !== '#' || !keepsHashLeft(buffer)) {
      setIndent(vim, shiftedIndent(vim, levels, vim.options.shiftround), { quiet: true });
    }
  }
  finishEdit(vim, start.line, 0, count);
  if (count > vim.options.report) {
    message(vim, `${countOf(count, 'line')} ${levels < 0 ? '<' : '>'}ed ${countOf(Math.abs(levels), 'time')}`);
    keepMessage(vim);
  }
  markRegion(
    vim,
    start,
    position(end.line, Math.max(0, buffer.lines.get(end.line).length - 1), buffer.marks.changeEnd.extra),
  );
}
