// The operators that go on in Insert mode: `c`, and `I` and `A` on a selection.
import { clampCursor, clampCursorCol, cursorLine, virtualSpanAt } from '../../editor/cursor.ts';
import { finishEdit, prepareEdit, writeLine, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { forward } from '../../editor/stepping.ts';
import type { Keyed, Region } from '../../modes/key-table.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { copyPosition, MAX_COL, position, type Position } from '../../text/position.ts';
import { cutBlock, spaces, type BlockCut, type Columns } from '../block.ts';
import { autoFormat } from '../formatting/auto-format.ts';
import { autoIndentState } from '../indent.ts';
import { reindentChangedLine } from '../indenting/reindent.ts';
import { hasSmartIndent } from '../indenting/smart.ts';
import { fillToScreenCol, screenColAt } from '../virtual-space.ts';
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
  if (kind === 'lines') autoIndentState(vim).smartPending = hasSmartIndent(vim);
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
    const typed = textGained(before, buffer.lines.get(start.line), col);
    if (typed !== '') repeatChange(vim, region, block, typed);
  }
  autoFormat(vim, false, true);
}

/** One line of a block, with text put before it. A Tab that lies across the edge is split. */
function insertedLine({ text, start, overLeft, firstWidth }: BlockCut, typed: Bytes): [head: Bytes, tail: Bytes] {
  const splitsTab = overLeft > 0 && text[start] === '\t';
  const rest = splitsTab ? spaces(firstWidth - overLeft) : '';
  return [text.slice(0, start) + spaces(overLeft) + typed + rest, text.slice(splitsTab ? start + 1 : start)];
}

function appendedLine(cut: BlockCut, typed: Bytes, pads: boolean): [head: Bytes, tail: Bytes] {
  const { text, end, overRight, lastWidth, shortOfRight } = cut;
  if (overRight === 0) return [text.slice(0, end) + spaces(pads ? shortOfRight : 0) + typed, text.slice(end)];
  const last = cut.innerStart === end ? cut.start : cut.innerEnd;
  return insertedLine({ ...cut, start: last, overLeft: lastWidth - overRight, firstWidth: lastWidth }, typed);
}

/** Puts the cursor at the block's left or right edge in its first line, padding the line out to it for `A`. */
function toBlockEdge(vim: Editor, block: NonNullable<Region['block']>, appends: boolean): void {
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

/** The bytes that a line has gained at `col`, not counting those of a new indent before it. */
function textGained(before: Bytes, after: Bytes, col: number): Bytes {
  const reindented = col > skipWhite(before) ? skipWhite(after) - skipWhite(before) : 0;
  return after.slice(col + reindented, Math.max(0, col + after.length - before.length));
}

/** Where the cursor was moved before anything was typed, the other lines get the text in that column. */
function repeatInsert(
  vim: Editor,
  region: Region,
  appends: boolean,
  typed: Bytes,
  movedTo: Position | undefined,
): void {
  const { start, end } = region;
  const block = region.block!;
  const left = movedTo ? screenColAt(vim, movedTo) : block.left;
  prepareEdit(vim, start.line + 1, end.line - start.line);
  for (let line = start.line + 1; line <= end.line; line++) {
    const cut = cutBlock(vim, line, { left, right: Math.max(left, block.right) });
    const isAfter = appends && !movedTo;
    if (!isAfter && cut.shortOfLeft > 0) continue;
    const [head, tail] = isAfter ? appendedLine(cut, typed, !block.toLineEnd) : insertedLine(cut, typed);
    writeLine(vim, line, head + tail);
    if (!isAfter) finishEdit(vim, line, cut.start);
    if (line === end.line) vim.buffer.marks.changeEnd = position(line, head.length);
  }
  finishEdit(vim, start.line + 1, 0, end.line - start.line);
  vim.window.cursor.col = (movedTo ?? start).col;
  clampCursor(vim);
}

function toSelectionEnd(vim: Editor, { start, end }: Region): void {
  const { window, buffer } = vim;
  const firstCell = start.line === end.line ? virtualSpanAt(vim, start).start : 0;
  const staysBefore = virtualSpanAt(vim, end).end === firstCell || buffer.marks.lastVisual?.wantedScreenCol === MAX_COL;
  window.cursor = copyPosition(end);
  clampCursorCol(vim);
  if (cursorLine(vim) !== '' && !staysBefore) forward(buffer.lines, window.cursor);
}

export function* insertAtRegion(vim: Editor, region: Region, appends: boolean, insert: Inserter): Keyed<void> {
  const { start, block } = region;
  if (block) toBlockEdge(vim, block, appends);
  else if (appends) toSelectionEnd(vim, region);
  const before = cursorLine(vim);
  const { col } = vim.window.cursor;
  const begun = yield* insert();
  if (block && begun && vim.window.cursor.line === start.line) {
    const isMoved =
      begun.line === start.line && !block.toLineEnd && (appends ? begun.col <= start.col : begun.col !== col);
    const typed = textGained(before, cursorLine(vim), isMoved ? begun.col : col);
    if (typed !== '') repeatInsert(vim, region, appends, typed, isMoved ? begun : undefined);
  }
  autoFormat(vim, false, true);
}
