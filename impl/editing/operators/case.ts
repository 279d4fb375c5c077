// `~`, `g~`, `gu`, `gU` and `g?`.
import { clampCursor, clampCursorCol } from '../../editor/cursor.ts';
import { finishEdit, prepareEdit, saveForUndo, writeLine } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { forgetLineUndo } from '../../editor/undo.ts';
import type { Region } from '../../modes/key-table.ts';
import { isLetter } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { isLowerCodePoint, lowerCodePoint, upperCodePoint } from '../../text/case.ts';
import { charLength } from '../../text/characters.ts';
import { copyPosition, position } from '../../text/position.ts';
import { codePointAt, codePointLength, encodeCodePoint } from '../../text/utf8.ts';
import { reportLines } from '../line-report.ts';
import { lineCount, markRegion } from './region.ts';
import { cornersOf, reachOf, rewritten, stretchesOf, type Stretch } from './stretches.ts';

const toUpper = (code: number): number => (isLowerCodePoint(code) ? upperCodePoint(code) : code);
const toLower = (code: number): number => (isLowerCodePoint(code) ? code : lowerCodePoint(code));

const MAPPINGS = {
  upper: toUpper,
  lower: toLower,
  swap: (code: number): number => (isLowerCodePoint(code) ? upperCodePoint(code) : lowerCodePoint(code)),
  rot13: (code: number): number => (isLetter(code) ? code + ((code | 0x20) < 0x6e ? 13 : -13) : code),
};

export type CaseChange = keyof typeof MAPPINGS;

const SHARP_S = 0xdf;

interface Recased {
  text: Bytes;
  /** How many letters got another, and how many of those were or became more than one byte. */
  mapped: number;
  multibyte: number;
  /** Where in `text` each ß that became SS now ends. */
  readonly doubled: number[];
}

/** Combining characters stay as they are. */
function recase(text: Bytes, how: CaseChange): Recased {
  const result: Recased = { text: '', mapped: 0, multibyte: 0, doubled: [] };
  const map = MAPPINGS[how];
  let copied = 0;
  for (let at = 0; at < text.length; at += charLength(text, at)) {
    const code = codePointAt(text, at);
    const other = map(code);
    const doubles = code === SHARP_S && how === 'upper';
    if (other === code && !doubles) continue;
    result.text += text.slice(copied, at) + (doubles ? 'SS' : encodeCodePoint(other));
    copied = at + (doubles ? charLength : codePointLength)(text, at);
    if (doubles) result.doubled.push(result.text.length - 1);
    else result.mapped++;
    if ((code | other) >= 0x80) result.multibyte++;
  }
  result.text += text.slice(copied);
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
