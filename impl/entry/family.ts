import type { KeyTable } from '../modes/key-table.ts';
import type { CommandTable } from '../script/command-table.ts';
import type { FunctionTable } from '../script/function-table.ts';

/** The tables of one area of Vim. */
export interface Family {
  readonly functions?: readonly FunctionTable[];
  readonly commands?: readonly CommandTable[];
  readonly keys?: readonly KeyTable[];
}
