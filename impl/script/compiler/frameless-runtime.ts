// What code with no frame calls. Wherever the rules would take more than this, it is abandoned.
import type { Editor } from '../../editor/editor.ts';
import { ABANDONED } from '../../editor/error-flow.ts';
import type { Bytes } from '../../text/bytes.ts';
import { splitChars } from '../../text/characters.ts';
import type { Entry } from '../../values/dict.ts';
import { Dict, Funcref, List, type Value } from '../../values/value.ts';
import { knownDefinition, runRow } from '../calls/dispatch.ts';
import type { UserFunction } from '../calls/user-function.ts';
import type { FunctionRow } from '../function-table.ts';
import { tablesOf } from '../tables.ts';
import { combine, extendList, type Combining } from '../variables/assign.ts';
import { itemEntry, valueInOuterFrames } from '../variables/lookup.ts';
import type { Name } from '../variables/name.ts';
import { framelessFormOf } from './frameless.ts';
import { pureFunctions } from './pure-functions.ts';

export function abandon(): never {
  throw ABANDONED;
}

function entryOf(vim: Editor, scope: Dict, key: Bytes): Entry {
  return scope.entry(key) ?? (scope === vim.vimVariables ? itemEntry(vim, key) : undefined) ?? abandon();
}

function outerValue(definition: UserFunction, name: Name): Value {
  return valueInOuterFrames(definition, name) ?? abandon();
}

function itemsOf(vim: Editor, source: Value): readonly Value[] {
  if (source instanceof List) return source.items;
  return typeof source === 'string' && source.length < vim.budget.maxItems ? splitChars(source) : abandon();
}

function combineOwn(vim: Editor, operator: Combining, old: Value, value: Value, owns: boolean): Value {
  if (owns) return operator === '+' && extendList(vim, old, value) ? old : abandon();
  // Of the objects, only a Float is not changed in place.
  return typeof old === 'object' && !('value' in old) ? abandon() : combine(vim, operator, old, value);
}

function setOwnItem(vim: Editor, container: Value, subscript: Value, operator: Combining | '', value: Value): void {
  const stored = (old: Value | undefined): Value =>
    operator === '' ? value : combineOwn(vim, operator, old ?? abandon(), value, false);
  if (container instanceof Dict && !container.isNull && typeof subscript !== 'object') {
    const key = String(subscript);
    container.set(key, stored(operator === '' ? 0 : container.get(key)));
  } else if (container instanceof List && typeof subscript === 'number' && container.items[subscript] !== undefined)
    container.items[subscript] = stored(container.items[subscript]);
  else abandon();
}

function isPlainReplacement(replacement: Value): boolean {
  return typeof replacement === 'string' && !replacement.startsWith('\\=');
}

function callPure(vim: Editor, funcref: Funcref, args: Value[]): Value {
  const row = (funcref.builtin ??= tablesOf(vim).functions.get(funcref.name)) as FunctionRow | undefined;
  if (!row || !pureFunctions().has(funcref.name) || args.length < row.args[0] || args.length > row.args[1]) abandon();
  const result = runRow(vim, row, args)!;
  return typeof result === 'boolean' ? Number(result) : result;
}

function callFrameless(vim: Editor, callee: Value, args: Value[], self: Dict | undefined, depth: number): Value {
  if (!(callee instanceof Funcref) || depth === 0) abandon();
  const { binding } = callee;
  if (binding?.args.length) abandon();
  if (binding?.self && (!self || !binding.automatic)) self = binding.self;
  const definition = knownDefinition(callee, -1);
  if (!definition) return callPure(vim, callee, args);
  const form = framelessFormOf(vim, definition);
  if (!form?.takes(args.length) || definition.deleted || (definition.code.signature.dict && !self)) abandon();
  vim.budget.spend(1);
  return form.start(vim, definition, self, depth, args);
}

export function framelessRuntime(): Readonly<Record<string, unknown>> {
  // prettier-ignore
  return {
    ABANDONED, entryOf, outerValue, valueInOuterFrames, itemsOf, combineOwn, setOwnItem, isPlainReplacement, callFrameless,
  };
}
