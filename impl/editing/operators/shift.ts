// `<` and `>`.
import { finishEdit, prepareEdit, writeLine } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { keepMessage, message } from '../../editor/messages.ts';
import { modeState } from '../../editor/mode-state.ts';
import type { Region } from '../../modes/key-table.ts';
import { isWhite, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { position } from '../../text/position.ts';
import { cellAt, cellOfByte, cutBlock, spaces, type Columns } from '../block.ts';
import { keepsHashLeft, lineShiftWidth, setIndent, shiftedIndent, whiteSpace } from '../indent.ts';
import { countOf } from '../line-report.ts';
import { lineCount, markRegion } from './region.ts';

function whiteStart(text: Bytes, col: number): number {
  while (isWhite(text.charCodeAt(col - 1))) col--;
  return col;
}

/**
 * The first word after the block's left edge moves, but never over that edge (`:help v_b_>`). A gap that grows is made
 * anew from its start. One that shrinks is cut off, with spaces for a Tab that no longer fits.
 */
function moveWordAtEdge(vim: Editor, line: number, columns: Columns, levels: number): void {
  const { text, start, innerStart, shortOfLeft } = cutBlock(vim, line, columns);
  if (shortOfLeft > 0) return void (modeState(vim).seemsToInsert = true);
  const grows = levels > 0;
  const word = skipWhite(text, grows ? start : innerStart);
  const moved = cellOfByte(vim, text, word).screenCol + levels * lineShiftWidth(vim.buffer, text);
  const target = grows ? moved : Math.max(columns.left, moved);
  const kept = grows ? cellOfByte(vim, text, whiteStart(text, start)) : cellAt(vim, text, target);
  const gap = grows ? whiteSpace(vim, kept.screenCol, target) : spaces(target - kept.screenCol);
  writeLine(vim, line, text.slice(0, kept.col) + gap + text.slice(word));
  finishEdit(vim, line, grows ? kept.col : start);
}

/** It takes the cursor, which is in the line, to the end of the indent. */
function moveIndent(vim: Editor, text: Bytes, levels: number): void {
  if (text[0] === '#' && keepsHashLeft(vim.buffer)) return;
  setIndent(vim, shiftedIndent(vim, levels, vim.options.shiftround), { quiet: true });
}

function reportShift(vim: Editor, count: number, levels: number): void {
  if (count <= vim.options.report) return;
  message(vim, `${countOf(count, 'line')} ${levels < 0 ? '<' : '>'}ed ${countOf(Math.abs(levels), 'time')}`);
  keepMessage(vim);
}

/** Shifts by `levels`, to the left if negative, and leaves the cursor in the last line. Empty lines stay empty. */
export function shiftLines(vim: Editor, region: Region, levels: number): void {
  const { lines, marks } = vim.buffer;
  const { cursor } = vim.window;
  const { start, end, block } = region;
  const count = lineCount(region);
  prepareEdit(vim, start.line, count);
  for (let { line } = start; line <= end.line; line++) {
    const text = lines.get((cursor.line = line));
    if (text === '') cursor.col = 0;
    else if (block) moveWordAtEdge(vim, line, block, levels);
    else moveIndent(vim, text, levels);
  }
  finishEdit(vim, start.line, 0, count);
  reportShift(vim, count, levels);
  markRegion(vim, start, position(end.line, Math.max(0, lines.get(end.line).length - 1), marks.changeEnd.extra));
}
