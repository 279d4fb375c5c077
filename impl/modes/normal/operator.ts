// Runs an operator on a motion or a selection, and notes it for `.`.
import { setWantedScreenCol, toFirstNonBlank, toStartOfLine, toWantedScreenCol } from '../../editor/cursor.ts';
import type { Editor } from '../../editor/editor.ts';
import { modeState } from '../../editor/mode-state.ts';
import type { VisualKind } from '../../editor/visual-state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { copyPosition, MAX_COL, type Position } from '../../text/position.ts';
import { beep } from '../key-stream.ts';
import type { KeyCommand, Keyed, Motion, OperatorRow, Region } from '../key-table.ts';
import { moveLines } from '../motions/results.ts';
import { startRedo } from '../redo.ts';
import { isYank, regionOfMotion, regionOfSelection } from './region.ts';

/** An operator that waits for its motion. */
export interface Waiting {
  readonly keys: Bytes;
  readonly row: OperatorRow;
  readonly from: Position;
  forced: VisualKind | undefined;
}

/** What is left to do once an operator has its text. */
export interface Operation {
  readonly row: OperatorRow;
  readonly region: Region;
  readonly command: KeyCommand;
  readonly wantedScreenCol: number;
  readonly lineCount: number;
}

export function isKeyed<T>(result: T | Keyed<T>): result is Keyed<T> {
  return typeof result === 'object' && result !== null && 'next' in result;
}

/** Vim forgets the name after `g'` and its twin, so `.` waits for one. */
function redoChar({ keys, char }: KeyCommand): Bytes {
  return keys[0] === 'g' ? '' : char;
}

function isRepeatable(vim: Editor, keys: Bytes, row: OperatorRow): boolean {
  return isYank(keys) ? vim.options.cpoptions.includes('y') : !row.readsOnly;
}

/** The motion of a doubled operator, and of `_`. */
export function currentLines(vim: Editor, command: KeyCommand): Motion | false {
  const { count1, operator } = command;
  if (!moveLines(vim, count1 - 1, command)) return false;
  const { forcedKind } = modeState(vim);
  const deletesLines = operator === 'd' && (forcedKind === '' || forcedKind === 'V');
  if (deletesLines || operator === '<' || operator === '>') toStartOfLine(vim);
  else if (!isYank(operator ?? '')) toFirstNonBlank(vim);
  return { kind: 'lines' };
}

/** Measures the text as if 'linebreak' were off, since its filler is no part of a block. */
function withoutLineBreak(vim: Editor, measure: () => Region): Region {
  const { options } = vim.window;
  if (!options.linebreak) return measure();
  options.linebreak = false;
  const region = measure();
  options.linebreak = true;
  return region;
}

export function motionOperation(
  vim: Editor,
  waiting: Waiting,
  motion: Motion,
  given: KeyCommand,
  wantedScreenCol: number,
): Operation {
  const { keys, row, from, forced } = waiting;
  const { visual } = vim;
  const isTyped =
    !visual.active || forced || motion.redoKeys !== undefined || given.keys === 'gn' || given.keys === 'gN';
  const count = visual.active ? given.count : 0;
  const command = { keys, count, count1: count || 1, register: given.register, char: '', operator: undefined };
  const region = withoutLineBreak(vim, () => regionOfMotion(vim, keys, from, motion, forced));
  if (!isTyped) noteSelectionRedo(vim, row, command);
  else if (isRepeatable(vim, keys, row))
    startRedo(vim, given, keys + (forced ?? '') + given.keys + redoChar(given) + (motion.redoKeys ?? ''));
  return { row, region, command, wantedScreenCol, lineCount: vim.buffer.lines.count };
}

function noteSelectionRedo(vim: Editor, row: OperatorRow, command: KeyCommand, wasRepeat = false): void {
  const { keys, register, count, char } = command;
  if (!isRepeatable(vim, keys, row)) return;
  startRedo(vim, { register, count: keys === 'g@' ? count : 0 }, keys + char, true);
  if (!wasRepeat) vim.visual.repeated = { size: vim.visual.lastSize!, count };
}

function widenSelection(vim: Editor, widens: OperatorRow['widens']): void {
  const { visual } = vim;
  if (widens === 'always' || visual.kind !== '\x16') visual.kind = 'V';
  else if (widens === 'block-to-line-end') setWantedScreenCol(vim, MAX_COL);
}

export function selectionOperation(vim: Editor, row: OperatorRow, given: KeyCommand): Operation {
  const { visual, window } = vim;
  const { kind, isRepeat } = visual;
  const { wantedScreenCol } = window;
  const count = isRepeat ? (visual.repeated?.count ?? 0) : given.count;
  const { register, char } = given;
  const command = { keys: row.actsAs ?? given.keys, count, count1: count || 1, register, char, operator: undefined };
  if (row.widens) widenSelection(vim, row.widens);
  const use = { operator: command.keys, cursorBefore: copyPosition(window.cursor) };
  const region = withoutLineBreak(vim, () => regionOfSelection(vim, use));
  if (row.widens && !isRepeat) window.buffer.marks.lastVisual!.kind = kind;
  noteSelectionRedo(vim, row, isRepeat ? { ...command, count: given.count } : command, isRepeat);
  return { row, region, command, wantedScreenCol, lineCount: vim.buffer.lines.count };
}

/** Whether the operator is done. One that reads keys is not: the caller runs what it gives, then `endOperation`. */
export function startOperation(vim: Editor, { row, region, command }: Operation): ReturnType<OperatorRow['run']> {
  vim.mode = 'normal';
  modeState(vim).operator = command.keys;
  modeState(vim).wasInclusive = region.inclusive;
  modeState(vim).lastKind = region.kind === 'lines' ? 'lines' : region.inclusive ? 'inclusive' : 'exclusive';
  if (!row.readsOnly && 'dcrIA'.includes(command.keys)) vim.visual.reselects = false;
  return row.run(vim, region, command);
}

export function endOperation(vim: Editor, operation: Operation, result: false | void): void {
  const { region, command } = operation;
  const state = modeState(vim);
  state.virtualOperator = state.operator = undefined;
  if (result === false) beep(vim);
  if (vim.options.startofline || region.endAdjusted) return;
  // A delete of characters may turn out to take whole lines (`:help d-special`).
  const lostAllLines = operation.lineCount - vim.buffer.lines.count > region.end.line - region.start.line;
  if (region.kind !== 'lines' && !lostAllLines) return;
  if (command.keys !== 'd' && command.keys !== '<' && command.keys !== '>') return;
  vim.window.wantedScreenCol = operation.wantedScreenCol;
  toWantedScreenCol(vim);
}

/** For a command of Visual mode that begins by running an operator, as `p` does. */
export function* operateOnSelection(vim: Editor, row: OperatorRow, command: KeyCommand): Keyed<void> {
  const operation = selectionOperation(vim, row, command);
  const result = startOperation(vim, operation);
  endOperation(vim, operation, isKeyed(result) ? yield* result : result);
}
