// The rows of the key tables, as a tree of keys for each mode.
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import { onOptionSet } from '../../editor/options/hooks.ts';
import { tablesOf } from '../../script/services.ts';
import type { Bytes } from '../../text/bytes.ts';
import { keyAt } from '../../text/key-notation.ts';
import { KeyMap } from '../key-map.ts';
import type { AliasRow, KeyRow, KeyTable, OperatorRow } from '../key-table.ts';
import { noteBracketCommand } from '../motions/failures.ts';
import { withPromptGuards } from './prompt-guard.ts';

export interface KeyNode {
  readonly keys: Bytes;
  /** For the start of longer commands: what may follow. */
  next: KeyMap<KeyNode> | undefined;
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
    (root.next ??= new KeyMap()).set(keys, (node = emptyNode(keys)));
    return node;
  }
  for (let at = 0; at < keys.length;) {
    const key = keyAt(keys, at);
    at += key.length;
    const next = (node.next ??= new KeyMap());
    node = (at < keys.length && next.get(key)?.next ? next.get(key) : undefined) ?? emptyNode(keys.slice(0, at));
    next.set(key, node);
  }
  return node;
}

function afterBracket(row: KeyRow): KeyRow {
  return { ...row, run: (vim, command) => (noteBracketCommand(vim), row.run(vim, command)) };
}

function addRows(root: KeyNode, rows: KeyTable['normal'], refused = false): void {
  for (const keys in rows) {
    const row = rows[keys];
    if (refused && keyAt(keys, 0) !== keys && !ALWAYS_READ_ON.includes(keys[0])) continue;
    const node = claim(root, keys);
    node.refused = refused;
    if ('alias' in row) node.alias = row;
    else node.row = keys[0] === '[' || keys[0] === ']' ? afterBracket(row) : row;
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

/** The trees of a table, which all instances share. */
const built = new WeakMap<KeyTable, Map<unknown, KeyNode>>();

function treeOf(table: KeyTable, build: (table: KeyTable) => KeyNode): KeyNode {
  if (!built.has(table)) built.set(table, new Map());
  const trees = built.get(table)!;
  if (!trees.has(build)) trees.set(build, build(table));
  return trees.get(build)!;
}

/** Each tree is built when it is first needed. */
export class KeyIndex {
  private normalTree: KeyNode | undefined = undefined;
  private visualTree: KeyNode | undefined = undefined;
  private motionTree: KeyNode | undefined = undefined;

  constructor(public table: KeyTable) {}

  get normal(): KeyNode {
    return this.normalTree ?? (this.normalTree = treeOf(this.table, normalTree));
  }

  get visual(): KeyNode {
    return this.visualTree ?? (this.visualTree = treeOf(this.table, visualTree));
  }

  get afterOperator(): KeyNode {
    return this.motionTree ?? (this.motionTree = treeOf(this.table, motionTree));
  }

  use(table: KeyTable): void {
    this.table = table;
    this.normalTree = this.visualTree = this.motionTree = undefined;
  }
}

export const keyIndex = defineState((vim: Editor) => new KeyIndex(tablesOf(vim).keys));

onOptionSet('buftype', (vim, { value }) => {
  const index = keyIndex(vim);
  if (value === 'prompt' && index.table === tablesOf(vim).keys) index.use(withPromptGuards(index.table));
});
