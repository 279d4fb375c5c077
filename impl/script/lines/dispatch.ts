// Runs a command of the tables: checks what its row forbids, resolves its range and expands its file names.
import { checkMayEditOther } from '../../editor/bans.ts';
import { goToLine } from '../../editor/cursor/steps.ts';
import type { Editor } from '../../editor/editor.ts';
import { expandFileArgument } from '../../editor/file-names.ts';
import { closedFoldAt, mayHaveFolds } from '../../editor/folds.ts';
import { findMark } from '../../editor/marks.ts';
import { printing } from '../../editor/messages.ts';
import { CommandError, failCommand, FAILED } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { MAX_COL } from '../../text/position.ts';
import type { CommandRow, Invocation } from '../command-table.ts';
import { tablesOf } from '../tables.ts';
import { type CommandForm, type FormRules, parseForm } from './command-form.ts';
import { checkRange, defaultRange, extentOf, type Range, readRange, skipRange } from './ranges.ts';
import type { Runner } from './runner.ts';
import type { Statement } from './statement.ts';

export interface WrittenCommand {
  readonly name: Bytes;
  readonly bang: boolean;
  /** -1 for no range. */
  readonly rangeAt: number;
}

/** `:help -s-ex` */
const PRINTING = new Set(['print', 'Print', 'list', 'number', '#', 'z', 'set', 'setlocal', 'setglobal']);

/** For these, and for user commands, one line inside a closed fold does not stand for the whole fold. */
const KEEPS_LINE_IN_FOLD = /^(?:call|=|mark|k|normal|folddo\w+|append|insert|source|(?!Print$)[A-Z].*)$/;

function checkAllowed(vim: Editor, rules: FormRules): void {
  if (vim.sandbox > 0 && !rules.inSandbox) failCommand(48);
  if (rules.modifies && !vim.buffer.options.modifiable) failCommand(21);
  if (rules.switchesWindow && vim.inCommandWindow) failCommand(11);
  if (rules.switchesWindow && vim.textLock > 0) failCommand(565);
  if (rules.switchesWindow && !rules.staysInBuffer) checkMayEditOther(vim);
}

function turnRound(vim: Editor, runner: Runner, range: Range): void {
  if (vim.messages.silent === 0) {
    if (!runner.isTyped || vim.exMode) failCommand(493);
    if (!vim.services.askYesNo(vim, 'Backwards range given, OK to swap')) throw FAILED;
  }
  [range.first, range.last] = [range.last, range.first];
}

function readCheckedRange(vim: Editor, runner: Runner, text: Bytes, command: WrittenCommand, rules: FormRules): Range {
  const { name, rangeAt } = command;
  const kind = rules.range ?? 'lines';
  const range = rangeAt < 0 ? defaultRange(vim, kind, name) : readRange(vim, text, rangeAt, kind, name);
  checkAllowed(vim, rules);
  if (!rules.range) return range.addresses > 0 ? failCommand(481) : range;
  if (range.first > range.last && vim.inGlobal === 0) turnRound(vim, runner, range);
  if (range.addresses > 0 || kind === 'quickfix') checkRange(vim, range, kind, name);
  if (kind === 'other' && range.addresses === 0) range.last = 1;
  if (!rules.zero) {
    range.first ||= 1;
    range.last ||= 1;
  }
  if (
    kind === 'lines' &&
    vim.inGlobal === 0 &&
    mayHaveFolds(vim) &&
    (range.addresses > 1 || !KEEPS_LINE_IN_FOLD.test(name))
  ) {
    range.first = closedFoldAt(vim, range.first)?.[0] ?? range.first;
    range.last = closedFoldAt(vim, range.last)?.[1] ?? range.last;
  }
  if (rules.wholeByDefault && range.addresses === 0)
    ({ first: range.first, last: range.last } = extentOf(vim, kind, name));
  return range;
}

/** An error this early leaves the rest of the line unread, and shows all of it. */
export function resolveRange(
  vim: Editor,
  runner: Runner,
  statement: Statement,
  command: WrittenCommand,
  rules: FormRules,
): Range {
  try {
    return readCheckedRange(vim, runner, statement.line.text, command, rules);
  } catch (thrown) {
    runner.dropRestOfLine();
    throw thrown instanceof CommandError ? runner.quoting(thrown, statement.line.text.slice(statement.start)) : thrown;
  }
}

export function applyCount(vim: Editor, range: Range, count: number, rules: FormRules): void {
  if ((rules.range ?? 'other') !== 'lines') {
    range.last = Math.min(count, Number.MAX_SAFE_INTEGER);
    range.addresses ||= 1;
    return;
  }
  range.first = range.last;
  range.last = Math.min(range.last + Math.min(count, MAX_COL) - 1, vim.buffer.lines.count);
  range.addresses++;
}

/** Few rows look at the text or take lines, so those parts are made when they are asked for. */
class Use implements Invocation {
  readonly name: Bytes;
  readonly bang: boolean;
  readonly addresses: number;
  readonly first: number;
  readonly last: number;
  argument: Bytes;
  readonly register: Bytes;
  readonly printFlags: Bytes;
  readonly plusCommand: Bytes | undefined;
  readonly plusOptions: readonly Bytes[];
  private readonly rangeAt: number;

  constructor(
    private readonly runner: Runner,
    private readonly statement: Statement,
    command: WrittenCommand,
    range: Range,
    form: CommandForm,
  ) {
    this.name = command.name;
    this.bang = command.bang;
    this.rangeAt = command.rangeAt;
    this.addresses = range.addresses;
    this.first = range.first;
    this.last = range.last;
    this.argument = form.argument;
    this.register = form.register;
    this.printFlags = form.printFlags;
    this.plusCommand = form.plusCommand;
    this.plusOptions = form.plusOptions;
  }

  get text(): Bytes {
    return this.statement.line.text.slice(this.statement.start);
  }

  get rangeText(): Bytes {
    const { text } = this.statement.line;
    const { rangeAt } = this;
    return rangeAt < 0 ? '' : text.slice(rangeAt, skipRange(text, rangeAt));
  }

  // Rows take an invocation apart, so these two are no methods.
  get nextLine(): () => Bytes | undefined {
    return () => this.runner.takeLine(true)?.text;
  }

  get dropRestOfLine(): () => void {
    return () => this.runner.dropRestOfLine();
  }
}

function invoke(vim: Editor, row: CommandRow, use: Use): void {
  vim.trace?.('command', use.name);
  if (vim.messages.batch && PRINTING.has(use.name)) printing(vim.messages, () => row.run(vim, use));
  else row.run(vim, use);
}

export function runCommand(
  vim: Editor,
  runner: Runner,
  statement: Statement,
  command: WrittenCommand,
  row: CommandRow,
  form: CommandForm,
): void {
  const range = resolveRange(vim, runner, statement, command, row);
  if (form.error) throw form.error;
  if (form.count !== undefined) applyCount(vim, range, form.count, row);
  const use = new Use(runner, statement, command, range, form);
  if (row.files) use.argument = expandFileArgument(vim, form.argument, row.files);
  invoke(vim, row, use);
}

/** A file mark that stands alone may lead to another file. */
function goesToFileMark(vim: Editor, text: Bytes): boolean {
  const place = /^'[A-Z\d]$/.test(text) ? findMark(vim, text[1]) : undefined;
  if (!place || place.buffer === vim.buffer || place.position.line === 0) return false;
  if (!vim.services.jumpToFile(vim, place.buffer, { line: 1, setsJumpMark: true })) return true;
  goToLine(vim, Math.min(place.position.line, vim.buffer.lines.count));
  return true;
}

/** A range with no command goes to its last line. Before a bar, or with two lines in Ex mode, it prints. */
export function runBareRange(vim: Editor, runner: Runner, statement: Statement, rangeAt: number): void {
  const { text } = statement.line;
  if (text[rangeAt] === "'" && goesToFileMark(vim, text.slice(rangeAt))) return;
  const range = rangeAt < 0 ? defaultRange(vim, 'lines', '') : readRange(vim, text, rangeAt, 'lines', '');
  if (text[statement.end] === '|' || (vim.exMode && range.first !== range.last)) {
    checkRange(vim, range, 'lines', 'print');
    [range.first, range.last] = [range.first || 1, range.last || 1];
    const use = new Use(
      runner,
      statement,
      { name: 'print', bang: false, rangeAt },
      range,
      parseForm('', 0, 0, 'print', {}, vim.options),
    );
    invoke(vim, tablesOf(vim).commands.get('print')!, use);
  } else if (range.addresses > 0) {
    const { count } = vim.buffer.lines;
    if (range.last < 0 || (range.last > count && vim.options.cpoptions.includes('-'))) failCommand(16);
    goToLine(vim, Math.min(Math.max(range.last, 1), count));
  }
}
