// One whole command of Normal or Visual mode: count, register, operator and motion.
import { followBindings } from '../../editing/windows/binding.ts';
import { alignToChar, clampCursor, wantedScreenCol } from '../../editor/cursor.ts';
import type { Editor, TraceKind } from '../../editor/editor.ts';
import { reportCaught } from '../../editor/error-flow.ts';
import { settleJumpMark } from '../../editor/marks.ts';
import { modeState } from '../../editor/mode-state.ts';
import { isRegisterName } from '../../editor/registers.ts';
import { scrollToCursor } from '../../editor/viewport.ts';
import type { VisualKind } from '../../editor/visual-state.ts';
import type { Bytes } from '../../text/bytes.ts';
import { KEY } from '../../text/key-notation.ts';
import { comparePositions, copyPosition } from '../../text/position.ts';
import { readExpression } from '../cmdline/read.ts';
import { resumeInsert } from '../insert/start.ts';
import { beep, keyStream, stuffKeys } from '../key-stream.ts';
import type { KeyCommand, Keyed, KeyRow, OperatorRow } from '../key-table.ts';
import { noteModeChange } from '../mode-name.ts';
import { startRedo } from '../redo.ts';
import { readArgumentChar } from './argument-char.ts';
import { CommandReader } from './command-reader.ts';
import { publishCount, publishOperator, publishRegister } from './command-variables.ts';
import { keyIndex, type KeyNode } from './key-index.ts';
import {
  currentLines,
  endOperation,
  isKeyed,
  motionOperation,
  redoPrefix,
  selectionOperation,
  startOperation,
  type Operation,
  type Waiting,
} from './operator.ts';
import { isYank } from './region.ts';

const CURRENT_LINES: KeyRow = { tag: '_', run: currentLines };
const DOUBLED_TAGS = new Set(['dd', 'cc', 'yy', '<<', '>>', '==', '!!', 'g?g?']);
// prettier-ignore
const FORCED_KINDS = new Map<Bytes, VisualKind>([
  ['v', 'v'], ['V', 'V'], ['\x16', '\x16'], ['\x11', '\x16'], ['gh', 'v'], ['gH', 'V'], ['g\b', '\x16'],
]);
/** Operators that their last key alone can double, as in `gUU`. */
const SHORT_DOUBLES = new Set(['gu', 'gU', 'g~', 'g?', 'gq']);
const CTRL_C = '\x03';

/** What Vim does before it reads each part of a command. */
export function settleCursor(vim: Editor): void {
  const { window } = vim;
  clampCursor(vim);
  if (window.tabSide && comparePositions(window.tabSide.at, window.cursor) !== 0) window.tabSide = undefined;
  scrollToCursor(vim);
  wantedScreenCol(vim);
}

/** The state of a command whose parts are still arriving. */
class Pending {
  readonly reader = new CommandReader();
  register: Bytes = '';
  waiting: Waiting | undefined = undefined;

  constructor(private readonly vim: Editor) {}

  get traceKind(): TraceKind {
    return this.waiting ? 'operator-pending' : this.vim.visual.active ? 'visual' : 'normal';
  }

  startPart(isFirst: boolean): void {
    const { vim, reader } = this;
    const index = keyIndex(vim);
    vim.messages.column = 0;
    vim.mode = this.waiting ? 'operator-pending' : 'normal';
    reader.start(this.waiting ? index.afterOperator : vim.visual.active ? index.visual : index.normal);
    publishCount(vim, reader.count, isFirst);
    noteModeChange(vim);
  }

  command(keys: Bytes, char: Bytes): KeyCommand {
    const { count } = this.reader;
    return { keys, count, count1: count || 1, register: this.register, char, operator: this.waiting?.keys };
  }

  /** Takes an operator that needs a motion, or what forces that motion's kind. */
  takePrefix({ keys, operator, alias }: KeyNode): boolean {
    const { vim, waiting } = this;
    if (waiting) {
      const kind = FORCED_KINDS.get(keys);
      if (!kind) return false;
      vim.trace?.('operator-pending', kind === '\x16' ? 'o_CTRL-V' : `o_${kind}`);
      modeState(vim).forcedKind = waiting.forced = kind;
    } else if (alias) {
      vim.trace?.(this.traceKind, alias.tag);
      stuffKeys(vim, alias.alias);
    } else if (vim.visual.active) return false;
    else if (keys === '~' && vim.options.tildeop)
      this.wait('g~', keyIndex(vim).normal.next!.get('g')!.next!.get('~')!.operator!);
    else if (operator) this.wait(keys, operator);
    else return false;
    return true;
  }

  private wait(keys: Bytes, row: OperatorRow): void {
    const { vim } = this;
    vim.trace?.('normal', row.tag);
    row.begin?.(vim);
    this.waiting = { keys, row, from: copyPosition(vim.window.cursor), forced: undefined };
    modeState(vim).operator = keys;
    publishOperator(vim, keys);
  }

  isDoubled(keys: Bytes): boolean {
    const operator = this.waiting?.keys;
    if (operator === undefined) return false;
    return (
      keys === operator || (keys === operator[1] && SHORT_DOUBLES.has(operator)) || (isYank(keys) && isYank(operator))
    );
  }
}

/** Keys that mean nothing here. Those that only cancel do not beep. */
function refuse(vim: Editor, { key, isAtStart }: CommandReader): void {
  if (!keyStream(vim).ranOut && (isAtStart || key !== KEY.Esc)) beep(vim);
}

/** The row that runs for a node, or `undefined` if it is no command here. */
function rowOf(vim: Editor, pending: Pending, node: KeyNode): KeyRow | OperatorRow | undefined {
  const { waiting } = pending;
  if (!waiting) return node.row ?? node.operator;
  if (!pending.isDoubled(node.keys)) return node.row;
  if (DOUBLED_TAGS.has(waiting.keys + waiting.keys)) vim.trace?.('normal', waiting.keys + waiting.keys);
  return CURRENT_LINES;
}

function operatorOnSelection(vim: Editor, row: OperatorRow, command: KeyCommand): Operation {
  const { visual } = vim;
  row.begin?.(vim);
  const register = command.register || (visual.select ? visual.selectRegister : '');
  if (command.keys !== ':') publishOperator(vim, row.actsAs ?? command.keys);
  return selectionOperation(vim, row, register === command.register ? command : { ...command, register });
}

function* nameRegister(vim: Editor, pending: Pending, name: Bytes): Keyed<boolean> {
  const isValid = name === '=' ? yield* readExpression(vim) : isRegisterName(name);
  if (isValid) publishRegister(vim, (pending.register = name));
  else beep(vim);
  return isValid;
}

function* runParts(vim: Editor, pending: Pending): Keyed<void> {
  const { reader } = pending;
  for (let isFirst = true; ; isFirst = false) {
    if (!isFirst) settleCursor(vim);
    pending.startPart(isFirst);
    while (!reader.read(vim)) yield;
    const { node } = reader;
    if (!node) return refuse(vim, reader);
    if (node.keys === KEY.Ignore && !isFirst) continue;
    if (pending.takePrefix(node)) continue;
    const { waiting } = pending;
    if (waiting && (node.keys === KEY.Esc || node.keys === CTRL_C || node.keys === KEY.Nop)) return;
    const row = rowOf(vim, pending, node);
    const isRefused = !row || (node.refused && row !== CURRENT_LINES);
    const char = row?.char && (!isRefused || node.keys.length > 1) ? yield* readArgumentChar(vim, row.char) : '';
    if (char === KEY.Esc) return;
    if (isRefused) return beep(vim);
    vim.trace?.(pending.traceKind, row.tag);
    if (node.keys === '"') {
      if (yield* nameRegister(vim, pending, char)) continue;
      return;
    }

    const command = pending.command(row === CURRENT_LINES ? waiting!.keys : node.keys, char);
    let operation: Operation;
    if (row === node.operator) operation = operatorOnSelection(vim, node.operator, command);
    else {
      const { repeatable, run } = row as KeyRow;
      const wanted = vim.window.wantedScreenCol;
      if (repeatable) startRedo(vim, redoPrefix(command) + command.keys + char);
      const started = run.call(row, vim, command);
      const result = isKeyed(started) ? yield* started : started;
      if (result === false) return beep(vim);
      if (result) modeState(vim).lastKind = result.kind;
      if (!waiting) return;
      operation = motionOperation(vim, waiting, result ?? { kind: modeState(vim).lastKind }, command, wanted);
    }
    const started = startOperation(vim, operation);
    return endOperation(vim, operation, isKeyed(started) ? yield* started : started);
  }
}

/** Reads and runs one command. An error in it is reported here. */
export function* normalCommand(vim: Editor): Keyed<void> {
  const state = modeState(vim);
  const { visual } = vim;
  const { operator, forcedKind, virtualOperator } = state;
  const pending = new Pending(vim);
  state.operator = undefined;
  state.forcedKind = '';
  try {
    yield* runParts(vim, pending);
  } catch (thrown) {
    reportCaught(vim, thrown);
  } finally {
    vim.mode = 'normal';
    state.operator = operator;
    state.forcedKind = forcedKind;
    state.virtualOperator = virtualOperator;
  }
  publishRegister(vim, '');
  if (vim.window.cursor.line <= vim.buffer.lines.count) alignToChar(vim, vim.window.cursor);
  settleJumpMark(vim);
  followBindings(vim);
  noteModeChange(vim);
  if (state.resumeInsert !== '') yield* resumeInsert(vim);
  if (visual.selectResumesIn > 0 && --visual.selectResumesIn === 0) [visual.select, visual.selectRegister] = [true, ''];
}
