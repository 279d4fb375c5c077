import type { KeyTable } from '../modes/key-table.ts';
import type { AddressKind, AddressSpace, CommandTable } from '../script/command-table.ts';
import type { FunctionTable } from '../script/function-table.ts';

/** The tables of one area of Vim. */
export interface Family {
  readonly functions?: readonly FunctionTable[];
  readonly commands?: readonly CommandTable[];
  /** For the kinds of address whose state the family keeps: the argument list and the quickfix lists. */
  readonly addresses?: Partial<Record<AddressKind, AddressSpace>>;
  readonly keys?: readonly KeyTable[];
}
