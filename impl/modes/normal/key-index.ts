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
  if (keys.length === 1) {
    (root.next ??= new Map()).set(keys, (node = emptyNode(keys)));
    return node;
  }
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
  for (const keys in rows) {
    const row = rows[keys];
    if (refused && keyAt(keys, 0) !== keys && !ALWAYS_READ_ON.includes(keys[0])) continue;
    const node = claim(root, keys);
    node.refused = refused;
    if ('alias' in row) node.alias = row;
    else node.row = row;
  }
}

function addOperators(root: KeyNode, rows: KeyTable['operators']): void {
  for (const keys in rows) claim(root, keys).operator = rows[keys];
}

function normalTree(table: KeyTable): KeyNode {
  const root = emptyNode('');
  addOperators(root, table.operators);
  addRows(root, table.motions);
  addRows(root, table.normal);
  return root;
}

function visualTree(table: KeyTable): KeyNode {
  const root = emptyNode('');
  addRows(root, table.normal);
  addRows(root, table.motions);
  addOperators(root, table.operators);
  addOperators(root, table.visualOperators);
  addRows(root, table.objects);
  addRows(root, table.visual);
  return root;
}

function motionTree(table: KeyTable): KeyNode {
  const root = emptyNode('');
  addRows(root, table.normal, true);
  addOperators(root, table.operators);
  addRows(root, table.motions);
  addRows(root, table.objects);
  return root;
}

/** Each tree is built when it is first needed. */
export class KeyIndex {
  private normalTree: KeyNode | undefined = undefined;
  private visualTree: KeyNode | undefined = undefined;
  private motionTree: KeyNode | undefined = undefined;

  constructor(private readonly table: KeyTable) {}

  get normal(): KeyNode {
    return this.normalTree ?? (this.normalTree = normalTree(this.table));
  }

  get visual(): KeyNode {
    return this.visualTree ?? (this.visualTree = visualTree(this.table));
  }

  get afterOperator(): KeyNode {
    return this.motionTree ?? (this.motionTree = motionTree(this.table));
  }
}

const indexes = new WeakMap<KeyTable, KeyIndex>();

export const keyIndex = defineState((vim: Editor): KeyIndex => {
  const table = tablesOf(vim).keys;
  if (!indexes.has(table)) indexes.set(table, new KeyIndex(table));
  return indexes.get(table)!;
});
