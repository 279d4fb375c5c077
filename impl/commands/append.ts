// `:append`, `:insert` and `:change`, which take the lines that follow them up to a lone `.`.
import { clampCursorLine, goToLine } from '../editor/cursor.ts';
import {
  finishDelete,
  finishEdit,
  finishInsert,
  prepareEdit,
  setChangeMarks,
  writeLine,
  writeLines,
} from '../editor/edit.ts';
import type { Editor } from '../editor/editor.ts';
import { autoIndentState, indentOf } from '../editing/indent.ts';
import type { CommandRow, CommandTable, Invocation } from '../script/command-table.ts';
import type { Bytes } from '../text/bytes.ts';

const TAB_WIDTH = 8;

/** What is left of a line after the indent that was offered for it. */
function afterIndent(text: Bytes, indent: number): Bytes {
  let at = 0;
  for (let width = 0; width < indent && (text[at] === ' ' || text[at] === '\t'); at++) {
    width += text[at] === ' ' ? 1 : TAB_WIDTH - (width % TAB_WIDTH);
  }
  return text.slice(at);
}

function nextIndentedLine(vim: Editor, command: Invocation, indent: number): Bytes | undefined {
  const state = autoIndentState(vim);
  [state.offeredIndent, state.offersAgain] = [indent, false];
  try {
    return command.nextLine();
  } finally {
    state.offeredIndent = 0;
  }
}

/** Adds lines below `above`, and gives the last of them. `firstIndent` is `undefined` without 'autoindent'. */
function readLines(vim: Editor, command: Invocation, above: number, firstIndent: number | undefined): number {
  const { buffer } = vim;
  let line = above;
  for (let indent = firstIndent ?? 0, text; (text = nextIndentedLine(vim, command, indent)) !== undefined;) {
    const typed = afterIndent(text, indent);
    if (typed === '.') break;
    const { isEmpty } = buffer;
    if (line === above) prepareEdit(vim, line + 1, isEmpty ? 1 : 0);
    line++;
    if (isEmpty) {
      writeLine(vim, 1, typed && text);
      finishEdit(vim, 1, 0, 0, 1);
    } else {
      writeLines(vim, line, 0, [typed && text]);
      finishInsert(vim, line, 1);
    }
    if (firstIndent !== undefined && !autoIndentState(vim).offersAgain) indent = indentOf(vim, line);
  }
  return line;
}

function removeRange(vim: Editor, { first, last }: Invocation): void {
  prepareEdit(vim, first, last - first + 1);
  const count = vim.buffer.isEmpty ? 0 : last - first + 1;
  writeLines(vim, first, count, []);
  clampCursorLine(vim);
  finishDelete(vim, first, count);
}

function inputCommand(kind: 'append' | 'insert' | 'change'): CommandRow {
  return {
    range: 'lines',
    bang: true,
    modifies: true,
    ...(kind === 'change' ? { count: true } : kind === 'append' ? { zero: true } : {}),
    run(vim, command) {
      const { buffer } = vim;
      const line = kind === 'change' ? command.first : command.last;
      const indent = buffer.options.autoindent !== command.bang ? indentOf(vim, line) : undefined;
      if (kind === 'change') removeRange(vim, command);
      const before = kind === 'append' ? 0 : 1;
      const last = readLines(vim, command, buffer.isEmpty ? 0 : line - before, indent);
      const start = Math.min(line + 1, buffer.lines.count) - before;
      setChangeMarks(vim, start, 0, line < last ? last : start, 0);
      goToLine(vim, last);
    },
  };
}

export const appendCommands: CommandTable = {
  append: inputCommand('append'),
  insert: inputCommand('insert'),
  change: inputCommand('change'),
};
