// Where mappings and abbreviations are kept.
import type { Editor } from '../../editor/editor.ts';
import { defineLocalState, defineState } from '../../editor/feature-state.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { Remap } from '../key-runs.ts';

/** The numbers are those of `mode_bits` in `maparg()`. */
export const MapMode = {
  Normal: 0x01,
  Visual: 0x02,
  Pending: 0x04,
  Cmdline: 0x08,
  Insert: 0x10,
  Language: 0x20,
  Select: 0x40,
  Terminal: 0x80,
} as const;

/** The modes of `:map` and of `:map!`. */
export const MAP_MODES = MapMode.Normal | MapMode.Visual | MapMode.Select | MapMode.Pending;
export const TEXT_MODES = MapMode.Insert | MapMode.Cmdline;

export interface Mapping {
  readonly lhs: Bytes;
  /** It stands for one that is written with CTRL or Alt apart from the character, and is not listed. */
  readonly isTwin: boolean;
  modes: number;
  rhs: Bytes;
  /** The right-hand side as it was written. */
  written: Bytes;
  remap: Remap;
  silent: boolean;
  nowait: boolean;
  expr: boolean;
  scriptId: number;
  line: number;
}

/** Mappings for typing text are listed apart from the others. */
export function bucketOf(modes: number, firstByte: number): number {
  return modes & (MAP_MODES | MapMode.Terminal) ? firstByte : firstByte ^ 0x80;
}

/** Each list has the newest first. */
export class MappingTable {
  readonly buckets: (Mapping[] | undefined)[] = [];
  abbreviations: Mapping[] = [];
  /** An abbreviation was defined at some time, in any table. */
  hadAbbreviation = false;
}

export const globalMappings = defineState(() => new MappingTable());
export const bufferMappings = defineLocalState(() => new MappingTable());

/** The buffer's table, which goes first, and the global one. */
export function mappingTables(vim: Editor): MappingTable[] {
  return [bufferMappings(vim.buffer), globalMappings(vim)];
}

/** All of a table's mappings or abbreviations, in the order in which they are listed. */
export function entriesOf(table: MappingTable, abbreviations: boolean): Mapping[] {
  return abbreviations ? table.abbreviations.slice() : table.buckets.flatMap((bucket) => bucket ?? []);
}

export function hasLanguageMappings(vim: Editor): boolean {
  return mappingTables(vim).some((table) => entriesOf(table, false).some(({ modes }) => modes & MapMode.Language));
}
