// `a(`, `i{` and the other objects between brackets.
import type { Editor } from '../../editor/editor.ts';
import { setJumpMark } from '../../editor/marks.ts';
import { backwardToChar, byteAt, forward, forwardToChar, Step } from '../../editor/stepping.ts';
import type { Motion } from '../../modes/key-table.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { LineTree } from '../../text/line-tree.ts';
import { comparePositions, copyPosition, type Position } from '../../text/position.ts';
import { ALL_PAIRS, findUnmatched, partnerOf } from '../motions/match-pair.ts';
import { isExclusive, SELECTED, selectionDirection } from './selecting.ts';

interface Block {
  readonly start: Position;
  readonly end: Position;
  /** The closing bracket is first in its line, so the object ends with a line break. */
  readonly endsLine: boolean;
}

const IN_CODE = { pairs: ALL_PAIRS };
const ANYWHERE = { pairs: ALL_PAIRS, ignoresQuotes: true };
const AHEAD = { ...ANYWHERE, direction: 1 } as const;

export function isInIndent(lines: LineTree, at: Position): boolean {
  return skipWhite(lines.get(at.line)) > at.col;
}

function blockFrom(vim: Editor, start: Position | undefined, open: Bytes): Block | undefined {
  const end = start && findUnmatched(vim, start, partnerOf(ALL_PAIRS, open)!.partner, IN_CODE);
  return end && { start, end, endsLine: false };
}

/** The `count`th block round `from`, or if there is none, after it. */
function findBlock(vim: Editor, from: Position, open: Bytes, count: number): Block | undefined {
  let start = findUnmatched(vim, from, open, ANYWHERE);
  const search = start ? ANYWHERE : AHEAD;
  start ??= findUnmatched(vim, from, open, AHEAD);
  while (start && --count > 0) start = findUnmatched(vim, start, open, search);
  return blockFrom(vim, start, open);
}

/** A closing bracket that is first in its line leaves that line out, and lines of white space above it too. */
function insideOf(lines: LineTree, { start: open, end: close }: Block): Block {
  const [start, end] = [copyPosition(open), copyPosition(close)];
  const endsLine = skipWhite(lines.get(close.line)) >= close.col;
  forwardToChar(lines, start);
  do {
    if (endsLine) end.col = 0;
  } while (backwardToChar(lines, end) === Step.Within && isInIndent(lines, end));
  return { start, end, endsLine };
}

/** In Visual mode, an inside that adds nothing to the selection gives way to that of the block round it. */
function innerBlock(vim: Editor, block: Block, open: Bytes, [first, last]: [Position, Position]): Block | undefined {
  const { lines } = vim.buffer;
  const inside = insideOf(lines, block);
  const addsText = comparePositions(inside.start, first) < 0 || comparePositions(inside.end, last) > 0;
  if (addsText || !vim.visual.active || comparePositions(inside.start, inside.end) === 0) return inside;
  const before = copyPosition(first);
  backwardToChar(lines, before);
  const outer = blockFrom(vim, findUnmatched(vim, before, open, IN_CODE), open);
  return outer && insideOf(lines, outer);
}

export function blockObject(vim: Editor, count: number, around: boolean, open: Bytes): Motion | false {
  const { window, visual } = vim;
  const { cursor } = window;
  const { lines } = window.buffer;
  const direction = selectionDirection(vim);
  const old: [Position, Position] = [direction > 0 ? visual.anchor : cursor, direction < 0 ? visual.anchor : cursor];
  const from = copyPosition(old[0]);
  if (direction === 0) {
    setJumpMark(vim);
    while (open === '{' && isInIndent(lines, from) && forward(lines, from) === Step.Within);
    if (byteAt(lines, from) === open) from.col++;
  }
  const outer = findBlock(vim, from, open, count);
  const block = around || !outer ? outer : innerBlock(vim, outer, open, old);
  if (!block) return false;
  const { start, end, endsLine } = block;
  window.cursor = end;
  if (visual.active) {
    if (isExclusive(vim)) forward(lines, end);
    if (endsLine && byteAt(lines, end) !== '') forward(lines, end);
    [visual.anchor, visual.kind] = [start, 'v'];
    return SELECTED;
  }
  if (endsLine) forwardToChar(lines, end);
  else if (comparePositions(start, end) <= 0) return { kind: 'inclusive', start };
  else window.cursor = copyPosition(start);
  return { kind: 'exclusive', start };
}
