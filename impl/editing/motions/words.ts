// Words are runs of characters of one class (`:help word`). An empty line counts as a word too.
import { placeAtScreenCol } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { closedFoldAt } from '../../editor/folds.ts';
import { keywordSet } from '../../editor/word-at.ts';
import { plainLength } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar } from '../../text/characters.ts';
import { BLANK_CLASS, charClass, PUNCTUATION_CLASS, type CharSet } from '../../text/classes.ts';
import type { LineTree } from '../../text/line-tree.ts';
import { MAX_COL, position, type Position } from '../../text/position.ts';
import { codePointAt } from '../../text/utf8.ts';

/** Finds the runs of a buffer. The searches give `undefined` where the buffer has no more words. */
export class Words {
  readonly lines: LineTree;
  private readonly keywords: CharSet;

  constructor(
    vim: Editor,
    private readonly big: boolean,
  ) {
    this.lines = vim.buffer.lines;
    this.keywords = keywordSet(vim);
  }

  private classAt(text: Bytes, col: number): number {
    const byte = col < text.length ? text.charCodeAt(col) : 0;
    const isGraphic = byte > 0x20 && byte < 0x80;
    const kind = isGraphic ? PUNCTUATION_CLASS + this.keywords[byte] : charClass(codePointAt(text, col), this.keywords);
    return this.big && kind !== BLANK_CLASS ? PUNCTUATION_CLASS : kind;
  }

  /** The end of a line is blank. */
  isBlank({ line, col }: Position): boolean {
    return this.classAt(this.lines.get(line), col) === BLANK_CLASS;
  }

  /** The column just past the run that holds `col`. */
  runEnd(text: Bytes, col: number, kind = this.classAt(text, col)): number {
    const plain = plainLength(text);
    while (col < text.length && this.classAt(text, col) === kind) col += col + 1 < plain ? 1 : charLength(text, col);
    return col;
  }

  runStart(text: Bytes, col: number, kind = this.classAt(text, col)): number {
    for (let before; col > 0 && this.classAt(text, (before = previousChar(text, col))) === kind;) col = before;
    return col;
  }

  /** The first character that is not blank from a place on. */
  nonBlankFrom(line: number, col: number, takesEmptyLine: boolean): Position | undefined {
    for (const first = line; line <= this.lines.count; line++, col = 0) {
      const text = this.lines.get(line);
      col = this.runEnd(text, col, BLANK_CLASS);
      if (col < text.length || (text === '' && takesEmptyLine && line > first)) return position(line, col);
    }
    return undefined;
  }

  /** The last character before a place that is not blank, or an empty line above it. */
  nonBlankBefore(line: number, col: number): Position | undefined {
    for (const first = line; line >= 1; line--, col = MAX_COL) {
      const text = this.lines.get(line);
      col = this.runStart(text, Math.min(col, text.length), BLANK_CLASS);
      if (col > 0 || (text === '' && line < first)) return position(line, previousChar(text, col));
    }
    return undefined;
  }

  nextStart({ line, col }: Position): Position | undefined {
    return this.nonBlankFrom(line, this.runEnd(this.lines.get(line), col), true);
  }

  /** The end of the word at `from`, or if that is blank, of the next word. */
  endFrom(from: Position, takesEmptyLine: boolean): Position | undefined {
    const at = this.nonBlankFrom(from.line, from.col, takesEmptyLine);
    const text = at ? this.lines.get(at.line) : '';
    return at && position(at.line, previousChar(text, this.runEnd(text, at.col)));
  }

  previousStart({ line, col }: Position): Position | undefined {
    const at = this.nonBlankBefore(line, col);
    return at && position(at.line, this.runStart(this.lines.get(at.line), at.col));
  }

  previousEnd({ line, col }: Position): Position | undefined {
    return this.nonBlankBefore(line, this.runStart(this.lines.get(line), col));
  }

  get endOfBuffer(): Position {
    return position(this.lines.count, this.lines.get(this.lines.count).length);
  }

  /** Whether no character follows that at `at`. */
  isAtEnd({ line, col }: Position): boolean {
    const text = this.lines.get(line);
    return line === this.lines.count && col + charLength(text, col) >= text.length;
  }
}

const isAtStart = ({ line, col }: Position): boolean => line === 1 && col === 0;

/** The cursor, but in a closed fold the edge by which a motion leaves it. */
export function origin(vim: Editor, direction: 1 | -1): Position {
  const { cursor } = vim.window;
  const fold = closedFoldAt(vim, cursor.line);
  if (!fold) return position(cursor.line, cursor.col);
  const edge = position(fold[direction > 0 ? 1 : 0], 0);
  if (direction > 0) placeAtScreenCol(vim, edge, MAX_COL);
  return edge;
}

/** `w`. With `staysInLine`, as for an operator, the last word ends with its line. False if it began at the very end. */
export function forwardWord(vim: Editor, count: number, big = false, staysInLine = false): boolean {
  const words = new Words(vim, big);
  const { window } = vim;
  for (; count > 0; count--) {
    const from = origin(vim, 1);
    const next = words.nextStart(from);
    const { length } = words.lines.get(from.line);
    const isCut = staysInLine && count === 1 && next?.line !== from.line && from.line < words.lines.count;
    if (isCut) window.cursor = from.col < length ? position(from.line, length) : position(from.line + 1, 0);
    else window.cursor = next ?? words.endOfBuffer;
    if (!next) return !words.isAtEnd(from);
  }
  return true;
}

/** `e`. With `countsThisEnd`, the end of the word under the cursor is the first even if the cursor is on it. */
export function forwardWordEnd(vim: Editor, count: number, big = false, countsThisEnd = false): boolean {
  const words = new Words(vim, big);
  for (; count > 0; count--, countsThisEnd = false) {
    const from = origin(vim, 1);
    if (!countsThisEnd) from.col += charLength(words.lines.get(from.line), from.col);
    const end = words.endFrom(from, false);
    vim.window.cursor = end ?? words.endOfBuffer;
    if (!end) return false;
  }
  return true;
}

/** `b`. A count that is too large fails only where the buffer starts with an empty line. */
export function backwardWord(vim: Editor, count: number, big = false): boolean {
  const words = new Words(vim, big);
  const { window } = vim;
  for (; count > 0; count--) {
    if (isAtStart((window.cursor = origin(vim, -1)))) return false;
    window.cursor = words.previousStart(window.cursor) ?? position(1, 0);
    if (isAtStart(window.cursor) && words.lines.get(1) !== '') break;
  }
  return true;
}

/** `ge` */
export function backwardWordEnd(vim: Editor, count: number, big = false): boolean {
  const words = new Words(vim, big);
  const { window } = vim;
  window.cursor.extra = 0;
  for (; count > 0; count--) {
    if (isAtStart(window.cursor)) return false;
    const end = words.previousEnd(window.cursor);
    window.cursor = end ?? position(1, 0);
    if (!end) break;
  }
  return true;
}
