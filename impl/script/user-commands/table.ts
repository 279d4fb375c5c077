// The commands that `:command` has defined (`:help user-commands`).
import type { Editor } from '../../editor/editor.ts';
import { defineLocalState, defineState } from '../../editor/feature-state.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { AddressKind } from '../command-table.ts';

export interface Attributes {
  nargs: '0' | '1' | '*' | '?' | '+';
  bang: boolean;
  bar: boolean;
  register: boolean;
  buffer: boolean;
  keepScript: boolean;
  /** `%` where the default is the whole buffer; `count` where a number may stand in its place. */
  range: 'line' | '%' | 'count' | undefined;
  /** `-count`: the number may also follow the name. */
  count: boolean;
  defaultCount: number | undefined;
  address: AddressKind | undefined;
  /** As in `-complete=`; for `custom` and `customlist`, `completer` names the function. */
  complete: Bytes;
  completer: Bytes;
}

export interface UserCommand extends Readonly<Attributes> {
  readonly name: Bytes;
  readonly replacement: Bytes;
  readonly scriptId: number;
  readonly scriptRun: number;
  readonly line: number;
}

export const globalCommands = defineState(() => new Map<Bytes, UserCommand>());
export const bufferCommands = defineLocalState(() => new Map<Bytes, UserCommand>());

const byName = (commands: ReadonlyMap<Bytes, UserCommand>): UserCommand[] =>
  [...commands.values()].sort((a, b) => (a.name < b.name ? -1 : 1));

/** Those of the current buffer come first. */
export function userCommands(vim: Editor): UserCommand[] {
  return [...byName(bufferCommands(vim.buffer)), ...byName(globalCommands(vim))];
}

/** All that a word may mean: one where it is a whole name. Digits at its end may be a count, and not part of it. */
export function userCommandsNamed(vim: Editor, word: Bytes): UserCommand[] {
  const exact = bufferCommands(vim.buffer).get(word) ?? globalCommands(vim).get(word);
  if (exact) return [exact];
  const matches = (name: Bytes): boolean =>
    name.startsWith(word) || (word.startsWith(name) && /^\d/.test(word.slice(name.length)));
  const found = userCommands(vim).filter(({ name }) => matches(name));
  const whole = found.find(({ name }) => word.startsWith(name));
  return whole && found.every(({ name }) => word.startsWith(name)) ? [whole] : found;
}
