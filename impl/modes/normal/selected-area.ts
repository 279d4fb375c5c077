// What a selection covers, as a value: read from Visual mode, or made again from the size of an earlier one.
import { alignToChar, cursorScreenCol, placeAtScreenCol, virtualSpanAt } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { modeState } from '../../editor/mode-state.ts';
import { blockColumns, stepBackFromEnd } from '../../editor/selection.ts';
import type { SelectionSize, VisualKind } from '../../editor/visual-state.ts';
import type { LineTree } from '../../text/line-tree.ts';
import { comparePositions, copyPosition, MAX_COL, position, type Position } from '../../text/position.ts';
import type { Region } from '../key-table.ts';

/** Both ends are inside it, whatever 'selection' says. Those of a block are its top left and bottom right corners. */
export interface SelectedArea {
  readonly kind: VisualKind;
  readonly start: Position;
  readonly end: Position;
  readonly block: Region['block'];
  /** It was drawn with `$`. */
  readonly toLineEnd: boolean;
  /** It is exclusive and stopped at the start of a line, so it holds the break before that even under 'virtualedit'. */
  readonly endsInBreak: boolean;
}

/** A copy of a position, moved up to the last line or back to the end of its own if it lies beyond. */
export function within(lines: LineTree, at: Position): Position {
  const line = Math.min(at.line, lines.count);
  return position(line, at.col > 0 ? Math.min(at.col, lines.get(line).length) : 0, at.extra);
}

function stretch(vim: Editor, kind: VisualKind, one: Position, other: Position, toLineEnd: boolean): SelectedArea {
  const isInOrder = comparePositions(one, other) < 0;
  const start = copyPosition(isInOrder ? one : other);
  const end = within(vim.buffer.lines, isInOrder ? other : one);
  start.line = Math.min(start.line, end.line);
  return { kind, start, end, block: undefined, toLineEnd, endsInBreak: false };
}

function widestLine(vim: Editor, { start, end }: SelectedArea): number {
  let widest = 0;
  for (let { line } = start; line <= end.line; line++)
    widest = Math.max(widest, virtualSpanAt(vim, position(line, MAX_COL, start.extra)).end);
  return widest;
}

function withColumns(vim: Editor, area: SelectedArea, left: number, last: number): SelectedArea {
  const { toLineEnd } = area;
  const right = toLineEnd ? widestLine(vim, area) : last;
  placeAtScreenCol(vim, area.start, left);
  placeAtScreenCol(vim, area.end, right);
  return { ...area, block: { left, right, toLineEnd } };
}

/** With `linesAsText`, as when they are typed over in Select mode, whole lines leave out their last break. */
export function selectedArea(vim: Editor, linesAsText: boolean): SelectedArea {
  const { kind, anchor } = vim.visual;
  const { cursor, buffer, wantedScreenCol } = vim.window;
  const toLineEnd = wantedScreenCol === MAX_COL;
  if (kind === 'V' && !linesAsText) return stretch(vim, kind, position(anchor.line, 0), cursor, toLineEnd);
  const area = stretch(vim, kind, anchor, cursor, toLineEnd);
  const { start, end } = area;
  if (kind === 'V') {
    start.col = 0;
    end.col = buffer.lines.get(end.line).length;
    return { ...area, kind: 'v' };
  }
  if (kind === 'v') {
    const leavesOutEnd = vim.options.selection === 'exclusive' && comparePositions(anchor, cursor) !== 0;
    return leavesOutEnd && stepBackFromEnd(buffer.lines, end) ? { ...area, endsInBreak: true } : area;
  }
  alignToChar(vim, end);
  const [left, right] = blockColumns(vim, start, end);
  return withColumns(vim, area, left, right);
}

export function sizeOf(vim: Editor, { kind, start, end, block, toLineEnd }: SelectedArea): SelectionSize {
  const lines = end.line - start.line + 1;
  if (toLineEnd) return { kind, lines, cells: MAX_COL };
  if (block) return { kind, lines, cells: block.right - block.left + 1 };
  const last = virtualSpanAt(vim, end).end;
  return { kind, lines, cells: lines > 1 ? last : last - virtualSpanAt(vim, start).start + 1 };
}

/** `.` and `$` note nothing, so that after them `A` goes by the selection before it. */
export function noteColumns(vim: Editor, { start, block }: SelectedArea, { lines, cells }: SelectionSize): void {
  const state = modeState(vim);
  if (cells === MAX_COL && !block) return;
  const isWidth = block !== undefined || lines === 1;
  if (isWidth) state.selectionLeft = block?.left ?? virtualSpanAt(vim, start).start;
  state.selectionIsFlat = cells === (isWidth ? 1 : state.selectionLeft);
}

/** As much from the cursor on (`:help visual-repeat`). */
export function areaOfSize(vim: Editor, { kind, lines, cells }: SelectionSize): SelectedArea {
  const { cursor, buffer, wantedScreenCol } = vim.window;
  const far = position(Math.min(cursor.line + lines - 1, buffer.lines.count), cursor.col, cursor.extra);
  // The sum has 32 bits. So `v$` in one line, repeated from the third column on, reaches back to the first.
  if (kind === 'v' && lines === 1) placeAtScreenCol(vim, far, (cursorScreenCol(vim) + cells - 1) | 0);
  else if (kind === 'v' || cells === MAX_COL) placeAtScreenCol(vim, far, cells);
  const area = stretch(vim, kind, cursor, far, cells === MAX_COL || wantedScreenCol === MAX_COL);
  if (kind !== '\x16') return area;
  const left = virtualSpanAt(vim, area.start).start;
  return withColumns(vim, area, left, left + cells - 1);
}
