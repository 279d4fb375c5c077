// `a"`, `i'` and the other objects between quotes, which lie within one line.
import { cursorLine } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import type { Motion } from '../../modes/key-table.ts';
import { isWhite, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { previousChar } from '../../text/characters.ts';
import { position } from '../../text/position.ts';
import { isExclusive, SELECTED, selectionDirection } from './selecting.ts';

/** Two columns, both included. */
type Range = readonly [first: number, last: number];

/** The quotes of a line. Any of them can open a string, but only one that is not escaped can close it. */
class Quotes {
  private readonly all: number[] = [];
  private readonly closing: number[] = [];

  constructor(text: Bytes, quote: Bytes, escapes: Bytes) {
    for (let col = 0, isEscaped = false; col < text.length; col++) {
      if (text[col] === quote) this.all.push(col);
      if (text[col] === quote && !isEscaped) this.closing.push(col);
      isEscaped = !isEscaped && escapes.includes(text[col]);
    }
  }

  has(first: number, last = first): boolean {
    return this.all.some((col) => col >= first && col <= last);
  }

  private openedAt(open: number | undefined): Range | undefined {
    const close = this.closing.find((col) => col > open!);
    return close === undefined ? undefined : [open!, close];
  }

  /** Going by the pairs from the start of the line. */
  private holding(at: number | undefined): Range | undefined {
    let string = this.openedAt(this.all[0]);
    while (string && string[1] < at!) string = this.openedAt(this.all.find((col) => col > string![1]));
    return string && string[0] <= at! ? string : undefined;
  }

  /** With no selection: the string that the cursor is in, or else the first. */
  around(at: number): Range | undefined {
    return this.has(at) ? this.holding(at) : this.openedAt(this.closing.findLast((col) => col < at) ?? this.all[0]);
  }

  /** The string that a selection grows into when its moving end is at `at`. */
  ahead(at: number, direction: number): Range | undefined {
    const next = direction > 0 ? this.all.find((col) => col > at) : this.all.findLast((col) => col < at);
    if (!this.has(at)) return this.holding(direction > 0 ? next : (next ?? 0));
    if (next === undefined) return direction < 0 && at === 0 ? [0, 0] : undefined;
    if (direction > 0) return this.openedAt(next) ?? [at, next];
    const open = this.closing.findLast((col) => col < next);
    return open === undefined ? [next, at] : [open, next];
  }
}

/** White space after the string, or if there is none, that before it. */
function withBlanks(text: Bytes, [open, close]: Range): Range {
  const last = skipWhite(text, close + 1) - 1;
  while (last === close && isWhite(text.charCodeAt(open - 1))) open--;
  return [open, last];
}

/** Under 'selection' exclusive a selection always grows forward. Its direction is 0 for one character. */
function selectedRange(vim: Editor, text: Bytes): { range: Range; direction: number } {
  const direction = selectionDirection(vim);
  const ends = [vim.window.cursor.col, direction === 0 ? vim.window.cursor.col : vim.visual.anchor.col];
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  if (direction === 0 || !isExclusive(vim)) return { range: [first, last], direction };
  return { range: [first, previousChar(text, last)], direction: Math.sign(previousChar(text, last) - first) };
}

export function quoteObject(vim: Editor, count: number, around: boolean, quote: Bytes): Motion | false {
  const { window, visual } = vim;
  const { line, col, extra } = window.cursor;
  if (visual.active && visual.anchor.line !== line) return false;
  const text = cursorLine(vim);
  const quotes = new Quotes(text, quote, window.buffer.options.quoteescape);
  const { range, direction } = selectedRange(vim, text);
  const string = direction === 0 ? quotes.around(col) : quotes.ahead(col, direction);
  // Failing turns an exclusive selection of one character forward.
  if (!string && direction === 0 && selectionDirection(vim) < 0)
    [visual.anchor, window.cursor] = [window.cursor, visual.anchor];
  if (!string) return false;
  const wasInside = direction !== 0 && quotes.has(range[0] - 1) && quotes.has(range[1] + 1);
  const takesQuotes = around || count > 1 || wasInside;
  const [open, close] = around ? withBlanks(text, string) : string;
  const start = position(line, takesQuotes ? open : open + 1, extra);
  const past = takesQuotes ? close + 1 : close;
  if (!visual.active) {
    window.cursor = position(line, past, takesQuotes ? 0 : extra);
    return { kind: past === text.length ? 'inclusive' : 'exclusive', start };
  }
  // A selection that already reaches a quote keeps its anchor, and so comes to span several strings.
  const reachesQuote = quotes.has(range[0] - Number(direction > 0), range[1] + Number(direction < 0));
  const keepsAnchor = direction !== 0 && reachesQuote && (!wasInside || (direction > 0 && quotes.has(...range)));
  const end = position(line, isExclusive(vim) ? past : previousChar(text, past));
  if (!keepsAnchor) visual.anchor = direction < 0 ? end : start;
  else if (direction > 0) visual.anchor.col = range[0];
  window.cursor = direction < 0 ? start : end;
  if (visual.kind === 'V') visual.kind = 'v';
  return SELECTED;
}
