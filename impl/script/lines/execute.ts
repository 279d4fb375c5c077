// The ways into the runner for text that is not a function's body.
import type { Editor } from '../../editor/editor.ts';
import { NO_MODIFIERS } from '../../editor/modifiers.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { Invocation } from '../command-table.ts';
import { interpreterOf, mayNestDeeper, USUAL_DEPTH } from '../state.ts';
import { Body, Line } from './body.ts';
import { statementAt } from './parse-statement.ts';
import { skipRange } from './ranges.ts';
import { Runner } from './runner.ts';

function parsedLine(vim: Editor, text: Bytes): Line {
  const { lines } = interpreterOf(vim);
  if (vim.context.version > 1 || !vim.options.magic) return new Line(text, 0);
  return lines.find(text) ?? lines.offer(text, new Line(text, 0));
}

function lineSource(vim: Editor, nextLine: () => Bytes | undefined): () => Line | undefined {
  return () => {
    const text = nextLine();
    return text === undefined ? undefined : parsedLine(vim, text);
  };
}

export function runNested(vim: Editor, runner: Runner): void {
  const { flow, modifiers } = vim;
  const state = interpreterOf(vim);
  if (flow.pending || flow.interrupted || (flow.exception && vim.inGlobal === 0)) return;
  if (state.commandDepth >= USUAL_DEPTH && !mayNestDeeper(vim)) return;
  // An exception does not end a `:global`: for each later line, one command runs before it is thrown again.
  state.postponed ??= flow.exception;
  flow.exception = undefined;
  flow.failed = flow.halted = flow.aborting = false;
  vim.modifiers = NO_MODIFIERS;
  state.commandDepth++;
  runner.runLine();
  state.commandDepth--;
  vim.modifiers = modifiers;
  if (runner.jump?.kind === 'return' && state.runner) state.runner.jump = runner.jump;
  if (state.commandDepth === 0) flow.halted = flow.neverThrows = flow.interrupted = flow.aborting = false;
}

/**
 * Runs one command line. `nextLine` is asked where a block, a function or an `:append` needs more. A `typed`
 * line comes from the command line, where it may have been put by a mapping or a register, and is then `mapped` too.
 */
export function executeText(
  vim: Editor,
  text: Bytes,
  nextLine?: () => Bytes | undefined,
  how?: { readonly typed?: boolean; readonly mapped?: boolean },
): void {
  if (text === '') return;
  const body = new Body([parsedLine(vim, text)], nextLine && lineSource(vim, nextLine));
  const runner = new Runner(vim, body, how?.typed ? 'typed' : 'command', true);
  runner.quotesCommands ||= how?.mapped === true;
  runNested(vim, runner);
}

export type PlainCommand = Pick<Invocation, 'name' | 'bang' | 'rangeText' | 'argument' | 'register'>;

/** For a line that is one command of the tables, with no modifier, count or flag, and that nobody watches run. */
export function plainCommand(vim: Editor, text: Bytes): PlainCommand | undefined {
  const { action, modifiers, end } = statementAt(vim, parsedLine(vim, text), 0);
  const isWatched = vim.options.verbose > 0 || interpreterOf(vim).watchers.length > 0;
  if (action.kind !== 'other' || !action.written || modifiers || end >= 0 || isWatched) return undefined;
  const { command, form } = action.written;
  if (form.count !== undefined || form.printFlags !== '') return undefined;
  const rangeText = command.rangeAt < 0 ? '' : text.slice(command.rangeAt, skipRange(text, command.rangeAt));
  return { name: command.name, bang: command.bang, rangeText, argument: form.argument, register: form.register };
}

/** Runs a line as a part of the running script or function, as `:execute` does: it may `:return` or `:finish`. */
export function executeWithin(vim: Editor, outer: Runner, text: Bytes): void {
  const body = new Body([parsedLine(vim, text)], (raw) => outer.takeLine(raw));
  const runner = new Runner(vim, body, outer.isTyped ? 'command' : outer.source, true);
  runNested(vim, runner);
  if (runner.jump?.kind === 'finish') outer.jump = runner.jump;
}

export function executeFrom(vim: Editor, nextLine: () => Bytes | undefined): void {
  const { failed } = vim.flow;
  runNested(vim, new Runner(vim, new Body([], lineSource(vim, nextLine)), 'command'));
  vim.flow.failed ||= failed;
}

export function executeLines(vim: Editor, lines: readonly Bytes[]): void {
  let next = 0;
  executeFrom(vim, () => lines[next++]);
}
