// Under 'virtualedit', turns the cells where there is no character into spaces before text goes there.
import { cursorLine, isVirtual, toScreenCol, virtualSpanAt } from '../editor/cursor.ts';
import { writeText } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { findCell } from '../editor/screen-columns.ts';
import type { Position } from '../text/position.ts';
import { spaces } from './block.ts';

export function screenColAt(vim: Editor, at: Position): number {
  return virtualSpanAt(vim, at).start;
}

/** Puts the cursor on a screen column, padding the line or splitting a Tab to have a byte there. It saves nothing for undo. */
export function fillToScreenCol(vim: Editor, screenCol: number, virtual = isVirtual(vim)): void {
  if (!virtual) {
    toScreenCol(vim, screenCol);
    return;
  }
  const { cursor } = vim.window;
  const text = cursorLine(vim);
  const cell = findCell(vim, vim.window, text, Infinity, screenCol);
  const isTab = text[cell.col] === '\t' && cell.width > 1;
  const offset = cell.width === 0 || isTab ? screenCol - cell.screenCol : 0;
  vim.budget.checkBytes(offset);
  if (isTab) writeText(vim, cursor.line, cell.col, 1, spaces(cell.width));
  else if (offset > 0) writeText(vim, cursor.line, cell.col, 0, spaces(offset));
  cursor.col = cell.col + offset;
  cursor.extra = 0;
}
