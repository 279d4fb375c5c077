// The operators that go on in Insert mode: `c`, and `I` and `A` on a selection.
import { clampCursor, clampCursorCol, cursorLine } from '../../editor/cursor.ts';
import { finishEdit, prepareEdit, writeLine, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { modeState } from '../../editor/mode-state.ts';
import { forward } from '../../editor/stepping.ts';
import type { Keyed, Region } from '../../modes/key-table.ts';
import type { Bytes } from '../../text/bytes.ts';
import { copyPosition, position, type Position } from '../../text/position.ts';
import { cutBlock, spaces, type Columns } from '../block.ts';
import { autoFormat } from '../formatting/auto-format.ts';
import { autoIndentState, NO_REVISIONS } from '../indent.ts';
import { reindentChangedLine } from '../indenting/reindent.ts';
import { hasSmartIndent } from '../indenting/smart.ts';
import { fillToScreenCol, screenColAt } from '../virtual-space.ts';
import { changedText, copyOf, lineWithCopy, type Block, type Copy } from './block-typing.ts';
import { deleteRegion } from './delete.ts';
import { lineCount, isVirtualOperation } from './region.ts';

/** Runs Insert mode, and gives where the text that it ended with was begun; `undefined` if it was interrupted. */
export type Inserter = () => Keyed<Position | undefined>;

function repeatChange(vim: Editor, region: Region, columns: Columns, typed: Bytes): void {
  for (let line = region.start.line + 1; line <= region.end.line; line++) {
    const { text, start, shortOfLeft } = cutBlock(vim, line, columns);
    if (shortOfLeft > 0 && !isVirtualOperation(vim)) continue;
    writeLine(vim, line, text.slice(0, start) + spaces(shortOfLeft) + typed + text.slice(start));
  }
  clampCursor(vim);
  finishEdit(vim, region.start.line + 1, 0, lineCount(region) - 1);
}

export function* changeRegion(vim: Editor, region: Region, register: Bytes, insert: Inserter): Keyed<void> {
  const { window, buffer } = vim;
  const { start, end, kind, block } = region;
  const virtual = isVirtualOperation(vim);
  if (kind === 'lines') autoIndentState(vim).revisions = { ...NO_REVISIONS, closers: hasSmartIndent(vim) };
  if (buffer.isEmpty) prepareEdit(vim, 1, 1);
  else deleteRegion(vim, region, register, true);
  if (kind !== 'lines' && start.col > window.cursor.col && cursorLine(vim) !== '' && !virtual)
    forward(buffer.lines, window.cursor);
  if (block && virtual && (window.cursor.extra > 0 || window.cursor.col >= cursorLine(vim).length)) {
    fillToScreenCol(vim, screenColAt(vim, window.cursor));
  }
  const before = cursorLine(vim);
  const { col } = window.cursor;
  if (kind === 'lines') reindentChangedLine(vim);
  const ended = yield* insert();
  if (block && ended && start.line !== end.line && end.line <= buffer.lines.count) {
    const typed = changedText(before, buffer.lines.get(start.line), col);
    if (typed !== '') repeatChange(vim, region, block, typed);
  }
  autoFormat(vim, false, true);
}

/** Puts the cursor at the block's left or right edge in its first line, padding the line out to it for `A`. */
function toBlockEdge(vim: Editor, block: Block, appends: boolean): void {
  const { cursor } = vim.window;
  if (cursor.extra > 0) {
    prepareEdit(vim, cursor.line, 1);
    fillToScreenCol(vim, appends ? block.right + 1 : block.left, true);
  }
  if (!appends) return;
  const { end, shortOfRight } = cutBlock(vim, cursor.line, block);
  cursor.col = end;
  vim.window.wantsCursorCol = true;
  if (shortOfRight === 0 || block.toLineEnd) return;
  prepareEdit(vim, cursor.line, 1);
  for (let left = shortOfRight; left > 0; left--) writeText(vim, cursor.line, cursor.col++, 0, ' ');
}

function copyDown(vim: Editor, { start, end }: Region, copy: Copy): void {
  const count = end.line - start.line;
  prepareEdit(vim, start.line + 1, count);
  for (let line = start.line + 1; line <= end.line; line++) {
    const cut = cutBlock(vim, line, copy.block);
    const halves = lineWithCopy(cut, copy);
    if (!halves) continue;
    writeLine(vim, line, halves[0] + halves[1]);
    if (copy.side === 'left') finishEdit(vim, line, cut.start);
    if (line === end.line) vim.buffer.marks.changeEnd = position(line, halves[0].length);
  }
  finishEdit(vim, start.line + 1, 0, count);
}

function toSelectionEnd(vim: Editor, { end }: Region): void {
  const { window, buffer } = vim;
  window.cursor = copyPosition(end);
  clampCursorCol(vim);
  if (cursorLine(vim) !== '' && !modeState(vim).selectionIsFlat) forward(buffer.lines, window.cursor);
}

export function* insertAtRegion(vim: Editor, region: Region, appends: boolean, insert: Inserter): Keyed<void> {
  const { start, block } = region;
  if (block) toBlockEdge(vim, block, appends);
  else if (appends) toSelectionEnd(vim, region);
  const before = block && cutBlock(vim, start.line, block);
  const begun = yield* insert();
  const copy = before && begun && vim.window.cursor.line === start.line && copyOf(vim, region, appends, before, begun);
  if (copy && copy.text !== '') {
    if (region.end.line <= vim.buffer.lines.count) copyDown(vim, region, copy);
    vim.window.cursor.col = copy.cursorCol;
    clampCursor(vim);
  }
  autoFormat(vim, false, true);
}
