// The rows of the key tables, as a tree of keys for each mode.
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import { tablesOf } from '../../script/services.ts';
import type { Bytes } from '../../text/bytes.ts';
import { keyAt } from '../../text/key-notation.ts';
import type { AliasRow, KeyRow, KeyTable, OperatorRow } from '../key-table.ts';

export interface KeyNode {
  readonly keys: Bytes;
  /** For the start of longer commands: what may follow. */
  next: Map<Bytes, KeyNode> | undefined;
  row: KeyRow | undefined;
  operator: OperatorRow | undefined;
  alias: AliasRow | undefined;
  /** The command is read to its end, and then fails. */
  refused: boolean;
}

export interface KeyIndex {
  readonly normal: KeyNode;
  readonly visual: KeyNode;
  readonly afterOperator: KeyNode;
}

/** After an operator, only these go on to read more keys before they are refused. */
const ALWAYS_READ_ON = 'gz[]\x1c';

const emptyNode = (keys: Bytes): KeyNode => ({
  keys,
  next: undefined,
  row: undefined,
  operator: undefined,
  alias: undefined,
  refused: false,
});

/** Makes a node with nothing in it for `keys`, in place of any command that they or their start stood for. */
function claim(root: KeyNode, keys: Bytes): KeyNode {
  let node = root;
  for (let at = 0; at < keys.length;) {
    const key = keyAt(keys, at);
    at += key.length;
    const next = (node.next ??= new Map());
    node = (at < keys.length && next.get(key)?.next ? next.get(key) : undefined) ?? emptyNode(keys.slice(0, at));
    next.set(key, node);
  }
  return node;
}

function addRows(root: KeyNode, rows: KeyTable['normal'], refused = false): void {
  for (const [keys, row] of Object.entries(rows ?? {})) {
    if (refused && keyAt(keys, 0) !== keys && !ALWAYS_READ_ON.includes(keys[0])) continue;
    const node = claim(root, keys);
    node.refused = refused;
    if ('alias' in row) node.alias = row;
    else node.row = row;
  }
}

function addOperators(root: KeyNode, rows: KeyTable['operators']): void {
  for (const [keys, row] of Object.entries(rows ?? {})) claim(root, keys).operator = row;
}

function buildIndex(table: KeyTable): KeyIndex {
  const [normal, visual, afterOperator] = [emptyNode(''), emptyNode(''), emptyNode('')];
  addOperators(normal, table.operators);
  addRows(normal, table.motions);
  addRows(normal, table.normal);
  addRows(visual, table.normal);
  addRows(visual, table.motions);
  addOperators(visual, table.operators);
  addOperators(visual, table.visualOperators);
  addRows(visual, table.objects);
  addRows(visual, table.visual);
  addRows(afterOperator, table.normal, true);
  addOperators(afterOperator, table.operators);
  addRows(afterOperator, table.motions);
  addRows(afterOperator, table.objects);
  return { normal, visual, afterOperator };
}

const indexes = new WeakMap<KeyTable, KeyIndex>();

export const keyIndex = defineState((vim: Editor): KeyIndex => {
  const table = tablesOf(vim).keys;
  if (!indexes.has(table)) indexes.set(table, buildIndex(table));
  return indexes.get(table)!;
});
