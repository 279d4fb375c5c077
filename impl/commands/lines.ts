// The Ex commands that delete, copy, move, join and shift whole lines.
import { clampCursorCol, goToLine, toFirstNonBlank, toStartOfLine } from '../editor/cursor.ts';
import { finishEdit, insertLines, prepareEdit, setChangeMarks, writeLines } from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { openFoldsAtCursor } from '../editor/folds.ts';
import { adjustMarks, setJumpMark } from '../editor/marks.ts';
import { registerState } from '../editor/registers.ts';
import { endVisual } from '../editor/selection.ts';
import { forgetLineUndo } from '../editor/undo.ts';
import { joinLines } from '../editing/join.ts';
import { reportLineChange, reportLines } from '../editing/line-report.ts';
import { deleteRegion } from '../editing/operators/delete.ts';
import { linesRegion } from '../editing/operators/region.ts';
import { shiftLines } from '../editing/operators/shift.ts';
import { yankRegion } from '../editing/operators/yank.ts';
import { printIfAsked } from '../editing/print-line.ts';
import { putRegister } from '../editing/put/put.ts';
import { fail, failCommand } from '../errors/errors.ts';
import { beep } from '../modes/key-stream.ts';
import type { CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import { readAddress } from '../script/services.ts';

function startOperator(vim: Editor, line: number): void {
  setJumpMark(vim);
  goToLine(vim, line);
  endVisual(vim);
}

function shiftCommand(direction: 1 | -1): CommandRow {
  const form = new RegExp(`^(${direction > 0 ? '>' : '<'}*)[ \\t]*(\\d*)[ \\t]*([l#p \\t]*)(.*)`, 's');
  return {
    range: 'lines',
    argument: 'optional',
    modifies: true,
    run(vim, { argument, first, last }) {
      const [, more, count, flags, rest] = form.exec(argument)!;
      if (count !== '' && Number(count) === 0) failCommand(939);
      if (rest !== '') failCommand('488b', rest);
      const end = Math.min(last + Number(count) - 1, vim.buffer.lines.count);
      const region = count === '' ? linesRegion(first, last) : linesRegion(last, end);
      startOperator(vim, region.start.line);
      shiftLines(vim, region, direction * (more.length + 1));
      openFoldsAtCursor(vim);
      printIfAsked(vim, flags);
    },
  };
}

function copyLines(vim: Editor, first: number, last: number, below: number): void {
  const count = last - first + 1;
  setChangeMarks(vim, below + 1, 0, below + count, 0);
  insertLines(vim, below + 1, vim.buffer.lines.slice(first, last));
  vim.window.cursor.line = below + count;
  reportLineChange(vim, count);
}

/** The marks of the moved lines wait past the end of the buffer while the others make room. */
function moveMarks(vim: Editor, first: number, last: number, below: number): void {
  const { buffer } = vim;
  const count = last - first + 1;
  const parked = buffer.lines.count;
  adjustMarks(vim, buffer, first, last, parked - last, 0);
  if (below > last) adjustMarks(vim, buffer, last + 1, below, -count, 0);
  else adjustMarks(vim, buffer, below + 1, first - 1, count, 0);
  adjustMarks(vim, buffer, parked - count + 1, parked, (below > last ? below : below + count) - parked, 0);
}

function moveLines(vim: Editor, first: number, last: number, below: number): void {
  if (below >= first && below < last) fail(134);
  const count = last - first + 1;
  const newLast = below >= first ? below : below + count;
  if (newLast !== last) {
    const left = below < first ? first + count : first;
    prepareEdit(vim, below + 1, 0);
    writeLines(vim, below + 1, 0, vim.buffer.lines.slice(first, last));
    moveMarks(vim, first, last, below);
    setChangeMarks(vim, newLast - count + 1, 0, newLast, 0);
    prepareEdit(vim, left, count);
    writeLines(vim, left, count, []);
    if (vim.inGlobal === 0) reportLines(vim, count, 'moved');
    if (below < first) finishEdit(vim, below + 1, 0, last - below);
    else finishEdit(vim, first, 0, Math.min(below + count, vim.buffer.lines.count) - first + 1);
  }
  vim.window.cursor.line = newLast;
}

function transferCommand(transfer: typeof copyLines): CommandRow {
  return {
    range: 'lines',
    argument: 'optional',
    modifies: true,
    run(vim, { argument, first, last }) {
      const { line, end } = readAddress(vim, argument, 0);
      if (line === undefined || line < 0 || line > vim.buffer.lines.count) fail(16);
      transfer(vim, first, last, line);
      forgetLineUndo(vim.buffer);
      toStartOfLine(vim);
      if (end < argument.length) printIfAsked(vim, /^(?:[l#p][ \t]*)*/.exec(argument.slice(end))![0]);
    },
  };
}

function join(vim: Editor, { first, last, addresses, bang, printFlags }: Invocation): void {
  vim.window.cursor.line = first;
  if (first === last && addresses >= 2) return;
  if (first === vim.buffer.lines.count) return beep(vim);
  joinLines(vim, Math.max(2, last - first + 1), { spaces: !bang, isCommand: true });
  toFirstNonBlank(vim);
  printIfAsked(vim, printFlags);
}

function put(vim: Editor, { last, bang, register, argument }: Invocation): void {
  if (argument !== '' && register !== '=') failCommand('488b', argument);
  if (argument !== '') registerState(vim).expression = argument;
  vim.window.cursor.line = Math.max(1, last);
  clampCursorCol(vim);
  try {
    putRegister(vim, register, { before: bang || last === 0, asLines: true, cursor: 'last-line' });
  } finally {
    if (argument !== '') registerState(vim).expression = undefined;
  }
}

const copy = transferCommand(copyLines);

export const lineCommands: CommandTable = {
  delete: {
    range: 'lines',
    register: 'write',
    count: true,
    modifies: true,
    run(vim, { first, last, register, printFlags }) {
      startOperator(vim, first);
      deleteRegion(vim, linesRegion(first, last), register);
      printIfAsked(vim, printFlags);
    },
  },
  yank: {
    range: 'lines',
    register: 'write',
    count: true,
    run(vim, { first, last, register }) {
      endVisual(vim);
      yankRegion(vim, linesRegion(first, last), register);
    },
  },
  put: { range: 'lines', zero: true, bang: true, register: 'read', argument: 'optional', modifies: true, run: put },
  copy,
  t: copy,
  move: transferCommand(moveLines),
  join: { range: 'lines', bang: true, count: true, printFlags: true, modifies: true, run: join },
  '<': shiftCommand(-1),
  '>': shiftCommand(1),
};
