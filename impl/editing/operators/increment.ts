// CTRL-A and CTRL-X.
import { finishEdit, prepareEdit, setChangeMarks, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import { beep } from '../../modes/key-stream.ts';
import type { Region } from '../../modes/key-table.ts';
import { isDigit, isLetter, isUpper } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { MAX_COL, position } from '../../text/position.ts';
import { cutBlock } from '../block.ts';
import { reportLines } from '../line-report.ts';
import { cornersOf, lineCount } from './region.ts';

/** A hexadecimal number with no letter, not even its `x`, takes the case of the last one that had. */
const incrementState = defineState(() => ({ upperCase: false }));

const MAX_UNSIGNED = 2n ** 64n - 1n;

/** What is to stand for the bytes from `start` to `end`. */
interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: Bytes;
}

interface Numeral {
  readonly prefix: Bytes;
  readonly digits: Bytes;
  readonly radix: number;
}

/** Where the number under or after the cursor starts, or the letter with `alpha` in 'nrformats'. */
function findAtCursor(text: Bytes, from: number, formats: Bytes): number {
  const prefixed = [formats.includes('hex') && '0x[\\da-f]+', formats.includes('bin') && '0b(?=[01])\\d+'].filter(
    Boolean,
  );
  for (const form of prefixed) {
    const matches = [...text.matchAll(new RegExp(`(?=(${form}))`, 'gi'))];
    const under = matches.findLast(({ index, 1: number }) => index < from && from < index + number.length);
    if (under) return under.index;
  }
  let col = findFirst(text, from, text.length, formats);
  while (isDigit(text.charCodeAt(col)) && isDigit(text.charCodeAt(col - 1))) col--;
  return col;
}

function findFirst(text: Bytes, col: number, end: number, formats: Bytes): number {
  const alpha = formats.includes('alpha');
  while (col < end && !isDigit(text.charCodeAt(col)) && !(alpha && isLetter(text.charCodeAt(col)))) col++;
  return col;
}

function readNumeral(text: Bytes, formats: Bytes): Numeral {
  const hex = formats.includes('hex') && /^(0x)([\da-f]+)/i.exec(text);
  if (hex) return { prefix: hex[1], digits: hex[2], radix: 16 };
  const binary = formats.includes('bin') && /^(0b)([01]+)/i.exec(text);
  if (binary) return { prefix: binary[1], digits: binary[2], radix: 2 };
  const digits = /^\d+/.exec(text)![0];
  const isOctal = formats.includes('octal') && /^0[0-7]+$/.test(digits);
  return isOctal ? { prefix: '0', digits: digits.slice(1), radix: 8 } : { prefix: '', digits, radix: 10 };
}

function magnitudeOf({ digits, radix }: Numeral): bigint {
  const value = BigInt((radix === 16 ? '0x' : radix === 8 ? '0o' : radix === 2 ? '0b' : '') + digits);
  return value > MAX_UNSIGNED ? MAX_UNSIGNED : value;
}

/** A decimal number has a sign and 64 bits. Past the largest comes the smallest. */
function addDecimal(value: bigint, amount: number, unsigned: boolean): bigint {
  const sum = value + BigInt(amount);
  if (unsigned) return sum < 0n ? 0n : sum > MAX_UNSIGNED ? MAX_UNSIGNED : sum;
  const span = 2n * MAX_UNSIGNED + 1n;
  return sum > MAX_UNSIGNED ? sum - span : sum < -MAX_UNSIGNED ? sum + span : sum;
}

function stepLetter(text: Bytes, col: number, amount: number): Replacement {
  const code = text.charCodeAt(col);
  const first = isUpper(code) ? 0x41 : 0x61;
  return { start: col, end: col + 1, text: String.fromCharCode(Math.max(first, Math.min(first + 25, code + amount))) };
}

/** The number starts at `col`. In a selection only the bytes from `earliest` to `limit` count; else `earliest` is -1. */
function stepNumber(
  vim: Editor,
  text: Bytes,
  col: number,
  [earliest, limit]: [number, number],
  amount: number,
): Replacement {
  const formats = vim.buffer.options.nrformats;
  const state = incrementState(vim);
  const numeral = readNumeral(text.slice(col, limit), formats);
  const { prefix, digits, radix } = numeral;
  const unsigned = formats.includes('unsigned');
  const isNegative = radix === 10 && !unsigned && col > Math.max(0, earliest) && text[col - 1] === '-';
  const value = isNegative ? -magnitudeOf(numeral) : magnitudeOf(numeral);
  const sum = radix === 10 ? addDecimal(value, amount, unsigned) : BigInt.asUintN(64, value + BigInt(amount));
  const lastLetter = (prefix + digits).match(/[a-z]/gi)?.pop();
  if (lastLetter) state.upperCase = isUpper(lastLetter.charCodeAt(0));
  const keepsWidth = text[col] === '0' && !(radix === 10 && formats.includes('octal'));
  const shown = (sum < 0n ? -sum : sum).toString(radix).padStart(keepsWidth ? digits.length : 0, '0');
  const keepsSign = isNegative && sum < 0n && earliest >= 0;
  return {
    start: isNegative && !keepsSign ? col - 1 : col,
    end: col + prefix.length + digits.length,
    text: (sum < 0n && !keepsSign ? '-' : '') + prefix + (state.upperCase ? shown.toUpperCase() : shown),
  };
}

function step(vim: Editor, line: number, col: number, bounds: [number, number], amount: number): Replacement {
  const text = vim.buffer.lines.get(line);
  const change = isDigit(text.charCodeAt(col))
    ? stepNumber(vim, text, col, bounds, amount)
    : stepLetter(text, col, amount);
  // Each old character counts as a deletion.
  vim.buffer.changedTick += change.end - change.start;
  writeText(vim, line, change.start, change.end - change.start, change.text);
  setChangeMarks(vim, line, change.start, line, change.start + change.text.length - 1);
  return change;
}

export function incrementAtCursor(vim: Editor, amount: number): void {
  const { window, buffer } = vim;
  const { line, col, extra } = window.cursor;
  const text = buffer.lines.get(line);
  prepareEdit(vim, line, 1);
  if (col + Math.sign(extra) >= text.length) return;
  const found = findAtCursor(text, col, buffer.options.nrformats);
  if (found >= text.length) return beep(vim);
  const change = step(vim, line, found, [-1, text.length], amount);
  window.cursor = position(line, change.start + change.text.length - 1);
  window.wantsCursorCol = true;
  finishEdit(vim, line, 0);
}

/** With `progressive`, as `g CTRL-A`: each number gets `amount` more than the one before. */
export function incrementRegion(vim: Editor, region: Region, amount: number, progressive: boolean): void {
  const { lines, marks, options } = vim.buffer;
  prepareEdit(vim, region.start.line, lineCount(region));
  const [start, end] = cornersOf(vim, region);
  const runsToEnd = region.kind === 'lines' || marks.lastVisual?.wantedScreenCol === MAX_COL;
  let first = marks.changeStart;
  let count = 0;
  if (region.kind === 'lines') vim.window.cursor.col = 0;
  for (let { line } = start; line <= end.line; line++) {
    const text = lines.get(line);
    const cut = region.block && cutBlock(vim, line, region.block);
    const from = cut ? cut.innerStart : line === start.line ? start.col : 0;
    const to = Math.min(text.length, cut ? cut.innerEnd : line === end.line ? end.col + 1 : Infinity);
    const col = findFirst(text, from, to, options.nrformats);
    if (col >= to) continue;
    step(vim, line, col, [from, runsToEnd ? text.length : to], progressive ? amount * (count + 1) : amount);
    if (count++ === 0) first = marks.changeStart;
  }
  if (count > 0) finishEdit(vim, start.line, 0, lineCount(region));
  marks.changeStart = first;
  reportLines(vim, count, 'changed');
}
