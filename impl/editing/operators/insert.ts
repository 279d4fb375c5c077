// The operators that go on in Insert mode: `c`, and `I` and `A` on a selection.
import { clampCursor, clampCursorCol, cursorLine } from '../../editor/cursor.ts';
import { finishEdit, prepareEdit, writeLine, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { spanAt } from '../../editor/screen-columns.ts';
import { forward } from '../../editor/stepping.ts';
import type { Keyed, Region } from '../../modes/key-table.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { comparePositions, copyPosition, position, type Position } from '../../text/position.ts';
import { cutBlock, spaces, type BlockCut, type Columns } from '../block.ts';
import { autoFormat } from '../formatting/auto-format.ts';
import { autoIndentState, indentOf } from '../indent.ts';
import { reindentChangedLine } from '../indenting/reindent.ts';
import { hasSmartIndent } from '../indenting/smart.ts';
import { fillToScreenCol, screenColAt } from '../virtual-space.ts';
import { deleteRegion } from './delete.ts';
import { lineCount } from './region.ts';
import { isVirtualOperation } from './yank.ts';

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
    const after = buffer.lines.get(start.line);
    const reindented = col > skipWhite(before) ? skipWhite(after) - skipWhite(before) : 0;
    const length = after.length - before.length - reindented;
    if (length > 0) repeatChange(vim, region, block, after.slice(col + reindented, col + reindented + length));
  }
  autoFormat(vim, false, true);
}

/** One line of a block, with text put before it. A Tab that lies across the edge is split. */
function insertedLine({ text, start, overLeft, firstWidth }: BlockCut, typed: Bytes): [head: Bytes, tail: Bytes] {
  const splitsTab = overLeft > 0 && text[start] === '\t';
  const tail = splitsTab ? spaces(firstWidth - overLeft) + text.slice(start + 1) : text.slice(start);
  return [text.slice(0, start) + spaces(overLeft) + typed, tail];
}

function appendedLine(cut: BlockCut, typed: Bytes, pads: boolean): [head: Bytes, tail: Bytes] {
  const { text, end, overRight, lastWidth, shortOfRight } = cut;
  if (overRight === 0) return [text.slice(0, end) + spaces(pads ? shortOfRight : 0) + typed, text.slice(end)];
  const last = cut.innerStart === end ? cut.start : cut.innerEnd;
  return insertedLine({ ...cut, start: last, overLeft: lastWidth - overRight, firstWidth: lastWidth }, typed);
}

/** `I` or `A` on a block: what is typed in its first line is then put in the others. */
class BlockInsert {
  private columns: Columns;
  private readonly toLineEnd: boolean;
  private readonly start: Position;
  /** In the first line before the insert: the bytes of the block, and how many followed the place of the insert. */
  private from = 0;
  private length = 0;
  private following = 0;
  private oldIndent = { bytes: 0, cells: 0 };

  constructor(
    private readonly vim: Editor,
    private readonly region: Region,
    private appends: boolean,
  ) {
    this.columns = region.block!;
    this.toLineEnd = region.block!.toLineEnd;
    this.start = copyPosition(region.start);
  }

  placeCursor(): void {
    const { vim, appends, columns } = this;
    const { cursor } = vim.window;
    if (cursor.extra > 0) {
      prepareEdit(vim, cursor.line, 1);
      fillToScreenCol(vim, appends ? columns.right + 1 : screenColAt(vim, cursor), true);
      if (appends) cursor.col--;
    }
    const { text, start, end, shortOfRight } = cutBlock(vim, cursor.line, columns);
    [this.from, this.length, this.following] = [start, end - start, text.length - (appends ? end : start)];
    this.oldIndent = { bytes: skipWhite(text), cells: indentOf(vim) };
    if (!appends) return;
    cursor.col = Math.max(cursor.col, end);
    vim.window.wantsCursorCol = true;
    if (shortOfRight === 0 || this.toLineEnd) return;
    prepareEdit(vim, cursor.line, 1);
    for (let left = shortOfRight; left > 0; left--) writeText(vim, cursor.line, cursor.col++, 0, ' ');
    this.length += shortOfRight;
  }

  /** The cursor was moved before anything was typed, which moves the block's edge. */
  private followCursor(begun: Position): void {
    const { start, columns } = this;
    const [old, now] = [start.col + start.extra, begun.col + begun.extra];
    if (this.appends ? old < now : old === now) return;
    const left = screenColAt(this.vim, position(start.line, begun.col, begun.extra));
    this.following += (this.appends ? this.length : 0) - (left - columns.left);
    this.columns = { left, right: columns.right };
    start.col = begun.col;
    this.appends = false;
  }

  /** What was typed, as it can be told from the first line. */
  private typedText(begun: Position, firstCol: number): Bytes {
    const { vim, start, oldIndent } = this;
    const text = cursorLine(vim);
    const reindented = vim.buffer.marks.changeStart.col > oldIndent.bytes && skipWhite(text) > oldIndent.bytes;
    if (reindented) this.from += skipWhite(text) - oldIndent.bytes;
    else if (begun.line === start.line && !this.toLineEnd) this.followCursor(begun);
    const shift = reindented ? indentOf(vim) - oldIndent.cells : 0;
    const { left, right } = this.columns;
    const cut = cutBlock(vim, start.line, { left: left + shift, right: Math.max(left, right) + shift });
    const length = cut.end - cut.start;
    if (!this.toLineEnd || length < this.length) {
      if (this.appends) this.following += length - this.length;
      [this.from, this.length] = [cut.start, length - (this.appends && cut.overRight + cut.shortOfRight > 0 ? 1 : 0)];
    }
    const movedBack = this.appends && this.toLineEnd ? Math.max(0, firstCol - begun.col) : 0;
    if (movedBack > 0) {
      if (right <= movedBack) return '';
      this.columns = { left, right: right - movedBack - 1 };
    }
    const at = this.from + (this.appends ? this.length - movedBack : 0);
    return this.following < 0 ? '' : text.slice(at, Math.max(0, text.length - this.following - movedBack));
  }

  repeat(begun: Position, firstCol: number): void {
    const { vim, region } = this;
    const { buffer } = vim;
    if (begun.line === this.start.line && comparePositions(begun, this.start) < 0) Object.assign(this.start, begun);
    const typed = this.typedText(begun, firstCol);
    if (typed === '') return;
    const first = region.start.line + 1;
    prepareEdit(vim, first, lineCount(region) - 1);
    for (let line = first; line <= region.end.line; line++) {
      const cut = cutBlock(vim, line, this.columns);
      if (!this.appends && cut.shortOfLeft > 0) continue;
      const [head, tail] = this.appends ? appendedLine(cut, typed, !this.toLineEnd) : insertedLine(cut, typed);
      writeLine(vim, line, head + tail);
      if (line === region.end.line) buffer.marks.changeEnd = position(line, head.length);
    }
    finishEdit(vim, first, 0, lineCount(region) - 1);
    vim.window.cursor.col = this.start.col;
    clampCursor(vim);
  }
}

function toSelectionEnd(vim: Editor, { start, end }: Region): void {
  const { window, buffer } = vim;
  const isOneColumn = spanAt(vim, start).start === spanAt(vim, end).end && start.line === end.line;
  window.cursor = copyPosition(end);
  clampCursorCol(vim);
  if (cursorLine(vim) !== '' && !isOneColumn) forward(buffer.lines, window.cursor);
}

export function* insertAtRegion(vim: Editor, region: Region, appends: boolean, insert: Inserter): Keyed<void> {
  const block = region.block && new BlockInsert(vim, region, appends);
  if (block) block.placeCursor();
  else if (appends) toSelectionEnd(vim, region);
  const firstCol = vim.window.cursor.col;
  const begun = yield* insert();
  if (block && begun && vim.window.cursor.line === region.start.line) block.repeat(begun, firstCol);
  autoFormat(vim, false, true);
}
