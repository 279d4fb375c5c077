import type { TraceKind } from '../editor/editor.ts';
import type { KeyTable } from '../modes/key-table.ts';
import { MODIFIER_LENGTHS } from '../script/lines/modifiers.ts';
import { statementRows } from '../script/statements/index.ts';
import type { Tables } from '../script/tables.ts';
import { changeFamily } from './families/change.ts';
import { dataFamily } from './families/data.ts';
import { inputFamily } from './families/input.ts';
import { languageFamily } from './families/language.ts';
import { motionFamily } from './families/motion.ts';
import { searchFamily } from './families/search.ts';
import { settingsFamily } from './families/settings.ts';
import { systemFamily } from './families/system.ts';
import { workspaceFamily } from './families/workspace.ts';

declare module '../script/tables.ts' {
  interface Tables {
    readonly keys: KeyTable;
  }
}

// prettier-ignore
const FAMILIES = [languageFamily, dataFamily, systemFamily, searchFamily, motionFamily, changeFamily, inputFamily,
  workspaceFamily, settingsFamily];

function merged<Row>(tables: readonly Readonly<Record<string, Row>>[]): Map<string, Row> {
  const rows = new Map<string, Row>();
  for (const table of tables) for (const name in table) rows.set(name, table[name]);
  return rows;
}

function mergedKeys(tables: readonly KeyTable[]): KeyTable {
  const keys: Record<string, object> = {};
  for (const table of tables)
    for (const [part, rows] of Object.entries(table)) keys[part] = Object.assign(keys[part] ?? {}, rows);
  return keys;
}

let tables: Tables | undefined;

export function allTables(): Tables {
  return (tables ??= {
    functions: merged(FAMILIES.flatMap((family) => family.functions ?? [])),
    commands: merged(FAMILIES.flatMap((family) => family.commands ?? [])),
    keys: mergedKeys(FAMILIES.flatMap((family) => family.keys ?? [])),
    addresses: Object.assign({}, ...FAMILIES.map((family) => family.addresses)),
  });
}

export interface InventoryItem {
  readonly kind: TraceKind;
  /** A key goes by its help tag. */
  readonly name: string;
  readonly noEffect: boolean;
}

/** The functions, Ex commands and keys that the engine's tables hold. */
export function inventory(): InventoryItem[] {
  const { functions, commands, keys } = allTables();
  const item = (kind: TraceKind, name: string, row: object = {}): InventoryItem => ({
    kind,
    name,
    noEffect: 'noEffect' in row,
  });
  const keyItems = Object.entries(keys).flatMap(([part, rows]: [string, Record<string, { tag: string }>]) =>
    Object.values(rows).map((row) => item(/^(visual|objects)/.test(part) ? 'visual' : 'normal', row.tag, row)),
  );
  return [
    ...[...functions].map(([name, row]) => item('function', name, row)),
    ...[...commands].map(([name, row]) => item('command', name, row)),
    ...[...statementRows().keys(), ...Object.keys(MODIFIER_LENGTHS)].map((name) => item('command', name)),
    ...keyItems,
  ];
}
