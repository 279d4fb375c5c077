// The Ex commands that show lines of the buffer.
import { goToLine } from '../editor/cursor.ts';
import type { Editor } from '../editor/editor.ts';
import { setJumpMark } from '../editor/marks.ts';
import { message, putRaw } from '../editor/messages.ts';
import { printIfAsked, printLine } from '../editing/print-line.ts';
import { fail } from '../errors/errors.ts';
import type { CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import type { Bytes } from '../text/bytes.ts';

function printCommand(ownFlag: Bytes): CommandRow {
  return {
    range: 'lines',
    count: true,
    printFlags: true,
    inSandbox: true,
    run(vim, { first, last, printFlags }) {
      if (vim.buffer.isEmpty) fail(749);
      for (let line = first; line <= last; line++) printLine(vim, line, ownFlag + printFlags);
      setJumpMark(vim);
      goToLine(vim, last);
    },
  };
}

/** The first and last lines that `:z` shows, by the table at `:help :z`. */
function windowRound(line: number, mark: Bytes, size: number): [first: number, last: number] {
  const half = Math.floor((size + 1) / 2);
  if (mark[0] === '=' || mark[0] === '.') return [line - half + 1, line + half - 1];
  if (mark[0] === '^') return [line - 2 * size, line - size];
  const first = mark === '' ? line : line + 1 + size * (mark[0] === '-' ? -mark.length : mark.length - 1);
  return [first, first + size - 1];
}

function defaultSize({ options, window, tab }: Editor, bang: boolean): number {
  return Math.max(
    1,
    bang ? options.lines - 1 : tab.windows.length === 1 ? window.options.scroll * 2 : window.height - 3,
  );
}

function showWindow(vim: Editor, { argument, bang, last: line, addresses, printFlags }: Invocation): void {
  const { count } = vim.buffer.lines;
  const [, mark, rest] = /^(-+|\++|[=^.]?)[-+]*(.*)/s.exec(argument)!;
  if (!/^(\d|$)/.test(rest)) fail(144);
  if (rest !== '') vim.options.window = Math.min(parseInt(rest, 10), 2 * count);
  const isFramed = mark === '=';
  const size = rest === '' ? defaultSize(vim, bang) : vim.options.window + (isFramed ? 2 : 0);
  const [first, last] = windowRound(mark === '' && addresses === 0 ? line + 1 : line, mark, size);
  const rule = `\n${'-'.repeat(vim.options.columns - 1)}`;
  for (let shown = Math.max(1, first); shown <= Math.min(last, count); shown++) {
    if (isFramed && shown === line) putRaw(vim, rule);
    printLine(vim, shown, printFlags);
    if (isFramed && shown === line) putRaw(vim, rule);
  }
  const target = Math.max(1, Math.min(isFramed ? line : last, count));
  if (vim.window.cursor.line !== target) Object.assign(vim.window.cursor, { line: target, col: 0 });
}

export const printCommands: CommandTable = {
  print: printCommand(''),
  Print: printCommand(''),
  number: printCommand('#'),
  '#': printCommand('#'),
  list: printCommand('l'),
  z: { range: 'lines', bang: true, printFlags: true, argument: 'optional', run: showWindow },
  '=': {
    range: 'lines',
    wholeByDefault: true,
    printFlags: true,
    run(vim, { last, printFlags }) {
      message(vim, String(last));
      printIfAsked(vim, printFlags);
    },
  },
};
