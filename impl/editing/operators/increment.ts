// CTRL-A and CTRL-X.
import { finishEdit, prepareEdit, writeText } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import { beep } from '../../modes/key-stream.ts';
import type { Region } from '../../modes/key-table.ts';
import { copyPosition, MAX_COL, position, type Position } from '../../text/position.ts';
import { reportLines } from '../line-report.ts';
import { firstNumeral, numeralNear, type Numeral } from './numerals.ts';
import { lineCount, markRegion } from './region.ts';
import { cornersOf, stretchesOf } from './stretches.ts';

/** A hexadecimal number with no letter, not even its `x`, takes the case of the last one that had. */
const incrementState = defineState(() => ({ upperCase: false }));

/** Gives the first and last byte that changed. In a selection a minus that stays is not one of them. */
function add(vim: Editor, line: number, numeral: Numeral, amount: number, isSelected: boolean): [Position, Position] {
  const state = incrementState(vim);
  state.upperCase = numeral.isUpperCase ?? state.upperCase;
  const text = numeral.plus(amount, state.upperCase);
  const old = vim.buffer.lines.get(line).slice(numeral.start, numeral.end);
  const kept = isSelected && text[0] === '-' && old[0] === '-' ? 1 : 0;
  // To b:changedtick each old character is a deletion.
  vim.buffer.changedTick += old.replace(/[^ -~]/g, '').length - kept;
  writeText(vim, line, numeral.start + kept, old.length - kept, text.slice(kept));
  return [position(line, numeral.start + kept), position(line, numeral.start + text.length - 1)];
}

export function incrementAtCursor(vim: Editor, amount: number): void {
  const { window, buffer } = vim;
  const { line, col, extra } = window.cursor;
  const text = buffer.lines.get(line);
  prepareEdit(vim, line, 1);
  if (col + Math.sign(extra) >= text.length) return;
  const numeral = numeralNear(text, col, buffer.options.nrformats);
  if (!numeral) return beep(vim);
  const [start, end] = add(vim, line, numeral, amount, false);
  markRegion(vim, start, end);
  window.cursor = copyPosition(end);
  window.wantsCursorCol = true;
  finishEdit(vim, line, 0);
}

/** With `progressive`, as `g CTRL-A`: each number gets `amount` more than the one before. */
export function incrementRegion(vim: Editor, region: Region, amount: number, progressive: boolean): void {
  const { marks, options } = vim.buffer;
  prepareEdit(vim, region.start.line, lineCount(region));
  const runsToEnd = marks.lastVisual?.wantedScreenCol === MAX_COL;
  let first: Position | undefined;
  let count = 0;
  if (region.kind === 'lines') vim.window.cursor.col = 0;
  for (const { line, text, from, to } of stretchesOf(vim, cornersOf(vim, region))) {
    const numeral = firstNumeral(text, from, to, runsToEnd ? text.length : to, options.nrformats);
    if (!numeral) continue;
    count++;
    const [start, end] = add(vim, line, numeral, progressive ? amount * count : amount, true);
    markRegion(vim, (first ??= start), end);
  }
  if (count > 0) finishEdit(vim, region.start.line, 0, lineCount(region));
  reportLines(vim, count, 'changed');
}
