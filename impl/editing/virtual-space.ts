// Under 'virtualedit', turns the cells where there is no character into spaces before text goes there.
import { cursorLine, isVirtual, toScreenCol, virtualSpanAt } from '../editor/cursor.ts';
import { prepareEdit, writeText } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { findCell } from '../editor/screen-columns.ts';
import { copyPosition, type Position } from '../text/position.ts';
import { spaces } from './block.ts';

export function screenColAt(vim: Editor, at: Position): number {
  return virtualSpanAt(vim, at).start;
}

/** Puts the cursor on a screen column, padding the line or splitting a Tab or control character to have a byte there. It saves nothing for undo. */
export function fillToScreenCol(vim: Editor, screenCol: number, virtual = isVirtual(vim)): void {
  if (!virtual) {
    toScreenCol(vim, screenCol);
    return;
  }
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  const cell = findCell(vim, vim.window, text, Infinity, screenCol);
  const isInControl = screenCol > cell.screenCol && text[cell.col] < ' ';
  const splits = cell.width > 1 && (text[cell.col] === '\t' || isInControl);
  const offset = cell.width === 0 || splits ? screenCol - cell.screenCol : 0;
  vim.budget.checkBytes(offset);
  if (splits) writeText(vim, cursor.line, cell.col, 1, spaces(cell.width));
  else if (offset > 0) writeText(vim, cursor.line, cell.col, 0, spaces(offset));
  cursor.col = cell.col + offset;
  cursor.extra = 0;
}

/** Gives the position of the same cell once a Tab there has become spaces, and `at` itself if there is no Tab. */
export function splitTabAt(vim: Editor, at: Position): Position {
  if (vim.buffer.lines.get(at.line)[at.col] !== '\t') return at;
  prepareEdit(vim, at.line, 1);
  vim.window.cursor = copyPosition(at);
  fillToScreenCol(vim, screenColAt(vim, at));
  return copyPosition(vim.window.cursor);
}
