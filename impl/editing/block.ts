// Where the columns of a block fall in one line.
import type { Editor } from '../editor/editor.ts';
import { findCell, type Cell } from '../editor/screen-columns.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength } from '../text/characters.ts';

export interface Columns {
  readonly left: number;
  readonly right: number;
}

/** A line cut at a block's edges. A Tab or a wide character can lie across either of them. */
export interface BlockCut {
  readonly text: Bytes;
  /** The bytes of the characters that touch the block. */
  readonly start: number;
  readonly end: number;
  /** The bytes of those that are wholly inside it. */
  readonly innerStart: number;
  readonly innerEnd: number;
  /** The cells by which the outer characters stick out. */
  readonly overLeft: number;
  readonly overRight: number;
  /** The cells between the end of a short line and the left edge. */
  readonly shortOfLeft: number;
  /** The cells that a short line lacks to reach past the right edge. */
  readonly shortOfRight: number;
  /** The widths of the characters on the two edges. */
  readonly firstWidth: number;
  readonly lastWidth: number;
}

function unbrokenCell(vim: Editor, text: Bytes, col: number, screenCol: number): Cell {
  const { options } = vim.window;
  const { linebreak } = options;
  options.linebreak = false;
  const cell = findCell(vim, vim.window, text, col, screenCol);
  options.linebreak = linebreak;
  return cell;
}

/** The character that covers a screen column, as if 'linebreak' were off. */
export const cellAt = (vim: Editor, text: Bytes, screenCol: number): Cell =>
  unbrokenCell(vim, text, Infinity, screenCol);

/** Likewise, the one that holds a byte. */
export const cellOfByte = (vim: Editor, text: Bytes, col: number): Cell => unbrokenCell(vim, text, col, Infinity);

export function cutBlock(vim: Editor, line: number, { left, right }: Columns): BlockCut {
  const text = vim.buffer.lines.get(line);
  const first = cellAt(vim, text, left);
  const last = cellAt(vim, text, right);
  const overLeft = first.width === 0 ? 0 : left - first.screenCol;
  const overRight = last.width === 0 ? 0 : last.screenCol + last.width - 1 - right;
  const end = last.col + charLength(text, last.col);
  const innerStart = overLeft > 0 ? first.col + charLength(text, first.col) : first.col;
  return {
    text,
    start: first.col,
    end,
    innerStart,
    innerEnd: Math.max(innerStart, overRight > 0 ? last.col : end),
    overLeft,
    overRight,
    shortOfLeft: first.width === 0 ? left - first.screenCol : 0,
    shortOfRight: last.width === 0 ? right + 1 - last.screenCol : 0,
    firstWidth: first.width,
    lastWidth: last.width,
  };
}

export const spaces = (count: number): Bytes => (count > 0 ? ' '.repeat(count) : '');
