// The rules that turn a motion or a selection into the text that an operator takes.
import {
  alignToChar,
  cursorScreenCol,
  isVirtual,
  placeAtScreenCol,
  setWantedScreenCol,
  toWantedScreenCol,
  virtualSpanAt,
} from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { closedFoldAt } from '../../editor/folds.ts';
import { modeState } from '../../editor/mode-state.ts';
import { blockColumns, makeSelectionInclusive, rememberSelection } from '../../editor/selection.ts';
import type { SelectionSize, VisualKind } from '../../editor/visual-state.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength } from '../../text/characters.ts';
import { comparePositions, copyPosition, MAX_COL, position, type Position } from '../../text/position.ts';
import type { Motion, Region } from '../key-table.ts';

export type Draft = { -readonly [K in keyof Region]: Region[K] };

const BLOCK = '\x16';
/** The operators that act on whole lines whatever they are given. A selected line break adds no line for them. */
const LINE_OPERATORS = new Set([
  '<',
  '>',
  '!',
  '=',
  ':',
  'J',
  'gJ',
  'gq',
  'gw',
  'zf',
  'zo',
  'zO',
  'zc',
  'zC',
  'zd',
  'zD',
]);

export const isYank = (operator: Bytes): boolean => operator === 'y' || operator === 'zy';

function draft(vim: Editor, kind: Region['kind'], other: Position, cursorBefore: Position): Draft {
  const { cursor, buffer } = vim.window;
  const isForward = comparePositions(other, cursor) < 0;
  const start = copyPosition(isForward ? other : cursor);
  const end = copyPosition(isForward ? cursor : other);
  end.line = Math.min(end.line, buffer.lines.count);
  start.line = Math.min(start.line, end.line);
  if (end.col > 0) end.col = Math.min(end.col, buffer.lines.get(end.line).length);
  modeState(vim).virtualOperator = isVirtual(vim);
  return {
    kind,
    start,
    end,
    inclusive: false,
    empty: false,
    block: undefined,
    visual: undefined,
    endAdjusted: false,
    numberedRegister: false,
    forced: undefined,
    cursorBefore,
  };
}

/** A closed fold is taken whole. */
function takeInFolds(vim: Editor, region: Draft, isForward: boolean): void {
  const { start, end, kind } = region;
  if (!isForward && kind !== 'lines') return;
  const first = closedFoldAt(vim, start.line);
  if (first) [start.line, start.col] = [first[0], 0];
  const last = end.col > 0 || region.inclusive || kind === 'lines' ? closedFoldAt(vim, end.line) : undefined;
  if (last) [end.line, end.col] = [last[1], vim.buffer.lines.get(last[1]).length];
}

/** Gives the region its screen columns, and moves its ends to the top left and bottom right corners. */
function shapeAsBlock(vim: Editor, region: Draft, repeatedWidth?: number): void {
  const { start, end } = region;
  const toLineEnd = vim.window.wantedScreenCol === MAX_COL;
  alignToChar(vim, end);
  const [left, last] = blockColumns(vim, start, repeatedWidth === undefined ? end : start);
  let right = toLineEnd ? 0 : repeatedWidth === undefined ? last : left + repeatedWidth - 1;
  for (let line = start.line; toLineEnd && line <= end.line; line++)
    right = Math.max(right, virtualSpanAt(vim, position(line, MAX_COL, start.extra)).end);
  region.kind = 'block';
  region.block = { left, right, toLineEnd };
  placeAtScreenCol(vim, end, right);
  placeAtScreenCol(vim, start, left);
}

function sizeOf(vim: Editor, { start, end, block }: Draft): SelectionSize {
  const { kind } = vim.visual;
  const lines = end.line - start.line + 1;
  if (vim.window.wantedScreenCol === MAX_COL) return { kind, lines, cells: MAX_COL };
  if (block) return { kind, lines, cells: block.right - block.left + 1 };
  const last = virtualSpanAt(vim, end).end;
  return { kind, lines, cells: lines > 1 ? last : last - virtualSpanAt(vim, start).start + 1 };
}

/** `:help exclusive-linewise` */
function backOffLineStart(vim: Editor, region: Draft): void {
  const { start, end } = region;
  const { lines } = vim.buffer;
  region.endAdjusted = true;
  end.line--;
  if (skipWhite(lines.get(start.line)) >= start.col) region.kind = 'lines';
  else if (lines.get(end.line) !== '') {
    end.col = lines.get(end.line).length - 1;
    region.inclusive = true;
  }
}

function finish(vim: Editor, region: Draft, operator: Bytes, keepsEnd: boolean): Draft {
  const { start, end, kind } = region;
  const lastText = vim.buffer.lines.get(end.line);
  const isAtLineEnd = end.col >= lastText.length;
  if (region.inclusive && !isAtLineEnd) end.col += charLength(lastText, end.col) - 1;
  region.empty =
    kind !== 'lines' && (!region.inclusive || (isAtLineEnd && isYank(operator))) && comparePositions(start, end) === 0;
  const endsAtLineStart = kind === 'chars' && !region.inclusive && end.col === 0 && end.line > start.line;
  if (endsAtLineStart && !keepsEnd && (!region.visual || vim.options.selection === 'old'))
    backOffLineStart(vim, region);
  vim.window.cursor = copyPosition(start);
  vim.window.wantsCursorCol = true;
  return region;
}

/** Moves the cursor so that the selection that `.` has started gets the size of the last one. */
function regrowSelection(vim: Editor, { kind, lines, cells }: SelectionSize): void {
  const { cursor, buffer } = vim.window;
  vim.visual.anchor = copyPosition(cursor);
  vim.visual.kind = kind;
  cursor.line = Math.min(cursor.line + lines - 1, buffer.lines.count);
  if (cells !== MAX_COL && kind !== 'v') return;
  setWantedScreenCol(vim, kind === 'v' && lines <= 1 && cells !== MAX_COL ? cursorScreenCol(vim) + cells - 1 : cells);
  toWantedScreenCol(vim);
}

/** Settles the ends of a selection that the user made. True if its last character is a line break. */
function settleSelection(vim: Editor, operator: Bytes): boolean {
  const { visual, window } = vim;
  if (visual.select && visual.kind === 'V' && operator !== 'd') {
    const isForward = comparePositions(visual.anchor, window.cursor) < 0;
    const [first, last] = isForward ? [visual.anchor, window.cursor] : [window.cursor, visual.anchor];
    first.col = 0;
    last.col = window.buffer.lines.get(last.line).length;
    visual.kind = 'v';
    return false;
  }
  if (visual.kind === 'V') visual.anchor.col = visual.anchor.extra = 0;
  return visual.kind === 'v' && makeSelectionInclusive(vim);
}

function takeInLineBreak(vim: Editor, region: Draft, operator: Bytes): void {
  region.inclusive = false;
  if (vim.options.selection === 'old' || LINE_OPERATORS.has(operator)) return;
  if (region.end.line < vim.buffer.lines.count) region.end = position(region.end.line + 1, 0);
}

export interface SelectionUse {
  readonly operator: Bytes;
  readonly cursorBefore: Position;
  /** The selection came from the motion of a waiting operator. */
  readonly motion?: Motion;
  readonly forced?: VisualKind;
}

/** Ends Visual mode. */
export function regionOfSelection(vim: Editor, { operator, cursorBefore, motion, forced }: SelectionUse): Draft {
  const { visual } = vim;
  const repeated = visual.isRepeat ? visual.repeated?.size : undefined;
  if (repeated) regrowSelection(vim, repeated);
  else rememberSelection(vim);
  const endsInBreak = !repeated && settleSelection(vim, operator);
  const region = draft(vim, visual.kind === 'V' ? 'lines' : 'chars', visual.anchor, cursorBefore);
  if (visual.kind === BLOCK) shapeAsBlock(vim, region, repeated?.cells);
  if (!repeated) visual.lastSize = sizeOf(vim, region);
  region.inclusive = !forced || forced === 'V' || isInclusive(motion, forced);
  region.visual = visual.kind;
  region.forced = forced;
  region.numberedRegister = motion?.numberedRegister;
  const isOnLineEnd = region.end.col >= vim.buffer.lines.get(region.end.line).length;
  if (region.kind === 'chars' && isOnLineEnd && (endsInBreak || !isVirtual(vim)))
    takeInLineBreak(vim, region, operator);
  visual.active = visual.isRepeat = false;
  return finish(vim, region, operator, false);
}

/** `:help o_v` */
function isInclusive(motion: Motion | undefined, forced: VisualKind | undefined): boolean {
  if (forced === 'v') return motion?.kind === 'exclusive';
  return motion?.kind === 'inclusive' || (forced === BLOCK && motion?.kind === 'lines');
}

/** The cursor is at one end, and `from` is where the operator was typed. */
export function regionOfMotion(
  vim: Editor,
  operator: Bytes,
  from: Position,
  motion: Motion,
  forced?: VisualKind,
): Draft {
  const { visual } = vim;
  const other = motion.start ?? from;
  if (visual.active || forced === BLOCK) {
    const selects = visual.active;
    if (!selects) [visual.active, visual.anchor] = [true, copyPosition(other)];
    if (forced === BLOCK) [visual.kind, visual.select, visual.reselects] = [BLOCK, false, false];
    const kind = selects ? 'exclusive' : motion.kind;
    const region = regionOfSelection(vim, { operator, cursorBefore: from, motion: { ...motion, kind }, forced });
    if (!selects) region.visual = undefined;
    return region;
  }
  const isForward = comparePositions(other, vim.window.cursor) < 0;
  const isLinewise = forced ? forced === 'V' : motion.kind === 'lines';
  const region = draft(vim, isLinewise ? 'lines' : 'chars', other, from);
  region.inclusive =
    motion.kind === 'lines' && forced !== 'v' ? modeState(vim).wasInclusive : isInclusive(motion, forced);
  region.forced = forced;
  region.numberedRegister = motion.numberedRegister;
  takeInFolds(vim, region, isForward);
  return finish(vim, region, operator, motion.keepsEnd ?? false);
}
