// In a prompt buffer the commands of Normal mode may change only what follows the last prompt.
import type { Editor } from '../../editor/editor.ts';
import { FAILED } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { isPromptBuffer, promptText } from '../insert/prompt.ts';
import { beep } from '../key-stream.ts';
import type { AliasRow, KeyRow, KeyTable, OperatorRow } from '../key-table.ts';

const NEVER = ['o', 'O', 'u'];
const AFTER_PROMPT = ['r', '~', 'p', 'P', 'gp', 'gP', 'zp', 'zP', ']p', '[p', ']P', '[P', '\x01', '\x18'];

function isGuarded({ buffer, window }: Editor): boolean {
  const { line, col } = window.cursor;
  return isPromptBuffer(buffer) && (line < buffer.lines.count || col < promptText(buffer).length);
}

function guardedRow<Row extends KeyRow | AliasRow>(row: Row, keys: Bytes): Row {
  if ('alias' in row || !(NEVER.includes(keys) || AFTER_PROMPT.includes(keys))) return row;
  const isRefused = (vim: Editor): boolean => (NEVER.includes(keys) ? isPromptBuffer(vim.buffer) : isGuarded(vim));
  const run: KeyRow['run'] = (vim, command) => !isRefused(vim) && row.run(vim, command);
  return { ...row, run };
}

/** It goes by the cursor, before any motion is read. A selection stays as it is. */
function guardedOperator(row: OperatorRow): OperatorRow {
  const begin = (vim: Editor): void => {
    row.begin?.(vim);
    if (!isGuarded(vim)) return;
    beep(vim);
    throw FAILED;
  };
  return row.readsOnly ? row : { ...row, begin };
}

function mapRows<Row>(
  rows: Readonly<Record<Bytes, Row>> = {},
  change: (row: Row, keys: Bytes) => Row,
): Record<Bytes, Row> {
  return Object.fromEntries(Object.entries(rows).map(([keys, row]) => [keys, change(row, keys)]));
}

/** An instance takes these rows with its first prompt buffer, so that no other pays for the test. */
export function withPromptGuards(table: KeyTable): KeyTable {
  return {
    ...table,
    normal: mapRows(table.normal, guardedRow),
    visual: mapRows(table.visual, guardedRow),
    operators: mapRows(table.operators, guardedOperator),
    visualOperators: mapRows(table.visualOperators, guardedOperator),
  };
}
