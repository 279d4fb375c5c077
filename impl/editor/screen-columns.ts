// Where a window shows the characters of a line, with all the options that bear on it.
import { isWhite, plainEnd, plainLength, skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength } from '../text/characters.ts';
import { MAX_COL, type Position } from '../text/position.ts';
import { codePointAt } from '../text/utf8.ts';
import {
  charWidth,
  codePointWidth,
  displayWidth,
  isPrintableCodePoint,
  screenColOf,
  type TabStops,
  withCells,
} from '../text/width.ts';
import type { Buffer } from './buffer.ts';
import type { Editor } from './editor.ts';
import type { Window } from './window.ts';

const TAB = 0x09;
/** No character but a Tab takes more cells than this for each of its bytes. */
const MAX_CELLS_PER_BYTE = 4;
const MIN_BREAK_INDENT_ROOM = 20;

/** The first and last screen columns of a character. */
export interface Span {
  start: number;
  end: number;
}

/** A character that a walk along a line stopped at. */
export interface Cell {
  col: number;
  screenCol: number;
  /** 0 at the end of the line. */
  width: number;
  /** The part of `width` that is filler before the character: 'showbreak', or a cell too narrow for a wide one. */
  lead: number;
}

export function tabStopsOf(buffer: Buffer): TabStops {
  const { vartabstop, tabstop } = buffer.options;
  return withCells(vartabstop === '' || vartabstop === '0' ? tabstop : vartabstop.split(',').map(Number), buffer.cells);
}

function numberColumnWidth({ options, buffer, height }: Window): number {
  if (!options.number && !options.relativenumber) return 0;
  const largest = options.number ? buffer.lines.count : height;
  return Math.max(String(largest).length + 1, options.numberwidth);
}

/** The cells left of the text: line numbers, and the fold and sign columns. */
export function marginWidth(window: Window): number {
  const { foldcolumn, signcolumn } = window.options;
  return numberColumnWidth(window) + foldcolumn + (signcolumn === 'yes' ? 2 : 0);
}

/** The cells for text in the first screen row of a line. */
export function firstRowWidth(window: Window): number {
  return window.width - marginWidth(window);
}

/** The same in its other rows (`:help cpo-n`). */
export function laterRowWidth(vim: Editor, window: Window): number {
  return firstRowWidth(window) + (vim.options.cpoptions.includes('n') ? numberColumnWidth(window) : 0);
}

export function showBreakOf(vim: Editor, window: Window): Bytes {
  const local = window.options.showbreak;
  return local === 'NONE' ? '' : local || vim.options.showbreak;
}

function breakIndentOf(vim: Editor, window: Window, text: Bytes): number {
  const settings = window.options.breakindentopt;
  const setting = (name: string, fallback: number): number =>
    Number(new RegExp(`${name}:(-?\\d+)`).exec(settings)?.[1] ?? fallback);
  const firstRow = firstRowWidth(window);
  const laterRow = laterRowWidth(vim, window);
  const indent = setting('column', 0) || screenColOf(text, skipWhite(text), tabStopsOf(window.buffer));
  const showBreak = settings.includes('sbr') ? displayWidth(showBreakOf(vim, window), 8) : 0;
  const wanted = indent + setting('shift', 0) + laterRow - firstRow - showBreak;
  return Math.max(0, Math.min(wanted, laterRow - setting('min', MIN_BREAK_INDENT_ROOM)));
}

/** How far into its screen row `screenCol` lies, and how many cells that row has. */
function placeInRow(vim: Editor, window: Window, screenCol: number): [offset: number, rowWidth: number] {
  const first = firstRowWidth(window);
  const later = laterRowWidth(vim, window);
  return screenCol < first || later <= 0 ? [screenCol, first] : [(screenCol - first) % later, later];
}

function plainWidth(vim: Editor, window: Window, text: Bytes, col: number, screenCol: number): number {
  const showsTabAsControl =
    text.charCodeAt(col) === TAB &&
    window.options.list &&
    !(window.options.listchars || vim.options.listchars).includes('tab:');
  return showsTabAsControl
    ? codePointWidth(TAB, vim.cells)
    : charWidth(text, col, screenCol, tabStopsOf(window.buffer));
}

/** With 'linebreak', the last break character before a word that does not fit stretches to the end of the row. */
function stretchedWidth(vim: Editor, window: Window, text: Bytes, cell: Cell): number | undefined {
  const breaksAt = (at: number): boolean => at < text.length && vim.options.breakat.includes(text[at]);
  if (!breaksAt(cell.col) || breaksAt(cell.col + 1)) return undefined;
  const [offset, rowWidth] = placeInRow(vim, window, cell.screenCol);
  const room = rowWidth - offset;
  let used = cell.width;
  for (let last = cell.col, at = last + 1; at < text.length; last = at, at += charLength(text, at)) {
    if (!breaksAt(at) && last !== cell.col && breaksAt(last)) break;
    used += plainWidth(vim, window, text, at, cell.screenCol + used - cell.width);
    if (used > room) return room;
  }
  return undefined;
}

function addRowLead(vim: Editor, window: Window, text: Bytes, cell: Cell): void {
  const showBreak = displayWidth(showBreakOf(vim, window), 8);
  const lead = showBreak + (window.options.breakindent ? breakIndentOf(vim, window, text) : 0);
  if (lead === 0 || cell.screenCol === 0) return;
  const [offset, rowWidth] = placeInRow(vim, window, cell.screenCol);
  if (offset === 0 || cell.lead > 0) {
    cell.width += lead;
    cell.lead += lead;
  } else if (offset + cell.width > rowWidth) {
    const overflow = offset + cell.width - rowWidth;
    cell.width += Math.ceil(overflow / Math.max(1, rowWidth - lead)) * lead;
  }
}

function measureCell(vim: Editor, window: Window, text: Bytes, cell: Cell): void {
  cell.width = plainWidth(vim, window, text, cell.col, cell.screenCol);
  cell.lead = 0;
  if (!window.options.wrap) return;
  const stretched = window.options.linebreak ? stretchedWidth(vim, window, text, cell) : undefined;
  if (stretched !== undefined) cell.width = stretched;
  else if (cell.width === 2 && text.charCodeAt(cell.col) >= 0xc0) {
    const [offset, rowWidth] = placeInRow(vim, window, cell.screenCol);
    if (offset === rowWidth - 1) [cell.width, cell.lead] = [3, 1];
  }
  addRowLead(vim, window, text, cell);
}

/** No option puts cells between the characters of a line. */
export function hasNoFiller(vim: Editor, { options }: Window): boolean {
  return !options.linebreak && !options.breakindent && options.showbreak === '' && vim.options.showbreak === '';
}

/** Moves `cell` over printable ASCII, and tells whether `col` or `screenCol` lies in that. */
function passPlain(text: Bytes, cell: Cell, col: number, screenCol: number): boolean {
  const from = cell.col;
  const end = from === 0 ? plainLength(text) : plainEnd(text, from);
  let passed = Math.max(0, Math.min(col - from, screenCol - cell.screenCol, end - from));
  const isThere = from + passed < end;
  // What follows may combine with the last plain character.
  if (!isThere && passed > 0 && end < text.length && text.charCodeAt(end) >= 0xcc) passed--;
  cell.col += passed;
  cell.screenCol += passed;
  cell.width = 1;
  cell.lead = 0;
  return isThere;
}

/** The first character that holds byte `col` or covers `screenCol`, or else the end of the line. */
export function findCell(vim: Editor, window: Window, text: Bytes, col: number, screenCol: number): Cell {
  const isBare = hasNoFiller(vim, window);
  const cell = { col: 0, screenCol: 0, width: 1, lead: 0 };
  while (cell.col < text.length) {
    if (isBare && text.charCodeAt(cell.col) < 0x7f && passPlain(text, cell, col, screenCol)) return cell;
    if (cell.col === text.length) break;
    measureCell(vim, window, text, cell);
    const next = cell.col + charLength(text, cell.col);
    if (next > col || cell.screenCol + cell.width > screenCol) return cell;
    cell.col = next;
    cell.screenCol += cell.width;
  }
  cell.width = cell.lead = 0;
  return cell;
}

/** A quick test that a line is narrower than `width`. It may say no to one that is. */
export function surelyFits({ options }: Buffer, text: Bytes, width: number): boolean {
  const tabCells = options.vartabstop === '' ? options.tabstop : width;
  let cells = text.length;
  for (let at = cells < width ? plainLength(text) : cells; at < text.length && cells < width; at++) {
    const byte = text.charCodeAt(at);
    if (byte < 0x20 || byte >= 0x7f)
      cells += (byte === TAB ? Math.max(tabCells, MAX_CELLS_PER_BYTE) : MAX_CELLS_PER_BYTE) - 1;
  }
  return cells < width;
}

export function lineWidth(vim: Editor, text: Bytes, window = vim.window): number {
  return findCell(vim, window, text, MAX_COL, MAX_COL).screenCol;
}

/** The cells of the character at a position. The end of the line takes one. */
export function spanAt(vim: Editor, at: Position, window = vim.window): Span {
  const { lines } = window.buffer;
  const cell = findCell(vim, window, at.line > lines.count || at.line < 1 ? '' : lines.get(at.line), at.col, MAX_COL);
  return { start: cell.screenCol + cell.lead, end: cell.screenCol + Math.max(cell.width, 1) - 1 };
}

/** Whether the cursor cannot stand in a part of the character, as it can in a Tab under 'virtualedit'. */
export function isIndivisible(text: Bytes, col: number): boolean {
  return col < text.length && !isWhite(text.charCodeAt(col)) && isPrintableCodePoint(codePointAt(text, col));
}
