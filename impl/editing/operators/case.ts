// `~`, `g~`, `gu`, `gU` and `g?`.
import { clampCursor, clampCursorCol } from '../../editor/cursor.ts';
import { finishEdit, prepareEdit, saveForUndo, writeLine } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { forgetLineUndo } from '../../editor/undo.ts';
import type { Region } from '../../modes/key-table.ts';
import type { Bytes } from '../../text/bytes.ts';
import { isLowerCodePoint, lowerCodePoint, upperCodePoint } from '../../text/case.ts';
import { charLength } from '../../text/characters.ts';
import { copyPosition, position } from '../../text/position.ts';
import { codePointAt, codePointLength, encodeCodePoint } from '../../text/utf8.ts';
import { reportLines } from '../line-report.ts';
import { lineCount, markRegion } from './region.ts';
import { cornersOf, reachOf, rewritten, stretchesOf, type Stretch } from './stretches.ts';

interface Mapping {
  /** For a run of ASCII, which is most text. */
  ascii(run: Bytes): Bytes;
  other(code: number): number;
}

const rotated = (letter: Bytes): Bytes =>
  String.fromCharCode(letter.charCodeAt(0) + (letter.toLowerCase() < 'n' ? 13 : -13));

const MAPPINGS = {
  upper: { ascii: (run) => run.toUpperCase(), other: upperCodePoint },
  lower: { ascii: (run) => run.toLowerCase(), other: (code) => (isLowerCodePoint(code) ? code : lowerCodePoint(code)) },
  swap: {
    ascii: (run) => run.replace(/[a-z]+|[A-Z]+/g, (word) => (word >= 'a' ? word.toUpperCase() : word.toLowerCase())),
    other: (code) => (isLowerCodePoint(code) ? upperCodePoint(code) : lowerCodePoint(code)),
  },
  rot13: { ascii: (run) => run.replace(/[a-z]/gi, rotated), other: (code) => code },
} satisfies Record<string, Mapping>;

export type CaseChange = keyof typeof MAPPINGS;

const SHARP_S = 0xdf;

interface Recased {
  text: Bytes;
  /** Above 0 if some letter got another. */
  mapped: number;
  /** How many letters outside ASCII changed. */
  multibyte: number;
  /** Where in `text` each ß that became SS now ends. */
  readonly doubled: number[];
}

function addAscii(result: Recased, run: Bytes, how: CaseChange): void {
  const text = MAPPINGS[how].ascii(run);
  if (text !== run) result.mapped++;
  result.text += text;
}

function addOther(result: Recased, char: Bytes, how: CaseChange): void {
  const code = codePointAt(char, 0);
  const other = MAPPINGS[how].other(code);
  if (code === SHARP_S && how === 'upper') {
    result.doubled.push((result.text += 'SS').length - 1);
    result.multibyte++;
  } else if (other === code) result.text += char;
  else {
    result.text += encodeCodePoint(other) + char.slice(codePointLength(char, 0));
    result.mapped++;
    result.multibyte++;
  }
}

/** Combining characters stay as they are. */
function recase(text: Bytes, how: CaseChange): Recased {
  const result: Recased = { text: '', mapped: 0, multibyte: 0, doubled: [] };
  for (let at = 0, end; at < text.length; at = end) {
    let last = at;
    while (text.charCodeAt(last) < 0x80 && text.charCodeAt(last + 1) < 0x80) last++;
    end = last + charLength(text, last);
    if (text.charCodeAt(at) >= 0x80) addOther(result, text.slice(at, end), how);
    else {
      addAscii(result, text.slice(at, last + 1), how);
      result.text += text.slice(last + 1, end);
    }
  }
  return result;
}

/** To b:changedtick a letter outside ASCII is a deletion and an insertion, and SS is a change of its own besides. */
function recaseStretch(vim: Editor, stretch: Stretch, how: CaseChange): Recased {
  const { line, text, from, to } = stretch;
  const result = recase(text.slice(from, to), how);
  if (result.mapped + result.doubled.length > 0) writeLine(vim, line, rewritten(stretch, result.text));
  vim.buffer.changedTick += 2 * result.multibyte;
  for (const at of result.doubled) finishEdit(vim, line, from + at);
  return result;
}

export function changeCase(vim: Editor, region: Region, how: CaseChange): void {
  const count = lineCount(region);
  prepareEdit(vim, region.start.line, count);
  const corners = cornersOf(vim, region);
  const { start, end } = corners;
  let mapped = 0;
  for (const stretch of stretchesOf(vim, corners)) mapped += recaseStretch(vim, stretch, how).mapped;
  if (mapped > 0) finishEdit(vim, start.line, region.block ? 0 : start.col, count);
  markRegion(vim, start, end);
  reportLines(vim, count, 'changed');
  clampCursorCol(vim);
}

/** The next `count` characters, of which an empty line is one. `goesOn` is a stretch that the cursor leaves downwards. */
function* stretchesAhead(vim: Editor, count: number): Generator<Stretch & { goesOn: boolean }> {
  const { lines } = vim.buffer;
  const wraps = vim.options.whichwrap.includes('~');
  for (let { line, col: from } = vim.window.cursor, goesOn = true; goesOn && count > 0; line++, from = 0) {
    const text = lines.get(line);
    const { to, lacking } = reachOf(text, from, count);
    goesOn = to >= text.length && line < lines.count && (wraps || (from > 0 && to === from));
    count = Math.min(lacking, count - 1);
    yield { line, text, from, to, goesOn };
  }
}

/** `~` without 'tildeop'. */
export function swapCaseAtCursor(vim: Editor, count: number): void {
  const { window } = vim;
  const start = copyPosition(window.cursor);
  let mapped = 0;
  prepareEdit(vim, start.line, 1);
  for (const stretch of stretchesAhead(vim, count)) {
    const { line, from, goesOn } = stretch;
    if (line > start.line) {
      saveForUndo(vim, line, 1);
      forgetLineUndo(window.buffer);
    }
    const result = recaseStretch(vim, stretch, 'swap');
    mapped += result.mapped;
    if (goesOn) window.cursor = position(line + 1, 0);
    else if (result.text !== '') window.cursor = position(line, from + result.text.length);
  }
  clampCursor(vim);
  window.wantsCursorCol = true;
  if (mapped === 0) return;
  const { line, col } = window.cursor;
  finishEdit(vim, start.line, start.col, line - start.line + 1);
  markRegion(vim, start, position(line, Math.max(0, col - 1)));
}
