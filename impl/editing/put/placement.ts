// What a put is asked to do, and what each shape of text reports back.
import type { Editor } from '../../editor/editor.ts';
import type { VisualKind } from '../../editor/visual-state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { previousChar } from '../../text/characters.ts';
import { position, type Position } from '../../text/position.ts';
import { indentOf, keepsHashLeft, setIndent } from '../indent.ts';

export interface PutOptions {
  readonly before?: boolean;
  readonly count?: number;
  /** Where the cursor ends, if not at the start of the text: just after it as with `gp`, or in its last line. */
  readonly cursor?: 'after' | 'last-line';
  /** `]p` */
  readonly matchesIndent?: boolean;
  /** `zp` */
  readonly unpadded?: boolean;
  /** As whole lines, whatever the kind of the register. */
  readonly asLines?: boolean;
  /** The selection that has just been deleted to make room. */
  readonly replaces?: Replaced;
}

export interface Replaced {
  readonly kind: VisualKind;
  readonly lastLine: number;
  /** Whole lines go below this place, where that is not the cursor. */
  readonly linesBelow?: Position;
}

/** Where text has gone. */
export interface Placement {
  /** `'[` and `']`. */
  readonly start: Position;
  readonly end: Position;
  readonly cursor: Position;
  readonly addedLines: number;
}

export function repeated(vim: Editor, lines: readonly Bytes[], count = 1): readonly Bytes[] {
  vim.budget.checkItems(lines.length * count);
  return count === 1 ? lines : new Array<readonly Bytes[]>(count).fill(lines).flat();
}

/**
 * Moves the lines by as much as gives the first that is not empty the wanted indent. Copies of `copyLength` lines
 * count as put in front of each other, so that line is looked for in the last copy first.
 */
export function matchIndent(
  vim: Editor,
  first: number,
  last: number,
  wanted: number,
  copyLength = last - first + 1,
): void {
  const { window, buffer } = vim;
  const { cursor } = window;
  let shift: number | undefined;
  for (let end = last; end >= first; end -= copyLength) {
    for (let line = end - copyLength + 1; line <= end; line++) {
      const text = buffer.lines.get(line);
      if (text === '' || (text[0] === '#' && keepsHashLeft(buffer))) continue;
      window.cursor = position(line, 0);
      shift ??= wanted - indentOf(vim);
      setIndent(vim, Math.max(0, indentOf(vim) + shift), { quiet: true });
    }
  }
  window.cursor = cursor;
}

/** The last character of a piece that begins a line, once that line's indent has grown by `grown` bytes. */
export function lastCharOf(piece: Bytes, grown: number): number {
  return piece.length + grown > 1 ? (piece === '' ? -1 : previousChar(piece, piece.length)) + grown : 0;
}
