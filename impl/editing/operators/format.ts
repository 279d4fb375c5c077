// `gq`, `gw` and `=`.
import { clampCursor, cursorLine, toFirstNonBlank, toStartOfLine } from '../../editor/cursor.ts';
import { finishEdit, prepareEdit, saveForUndo } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting } from '../../editor/error-flow.ts';
import { message } from '../../editor/messages.ts';
import type { Region } from '../../modes/key-table.ts';
import { skipWhite } from '../../text/ascii.ts';
import { copyPosition, position } from '../../text/position.ts';
import { trackingPosition } from '../formatting/auto-format.ts';
import { fillLines } from '../formatting/fill.ts';
import { setIndent } from '../indent.ts';
import { lispIndent } from '../indenting/lisp.ts';
import { chooseIndenter, type Indenter } from '../indenting/reindent.ts';
import { reportLineChange, reportLines } from '../line-report.ts';
import { lineCount, markRegion } from './region.ts';

const PROGRESS_STEP = 50;

export function formatRegion(vim: Editor, region: Region, keepsCursor: boolean): void {
  const { window, buffer } = vim;
  const oldCount = buffer.lines.count;
  window.cursor = copyPosition(region.cursorBefore);
  prepareEdit(vim, region.start.line, lineCount(region));
  window.cursor = copyPosition(region.start);
  const kept = trackingPosition(vim, region.cursorBefore, () => fillLines(vim, lineCount(region), !keepsCursor));
  if (region.endAdjusted && window.cursor.line < buffer.lines.count) window.cursor.line++;
  toFirstNonBlank(vim);
  reportLineChange(vim, buffer.lines.count - oldCount);
  markRegion(vim, region.start, window.cursor);
  if (!keepsCursor) return;
  window.cursor = kept;
  clampCursor(vim);
}

/** How many lines are still to do is told at the start and then now and again. */
function showProgress(vim: Editor, region: Region, line: number): void {
  const left = region.end.line - line;
  const isDue = line === region.start.line || left % PROGRESS_STEP === 0;
  if (isDue && left > 1 && lineCount(region) > vim.options.report) message(vim, `${left} lines to indent... `);
}

/** Tells whether the cursor's line has changed. A blank one loses its white space. */
function applyIndenter(vim: Editor, indenter: Indenter): boolean {
  const text = cursorLine(vim);
  const width = skipWhite(text) === text.length ? 0 : indenter(vim);
  return width >= 0 && setIndent(vim, width, { quiet: true });
}

/** Gives the first and the last line that changed. 'lisp' leaves the first of several for the others to go by. */
function reindentLines(vim: Editor, region: Region): [first: number, last: number] | undefined {
  const { start, end } = region;
  const indenter = chooseIndenter(vim);
  const first = indenter === lispIndent && end.line > start.line ? start.line + 1 : start.line;
  let changed: [number, number] | undefined;
  for (let { line } = start; line <= end.line && !aborting(vim); line++) {
    vim.budget.spend(1);
    showProgress(vim, region, line);
    if (line > start.line) vim.window.cursor = position(line, 0);
    if (line >= first && applyIndenter(vim, indenter)) changed = [changed?.[0] ?? line, line];
  }
  return changed;
}

/** All the lines together are one change. */
export function reindentRegion(vim: Editor, region: Region): void {
  const { start, end, visual } = region;
  saveForUndo(vim, start.line, lineCount(region));
  const changed = reindentLines(vim, region);
  vim.window.cursor = position(start.line, 0);
  toStartOfLine(vim);
  if (changed) finishEdit(vim, changed[0], 0, (visual ? end.line : changed[1]) - changed[0] + 1);
  reportLines(vim, lineCount(region), 'indented ');
  markRegion(vim, start, end);
}
