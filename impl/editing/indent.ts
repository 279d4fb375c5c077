// Measuring and making the white space at the start of a line.
import type { Buffer } from '../editor/buffer.ts';
import { finishEdit, saveForUndo, writeLine } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { tabStopsOf } from '../editor/screen-columns.ts';
import { skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { stopsIn, type TabStops, tabWidth } from '../text/width.ts';

/** What the first character that is typed in a new line can still do to its indent or leader. */
export interface Revisions {
  /** Under 'smartindent', when a `{` takes a level back: `if-deeper` is than the code above, as after `O`. */
  readonly opener: 'never' | 'if-deeper' | 'always';
  /** And whether `}` and `#` move to where they belong. */
  readonly closers: boolean;
  /** The character that turns the middle part of a comment into its end (`x` in 'comments'). */
  readonly commentEnd: Bytes;
}

export const NO_REVISIONS: Revisions = { opener: 'never', closers: false, commentEnd: '' };

/** What opening a line leaves for Insert mode to act on. */
export const autoIndentState = defineState(() => ({
  /** The indent or comment leader was put there for the user, and goes again if nothing is typed. */
  isUntouched: false,
  /** The byte column where it ends. */
  col: 0,
  revisions: NO_REVISIONS,
  /** The indent that `^ CTRL-D`, or a `#` under 'smartindent', took away, and that the next line gets back. */
  suspendedIndent: 0,
  /** The indent that a typed line of `:append` starts with. */
  offeredIndent: 0,
  /** `^ CTRL-D` took it away, and the next line starts with it again. */
  offersAgain: false,
}));

/** The chance for revisions is over. Once the line `isTouched`, an automatic indent stays too. */
export function keepIndent(vim: Editor, isTouched = true): void {
  const state = autoIndentState(vim);
  state.revisions = NO_REVISIONS;
  if (isTouched) state.isUntouched = false;
}

/** 'shiftwidth', or where that is 0 the width of the tab stop that `screenCol` is in. */
export function shiftWidth(buffer: Buffer, screenCol = 0): number {
  if (buffer.options.shiftwidth !== 0) return buffer.options.shiftwidth;
  const stops = stopsIn(tabStopsOf(buffer));
  if (typeof stops === 'number') return stops;
  let reached = 0;
  return stops.find((width) => (reached += width) > screenCol) ?? stops[stops.length - 1];
}

export function indentWidth(text: Bytes, stops: TabStops): number {
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    const byte = text.charCodeAt(at);
    if (byte === 0x20) width++;
    else if (byte === 0x09) width += tabWidth(width, stops);
    else break;
  }
  return width;
}

/** In screen cells. */
export function indentOf(vim: Editor, line = vim.window.cursor.line): number {
  return indentWidth(vim.buffer.lines.get(line), tabStopsOf(vim.buffer));
}

/** White space from one screen column to another: as many tabs as fit, then spaces. */
export function tabsAndSpaces(from: number, to: number, stops: TabStops): Bytes {
  let tabs = 0;
  for (let width = tabWidth(from, stops); from + width <= to; width = tabWidth(from, stops)) {
    from += width;
    tabs++;
  }
  return '\t'.repeat(tabs) + ' '.repeat(Math.max(0, to - from));
}

/** The same, as 'expandtab' wants it. */
export function whiteSpace(vim: Editor, from: number, to: number): Bytes {
  vim.budget.checkBytes(to - from);
  const { buffer } = vim;
  return buffer.options.expandtab ? ' '.repeat(Math.max(0, to - from)) : tabsAndSpaces(from, to, tabStopsOf(buffer));
}

/** An indent of `width` cells, which starts with as much of the indent of `model` as fits. */
export function indentText(vim: Editor, width: number, model: Bytes = ''): Bytes {
  const stops = tabStopsOf(vim.buffer);
  let kept = 0;
  let reached = 0;
  for (const end = skipWhite(model); kept < end; kept++) {
    const next = reached + (model[kept] === '\t' ? tabWidth(reached, stops) : 1);
    if (next > width) break;
    reached = next;
  }
  return model.slice(0, kept) + whiteSpace(vim, reached, width);
}

export interface IndentOptions {
  /** Save the line for undo first. Without it the caller has. */
  readonly undo?: boolean;
  /** Do not count it as a change: the caller will. */
  readonly quiet?: boolean;
  /** Put the indent before the line's own white space, not in its place. */
  readonly insert?: boolean;
}

/** Gives the cursor's line an indent and puts the cursor after it. Does nothing, and says so, if it has it already. */
export function setIndent(vim: Editor, width: number, options: IndentOptions = {}): boolean {
  const { buffer, window } = vim;
  const { line } = window.cursor;
  const old = buffer.lines.get(line);
  const oldLength = options.insert ? 0 : skipWhite(old);
  const indent = indentText(vim, width, buffer.options.preserveindent && !options.insert ? old : '');
  if (!options.insert && indent.length === oldLength && old.startsWith(indent)) return false;
  if (options.undo) saveForUndo(vim, line, 1);
  writeLine(vim, line, indent + old.slice(oldLength));
  if (!options.quiet) finishEdit(vim, line, 0);
  const { tracked } = buffer.marks;
  if (tracked?.line === line) {
    tracked.col =
      tracked.col >= oldLength ? tracked.col + indent.length - oldLength : Math.min(tracked.col, indent.length);
  }
  window.cursor.col = indent.length;
  return true;
}

/** The size of a shift for a line, which with 'vartabstop' can depend on where its text starts. */
export function lineShiftWidth(buffer: Buffer, text: Bytes): number {
  return buffer.options.shiftwidth || shiftWidth(buffer, indentWidth(text, tabStopsOf(buffer)));
}

/** The indent of the cursor's line after `levels` shifts, to the left if negative. */
export function shiftedIndent(vim: Editor, levels: number, round: boolean): number {
  const { buffer } = vim;
  const text = buffer.lines.get(vim.window.cursor.line);
  const indent = indentWidth(text, tabStopsOf(buffer));
  const step = lineShiftWidth(buffer, text);
  if (!round) return Math.max(0, indent + levels * step);
  return Math.max(0, (levels < 0 ? Math.ceil(indent / step) : Math.floor(indent / step)) + levels) * step;
}

/** Whether only white space comes before the cursor, and `more` bytes from it on. */
export function isInIndent(vim: Editor, more = 0): boolean {
  const { cursor } = vim.window;
  return skipWhite(vim.buffer.lines.get(cursor.line)) >= cursor.col + more;
}

/** Whether lines that start with `#` belong in the first column. */
export function keepsHashLeft(buffer: Buffer): boolean {
  const { smartindent, cindent, cinkeys, cinoptions } = buffer.options;
  if (!cindent) return smartindent;
  return /(^|,)0#(,|$)/.test(cinkeys) && !/(^|,)#-?\.?0*[1-9s]/.test(cinoptions);
}
