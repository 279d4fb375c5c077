// What each 'foldmethod' says about a line.
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { copyPosition } from '../../text/position.ts';
import { screenColOf, tabWidth } from '../../text/width.ts';
import { isNumber } from '../../values/value.ts';
import type { Editor } from '../editor.ts';
import { tabStopsOf } from '../screen-columns.ts';
import { setVimVariable } from '../vim-variables.ts';
import type { Window } from '../window.ts';

/** It takes the lower level of the lines round it. */
export const UNDEFINED = -1;

export interface LineLevel {
  level: number;
  /** How many folds begin here even where the level stays the same. */
  starts: number;
  /** The level that is left after the line. */
  after: number;
  /** It ends a fold outright, and a line of undefined level after it is in none. */
  ends?: boolean;
}

/** `before` is what the line above left. */
export type LevelReader = (line: number, before: number) => LineLevel;

const plain = (level: number): LineLevel => ({ level, starts: 0, after: level });

function byIndent(window: Window): LevelReader {
  const { buffer, options } = window;
  const tabStops = tabStopsOf(buffer);
  const step = buffer.options.shiftwidth || tabWidth(0, tabStops);
  return (line) => {
    const text = buffer.lines.get(line);
    const indent = skipWhite(text);
    if (indent === text.length || options.foldignore.includes(text[indent])) return plain(UNDEFINED);
    return plain(Math.max(0, Math.min(Math.floor(screenColOf(text, indent, tabStops) / step), options.foldnestmax)));
  };
}

export function markersOf(window: Window): [open: Bytes, close: Bytes] {
  const { foldmarker } = window.options;
  const comma = foldmarker.indexOf(',');
  return [foldmarker.slice(0, comma), foldmarker.slice(comma + 1)];
}

function applyMarker(found: LineLevel, opens: boolean, number: number | undefined, before: number): void {
  if (number === 0) return;
  if (number !== undefined) {
    found.level = number;
    found.after = opens ? number : Math.min(number - 1, before);
    if (opens) found.starts = Math.max(1, number - before);
  } else if (opens) [found.level, found.after, found.starts] = [found.level + 1, found.after + 1, found.starts + 1];
  else found.after--;
}

function byMarkers(window: Window): LevelReader {
  const [open, close] = markersOf(window);
  return (line, before) => {
    const text = window.buffer.lines.get(line);
    const found = plain(before);
    for (let at = text.includes(open) || text.includes(close) ? 0 : text.length; at < text.length;) {
      const marker = text.startsWith(open, at) ? open : text.startsWith(close, at) ? close : undefined;
      at += marker?.length ?? 1;
      const digits = marker && /^\d+/.exec(text.slice(at));
      if (marker) applyMarker(found, marker === open, digits ? Number(digits[0]) : undefined, before);
    }
    found.after = Math.max(0, found.after);
    return found;
  };
}

/** Evaluates an option of a window with that window current, quietly, and with the text locked. */
export function evaluateIn(vim: Editor, window: Window, expression: Bytes): Bytes | undefined {
  const [current, cursor] = [vim.window, copyPosition(window.cursor)];
  vim.window = window;
  vim.flow.muted++;
  vim.textLock++;
  try {
    const value = vim.services.evaluate(vim, expression);
    return typeof value === 'string' ? value : isNumber(value) ? String(value) : undefined;
  } finally {
    vim.textLock--;
    vim.flow.muted--;
    vim.window = current;
    window.cursor = cursor;
  }
}

/** `:help fold-expr` */
function byExpression(vim: Editor, window: Window): LevelReader {
  return (line, before) => {
    setVimVariable(vim, 'lnum', line);
    const result = evaluateIn(vim, window, window.options.foldexpr) ?? '0';
    const kind = /^[\d-]/.test(result) ? '' : result.charAt(0);
    const number = parseInt(result.slice(kind.length), 10) || 0;
    if (kind === 'a') return { level: before + number, starts: number, after: before + number };
    if (kind === 's') return { level: before, starts: 0, after: Math.max(0, before - number), ends: true };
    if (kind === '>') return { level: number, starts: 1, after: number };
    if (kind === '<') return { level: before, starts: 0, after: Math.max(0, number - 1), ends: true };
    return plain(kind === '=' ? before : Math.max(number, UNDEFINED));
  };
}

/** Syntax and diff folds need what the engine lacks, so there are none. */
export function levelReader(vim: Editor, window: Window): LevelReader {
  const method = window.options.foldmethod;
  if (method === 'indent') return byIndent(window);
  if (method === 'marker') return byMarkers(window);
  return method === 'expr' ? byExpression(vim, window) : () => plain(0);
}
