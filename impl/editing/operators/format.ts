// `gq`, `gw` and `=`.
import { clampCursor, toFirstNonBlank, toStartOfLine } from '../../editor/cursor.ts';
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
import { chooseIndenter } from '../indenting/reindent.ts';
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

export function reindentRegion(vim: Editor, region: Region): void {
  const { window, buffer } = vim;
  const { start, end } = region;
  const count = lineCount(region);
  const indenter = chooseIndenter(vim);
  let [firstChanged, lastChanged] = [0, 0];
  saveForUndo(vim, start.line, count);
  for (let { line } = start; line <= end.line && !aborting(vim); line++) {
    const left = end.line - line;
    const showsProgress = left > 1 && count > vim.options.report && (left % PROGRESS_STEP === 0 || line === start.line);
    if (showsProgress) message(vim, `${left} lines to indent... `);
    if (line > start.line) window.cursor = position(line, 0);
    else if (count > 1 && indenter === lispIndent) continue;
    vim.budget.spend(1);
    const text = buffer.lines.get(line);
    const width = skipWhite(text) === text.length ? 0 : indenter(vim);
    if (width >= 0 && setIndent(vim, width, { quiet: true }))
      [firstChanged, lastChanged] = [firstChanged || line, line];
  }
  window.cursor = position(start.line, 0);
  toStartOfLine(vim);
  if (firstChanged > 0) finishEdit(vim, firstChanged, 0, (region.visual ? end.line : lastChanged) - firstChanged + 1);
  reportLines(vim, count, 'indented ');
  markRegion(vim, start, end);
}
