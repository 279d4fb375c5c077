// How many rows of a window its lines take.
import type { Bytes } from '../text/bytes.ts';
import type { Editor } from './editor.ts';
import { closedFoldAt, mayHaveFolds } from './folds.ts';
import { firstRowWidth, laterRowWidth, lineWidth } from './screen-columns.ts';
import type { Window } from './window.ts';

/** No character but a Tab takes more cells than this for each of its bytes. */
const MAX_CELLS_PER_BYTE = 4;
const CACHE_SIZE = 64;
const IRREGULAR = /[^ -~]/g;

/** For lines seen lately, how many of their bytes may take more than one cell. */
const cachedTexts: Bytes[] = new Array<Bytes>(CACHE_SIZE).fill('');
const cachedCounts = new Int32Array(CACHE_SIZE);

function irregularBytes(line: number, text: Bytes): number {
  const slot = line & (CACHE_SIZE - 1);
  if (cachedTexts[slot] !== text) {
    let count = 0;
    for (IRREGULAR.lastIndex = 0; IRREGULAR.test(text);) count++;
    cachedTexts[slot] = text;
    cachedCounts[slot] = count;
  }
  return cachedCounts[slot];
}

/** A view of a window as a stack of items: a line, or a closed fold. Good until the text or an option changes. */
export class ScreenRows {
  readonly height: number;
  readonly lastLine: number;
  readonly hasFolds: boolean;
  private readonly width: number;
  private readonly widestByte: number;

  constructor(
    private readonly vim: Editor,
    readonly window: Window = vim.window,
  ) {
    const { lines, options } = window.buffer;
    this.height = window.height;
    this.lastLine = lines.count;
    this.hasFolds = mayHaveFolds(vim, window);
    this.width = firstRowWidth(window);
    this.widestByte = options.vartabstop === '' ? Math.max(options.tabstop, MAX_CELLS_PER_BYTE) : this.width;
  }

  /** The first line of the item that holds `line`. */
  first(line: number): number {
    return this.hasFolds ? (closedFoldAt(this.vim, line, this.window)?.[0] ?? line) : line;
  }

  last(line: number): number {
    return this.hasFolds ? (closedFoldAt(this.vim, line, this.window)?.[1] ?? line) : line;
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
    if (text.length < width && text.length + irregularBytes(line, text) * this.widestByte < width) return 1;
    const showsEnd = window.options.list && (window.options.listchars || vim.options.listchars).includes('eol:');
    const cells = lineWidth(vim, text, window) + (showsEnd ? 1 : 0);
    if (width <= 0) return text === '' ? 1 : Infinity;
    return cells <= width ? 1 : Math.ceil((cells - width) / laterRowWidth(vim, window)) + 1;
  }

  /** The first line that does not fit below `top`, and the rows that are left over. */
  bottom(top = this.window.topLine): { below: number; emptyRows: number } {
    let used = 0;
    let below = top;
    for (let rows; used + (rows = this.rows(below)) <= this.height; below = this.last(below) + 1) used += rows;
    return { below, emptyRows: used === 0 ? 0 : this.height - used };
  }

  /** The rows of lines `from` up to but without `to`. */
  between(from: number, to: number): number {
    let rows = 0;
    for (let line = from; line < to; line = this.last(line) + 1) rows += this.rows(line);
    return rows;
  }
}
