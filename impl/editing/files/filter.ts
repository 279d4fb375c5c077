// `:!`, and passing lines through a command.
import { fireEvent, runningEvent } from '../../editor/autocommands.ts';
import { bufferFile, isModified } from '../../editor/buffer-file.ts';
import { clampCursorLine, toFirstNonBlank } from '../../editor/cursor.ts';
import { deleteLines, saveForUndo } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { aborting } from '../../editor/error-flow.ts';
import { defineState } from '../../editor/feature-state.ts';
import { adjustMarks, DELETED } from '../../editor/marks.ts';
import { message, put, putRaw, startMessage } from '../../editor/messages.ts';
import { fail } from '../../errors/errors.ts';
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

function linesAsInput(vim: Editor, first: number, last: number, overrides: FileOverrides): Bytes {
  const { buffer } = vim;
  const oldCount = buffer.lines.count;
  Object.assign(buffer.marks, { changeStart: position(first, 0), changeEnd: position(last, 0) });
  fireEvent(vim, 'FilterWritePre');
  const { data } = encodeLines(buffer, first, last + buffer.lines.count - oldCount, overrides, true);
  bufferFile(buffer).lineWithoutBreak = 0;
  fireEvent(vim, 'FilterWritePost');
  return buffer === vim.buffer ? data : fail(135);
}

/** Runs a filter from the first line of its range. `:lockmarks` keeps `[` and `]`, and has no other effect on it. */
function filtering(vim: Editor, first: number, work: () => void): void {
  const { modifiers, buffer } = vim;
  const { changeStart, changeEnd } = buffer.marks;
  vim.modifiers = { ...modifiers, lockmarks: false };
  vim.window.cursor = position(Math.max(first, 1), 0);
  try {
    work();
  } finally {
    vim.modifiers = modifiers;
  }
  if (modifiers.lockmarks) Object.assign(buffer.marks, { changeStart, changeEnd });
  fireEvent(vim, 'ShellFilterPost');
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
  filtering(vim, first, () => {
    const input = linesAsInput(vim, first, last, overrides);
    putRaw(vim, '\n');
    vim.host.writeOutput('stdout', run(vim, command, input));
    vim.window.cursor = cursor;
  });
}

/** `:read !` */
export function readFromCommand(vim: Editor, after: number, command: Bytes, overrides: FileOverrides): void {
  filtering(vim, after, () => {
    saveForUndo(vim, after + 1, 0);
    const count = readFilterOutput(vim, run(vim, command, ''), after, overrides);
    vim.window.cursor.line = after + count;
    clampCursorLine(vim);
    toFirstNonBlank(vim);
    reportLineChange(vim, count);
  });
}

/** `:{range}!`. The marks in the range go to the lines that take its place. */
export function filterLines(vim: Editor, first: number, last: number, command: Bytes): void {
  const count = last - first + 1;
  filtering(vim, first, () => {
    const input = linesAsInput(vim, first, last, {});
    if (aborting(vim)) return;
    saveForUndo(vim, last + 1, 0);
    const kept = Math.min(count, readFilterOutput(vim, run(vim, command, input), last, {}));
    const { buffer } = vim;
    if (vim.modifiers.keepmarks || !vim.options.cpoptions.includes('R')) {
      adjustMarks(vim, buffer, first, first + kept - 1, count, 0);
      if (kept < count) adjustMarks(vim, buffer, first + kept, last, DELETED, 0);
    }
    vim.window.cursor = position(first, 0);
    deleteLines(vim, first, count);
    for (const mark of [buffer.marks.changeStart, buffer.marks.changeEnd]) mark.line -= count;
    if (bufferFile(buffer).lineWithoutBreak > 0) bufferFile(buffer).lineWithoutBreak -= count;
    clampCursorLine(vim);
    toFirstNonBlank(vim);
    if (count > vim.options.report) message(vim, `${count} lines filtered`);
  });
}
