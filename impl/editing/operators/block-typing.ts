// What `I`, `A` and `c` on a block copy to its other lines (`:help v_b_I`). Vim does not replay the keys: it takes what
// the first line has gained at the block's edge, which is other text than was typed where the cursor moved meanwhile.
import type { Editor } from '../../editor/editor.ts';
import { tabStopsOf } from '../../editor/screen-columns.ts';
import type { Region } from '../../modes/key-table.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { Position } from '../../text/position.ts';
import { cutBlock, spaces, type BlockCut } from '../block.ts';
import { indentWidth } from '../indent.ts';
import { screenColAt } from '../virtual-space.ts';

export type Block = NonNullable<Region['block']>;

/** The text for the other lines, and the edge of `block` that it goes to. */
export interface Copy {
  readonly text: Bytes;
  readonly block: Block;
  readonly side: 'left' | 'right';
  /** Where the cursor ends up in the first line. */
  readonly cursorCol: number;
}

/** The bytes by which the part of a line from `from` on is longer than `oldLength`. */
const gainAt = (text: Bytes, from: number, oldLength: number): Bytes =>
  text.slice(from, Math.max(from, text.length - oldLength));

/** For `c`. A new indent before `col` is no part of it. */
export function changedText(before: Bytes, after: Bytes, col: number): Bytes {
  const reindented = col > skipWhite(before) ? skipWhite(after) - skipWhite(before) : 0;
  return gainAt(after, col + reindented, before.length - col);
}

/** Where text after the block is read from: a character that the edge cuts gives its last byte to it. */
const readingEnd = ({ end, overRight }: BlockCut): number => end - Math.min(1, overRight);

/** `before` is the first line as Insert mode found it, and `begun` where the typing began. */
export function copyOf(vim: Editor, region: Region, appends: boolean, before: BlockCut, begun: Position): Copy {
  const { line, col } = region.start;
  const block = region.block!;
  const text = vim.buffer.lines.get(line);
  const stops = tabStopsOf(vim.buffer);
  const isIndented = before.start > skipWhite(before.text) && skipWhite(text) > skipWhite(before.text);
  const isElsewhere = begun.line === line && (appends ? begun.col <= col : begun.col > before.start);
  if (isElsewhere && !isIndented && !block.toLineEnd) {
    const left = screenColAt(vim, begun);
    const oldLength = before.text.length - before.start - (left - block.left);
    const moved = { ...block, left, right: Math.max(left, block.right) };
    return { text: gainAt(text, begun.col, oldLength), block: moved, side: 'left', cursorCol: begun.col };
  }
  const cursorCol = begun.line === line ? Math.min(col, begun.col) : col;
  const grown = indentWidth(text, stops) - indentWidth(before.text, stops);
  const shift = isIndented ? grown : 0;
  const [side, edge] = appends ? (['right', before.end] as const) : (['left', before.start] as const);
  const after = cutBlock(vim, line, { left: block.left + shift, right: block.right + shift });
  const shifted = edge + (isIndented || (appends && grown > 0) ? skipWhite(text) - skipWhite(before.text) : 0);
  const from = block.toLineEnd ? shifted : appends ? readingEnd(after) : after.start;
  // For each byte that the block now holds less, as when a Tab has come to cover it, one more is copied.
  const lost = appends && !block.toLineEnd ? Math.max(0, before.end - before.start - (after.end - after.start)) : 0;
  const oldLength = before.text.length - edge - lost;
  return { text: oldLength < 0 ? '' : gainAt(text, from, oldLength), block, side, cursorCol };
}

/** A line in two parts, of which the first ends with the copy. A Tab that lies across the edge is split. */
type Halves = [head: Bytes, tail: Bytes];

function atCell(text: Bytes, col: number, into: number, width: number, copy: Bytes): Halves {
  const splitsTab = into > 0 && text[col] === '\t';
  const rest = splitsTab ? spaces(width - into) : '';
  return [text.slice(0, col) + spaces(into) + copy + rest, text.slice(splitsTab ? col + 1 : col)];
}

/** `undefined` for a line that does not reach the left edge. One that does not reach the right edge is padded. */
export function lineWithCopy(cut: BlockCut, { text: copy, side, block }: Copy): Halves | undefined {
  const { text, start, end, overRight, lastWidth } = cut;
  if (side === 'left') return cut.shortOfLeft > 0 ? undefined : atCell(text, start, cut.overLeft, cut.firstWidth, copy);
  if (overRight > 0)
    return atCell(text, cut.innerStart === end ? start : cut.innerEnd, lastWidth - overRight, lastWidth, copy);
  return [text.slice(0, end) + spaces(block.toLineEnd ? 0 : cut.shortOfRight) + copy, text.slice(end)];
}
