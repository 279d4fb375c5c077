// How text takes up screen cells. Screen columns count from 0.
import type { Bytes } from './bytes.ts';
import type { CellRules } from './cell-rules.ts';
import { charLength } from './characters.ts';
import { RunTable } from './run-table.ts';
import { WIDTH } from './unicode-tables.ts';
import { codePointAt, codePointLength } from './utf8.ts';

/** 'tabstop', or the widths of 'vartabstop', of which the last repeats. */
type Stops = number | readonly number[];

/** What widths are measured by: tab stops, and with them the rules for cells where those are not the default ones. */
export type TabStops = Stops | Ruler;

export class Ruler {
  constructor(
    readonly stops: Stops,
    readonly cells: CellRules,
  ) {}
}

export const withCells = (stops: Stops, cells: CellRules): TabStops =>
  cells.areDefault ? stops : new Ruler(stops, cells);

export const stopsIn = (measure: TabStops): Stops => (measure instanceof Ruler ? measure.stops : measure);

const widths = new RunTable(WIDTH);
const TAB = 0x09;
const HEX_BYTE_WIDTH = 4;
const NOT_PLAIN = /[^ -~]/;

/** A control character, Tab too, counts as it is shown in a message: `^I`, `<80>`, `<200b>`. */
export function codePointWidth(code: number, cells?: CellRules): number {
  const usual = code >= 0x80 ? widths.get(code) : code < 0x20 || code === 0x7f ? 2 : 1;
  return cells ? cells.widthOf(code, usual) : usual;
}

export function isPrintableCodePoint(code: number): boolean {
  return code < 0x80 ? code >= 0x20 && code < 0x7f : widths.get(code) < HEX_BYTE_WIDTH;
}

/** The cells from `screenCol` to the next tab stop. */
export function tabWidth(screenCol: number, tabstop: TabStops): number {
  if (typeof tabstop === 'number') return tabstop - (screenCol % tabstop);
  if (tabstop instanceof Ruler) return tabWidth(screenCol, tabstop.stops);
  let stop = 0;
  for (const width of tabstop) {
    stop += width;
    if (stop > screenCol) return stop - screenCol;
  }
  return tabWidth(screenCol - stop, tabstop[tabstop.length - 1]);
}

/** The width of the character at `at` when it is shown at `screenCol`; 0 at the end of the text. */
export function charWidth(text: Bytes, at: number, screenCol: number, tabstop: TabStops): number {
  if (at >= text.length) return 0;
  const byte = text.charCodeAt(at);
  if (byte >= 0x20 && byte < 0x7f) return 1;
  if (byte === TAB) return tabWidth(screenCol, tabstop);
  const cells = tabstop instanceof Ruler ? tabstop.cells : undefined;
  if (byte < 0x80) return codePointWidth(byte, cells);
  const code = codePointAt(text, at);
  return codePointLength(text, at) === 1 ? HEX_BYTE_WIDTH : codePointWidth(code, cells);
}

/** Where the character that holds byte `col` starts on the screen. Past the end, the width of the text. */
export function screenColOf(text: Bytes, col: number, tabstop: TabStops, startScreenCol = 0): number {
  const end = Math.min(col, text.length);
  let screenCol = startScreenCol;
  for (let at = 0; at < end;) {
    const byte = text.charCodeAt(at);
    // No combining mark starts below 0xcc.
    if (byte >= 0x20 && byte < 0x7f && (at + 1 === text.length || text.charCodeAt(at + 1) < 0xcc)) {
      screenCol++;
      at++;
      continue;
    }
    const next = at + charLength(text, at);
    if (next > end) break;
    screenCol += charWidth(text, at, screenCol, tabstop);
    at = next;
  }
  return screenCol;
}

/** The first byte of the character that covers `screenCol`, or the length of a text that does not reach it. */
export function colAtScreenCol(text: Bytes, screenCol: number, tabstop: TabStops): number {
  let at = 0;
  for (let reached = 0; at < text.length; at += charLength(text, at)) {
    reached += charWidth(text, at, reached, tabstop);
    if (reached > screenCol) break;
  }
  return at;
}

/** Each byte of it takes one cell, whatever the options are. */
export const isPlainText = (text: Bytes): boolean => !NOT_PLAIN.test(text);

export function displayWidth(text: Bytes, tabstop: TabStops, startScreenCol = 0): number {
  if (!NOT_PLAIN.test(text)) return text.length;
  return screenColOf(text, text.length, tabstop, startScreenCol) - startScreenCol;
}

function hexForm(code: number): Bytes {
  return `<${code.toString(16).padStart(code > 0xff ? 4 : 2, '0')}>`;
}

function printableByte(byte: number, cells: CellRules | undefined): Bytes {
  if (byte >= 0x80) return hexForm(byte);
  if (isPrintableCodePoint(byte) || cells?.admits(byte)) return String.fromCharCode(byte);
  const code = byte === 0x0a ? 0 : byte;
  return cells?.showsHex ? hexForm(code) : `^${String.fromCharCode(code ^ 0x40)}`;
}

/** As a message shows it. With `hexesMarked`, as in `strtrans()`, a control character with a combining mark is in hex. */
export function printable(text: Bytes, cells?: CellRules, hexesMarked = false): Bytes {
  if (!NOT_PLAIN.test(text)) return text;
  let shown = '';
  for (let at = 0; at < text.length;) {
    const length = charLength(text, at);
    const code = codePointAt(text, at);
    if (length === 1 || (code < 0x80 && !isPrintableCodePoint(code) && !hexesMarked))
      shown += printableByte(code, cells);
    else shown += isPrintableCodePoint(code) || cells?.admits(code) ? text.slice(at, at + length) : hexForm(code);
    at += length;
  }
  return shown;
}
