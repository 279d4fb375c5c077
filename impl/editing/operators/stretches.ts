// A region as the part that it takes of each line, for the operators that rewrite text where it stands.
import type { Editor } from '../../editor/editor.ts';
import { backward } from '../../editor/stepping.ts';
import type { Region } from '../../modes/key-table.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, charStart } from '../../text/characters.ts';
import { copyPosition, type Position } from '../../text/position.ts';
import { cutBlock } from '../block.ts';

/** Whole characters of the line `text`: the bytes `from` up to but without `to`. */
export interface Stretch {
  readonly line: number;
  readonly text: Bytes;
  readonly from: number;
  readonly to: number;
}

/** Both are inside. */
export interface Corners {
  readonly start: Position;
  readonly end: Position;
  readonly block?: Region['block'];
}

/** The first and the last character of the region. Whole lines run from the first column to their last byte. */
export function cornersOf(vim: Editor, { kind, start, end, inclusive, block }: Region): Corners {
  const { lines } = vim.buffer;
  const corners = { start: copyPosition(start), end: copyPosition(end), block };
  if (kind === 'lines') {
    corners.start.col = 0;
    corners.end.col = Math.max(0, lines.get(end.line).length - 1);
  } else if (kind === 'chars' && !inclusive) backward(lines, corners.end);
  return corners;
}

function stretchIn(vim: Editor, { start, end, block }: Corners, line: number): Stretch {
  if (block) {
    const { text, innerStart, innerEnd } = cutBlock(vim, line, block);
    return { line, text, from: innerStart, to: innerEnd };
  }
  const text = vim.buffer.lines.get(line);
  const from = line === start.line ? Math.min(start.col, text.length) : 0;
  const last = line === end.line && end.col < text.length ? charStart(text, end.col) : text.length;
  return { line, text, from, to: line === end.line && end.col < from ? from : last + charLength(text, last) };
}

/** An empty region in the first column has its end in the line above, and then stands for all of its own line. */
export function* stretchesOf(vim: Editor, corners: Corners): Generator<Stretch> {
  let { line } = corners.start;
  do yield stretchIn(vim, corners, line);
  while (++line <= corners.end.line);
}

/** Where `count` characters from `col` on end, and how many of them the line lacks. */
export function reachOf(text: Bytes, col: number, count: number): { to: number; lacking: number } {
  for (; count > 0 && col < text.length; count--) col += charLength(text, col);
  return { to: col, lacking: count };
}

/** The line with `part` in place of the stretch. */
export const rewritten = ({ text, from, to }: Stretch, part: Bytes): Bytes =>
  text.slice(0, from) + part + text.slice(to);
