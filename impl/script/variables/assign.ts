// Storing a value in the targets of `:let`, `:const` and `:for`.
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { optionValue, setOptionValue } from '../../editor/options/access.ts';
import { registerText, setRegisterText } from '../../editor/registers.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { toIndex, toNumber, toText } from '../../values/convert.ts';
import { Guard, type Entry } from '../../values/dict.ts';
import { checkLock, checkNotReadOnly, entryLock } from '../../values/locks.ts';
import { Blob, Dict, Float, Funcref, isNumber, List, Special, type Value } from '../../values/value.ts';
import { concatenate, floatArithmetic, numberArithmetic } from '../expressions/operators.ts';
import { findEntry, readVariable } from './lookup.ts';
import { Name } from './name.ts';
import { resolvePlace, type Place } from './places.ts';
import { checkFuncrefName, checkVariableName, writeVariable } from './store.ts';
import type { Target, Targets, VariableTarget } from './targets.ts';

const LOCKS = Guard.LockedValue | Guard.LockedName;

/** What stands before the `=`; empty for nothing, and `const` for `:const`. */
export type AssignOperator = '' | '+' | '-' | '*' | '/' | '%' | '.' | 'const';
export type Combining = Exclude<AssignOperator, '' | 'const'>;

/** `+=` for two Lists where nothing is in the way; tells whether that was so. */
export function extendList(vim: Editor, list: Value, added: Value): boolean {
  if (!(list instanceof List && added instanceof List) || list.lock !== 0 || list.isNull) return false;
  vim.budget.checkItems(list.items.length + added.items.length);
  list.insert(list.items.length, added.items);
  return true;
}

/** The result of `+=` and its kin. A List or Blob is extended in place. */
export function combine(vim: Editor, operator: Combining, old: Value, value: Value): Value {
  const isScalar = (each: Value): boolean => typeof each !== 'object';
  if (
    (value instanceof Funcref && !value.binding) ||
    value instanceof Dict ||
    (value instanceof Special && operator !== '.')
  )
    fail(734, operator);
  if (operator === '+' && old instanceof List && value instanceof List) {
    vim.budget.checkItems(old.items.length + value.items.length);
    if (old.isNull) return value;
    old.insert(old.items.length, value.items);
    return old;
  }
  if (operator === '+' && old instanceof Blob && value instanceof Blob) {
    vim.budget.checkItems(old.bytes.length + value.bytes.length);
    if (!old.isNull) old.bytes = old.bytes.concat(value.bytes);
    return old;
  }
  if (old instanceof Float && operator !== '%' && operator !== '.' && (isScalar(value) || value instanceof Float)) {
    return floatArithmetic(operator, old.value, value instanceof Float ? value.value : Number(toNumber(value)));
  }
  if (!isScalar(old) || value instanceof List) fail(734, operator);
  if (operator === '.')
    return value instanceof Float
      ? fail(734, operator)
      : concatenate(vim, toText(old), attempt(vim, '', toText, value));
  if (!(value instanceof Float)) return numberArithmetic(operator, toNumber(old), attempt(vim, 0, toNumber, value));
  return operator === '%' ? fail(734, operator) : floatArithmetic(operator, Number(toNumber(old)), value.value);
}

function storeName(vim: Editor, name: Name, operator: AssignOperator, value: Value): void {
  if (operator === '') writeVariable(vim, name, value);
  else if (operator === 'const') writeVariable(vim, name, value, true).guards |= Guard.LockedValue;
  else {
    const old = readVariable(vim, name);
    const entry = findEntry(vim, name);
    if (entry?.guards) {
      checkNotReadOnly(entry, name.text, vim.sandbox > 0);
      checkLock(entryLock(entry), name.text);
    }
    if (old instanceof List || old instanceof Blob || old instanceof Dict) checkLock(old.lock, name.text);
    writeVariable(vim, name, combine(vim, operator, old, value));
  }
}

function assignEntry(
  vim: Editor,
  place: Place & { kind: 'entry' },
  operator: Combining | '',
  value: Value,
  shown: Bytes,
): void {
  const { dict, key, entry } = place;
  if (dict.isNull) fail(1103);
  if (dict.scope !== undefined) {
    if (value instanceof Funcref && (dict.scope === 'g' || dict.scope === 'l')) checkFuncrefName(vim, key, !entry);
    checkVariableName(key);
  }
  if (entry) {
    checkNotReadOnly(entry, shown, vim.sandbox > 0);
    checkLock(entryLock(entry), shown);
    entry.value = operator === '' ? value : combine(vim, operator, entry.value, value);
    return;
  }
  if (dict.scope === 'v' || dict.scope === 'a') fail(461, shown);
  checkLock(dict.lock, shown);
  if (operator !== '') fail(716, key);
  dict.set(key, value);
}

function assignItems(
  vim: Editor,
  place: Place & { kind: 'items' },
  operator: Combining | '',
  value: Value,
  shown: Bytes,
): void {
  const { list, first, last } = place;
  if (place.isSlice && !(value instanceof List)) fail(709);
  const values = place.isSlice ? (value as List).items.slice() : [value];
  const count = Math.min(values.length, (last ?? Infinity) - first + 1);
  for (let index = first; index < first + Math.max(1, count); index++) checkLock(list.itemLocks?.[index], shown);
  for (let index = 0; index < count; index++) {
    const old = list.items[first + index] ?? 0;
    list.items[first + index] =
      operator === '' ? values[index] : attempt(vim, old, combine, vim, operator, old, values[index]);
  }
  if (count < values.length) fail(710);
  if (place.isSlice && first + Math.max(1, count) - 1 < (last ?? list.items.length - 1)) fail(711);
  if (place.isSlice && count === 0) fail(711);
}

function assignBytes(
  { blob, first, last, isSlice }: Place & { kind: 'bytes' },
  operator: Bytes,
  value: Value,
  shown: Bytes,
): void {
  if (operator !== '') fail(734, operator);
  checkLock(blob.lock, shown);
  if (!(isSlice && value instanceof Blob)) blob.bytes[first] = toIndex(value) & 0xff;
  else if ((last ?? blob.bytes.length - 1) - first + 1 !== value.bytes.length) fail(972);
  else value.bytes.slice().forEach((byte, index) => (blob.bytes[first + index] = byte));
}

function storePlace(
  vim: Editor,
  place: Place,
  operator: AssignOperator,
  value: Value,
  { quoted, written }: VariableTarget,
): void {
  if (place.kind === 'variable') storeName(vim, place.name, operator, value);
  else if (operator === 'const' && place.kind === 'entry' && !place.entry && place.dict.lock)
    checkLock(place.dict.lock, quoted);
  else if (operator === 'const' && place.kind === 'items' && !place.isSlice && place.list.itemLocks?.[place.first])
    checkLock(place.list.itemLocks[place.first], quoted);
  else if (operator === 'const') fail(place.kind === 'items' && place.isSlice ? 996 : '996d');
  else if (place.kind === 'entry') assignEntry(vim, place, operator, value, quoted);
  else if (place.kind === 'items') assignItems(vim, place, operator, value, quoted);
  else assignBytes(place, operator, value, written);
}

// An error in storing is reported, and the next target of the command is stored all the same.

export function assignName(vim: Editor, name: Name, operator: AssignOperator, value: Value): void {
  attempt(vim, undefined, storeName, vim, name, operator, value);
}

export function assignPlace(
  vim: Editor,
  place: Place,
  operator: AssignOperator,
  value: Value,
  target: VariableTarget,
): void {
  attempt(vim, undefined, storePlace, vim, place, operator, value, target);
}

function assignOption(
  vim: Editor,
  { name, scope }: Target & { kind: 'option' },
  operator: Combining | '',
  value: Value,
): void {
  const old = operator === '' ? undefined : optionValue(vim, name, scope);
  if (old === undefined || operator === '') return setOptionValue(vim, name, value, scope);
  const given = isNumber(old) ? toNumber(value) : toText(value);
  if (isNumber(old) === (operator === '.')) fail(734, operator);
  setOptionValue(vim, name, combine(vim, operator, old, given), scope);
}

export function assignTarget(vim: Editor, target: Target, operator: AssignOperator, value: Value): void {
  if (target.kind === 'variable') return assignPlace(vim, resolvePlace(vim, target, value), operator, value, target);
  if (target.kind === 'invalid') throw target.error;
  if (operator === 'const') fail(target.kind === 'option' ? '996b' : target.kind === 'register' ? '996c' : '996e');
  if (target.kind === 'option') return assignOption(vim, target, operator, value);
  if (operator !== '' && operator !== '.') fail(734, operator);
  if (target.kind === 'environment') {
    if (vim.sandbox > 0) fail(48);
    vim.environment.set(
      target.name,
      (operator === '.' ? (vim.environment.get(target.name) ?? '') : '') + toText(value),
    );
    return;
  }
  const name = target.name === '@' ? '"' : target.name;
  const text = toText(value);
  setRegisterText(vim, name, operator === '.' ? registerText(vim, name) + text : text);
}

export function assignTargets(
  vim: Editor,
  { items, unpacks, hasRest }: Targets,
  operator: AssignOperator,
  value: Value,
): void {
  if (!unpacks) return assignTarget(vim, items[0], operator, value);
  if (!(value instanceof List) || value.isNull) fail(714);
  const named = items.length - Number(hasRest);
  if (!hasRest && named < value.items.length) fail(687);
  if (named > value.items.length) fail(688);
  for (let index = 0; index < named; index++) assignTarget(vim, items[index], operator, value.items[index] ?? 0);
  if (hasRest) assignTarget(vim, items[named], operator, new List(value.items.slice(named)));
}

/** A `:for` sets a variable even if it is locked, and leaves its name locked. */
export function assignLoopTargets(vim: Editor, targets: Targets, value: Value): void {
  const locked: Entry[] = [];
  for (const target of targets.items) {
    if (target.kind !== 'variable' || target.steps.length > 0 || !(target.name instanceof Name)) continue;
    const entry = findEntry(vim, target.name);
    if (entry && entry.guards & LOCKS) locked.push(entry);
  }
  if (locked.length === 0) return assignTargets(vim, targets, '', value);
  for (const entry of locked) entry.guards &= ~LOCKS;
  try {
    assignTargets(vim, targets, '', value);
  } finally {
    for (const entry of locked) entry.guards |= Guard.LockedName;
  }
}
