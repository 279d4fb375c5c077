// One whole command of Normal or Visual mode: count, register, operator and motion.
import { followBindings } from '../../editing/windows/binding.ts';
import { wantedScreenCol } from '../../editor/cursor/cells.ts';
import { alignToChar, clampCursor } from '../../editor/cursor/resting.ts';
import type { Editor } from '../../editor/editor.ts';
import { reportCaught } from '../../editor/error-flow.ts';
import { settleJumpMark } from '../../editor/marks.ts';
import { repeatBelowError } from '../../editor/messages.ts';
import { modeState, type ModeState } from '../../editor/mode-state.ts';
import { isRegisterName } from '../../editor/registers.ts';
import { scrollToCursor } from '../../editor/viewport.ts';
import type { VisualKind } from '../../editor/visual-state.ts';
import { fail, unsupported } from '../../errors/errors.ts';
import { tablesOf } from '../../script/services.ts';
import type { Bytes } from '../../text/bytes.ts';
import { KEY } from '../../text/key-notation.ts';
import { comparePositions, copyPosition, type Position } from '../../text/position.ts';
import { readExpression } from '../cmdline/read.ts';
import { resumeInsert } from '../insert/start.ts';
import { beep, hasKeys, keyStream, runToEnd, stuffKeys } from '../key-stream.ts';
import type { KeyCommand, Keyed, KeyResult, KeyRow, Motion, OperatorRow } from '../key-table.ts';
import { noteModeChange } from '../mode-name.ts';
import { kindsOfFailed, noteBracketCommand } from '../motions/failures.ts';
import { startRedo } from '../redo.ts';
import { readArgumentChar } from './argument-char.ts';
import { CommandReader } from './command-reader.ts';
import { publishCount, publishOperator, publishRegister } from './command-variables.ts';
import { keyIndex, type KeyNode } from './key-index.ts';
import { currentLines, isKeyed, Operation } from './operator.ts';

const CURRENT_LINES: KeyRow = { tag: '_', run: currentLines };
const DOUBLED_TAGS = new Set(['dd', 'cc', 'yy', '<<', '>>', '==', '!!', 'g?g?']);
// prettier-ignore
const FORCED_KINDS = new Map<Bytes, VisualKind>([
  ['v', 'v'], ['V', 'V'], ['\x16', '\x16'], ['\x11', '\x16'], ['gh', 'v'], ['gH', 'V'], ['g\b', '\x16'],
  [`g${KEY.BS}`, '\x16'],
]);
/** Operators that their last key alone can double, as in `gUU`. */
const SHORT_DOUBLES = new Set(['gu', 'gU', 'g~', 'g?', 'gq']);
/** The commands after a bracket know nothing of 'virtualedit', but for those that look for a closing or opening sign. */
const DROPS_OFFSET = /^[[\]][^(){}mM/*#]/;
/** Keys that drop a waiting operator without a beep. */
const QUIET_CANCELS = new Set([KEY.Esc, KEY.Nop, '\x01', '\x03', '\x13', '\x18']);

/** What Vim does before it reads each part of a command. */
export function settleCursor(vim: Editor): void {
  const { window } = vim;
  clampCursor(vim);
  if (window.tabCell && comparePositions(window.tabCell.at, window.cursor) !== 0) window.tabCell = undefined;
  scrollToCursor(vim);
  wantedScreenCol(vim);
}

/** Whether the command is over, or work that reads keys and then tells that. Most commands need no generator. */
type Progress = boolean | Keyed<boolean>;

function* after<T>(keyed: Keyed<T>, next: (result: T) => Progress): Keyed<boolean> {
  const progress = next(yield* keyed);
  return typeof progress === 'boolean' ? progress : yield* progress;
}

const lastWork = (rest: Keyed<void> | undefined): Progress => !rest || after(rest, () => true);

function* allKeys(vim: Editor, reader: CommandReader): Keyed<void> {
  do yield;
  while (!reader.read(vim));
}

/** One command, taken a part at a time: a register, an operator, what forces its kind, and the motion or action. */
class Command {
  private readonly reader = new CommandReader();
  private readonly state: ModeState;
  private register: Bytes = '';
  private waiting: Operation | undefined = undefined;
  /** The row that has started and not succeeded. */
  private running: KeyCommand | undefined = undefined;
  private isFirstPart = true;
  private readonly followsFailedMark: boolean;
  /** Those of a command that this one runs inside. */
  private readonly outerOperator: Bytes | undefined;
  private readonly outerForcedKind: Bytes;
  private readonly outerVirtual: boolean | undefined;
  private readonly outerOverwrites: boolean;
  private readonly errorsBefore: number;
  private readonly from: Position;

  constructor(
    private readonly vim: Editor,
    private readonly mayWait: boolean,
  ) {
    const state = (this.state = modeState(vim));
    this.outerOperator = state.operator;
    this.outerForcedKind = state.forcedKind;
    this.outerVirtual = state.virtualOperator;
    this.outerOverwrites = vim.messages.overwrites;
    this.errorsBefore = vim.flow.loudErrorCount;
    this.from = copyPosition(vim.window.cursor);
    vim.messages.overwrites = true;
    this.followsFailedMark = state.failedMarkMotion;
    state.failedMarkMotion = state.seemsToInsert = false;
    state.operator = undefined;
    state.forcedKind = '';
  }

  nextPart(): Progress {
    const { vim, reader, waiting } = this;
    const index = keyIndex(vim);
    if (!this.isFirstPart) {
      settleJumpMark(vim);
      // The command-line window can open with the cursor past the end, where a whole command finds it.
      if (vim.inCommandWindow) wantedScreenCol(vim);
      else settleCursor(vim);
    }
    vim.messages.column = 0;
    vim.mode = waiting ? 'operator-pending' : 'normal';
    reader.start(waiting ? index.afterOperator : vim.visual.active ? index.visual : index.normal);
    publishCount(vim, reader.count, this.isFirstPart);
    // A command that is left unfinished when the keys run out never gets to its next mode.
    if (this.isFirstPart || this.mayWait || hasKeys(vim)) noteModeChange(vim);
    return reader.read(vim) ? this.takePart() : this.awaitPart();
  }

  private awaitPart(): Progress {
    return after(allKeys(this.vim, this.reader), () => this.takePart());
  }

  private trace(tag: string): void {
    const { vim } = this;
    vim.trace?.(this.waiting ? 'operator-pending' : vim.visual.active ? 'visual' : 'normal', tag);
  }

  private refuse(): true {
    beep(this.vim);
    return true;
  }

  private takePart(): Progress {
    const { vim, reader, waiting, isFirstPart } = this;
    const { node } = reader;
    this.isFirstPart = false;
    if (!node) {
      if (keyStream(vim).ranOut || reader.key === KEY.Esc) return true;
      // A text object that does not exist gives up the wanted column, as one that is not found does.
      if (reader.stem === 'i' || reader.stem === 'a') vim.window.wantsCursorCol = true;
      if (reader.stem === '[' || reader.stem === ']') noteBracketCommand(vim);
      return this.refuse();
    }
    if ((node.keys === KEY.Ignore && !isFirstPart) || this.takePrefix(node)) return false;
    if (waiting && QUIET_CANCELS.has(node.keys)) return true;
    if (waiting?.keys === 'd' && (node.keys === 'o' || node.keys === 'p'))
      return vim.window.options.diff ? unsupported('diff mode') : fail(99);
    if (waiting && (node.keys === 'zf' || node.keys === 'zF')) tablesOf(vim).keys.operators!.zf.begin!(vim);
    if (waiting && isDoubled(waiting.keys, node.keys)) {
      if (DOUBLED_TAGS.has(waiting.keys + waiting.keys)) vim.trace?.('normal', waiting.keys + waiting.keys);
      return this.runRow(CURRENT_LINES, this.describe(waiting.keys, ''));
    }
    const kind = (node.row ?? node.operator)?.char;
    if (!kind || (node.refused && node.keys.length === 1)) return this.act(node, '');
    const char = readArgumentChar(vim, kind);
    return typeof char === 'string' ? this.act(node, char) : this.awaitChar(node, char);
  }

  private awaitChar(node: KeyNode, char: Keyed<Bytes>): Progress {
    return after(char, (typed) => this.act(node, typed));
  }

  /** Takes an operator that needs a motion, what forces that motion's kind, or a key that stands for others. */
  private takePrefix({ keys, operator, alias }: KeyNode): boolean {
    const { vim, waiting } = this;
    if (waiting) {
      const kind = FORCED_KINDS.get(keys);
      if (!kind) return false;
      this.trace(kind === '\x16' ? 'o_CTRL-V' : `o_${kind}`);
      this.state.forcedKind = waiting.forced = kind;
      // To ModeChanged, Normal mode lies in between.
      vim.mode = 'normal';
      noteModeChange(vim);
    } else if (alias) {
      this.trace(alias.tag);
      alignToChar(vim, vim.window.cursor);
      if (keys === 'D' && vim.options.cpoptions.includes('#')) this.reader.dropCount();
      stuffKeys(vim, alias.alias);
    } else if (vim.visual.active) return false;
    else if (keys === '~' && vim.options.tildeop) this.wait('g~', tablesOf(vim).keys.operators!['g~']);
    else if (operator) this.wait(keys, operator);
    else return false;
    return true;
  }

  private wait(keys: Bytes, row: OperatorRow): void {
    const { vim } = this;
    this.trace(row.tag);
    row.begin?.(vim);
    this.waiting = new Operation(vim, keys, row, this.followsFailedMark);
    publishOperator(vim, (this.state.operator = keys));
  }

  private describe(keys: Bytes, char: Bytes): KeyCommand {
    const { count } = this.reader;
    return { keys, count, count1: count || 1, register: this.register, char, operator: this.waiting?.keys };
  }

  private act({ keys, row, operator, refused }: KeyNode, char: Bytes): Progress {
    // Only to `g'` and its twin is <Esc> a name like any other.
    if (char === KEY.Esc && keys !== "g'" && keys !== 'g`') return true;
    if (refused || (!row && this.waiting)) return this.refuse();
    this.trace((row ?? operator!).tag);
    if (keys === '"') return this.nameRegister(char);
    return row ? this.runRow(row, this.describe(keys, char)) : this.runOnSelection(operator!, keys, char);
  }

  private nameRegister(name: Bytes): Progress {
    const take = (isValid: boolean): boolean => {
      if (isValid) publishRegister(this.vim, (this.register = name));
      return !isValid && this.refuse();
    };
    return name === '=' ? after(readExpression(this.vim), take) : take(isRegisterName(name));
  }

  private runRow(row: KeyRow, command: KeyCommand): Progress {
    const { vim } = this;
    if (row.repeatable) startRedo(vim, command, command.keys + command.char);
    this.running = command;
    if (vim.window.cursor.extra > 0 && DROPS_OFFSET.test(command.keys)) vim.window.cursor.extra = 0;
    const result = row.run(vim, command);
    return isKeyed(result) ? this.awaitRow(result, command) : this.endRow(result, command);
  }

  private awaitRow(keyed: Keyed<KeyResult>, command: KeyCommand): Progress {
    return after(keyed, (result) => this.endRow(result, command));
  }

  private endRow(result: KeyResult, command: KeyCommand): Progress {
    const { waiting, state } = this;
    if (result === false) return this.refuse();
    this.running = undefined;
    if (result) this.leaveKind(result.kind);
    // The motion may have dropped the operator, as a command line that is cancelled does.
    if (!waiting || state.operator === undefined) return true;
    return lastWork(waiting.onMotion(result ?? { kind: state.lastKind }, command));
  }

  private runOnSelection(row: OperatorRow, keys: Bytes, char: Bytes): Progress {
    const { vim } = this;
    row.begin?.(vim);
    if (keys !== ':') publishOperator(vim, row.actsAs ?? keys);
    const operation = new Operation(vim, row.actsAs ?? keys, row, this.followsFailedMark);
    return lastWork(operation.onSelection(this.describe(keys, char)));
  }

  private leaveKind(kind: Motion['kind']): void {
    this.state.lastKind = kind;
    if (kind !== 'lines') this.state.wasInclusive = kind === 'inclusive';
  }

  /** However it ended. */
  leave(): void {
    const { state, running } = this;
    if (running) for (const kind of kindsOfFailed(this.vim, running)) this.leaveKind(kind);
    this.vim.mode = 'normal';
    const { messages, flow } = this.vim;
    messages.overwrites = this.outerOverwrites;
    // Unlike other messages, an error overwrites nothing.
    if (flow.loudErrorCount > this.errorsBefore) {
      messages.scrolled = true;
      messages.startsAfresh = false;
    }
    if (this.vim.visual.active) showVisualMode(this.vim, this.from);
    state.operator = this.outerOperator;
    state.forcedKind = this.outerForcedKind;
    state.virtualOperator = this.outerVirtual;
  }
}

/** Before the mode's name covers them, messages are left on view for a moment. Later ones start in the first column. */
function showVisualMode(vim: Editor, from: Position): void {
  const { messages, options, window } = vim;
  const stayed = from.line === window.cursor.line && from.col === window.cursor.col;
  if (!stayed || !options.showmode || messages.silent > 0 || !keyStream(vim).wasTyped) return;
  if (messages.scrolled) repeatBelowError(vim);
  messages.startsAfresh = true;
}

function isDoubled(operator: Bytes, keys: Bytes): boolean {
  return (
    (keys === operator && keys !== 'zy') ||
    (keys === operator[1] && SHORT_DOUBLES.has(operator)) ||
    (operator === 'zy' && keys === 'y')
  );
}

/** Tells whether Insert mode is due again. */
function tidyUp(vim: Editor): boolean {
  const { visual, window } = vim;
  publishRegister(vim, '');
  // A jump into the middle of the cursor's own character counts as one that went somewhere.
  settleJumpMark(vim);
  if (window.cursor.line <= window.buffer.lines.count) alignToChar(vim, window.cursor);
  followBindings(vim);
  if (visual.selectResumesIn > 0 && --visual.selectResumesIn === 0) [visual.select, visual.selectRegister] = [true, ''];
  noteModeChange(vim);
  return modeState(vim).resumeInsert !== '';
}

/** Reads and runs one command. An error in it is reported here. */
export function* normalCommand(vim: Editor): Keyed<void> {
  const command = new Command(vim, true);
  try {
    for (let progress; !(typeof (progress = command.nextPart()) === 'boolean' ? progress : yield* progress););
  } catch (thrown) {
    reportCaught(vim, thrown);
  } finally {
    command.leave();
  }
  if (tidyUp(vim)) yield* resumeInsert(vim);
}

/** The same where nothing can wait for keys. */
export function runCommand(vim: Editor): void {
  const command = new Command(vim, false);
  try {
    for (let progress; !(typeof (progress = command.nextPart()) === 'boolean' ? progress : runToEnd(vim, progress)););
  } catch (thrown) {
    reportCaught(vim, thrown);
  } finally {
    command.leave();
  }
  if (tidyUp(vim)) runToEnd(vim, resumeInsert(vim));
}
