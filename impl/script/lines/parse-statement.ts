// Parses one command of a line (`:help cmdline-lines`). Nothing is evaluated, so the result can be kept.
import type { Editor } from '../../editor/editor.ts';
import { CommandError, errorText, failCommand, unsupported, VimError } from '../../errors/errors.ts';
import { isUpper, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { CommandRow } from '../command-table.ts';
import { prepareForBrackets } from '../state.ts';
import { statementRows } from '../statements/index.ts';
import { tablesOf } from '../tables.ts';
import { userCommandAction } from '../user-commands/run.ts';
import type { Line } from './body.ts';
import { namesLine, parseForm, type CommandForm } from './command-form.ts';
import { readCommandName } from './command-name.ts';
import { runBareRange, runCommand, type WrittenCommand } from './dispatch.ts';
import { parseModifiers, skipColons, VISUAL_AREA } from './modifiers.ts';
import { readRange, skipRange } from './ranges.ts';
import type { Runner } from './runner.ts';
import {
  endsCommand,
  separatorAt,
  type Action,
  type OtherAction,
  type Parsed,
  type Statement,
  type StatementRow,
} from './statement.ts';

type Reading = Parsed & { readonly error?: VimError; readonly shown?: Bytes };

const NOTHING: Action = { kind: 'nothing' };
/** For these a `!` is the delimiter of the pattern. */
const SUBSTITUTES = new Set(['substitute', 'smagic', 'snomagic']);

function refused(text: Bytes, ...error: Parameters<typeof errorText>): Reading {
  return { action: NOTHING, end: text.length, error: new CommandError(errorText(...error)) };
}

/** Fails when it is run, after its range, and takes the rest of the line with it. */
function failing(text: Bytes, rangeAt: number, error: (runner: Runner) => VimError): Reading {
  const run = (vim: Editor, runner: Runner): never => {
    if (rangeAt >= 0) readRange(vim, text, rangeAt, 'lines', '');
    throw error(runner);
  };
  return { action: { kind: 'other', run }, end: text.length };
}

function readLanguageCommand(
  vim: Editor,
  text: Bytes,
  start: number,
  at: number,
  command: WrittenCommand,
  row: StatementRow,
): Reading {
  const { name, bang, rangeAt } = command;
  if (rangeAt >= 0 && !row.range) return failing(text, rangeAt, () => new CommandError(errorText(481)));
  if (bang && !row.bang) return refused(text, 477);
  if (row.argument === 'required' && at === text.length) return refused(text, 471);
  const parsed = row.parse({ name, bang, rangeAt, text, at, version: vim.context.version });
  if (row.argument !== 'none' || at === text.length) return parsed;
  const { end, error, shown } = parseForm(text, start, at, name, {}, vim.options);
  return { action: parsed.action, end, error, shown };
}

/** A fault in the form is reported even where the command is skipped. */
function skippingOf(row: CommandRow, form: CommandForm): OtherAction['skip'] {
  const { skip } = row;
  if (!form.error) return skip && ((vim, runner) => skip(vim, form.argument, () => runner.takeLine(true)?.text));
  return () => {
    throw form.error;
  };
}

function readTableCommand(
  vim: Editor,
  text: Bytes,
  start: number,
  at: number,
  command: WrittenCommand,
  row: CommandRow,
): Reading {
  if (command.bang && !row.bang) return refused(text, 477);
  const form = parseForm(text, start, at, command.name, row, vim.options);
  const run: OtherAction['run'] = (vim, runner, statement) => runCommand(vim, runner, statement, command, row, form);
  return {
    action: { kind: 'other', run, skip: skippingOf(row, form), written: { command, form } },
    end: form.end,
    shown: form.shown,
  };
}

function lacking(name: Bytes): CommandRow {
  return { range: 'other', bang: true, argument: 'optional', inSandbox: true, run: () => unsupported(`:${name}`) };
}

/** A comment ends at a newline, which only an `:execute` can hold. */
function readNoCommand(text: Bytes, at: number, rangeAt: number): Reading {
  const comment = text[at] === '"' ? text.indexOf('\n', at) : at;
  const end = comment < 0 ? text.length : comment;
  if (rangeAt < 0 && text[at] !== '|') return { action: NOTHING, end };
  return {
    action: { kind: 'other', run: (vim, runner, statement) => runBareRange(vim, runner, statement, rangeAt) },
    end,
  };
}

/** A `.`, `$` or `%` straight after an address, as from `2:%s`, which is passed over. */
const STRAY_ADDRESS = /(?:[\d.$%+-]|'.)[ \t]*[.$%](?:[\d.$%+\-,; \t]|'.)*$/;

/** Vim then does not see the command's own first character: `:s` repeats the last substitute, and `:>>` is refused. */
function rowAfterStray(vim: Editor, name: Bytes): CommandRow | undefined {
  const { commands } = tablesOf(vim);
  const row = commands.get(name);
  if (row && SUBSTITUTES.has(name)) return { ...row, run: commands.get('&')!.run };
  if (!row || (name !== '<' && name !== '>')) return row;
  return {
    ...row,
    run: (_, command) => (command.argument[0] === name ? failCommand('488b', command.argument) : row.run(vim, command)),
  };
}

/** Gives the full name of a built-in command too, or an empty one. */
function readCommand(vim: Editor, text: Bytes, start: number, rangeStart: number, areaAt: number): [Reading, Bytes] {
  if (text.startsWith('#!', start)) return [{ action: NOTHING, end: text.length }, ''];
  const afterRange = skipRange(text, rangeStart);
  const isVisualArea = text[afterRange] === '*' && !vim.options.cpoptions.includes('*');
  const nameAt = skipColons(text, afterRange + Number(isVisualArea));
  const rangeAt = areaAt >= 0 ? areaAt : nameAt > rangeStart || text[nameAt] === '\\' ? rangeStart : -1;
  if (endsCommand(text, nameAt)) return [readNoCommand(text, nameAt, rangeAt), ''];
  const { name, end } = readCommandName(text, nameAt);
  const isAfterStray = nameAt > rangeStart + 1 && STRAY_ADDRESS.test(text.slice(rangeStart, nameAt));
  if (name === undefined) {
    if (text[nameAt] === '}') {
      const rest = /^\s*([^|"]*)/.exec(text.slice(nameAt + 1))![1].trimEnd();
      return [failing(text, rangeAt, () => new CommandError(rest ? errorText('488b', rest) : errorText(1128))), ''];
    }
    if (isUpper(text.charCodeAt(nameAt)))
      return [{ action: userCommandAction(nameAt, end, rangeAt), end: text.length }, ''];
    return [failing(text, rangeAt, (runner) => runner.unknownCommand()), ''];
  }
  const bang = text[end] === '!' && !SUBSTITUTES.has(name);
  const at = skipWhite(text, end + Number(bang));
  const command = { name, bang, rangeAt };
  const row =
    statementRows().get(name) ??
    (isAfterStray ? rowAfterStray(vim, name) : tablesOf(vim).commands.get(name)) ??
    lacking(name);
  if (!row.range && namesLine(text, rangeAt, nameAt))
    return [failing(text, -1, () => new VimError(errorText(481))), name];
  const read =
    'parse' in row
      ? readLanguageCommand(vim, text, start, at, command, row)
      : readTableCommand(vim, text, start, at, command, row);
  return [read, name];
}

function parseStatement(vim: Editor, line: Line, start: number): Statement {
  const { text } = line;
  if (start === 0) prepareForBrackets(vim, text);
  // Modifiers may follow the range that `:` puts in for a Visual area. With nothing after it, that range does nothing.
  const afterArea = text.startsWith(VISUAL_AREA, start) ? parseModifiers(text, start + VISUAL_AREA.length) : undefined;
  const isBare = afterArea !== undefined && (afterArea.end === text.length || text[afterArea.end] === '"');
  const skipsArea = isBare || afterArea?.modifiers !== undefined;
  const { modifiers, end: rangeStart } = skipsArea ? afterArea! : parseModifiers(text, start);
  const [reading, name] =
    modifiers?.names.at(-1) === 'legacy' && endsCommand(text, rangeStart)
      ? [refused(text, 1234), '']
      : readCommand(vim, text, start, rangeStart, skipsArea && !isBare ? start : -1);
  const end = separatorAt(text, reading.end);
  return {
    line,
    start,
    name,
    modifiers,
    action: reading.action,
    end,
    error: reading.error,
    shown: reading.shown ?? text.slice(start),
    inSandbox: !statementRows().get(name)?.notInSandbox,
    endsLineWhenSkipped: end >= 0 && (reading.expressions?.some((each) => each?.hasShift) ?? false),
    expressions: reading.expressions,
    rounds: 0,
    compiled: undefined,
  };
}

export function statementAt(vim: Editor, line: Line, at: number): Statement {
  if (at === 0) return (line.first ??= parseStatement(vim, line, 0));
  line.later ??= new Map();
  if (!line.later.has(at)) line.later.set(at, parseStatement(vim, line, at));
  return line.later.get(at)!;
}
