// Reading and setting options with all that goes with it: checks, side effects and the OptionSet event.
import { fail, VimError } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { canonicalEncoding } from '../../text/encodings.ts';
import { MAX_COL } from '../../text/position.ts';
import { toIndex, toText } from '../../values/convert.ts';
import { represent } from '../../values/format.ts';
import { Funcref, Special, type Value } from '../../values/value.ts';
import { fireEvent, hasHandlers } from '../autocommands.ts';
import { isModified } from '../buffer-file.ts';
import type { Editor } from '../editor.ts';
import { attempt } from '../error-flow.ts';
import { defineState } from '../feature-state.ts';
import { setVimVariable } from '../vim-variables.ts';
import { leastLines } from '../windows/frames.ts';
import { runOptionHooks, terminalCodeHooks } from './hooks.ts';
import { correctNumber } from './number-rules.ts';
import { type OptionName, optionSpec, type OptionSpec } from './specs.ts';
import { noteOrigin, type OptionValue, originOf, readOption, type Scope, terminalCodes, writeOption } from './store.ts';
import { stringRule } from './string-rules.ts';
import { terminalDefaults } from './values.ts';

export { onOptionSet } from './hooks.ts';
export { initializeOptions } from './initial.ts';
export { effectiveOption } from './store.ts';
export { optionItems } from './string-formats.ts';

const NAMES_FUNCTION = /func$/;
const HOLDS_EXPRESSION = /expr$|^foldtext$|^charconvert$/;
const OPTION_VARIABLES = ['new', 'old', 'oldlocal', 'oldglobal', 'type', 'command'] as const;

/** The functions behind options such as 'operatorfunc', by option and value. */
const callbacks = defineState(() => new Map<Bytes, Value>());
const announcing = defineState(() => ({ busy: false }));

export const isTerminalOption = (name: Bytes): boolean => name.length === 4 && name.startsWith('t_');

/** A key whose code is made empty has none from then on. */
export function setTerminalCode(vim: Editor, name: Bytes, code: Bytes): void {
  const codes = terminalCodes(vim);
  for (const hook of terminalCodeHooks) hook(vim, name, codes.get(name) ?? '', code);
  if (code === '' && !Object.hasOwn(terminalDefaults(), name)) codes.delete(name);
  else codes.set(name, code);
}

/** The full name of an option that Vim knows, working or not: `exists('&name')`. */
export function findOption(name: Bytes): Bytes | undefined {
  return optionSpec(name)?.name ?? (isTerminalOption(name) ? name : undefined);
}

/** `exists('+name')`. */
export function optionWorks(name: Bytes): boolean {
  return isTerminalOption(name) || optionSpec(name)?.is('absent') === false;
}

const asValue = (value: OptionValue): Bytes | number => (typeof value === 'boolean' ? +value : (value ?? -1));

/** `&name`, `&g:name` or `&l:name`; `undefined` for an unknown one. */
export function optionValue(vim: Editor, name: Bytes, scope?: Scope): Value | undefined {
  const spec = optionSpec(name);
  if (!spec) return isTerminalOption(name) ? terminalCodes(vim).get(name) : undefined;
  vim.trace?.('option', spec.name);
  if (spec.is('absent')) return spec.type === 'string' ? '' : 0;
  if (spec.name === 'modified' && scope !== 'global') return +isModified(vim.buffer);
  return asValue(shownValue(vim, spec, scope));
}

/** As `readOption`, but a buffer's 'key' is not given away. */
export function shownValue(vim: Editor, spec: OptionSpec, scope: Scope): OptionValue {
  const value = readOption(vim, spec, scope);
  return spec.name === 'key' && scope !== 'global' && value !== '' ? '*****' : value;
}

/** What to call for an option such as 'operatorfunc': a Funcref or a name; `undefined` where it is empty. */
export function optionCallback(vim: Editor, name: OptionName): Value | undefined {
  const text = readOption(vim, optionSpec(name)!, undefined) as Bytes;
  return callbacks(vim).get(`${name}=${text}`) ?? (text || undefined);
}

/** The script that `s:` means in the expression of an option. */
export function optionScriptId(vim: Editor, name: OptionName): number {
  return originOf(vim, optionSpec(name)!)?.scriptId ?? 0;
}

function withScriptNumber(vim: Editor, text: Bytes): Bytes {
  const prefix = /^(?:s:|<SID>)/.exec(text)?.[0];
  return prefix && vim.context.scriptId > 0 ? `<SNR>${vim.context.scriptId}_${text.slice(prefix.length)}` : text;
}

function resolveCallback(vim: Editor, text: Bytes): Value {
  if (!/^(?:\{|function\(|funcref\()/.test(text)) return withScriptNumber(vim, text);
  const callee = vim.services.evaluate(vim, text);
  return callee instanceof Funcref ? callee : fail(474);
}

function checkString(vim: Editor, spec: OptionSpec, scope: Scope, text: Bytes, callee: Funcref | undefined): Bytes {
  const { name } = spec;
  const isReset = text === '' && spec.shared && scope === 'local';
  if (/^file(format|encoding)$/.test(name) && scope !== 'global' && !vim.buffer.options.modifiable) fail(21);
  if (!isReset && stringRule(name)?.accepts(text) === false) fail(474);
  if (/^(|file|term|make|print)encoding$/.test(name)) return canonicalEncoding(text);
  if (name === 'cryptmethod' && !isReset) return text || 'zip';
  if (NAMES_FUNCTION.test(name)) {
    if (text !== '') callbacks(vim).set(`${name}=${text}`, callee ?? resolveCallback(vim, text));
  } else if (HOLDS_EXPRESSION.test(name)) return withScriptNumber(vim, text);
  return text;
}

function announce(
  vim: Editor,
  spec: OptionSpec,
  scope: Scope,
  before: Snapshot,
  value: OptionValue,
  modeline: boolean,
): void {
  const state = announcing(vim);
  if (state.busy) return;
  const text = (of: OptionValue): Bytes => String(asValue(of));
  const onlyLocal = scope === 'local' || modeline;
  const values = {
    new: text(value),
    old: text(before.old),
    oldlocal: scope === 'global' ? '' : text(onlyLocal ? before.old : before.local),
    oldglobal: onlyLocal ? '' : text(before.global),
    type: scope === 'local' ? 'local' : 'global',
    command: modeline ? 'modeline' : `set${scope ?? ''}`,
  };
  for (const name of OPTION_VARIABLES) setVimVariable(vim, `option_${name}`, values[name]);
  state.busy = true;
  try {
    fireEvent(vim, 'OptionSet', { pattern: spec.name, buffer: null });
  } finally {
    state.busy = false;
    for (const name of OPTION_VARIABLES) setVimVariable(vim, `option_${name}`, '');
  }
}

interface Snapshot {
  readonly old: OptionValue;
  readonly local: OptionValue;
  readonly global: OptionValue;
}

/** For a global-local string with no local value, `:set` reports the global one as local, and `:let` does not. */
function snapshot(vim: Editor, spec: OptionSpec, scope: Scope, viaLet: boolean): Snapshot {
  const global = readOption(vim, spec, 'global');
  const isSharedString = scope !== 'global' && spec.shared && spec.type === 'string';
  const local = readOption(vim, spec, isSharedString ? (viaLet ? 'local' : undefined) : scope);
  return { old: isSharedString && !scope ? global : local, local, global };
}

/** Sets an option to a value of its type. The error that it throws does not name the option. */
export function assignOption(
  vim: Editor,
  spec: OptionSpec,
  scope: Scope,
  given: OptionValue,
  { modeline = false, viaLet = false, callee = undefined as Funcref | undefined } = {},
): void {
  const { name } = spec;
  vim.trace?.('option', name);
  if (vim.sandbox > 0 && spec.is('secure')) fail(spec.type === 'string' ? 523 : 48);
  const before = snapshot(vim, spec, scope, viaLet);
  const local = readOption(vim, spec, 'local');
  const { value, error } =
    typeof given === 'number'
      ? correctNumber(vim, name, given, scope, () => leastLines(vim))
      : { value: typeof given === 'string' ? checkString(vim, spec, scope, given, callee) : given, error: undefined };
  writeOption(vim, spec, scope, value);
  noteOrigin(vim, spec, scope);
  try {
    runOptionHooks(vim, { name, scope, old: before.old, value });
  } catch (thrown) {
    writeOption(vim, spec, 'global', before.global);
    writeOption(vim, spec, 'local', local);
    throw thrown;
  }
  if (spec.is('movesText') && vim.window.wantedScreenCol !== MAX_COL) vim.window.wantsCursorCol = true;
  if (error) throw new VimError(error);
  if (!vim.starting && hasHandlers(vim, 'OptionSet')) announce(vim, spec, scope, before, value, modeline);
}

/** A value of the wrong type gives its errors, and counts as 0. */
function numberFor(vim: Editor, name: Bytes, value: Value): number {
  const number = attempt(vim, 0, toIndex, value);
  const text = value instanceof Special ? undefined : attempt(vim, undefined, toText, value);
  return text !== undefined && number === 0 && !/^0+$/.test(text) ? fail('521b', name, text) : number;
}

/** `:let &name = value`. */
export function setOptionValue(vim: Editor, name: Bytes, value: Value, scope?: Scope): void {
  const spec = optionSpec(name);
  if (!spec) {
    if (!isTerminalOption(name)) fail(355, name);
    return setTerminalCode(vim, name, toText(value));
  }
  if (vim.sandbox > 0 && spec.is('secure')) fail(48);
  if (spec.is('absent')) return;
  if (spec.type !== 'string') {
    const number = numberFor(vim, name, value);
    const isUnset = spec.shared && scope === 'local' && number === -1;
    assignOption(vim, spec, scope, spec.type === 'number' ? number : isUnset ? undefined : number !== 0);
  } else if (value instanceof Funcref && NAMES_FUNCTION.test(spec.name)) {
    assignOption(vim, spec, scope, represent(value), { callee: value });
  } else
    assignOption(
      vim,
      spec,
      scope,
      (value instanceof Special ? undefined : attempt(vim, undefined, toText, value)) ?? fail(928),
      { viaLet: true },
    );
}
