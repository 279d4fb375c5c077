// Changing Lists, Dictionaries and Blobs in place.
import type { Editor } from '../editor/editor.ts';
import { attempt } from '../editor/error-flow.ts';
import { fail } from '../errors/errors.ts';

import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { checkFuncrefName } from '../script/variables/store.ts';
import type { Bytes } from '../text/bytes.ts';
import { toIndex, toInt32, toNumber, toText } from '../values/convert.ts';
import { shallowCopy } from '../values/copy.ts';
import { flattened } from '../values/flat-text.ts';
import { checkLock, checkNotReadOnly, checkRemovable, entryLock } from '../values/locks.ts';
import { Blob, Dict, Funcref, List, type Value } from '../values/value.ts';
import { itemIndex } from './containers.ts';

function add(vim: Editor, to: Value, item: Value): Value {
  if (to instanceof List) {
    if (to.isNull) return 1;
    checkLock(to.lock, 'add() argument');
    vim.budget.checkItems(to.items.push(flattened(item)));
    return to;
  }
  if (!(to instanceof Blob)) fail(897);
  if (to.isNull) return 1;
  checkLock(to.lock, 'add() argument');
  vim.budget.checkItems(to.bytes.push(toInt32(item) & 0xff));
  return to;
}

/** Where to insert before `index`, which may also be the length. */
function insertionIndex(list: List, index: Value): number {
  const { length } = list.items;
  const wanted = toIndex(index);
  const at = wanted === length ? length : itemIndex(wanted, length);
  return at < 0 ? fail(684, toNumber(index)) : at;
}

function insertByte(blob: Blob, item: Value, index: Value): Value {
  const at = toIndex(index);
  if (at < 0 || at > blob.bytes.length) fail(475, toText(index));
  const byte = toInt32(item);
  if (byte < 0 || byte > 255) fail(475, toText(item));
  blob.bytes.splice(at, 0, byte);
  return blob;
}

function insert(_vim: Editor, into: Value, item: Value, index: Value = 0): Value {
  if (!(into instanceof List || into instanceof Blob)) fail(899, 'insert()');
  if (into.isNull) return 0;
  checkLock(into.lock, 'insert() argument');
  if (into instanceof Blob) return insertByte(into, item, index);
  into.insert(insertionIndex(into, index), [item]);
  return into;
}

function removeItems(list: List, first: Value, last: Value | undefined): Value {
  const { length } = list.items;
  const from = itemIndex(toIndex(first), length);
  if (from < 0) fail(684, toNumber(first));
  if (last === undefined) return list.removeOne(from);
  const to = itemIndex(toIndex(last), length);
  if (to < 0) fail(684, toNumber(last));
  return to < from ? fail(16) : new List(list.remove(from, to - from + 1));
}

function removeBytes({ bytes }: Blob, first: Value, last: Value | undefined): Value {
  const checked = (index: Value, least: number): number => {
    const number = toNumber(index);
    const at = number < 0 ? BigInt(number) + BigInt(bytes.length) : number;
    return at < least || at >= bytes.length ? fail(979, at) : Number(at);
  };
  const from = checked(first, 0);
  return last === undefined ? bytes.splice(from, 1)[0] : new Blob(bytes.splice(from, checked(last, from) - from + 1));
}

function removeKey(dict: Dict, key: Bytes): Value {
  const entry = dict.entry(key) ?? fail(716, key);
  checkRemovable(entry, 'remove() argument');
  dict.delete(key);
  return entry.value;
}

function remove(_vim: Editor, from: Value, first: Value, last?: Value): Value {
  if (!(from instanceof List || from instanceof Dict || from instanceof Blob)) fail(896, 'remove()');
  if (from instanceof Dict && last !== undefined) fail(118, 'remove()');
  checkLock(from.lock, 'remove() argument');
  if (from instanceof Blob) return removeBytes(from, first, last);
  if (from.isNull) return 0;
  return from instanceof List ? removeItems(from, first, last) : removeKey(from, toText(first));
}

function checkVariableName(vim: Editor, dict: Dict, key: Bytes, value: Value): void {
  if (value instanceof Funcref && (dict.scope === 'g' || dict.scope === 'l'))
    checkFuncrefName(vim, key, !dict.has(key));
  if (!/^(?!\d)[\w#]*$/.test(key)) fail(461, key);
}

function extendDict(vim: Editor, dict: Dict, added: Dict, action: Bytes, what: Bytes): void {
  for (const { key, value } of added.entries()) {
    if (dict.scope !== undefined) checkVariableName(vim, dict, key, value);
    const entry = dict.entry(key);
    if (!entry) dict.add(key, value);
    else if (action === 'error') fail(737, key);
    else if (action === 'force' && dict !== added) {
      checkLock(entryLock(entry), what);
      checkNotReadOnly(entry, what);
      entry.value = value;
    }
  }
}

function extending(name: string, copies: boolean): FunctionRow {
  const what = `${name} argument`;
  const target = <T extends List | Dict>(container: T): T => {
    if (container.isNull) fail(container instanceof List ? 1134 : 1133);
    if (!copies) checkLock(container.lock, what);
    return copies ? shallowCopy(container) : container;
  };
  return {
    args: [2, 3],
    run(vim, first, second, how?: Value) {
      if (first instanceof List && second instanceof List) {
        const list = target(first);
        if (second.isNull) return 0;
        vim.budget.checkItems(list.items.length + second.items.length);
        list.insert(how === undefined ? list.items.length : insertionIndex(list, how), second.items);
        return list;
      }
      if (!(first instanceof Dict && second instanceof Dict)) fail(712, name);
      const dict = target(first);
      if (second.isNull) return 0;
      const action = toText(how ?? 'force');
      if (action !== 'force' && action !== 'keep' && action !== 'error') fail(475, action);
      attempt(vim, undefined, extendDict, vim, dict, second, action, what);
      return dict;
    },
  };
}

function flattenItems(vim: Editor, items: readonly Value[], depth: number): Value[] {
  const flat: Value[] = [];
  const stack = [{ items, next: 0 }];
  for (let top; (top = stack.at(-1)); vim.budget.spend(1)) {
    const item = top.items[top.next++] as Value | undefined;
    if (item === undefined) stack.pop();
    else if (item instanceof List && stack.length <= depth) stack.push({ items: item.items, next: 0 });
    else vim.budget.checkItems(flat.push(item));
  }
  return flat;
}

/** Locks and loops stay with the items that are not Lists. */
function flattenInPlace(vim: Editor, list: List, depth: number): void {
  if (!list.itemLocks && !list.walkers?.length) return list.replace(flattenItems(vim, list.items, depth));
  for (let at = list.items.length - 1; at >= 0 && depth > 0; at--) {
    if (!(list.items[at] instanceof List)) continue;
    const flat = flattenItems(vim, [list.items[at]], depth);
    list.remove(at, 1);
    list.insert(at, flat);
  }
}

function flattening(copies: boolean): FunctionRow {
  return {
    args: [1, 2],
    run(vim, list, maxDepth: Value = 999999) {
      if (!(list instanceof List)) fail(686, 'flatten()');
      const depth = toIndex(maxDepth);
      if (depth < 0) fail(900);
      if (list.isNull) return list;
      if (copies) return new List(flattenItems(vim, list.items, depth));
      if (list.lock) attempt(vim, undefined, checkLock, list.lock, 'flatten() argument');
      else flattenInPlace(vim, list, depth);
      return list;
    },
  };
}

function reverse(vim: Editor, of: Value): Value {
  if (of instanceof Blob) of.bytes.reverse();
  else if (!(of instanceof List)) fail(899, 'reverse()');
  else if (of.lock) attempt(vim, undefined, checkLock, of.lock, 'reverse() argument');
  else of.reorder(of.items.map((_, at) => of.items.length - 1 - at));
  return of;
}

export const containerChangeFunctions: FunctionTable = {
  add: { args: [2, 2], onError: () => 1, run: add },
  insert: { args: [2, 3], run: insert },
  remove: { args: [2, 3], run: remove },
  extend: extending('extend()', false),
  extendnew: extending('extendnew()', true),
  flatten: flattening(false),
  flattennew: flattening(true),
  reverse: { args: [1, 1], run: reverse },
};
