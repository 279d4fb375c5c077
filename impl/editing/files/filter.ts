// `:!`, and passing lines through a command.
import { fireEvent, runningEvent } from '../../editor/autocommands.ts';
import { banning } from '../../editor/bans.ts';
import { bufferFile, isModified } from '../../editor/buffer-file.ts';
import { clampCursorLine } from '../../editor/cursor/resting.ts';
import { toFirstNonBlank } from '../../editor/cursor/steps.ts';
import { deleteLines, saveForUndo } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting } from '../../editor/error-flow.ts';
import { defineState } from '../../editor/feature-state.ts';
import { adjustMarks, DELETED } from '../../editor/marks.ts';
import { message, put, putRaw, startMessage } from '../../editor/messages.ts';
import { fail, FAILED } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { copyPosition, position } from '../../text/position.ts';
import { autowriteAll } from '../buffers/unsaved.ts';
import { reportLineChange } from '../line-report.ts';
import { runShell } from '../shell.ts';
import { encodeLines } from './encode.ts';
import type { FileOverrides } from './overrides.ts';
import { readFilterOutput } from './read.ts';

export const filterState = defineState(() => ({
  lastCommand: undefined as Bytes | undefined,
  /** Set by the `!` operator, and told the command once, so that `.` can repeat it. */
  onCommand: undefined as ((command: Bytes) => void) | undefined,
}));

/** Puts in the previous command for each `!`, and remembers the result. */
export function resolveShellCommand(vim: Editor, text: Bytes): Bytes {
  const state = filterState(vim);
  const command = text.replace(/\\?!/g, (item) => (item === '!' ? (state.lastCommand ?? fail(34)) : '!'));
  if (command !== '') state.lastCommand = command;
  state.onCommand?.(command);
  state.onCommand = undefined;
  return command;
}

function run(vim: Editor, command: Bytes, input: Bytes): Bytes {
  const { output, status } = runShell(vim, command, input);
  if (status !== 0 && vim.flow.silenced === 0) putRaw(vim, `\nshell returned ${status}\n`);
  return output;
}

/** `:!` with no range. */
export function runInTerminal(vim: Editor, command: Bytes): void {
  autowriteAll(vim);
  startMessage(vim);
  put(vim, `:!${command}`);
  putRaw(vim, runningEvent(vim) ? '\r' : '\r\n');
  const warns = vim.options.warn && !runningEvent(vim) && vim.messages.silent === 0;
  if (warns && vim.buffers.some(isModified)) putRaw(vim, '[No write since last change]\n');
  vim.host.writeOutput('stdout', run(vim, command, ''));
  fireEvent(vim, 'ShellCmdPost');
}

/** What goes into a command and where its output goes. `:w !` has only the one, `:r !` only the other, a filter both. */
interface Passage {
  readonly command: Bytes;
  readonly input?: readonly [first: number, last: number];
  readonly outputAfter?: number;
  readonly overrides: FileOverrides;
}

/** They tell of temporary files, so without 'shelltemp' there are none. */
const FILE_EVENTS = ['FilterWritePre', 'FilterWritePost', 'FilterReadPre', 'FilterReadPost'] as const;

function linesAsInput(vim: Editor, [first, last]: readonly [number, number], overrides: FileOverrides): Bytes {
  const { buffer } = vim;
  const oldCount = buffer.lines.count;
  Object.assign(buffer.marks, { changeStart: position(first, 0), changeEnd: position(last, 0) });
  fireEvent(vim, 'FilterWritePre');
  const { data } = encodeLines(buffer, first, last + buffer.lines.count - oldCount, overrides, true);
  bufferFile(buffer).lineWithoutBreak = 0;
  fireEvent(vim, 'FilterWritePost');
  return buffer === vim.buffer ? data : fail(135);
}

/** Tells how many lines came back. */
function pass(vim: Editor, { command, input, outputAfter, overrides }: Passage): number {
  const { buffer } = vim;
  const data = input ? linesAsInput(vim, input, overrides) : '';
  if (aborting(vim)) throw FAILED;
  if (outputAfter === undefined) {
    putRaw(vim, '\n');
    vim.host.writeOutput('stdout', run(vim, command, data));
    return 0;
  }
  saveForUndo(vim, outputAfter + 1, 0);
  const count = readFilterOutput(vim, run(vim, command, data), outputAfter, overrides);
  return buffer === vim.buffer ? count : fail(135);
}

/** `finish` is told how many lines came back. `:lockmarks` keeps `[` and `]`, and has no other effect. */
function filter(vim: Editor, passage: Passage, finish: (count: number) => void): void {
  const { modifiers, buffer } = vim;
  const { changeStart, changeEnd } = buffer.marks;
  vim.modifiers = { ...modifiers, lockmarks: false };
  vim.window.cursor = position(passage.input?.[0] || passage.outputAfter || 1, 0);
  try {
    finish(banning(vim, vim.options.shelltemp ? [] : FILE_EVENTS, () => pass(vim, passage)));
  } finally {
    vim.modifiers = modifiers;
  }
  if (modifiers.lockmarks) Object.assign(buffer.marks, { changeStart, changeEnd });
  fireEvent(vim, 'ShellFilterPost');
}

function restOn(vim: Editor, line: number): void {
  vim.window.cursor.line = line;
  clampCursorLine(vim);
  toFirstNonBlank(vim);
}

/** `:write !` */
export function writeToCommand(
  vim: Editor,
  first: number,
  last: number,
  command: Bytes,
  overrides: FileOverrides,
): void {
  const cursor = copyPosition(vim.window.cursor);
  filter(vim, { command, input: [first, last], overrides }, () => (vim.window.cursor = cursor));
}

/** `:read !` */
export function readFromCommand(vim: Editor, after: number, command: Bytes, overrides: FileOverrides): void {
  filter(vim, { command, outputAfter: after, overrides }, (count) => {
    restOn(vim, after + count);
    reportLineChange(vim, count);
  });
}

/** `:{range}!`. The marks in the range go to the lines that take its place. */
export function filterLines(vim: Editor, first: number, last: number, command: Bytes): void {
  const { buffer } = vim;
  const count = last - first + 1;
  filter(vim, { command, input: [first, last], outputAfter: last, overrides: {} }, (added) => {
    const kept = Math.min(count, added);
    if (vim.modifiers.keepmarks || !vim.options.cpoptions.includes('R')) {
      adjustMarks(vim, buffer, first, first + kept - 1, count, 0);
      if (kept < count) adjustMarks(vim, buffer, first + kept, last, DELETED, 0);
    }
    vim.window.cursor = position(first, 0);
    deleteLines(vim, first, count);
    for (const mark of [buffer.marks.changeStart, buffer.marks.changeEnd]) mark.line -= count;
    if (bufferFile(buffer).lineWithoutBreak > 0) bufferFile(buffer).lineWithoutBreak -= count;
    restOn(vim, vim.window.cursor.line);
    if (count > vim.options.report) message(vim, `${count} lines filtered`);
  });
}
