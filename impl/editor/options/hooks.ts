// How a feature takes part when its option is set. Register at the top level of a module.
import type { Bytes } from '../../text/bytes.ts';
import type { Editor } from '../editor.ts';
import type { OptionName } from './specs.ts';
import type { OptionValue, Scope } from './store.ts';

export interface OptionChange {
  readonly name: OptionName;
  readonly scope: Scope;
  readonly old: OptionValue;
  readonly value: OptionValue;
}

/** It runs with the new value in place. Throwing a VimError refuses the value, and the old one is put back. */
export type OptionHook = (vim: Editor, change: OptionChange) => void;

const hooks = new Map<OptionName, OptionHook[]>();

export function onOptionSet(names: OptionName | readonly OptionName[], hook: OptionHook): void {
  for (const name of typeof names === 'string' ? [names] : names) hooks.set(name, [...(hooks.get(name) ?? []), hook]);
}

/** `name` is as `t_ku`, or as `<S-F1>` for a key that has no such name. */
type TerminalCodeHook = (vim: Editor, name: Bytes, old: Bytes, code: Bytes) => void;

export const terminalCodeHooks: TerminalCodeHook[] = [];

export function onTerminalCodeSet(hook: TerminalCodeHook): void {
  terminalCodeHooks.push(hook);
}

export function runOptionHooks(vim: Editor, change: OptionChange): void {
  for (const hook of hooks.get(change.name) ?? []) hook(vim, change);
}
