// `a"`, `i'` and the other objects between quotes, which lie within one line.
import { cursorLine } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { backward, forward, Step } from '../../editor/stepping.ts';
import type { Motion } from '../../modes/key-table.ts';
import { isWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar } from '../../text/characters.ts';
import { position } from '../../text/position.ts';
import { isExclusive, SELECTED, selectionDirection } from './selecting.ts';

type Pair = [open: number, close: number];

class QuotedLine {
  constructor(
    readonly text: Bytes,
    private readonly quote: Bytes,
    private readonly escapes: Bytes,
  ) {}

  isQuote(col: number): boolean {
    return this.text[col] === this.quote;
  }

  /** The first quote from `col` on, or -1. */
  next(col: number, heedsEscapes: boolean): number {
    const { text } = this;
    for (; col < text.length; col += charLength(text, col) || 1) {
      if (heedsEscapes && this.escapes.includes(text[col])) col++;
      else if (this.isQuote(col)) return col;
    }
    return -1;
  }

  /** The last quote before `col`, or -1. */
  previous(col: number, heedsEscapes: boolean): number {
    while (col > 0) {
      col = previousChar(this.text, col);
      let escapes = 0;
      while (heedsEscapes && col > escapes && this.escapes.includes(this.text[col - escapes - 1])) escapes++;
      if (escapes % 2 === 1) col -= escapes;
      else if (this.isQuote(col)) return col;
    }
    return this.isQuote(0) && col === 0 ? 0 : -1;
  }

  closing(open: number): Pair | undefined {
    const close = open < 0 ? -1 : this.next(open + 1, true);
    return close < 0 ? undefined : [open, close];
  }

  /** Pairs up the quotes from the start of the line, to find the string that holds `col`. */
  holding(col: number): Pair | undefined {
    let pair = this.closing(this.next(0, false));
    while (pair && pair[1] < col) pair = this.closing(this.next(pair[1] + 1, false));
    return pair && pair[0] <= col ? pair : undefined;
  }

  /** For a selection whose moving end is on a quote: the string after it, or before it. */
  beyond(col: number, direction: number): Pair | undefined {
    if (direction > 0) {
      const open = this.next(col + 1, false);
      return open < 0 ? undefined : (this.closing(open) ?? [col, open]);
    }
    const close = this.previous(col, false);
    if (close < 0) return undefined;
    const open = this.previous(close, true);
    return open < 0 ? [close, col] : [open, close];
  }

  find(col: number, direction: number): Pair | undefined {
    if (this.isQuote(col)) return direction === 0 ? this.holding(col) : this.beyond(col, direction);
    if (direction > 0) return this.holding(this.next(col, false));
    if (direction < 0) return this.holding(Math.max(0, this.previous(col, false)));
    const open = this.previous(col, true);
    return this.closing(open < 0 ? this.next(0, false) : open);
  }

  withBlanks([open, close]: Pair): Pair {
    const { text } = this;
    if (!isWhite(text.charCodeAt(close + 1))) while (isWhite(text.charCodeAt(open - 1))) open--;
    while (isWhite(text.charCodeAt(close + 1))) close++;
    return [open, close];
  }
}

function swapEnds({ visual, window }: Editor): void {
  [visual.anchor, window.cursor] = [window.cursor, visual.anchor];
}

/** Takes the extra character off a selection under 'selection' exclusive, and gives the way to put it back. */
function trimExclusive(vim: Editor): { wasReversed: boolean; undo(): void } {
  const { lines } = vim.buffer;
  const direction = isExclusive(vim) ? selectionDirection(vim) : 0;
  if (direction !== 0) backward(lines, direction > 0 ? vim.window.cursor : vim.visual.anchor);
  const wasReversed = direction < 0 && selectionDirection(vim) !== 0;
  if (wasReversed) swapEnds(vim);
  return {
    wasReversed,
    undo(): void {
      if (direction !== 0) forward(lines, vim.window.cursor);
      if (wasReversed) swapEnds(vim);
    },
  };
}

export function quoteObject(vim: Editor, count: number, around: boolean, quote: Bytes): Motion | false {
  const { window, visual } = vim;
  const { lines, options } = window.buffer;
  if (visual.active && visual.anchor.line !== window.cursor.line) return false;
  const line = new QuotedLine(cursorLine(vim), quote, options.quoteescape);
  const { col } = window.cursor;
  const trimmed = trimExclusive(vim);
  const { cursor } = window;
  const { anchor } = visual;
  const direction = selectionDirection(vim);
  const [low, high] = direction > 0 ? [anchor.col, cursor.col] : [cursor.col, anchor.col];
  const wasInside = direction !== 0 && line.isQuote(low - 1) && high < line.text.length && line.isQuote(high + 1);
  const holdsQuote = direction !== 0 && line.text.slice(low, high + 1).includes(quote);
  const pair = line.find(col, direction);
  if (!pair) {
    trimmed.undo();
    return false;
  }
  const [open, close] = around ? line.withBlanks(pair) : pair;
  const start = position(cursor.line, !around && count < 2 && !wasInside ? open + 1 : open, cursor.extra);
  cursor.col = close;
  const reachesLineEnd = (around || count > 1 || wasInside) && forward(lines, cursor) === Step.AtLineEnd;
  if (!visual.active) return { kind: reachesLineEnd ? 'inclusive' : 'exclusive', start };
  const isOutsideString = (edge: number, outward: number): boolean =>
    wasInside || (!holdsQuote && !line.isQuote(edge) && !line.isQuote(edge + outward));
  if (direction >= 0) {
    if (direction === 0 || (!holdsQuote && isOutsideString(anchor.col, -1))) visual.anchor = start;
    if (!isExclusive(vim)) backward(lines, cursor);
  } else {
    if (isOutsideString(anchor.col, 1)) {
      backward(lines, cursor);
      visual.anchor = cursor;
    }
    window.cursor = start;
  }
  if (visual.kind === 'V') visual.kind = 'v';
  return SELECTED;
}
