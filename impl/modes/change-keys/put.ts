// `p` and its kin, at the cursor and over a selection.
import { toFirstCol, toScreenCol } from '../../editor/cursor.ts';
import { finishEdit, writeLines } from '../../editor/edit.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt, reportCaught } from '../../editor/error-flow.ts';
import { isSpecialRegister, readRegister } from '../../editor/registers.ts';
import { forward } from '../../editor/stepping.ts';
import { autoFormat } from '../../editing/formatting/auto-format.ts';
import { noteEmptied } from '../../editing/line-report.ts';
import type { PutOptions } from '../../editing/put/placement.ts';
import { putRegister, putText } from '../../editing/put/put.ts';
import type { Bytes } from '../../text/bytes.ts';
import { copyPosition, MAX_COL } from '../../text/position.ts';
import type { KeyCommand, Keyed, KeyRow, KeyTable } from '../key-table.ts';
import { operateOnSelection } from '../normal/operator.ts';
import { publishOperator } from '../normal/command-variables.ts';
import { deleteOperator } from './operators.ts';

function* deleteQuietly(vim: Editor, command: KeyCommand): Keyed<void> {
  const { messages } = vim;
  const { silent } = messages;
  messages.silent++;
  publishOperator(vim, 'd');
  try {
    yield* operateOnSelection(vim, deleteOperator, {
      ...command,
      keys: 'd',
      register: command.keys === 'P' ? '_' : '',
    });
  } catch (thrown) {
    // The put is tried all the same.
    reportCaught(vim, thrown);
  } finally {
    messages.silent = silent;
  }
}

/** How the text takes the place of a selection that has just been deleted. */
function optionsInPlace(vim: Editor, given: PutOptions): PutOptions {
  const { kind } = vim.visual;
  const { cursor } = vim.window;
  const { changeStart, lastVisual } = vim.buffer.marks;
  const { start, end } = lastVisual!;
  return {
    ...given,
    before: kind === 'V' ? cursor.line >= changeStart.line : cursor.col >= changeStart.col,
    asLines: kind === 'V',
    replaces: {
      kind,
      lastLine: Math.max(start.line, end.line),
      linesBelow: kind === '\x16' && !given.before ? end : undefined,
    },
  };
}

/** Deleting every line left an empty one, which does not belong to the new text. */
function dropLastLine(vim: Editor): void {
  const { lines } = vim.buffer;
  const { cursor } = vim.window;
  if (lines.get(lines.count) !== '') return;
  writeLines(vim, lines.count, 1, []);
  finishEdit(vim, lines.count + 1, 0, 1, -1);
  if (vim.buffer.isEmpty) noteEmptied(vim);
  if (cursor.line <= lines.count) return;
  cursor.line = lines.count;
  toScreenCol(vim, MAX_COL);
}

function* putOverSelection(vim: Editor, command: KeyCommand, given: PutOptions): Keyed<void> {
  const { buffer } = vim;
  const { register } = command;
  const { messages } = vim;
  const { column } = messages;
  const text = isSpecialRegister(register) ? undefined : readRegister(vim, register);
  yield* deleteQuietly(vim, command);
  // Without 'startofline' this delete does not keep the column, which shows where the put then fails.
  if (vim.visual.kind === 'V' && !vim.options.startofline) toFirstCol(vim);
  const wasEmptied = buffer.isEmpty;
  // The next message starts in the column where a silenced count of deleted lines ended.
  if (messages.column !== column && buffer.options.modifiable) messages.keepsColumn = true;
  const options = optionsInPlace(vim, given);
  if (isSpecialRegister(register)) attempt(vim, undefined, putRegister, vim, register, options);
  else attempt(vim, undefined, putText, vim, register, text, options);
  const area = buffer.marks.lastVisual!;
  area.start = copyPosition(buffer.marks.changeStart);
  area.end = copyPosition(buffer.marks.changeEnd);
  if (vim.options.selection === 'exclusive') forward(buffer.lines, area.end);
  if (wasEmptied) dropLastLine(vim);
  autoFormat(vim, false, true);
}

const PUTS: Readonly<Record<Bytes, PutOptions>> = {
  p: {},
  P: { before: true },
  gp: { cursor: 'after' },
  gP: { cursor: 'after', before: true },
  zp: { unpadded: true },
  zP: { unpadded: true, before: true },
  ']p': { matchesIndent: true },
  ']P': { matchesIndent: true, before: true },
  '[p': { matchesIndent: true, before: true },
  '[P': { matchesIndent: true, before: true },
};

function putRow(tag: string, given: PutOptions): KeyRow {
  return {
    tag,
    repeatable: true,
    run(vim, command) {
      const options = { ...given, count: command.count1 };
      if (vim.visual.active) return putOverSelection(vim, command, options);
      attempt(vim, undefined, putRegister, vim, command.register, options);
      autoFormat(vim, false, true);
    },
  };
}

export const putKeys: KeyTable = {
  normal: Object.fromEntries(Object.entries(PUTS).map(([keys, options]) => [keys, putRow(keys, options)])),
};
