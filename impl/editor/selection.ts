import { previousChar } from '../text/characters.ts';
import type { LineTree } from '../text/line-tree.ts';
import { comparePositions, copyPosition, position, type Position } from '../text/position.ts';
import { cursorLine, isInserting, isVirtual, virtualEdit, virtualSpanAt } from './cursor.ts';
import type { Editor } from './editor.ts';
import { modeState } from './mode-state.ts';
import { spanAt } from './screen-columns.ts';
import { backward, Step } from './stepping.ts';

/** Keeps the fixed end of the selection in the text after a change. */
export function clampAnchor({ visual: { anchor }, buffer: { lines } }: Editor): void {
  if (anchor.line > lines.count) Object.assign(anchor, position(lines.count, 0));
  else if (anchor.col > lines.get(anchor.line).length)
    Object.assign(anchor, position(anchor.line, lines.get(anchor.line).length));
}

/** Makes the selection the one that `gv` and the marks `<` and `>` refer to. */
export function rememberSelection(vim: Editor): void {
  const { visual, window } = vim;
  const { marks } = window.buffer;
  marks.lastVisualKind = visual.kind;
  marks.lastVisual = {
    kind: visual.kind,
    start: copyPosition(visual.anchor),
    end: copyPosition(window.cursor),
    wantedScreenCol: window.wantedScreenCol,
  };
}

function stepOffLineEnd(vim: Editor): void {
  const { cursor } = vim.window;
  if (cursor.col === 0 || cursor.col < cursorLine(vim).length) return;
  cursor.col = previousChar(cursorLine(vim), cursor.col);
  const { start, end } = spanAt(vim, cursor);
  cursor.extra = virtualEdit(vim) === 'all' ? end - start + 1 : 0;
}

/** Ends Visual or Select mode, if it is on. */
export function endVisual(vim: Editor): void {
  if (!vim.visual.active) return;
  rememberSelection(vim);
  vim.visual.active = false;
  if (!isVirtual(vim)) vim.window.cursor.extra = 0;
  if (!virtualEdit(vim).includes('onemore') && !isInserting(vim) && modeState(vim).resumeInsert === '')
    stepOffLineEnd(vim);
}

/** Moves the end of an exclusive selection back on to its last cell. True if that is a line break. */
export function stepBackFromEnd(lines: LineTree, end: Position): boolean {
  if (end.extra === 0) return backward(lines, end) === Step.NewLine;
  end.extra--;
  return false;
}

/** With 'selection' exclusive, brings the later end back on to the last character. */
export function makeSelectionInclusive(vim: Editor): void {
  const { anchor } = vim.visual;
  const { cursor, buffer } = vim.window;
  const order = comparePositions(anchor, cursor);
  if (vim.options.selection === 'exclusive' && order !== 0) stepBackFromEnd(buffer.lines, order < 0 ? cursor : anchor);
}

/** The first and last screen columns of the block between two corners. */
export function blockColumns(vim: Editor, one: Position, other: Position): [left: number, right: number] {
  const isInOrder = comparePositions(one, other) < 0;
  const first = virtualSpanAt(vim, isInOrder ? one : other);
  const last = virtualSpanAt(vim, isInOrder ? other : one);
  const leavesOutLast = vim.options.selection === 'exclusive' && last.start > first.end;
  return [Math.min(first.start, last.start), leavesOutLast ? last.start - 1 : Math.max(first.end, last.end)];
}
