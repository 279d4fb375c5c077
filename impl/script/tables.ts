import type { Editor } from '../editor/editor.ts';
import type { Bytes } from '../text/bytes.ts';
import type { AddressKind, AddressSpace, CommandRow } from './command-table.ts';
import type { FunctionRow } from './function-table.ts';

/** The rows of all families, merged. The entry adds `keys`, whose type belongs to a higher layer. */
export interface Tables {
  readonly functions: ReadonlyMap<Bytes, FunctionRow>;
  readonly commands: ReadonlyMap<Bytes, CommandRow>;
  readonly addresses: Partial<Record<AddressKind, AddressSpace>>;
}

declare module '../editor/editor.ts' {
  interface Services {
    readonly tables: Tables;
  }
}

export function tablesOf(vim: Editor): Tables {
  return vim.services.tables;
}
