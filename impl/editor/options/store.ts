// Where the values of options are kept. Nothing here checks a value or has a side effect.
import type { Bytes } from '../../text/bytes.ts';
import type { Buffer } from '../buffer.ts';
import type { Editor } from '../editor.ts';
import { defineLocalState, defineState } from '../feature-state.ts';
import { scriptLine } from '../scripts.ts';
import type { Window } from '../window.ts';
import type { OptionName, OptionSpec } from './specs.ts';
import { defaultOptions, terminalDefaults, windowOptionsFrom, type GlobalOptions } from './values.ts';

/** With none, an option is read as it applies and set as by `:set`. */
export type Scope = 'global' | 'local' | undefined;
/** `undefined` is the local value of a global-local boolean that is not set. */
export type OptionValue = boolean | number | Bytes | undefined;
type Values = Record<string, OptionValue>;

export interface Origin {
  readonly scriptId: number;
  readonly line: number;
}

let sharedDefaults: GlobalOptions | undefined;

const NO_LOCAL_UNDO_LEVELS = -123456;

/**
 * Each window has its own global values of the window options, which the next buffer shown in it starts with. Windows
 * share `values` until one of them changes it.
 */
export const windowGlobals = defineLocalState(() => ({
  values: windowOptionsFrom((sharedDefaults ??= defaultOptions())),
}));
export const terminalCodes = defineState(() => new Map<Bytes, Bytes>(Object.entries(terminalDefaults())));
export const globalOrigins = defineState(() => new Map<Bytes, Origin>());
export const localOrigins = defineLocalState(() => new Map<Bytes, Origin>());

export function unsetValue({ name, type }: OptionSpec): OptionValue {
  if (type === 'number') return name === 'undolevels' ? NO_LOCAL_UNDO_LEVELS : -1;
  return type === 'string' ? '' : undefined;
}

function isUnset(name: string, value: OptionValue): boolean {
  if (typeof value !== 'number') return value === undefined || value === '';
  return name === 'undolevels' ? value === NO_LOCAL_UNDO_LEVELS : value < 0;
}

export function ownerOf(vim: Editor, spec: OptionSpec): Buffer | Window {
  return spec.scope === 'buffer' ? vim.buffer : vim.window;
}

function valuesIn(vim: Editor, spec: OptionSpec, scope: Scope): Values {
  if (spec.scope === 'global') return vim.options;
  if (scope === 'global')
    return spec.scope === 'window' && !spec.shared ? windowGlobals(vim.window).values : vim.options;
  const local: Values = ownerOf(vim, spec).options;
  return scope === undefined && spec.shared && isUnset(spec.name, local[spec.name]) ? vim.options : local;
}

export function readOption(vim: Editor, spec: OptionSpec, scope: Scope): OptionValue {
  return valuesIn(vim, spec, scope)[spec.name];
}

export function writeOption(vim: Editor, spec: OptionSpec, scope: Scope, value: OptionValue): void {
  if (spec.scope === 'window' && scope !== 'local')
    windowGlobals(vim.window).values = { ...windowGlobals(vim.window).values };
  if (scope === undefined && spec.scope !== 'global') {
    valuesIn(vim, spec, 'global')[spec.name] = value;
    const resets = spec.shared && spec.type === 'string';
    valuesIn(vim, spec, resets ? 'local' : undefined)[spec.name] = resets ? '' : value;
  } else valuesIn(vim, spec, scope)[spec.name] = value;
}

/** The value that applies to a global-local option in the current window, or in `owner`. */
export function effectiveOption<N extends OptionName>(vim: Editor, name: N, owner?: Buffer | Window): GlobalOptions[N] {
  const value = owner
    ? (owner.options as Values)[name]
    : ((vim.window.options as Values)[name] ?? (vim.buffer.options as Values)[name]);
  return isUnset(name, value) ? vim.options[name] : (value as GlobalOptions[N]);
}

export function noteOrigin(vim: Editor, spec: OptionSpec, scope: Scope): void {
  const origin = { scriptId: vim.context.scriptId, line: scriptLine(vim) };
  if (scope !== 'local' || spec.scope === 'global') globalOrigins(vim).set(spec.name, origin);
  if (scope !== 'global' && spec.scope !== 'global') localOrigins(ownerOf(vim, spec)).set(spec.name, origin);
}

/** Where the option was last set. An expression in it runs as part of that script. */
export function originOf(vim: Editor, spec: OptionSpec, scope?: Scope): Origin | undefined {
  const isGlobal = spec.scope === 'global' || scope === 'global' || valuesIn(vim, spec, scope) === vim.options;
  return (isGlobal ? globalOrigins(vim) : localOrigins(ownerOf(vim, spec))).get(spec.name);
}
