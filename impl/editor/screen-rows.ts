// How many rows of a window its lines take.
import type { Editor } from './editor.ts';
import { closedFoldAt, mayHaveFolds } from './folds.ts';
import { firstRowWidth, laterRowWidth, lineWidth, surelyFits } from './screen-columns.ts';
import type { Window } from './window.ts';

/** A view of a window as a stack of items: a line, or a closed fold. Good until the text or an option changes. */
export class ScreenRows {
  readonly height: number;
  readonly lastLine: number;
  readonly hasFolds: boolean;
  /** The rows that 'scrolloff' wants above and below the cursor, and the least that 'scrolljump' lets it scroll. */
  readonly context: number;
  readonly jump: number;
  private readonly width: number;

  constructor(
    private readonly vim: Editor,
    readonly window: Window = vim.window,
  ) {
    const { lines } = window.buffer;
    this.height = window.height;
    this.lastLine = lines.count;
    this.hasFolds = mayHaveFolds(vim, window);
    const { scrolloff, scrolljump } = vim.options;
    this.context = window.options.scrolloff >= 0 ? window.options.scrolloff : scrolloff;
    this.jump = scrolljump >= 0 ? scrolljump : Math.trunc((window.height * -scrolljump) / 100);
    this.width = firstRowWidth(window);
  }

  /** The first line of the item that holds `line`. */
  first(line: number): number {
    return this.hasFolds ? (closedFoldAt(this.vim, line, this.window)?.[0] ?? line) : line;
  }

  last(line: number): number {
    return this.hasFolds ? (closedFoldAt(this.vim, line, this.window)?.[1] ?? line) : line;
  }

  /** The first line of the item that is `count` items below that of `line`, or above it. It stops at the ends. */
  step(line: number, count: number): number {
    if (!this.hasFolds) return Math.max(1, Math.min(line + count, this.lastLine));
    for (; count > 0 && this.last(line) < this.lastLine; count--) line = this.last(line) + 1;
    for (; count < 0 && this.first(line) > 1; count++) line = this.first(line) - 1;
    return this.first(Math.min(line, this.lastLine));
  }

  /** How many items lie in the lines `from` up to but without `to`. Past a screenful it may stop counting. */
  items(from: number, to: number): number {
    if (!this.hasFolds) return to - from;
    let count = 0;
    for (let line = from; line < to && count <= this.height + 1; line = this.last(line) + 1) count++;
    return count;
  }

  /** The highest line that can be at the top with all down to `line` in `room` rows. */
  topEndingAt(line: number, room = this.height): number {
    let top = this.first(line);
    for (room -= this.rows(top); (room -= this.rows(top - 1)) >= 0;) top = this.first(top - 1);
    return top;
  }

  isFolded(line: number): boolean {
    return this.hasFolds && closedFoldAt(this.vim, line, this.window) !== undefined;
  }

  /** The rows of the item that holds `line`, at most the window's. Outside the buffer it is Infinity. */
  rows(line: number): number {
    if (line < 1 || line > this.lastLine) return Infinity;
    return this.isFolded(line) ? 1 : Math.min(this.textRows(line), this.height);
  }

  textRows(line: number): number {
    const { vim, window, width } = this;
    if (!window.options.wrap) return 1;
    const text = window.buffer.lines.get(line);
    if (surelyFits(window.buffer, text, width)) return 1;
    const showsEnd = window.options.list && (window.options.listchars || vim.options.listchars).includes('eol:');
    const cells = lineWidth(vim, text, window) + (showsEnd ? 1 : 0);
    if (width <= 0) return text === '' ? 1 : Infinity;
    return cells <= width ? 1 : Math.ceil((cells - width) / laterRowWidth(vim, window)) + 1;
  }

  /** The first line that does not fit below `top`, and the rows that are left over. */
  bottom(top = this.window.topLine): { below: number; emptyRows: number } {
    const { forcedBottom: forced, buffer, cursor } = this.window;
    const limit =
      forced?.top === top && forced.line === cursor.line && forced.tick === buffer.changedTick ? forced.line : Infinity;
    let used = 0;
    let below = top;
    for (let rows; below <= limit && used + (rows = this.rows(below)) <= this.height; below = this.last(below) + 1)
      used += rows;
    return { below, emptyRows: used === 0 ? 0 : this.height - used };
  }

  /** The rows of lines `from` up to but without `to`. */
  between(from: number, to: number): number {
    let rows = 0;
    for (let line = from; line < to; line = this.last(line) + 1) rows += this.rows(line);
    return rows;
  }
}
