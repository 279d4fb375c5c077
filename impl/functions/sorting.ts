import type { Editor } from '../editor/editor.ts';
import { attempt, report } from '../editor/error-flow.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { Callback } from '../script/services.ts';
import type { Bytes } from '../text/bytes.ts';
import { toFloat, toInt32 } from '../values/convert.ts';
import { scanFloat } from '../values/float.ts';
import { display, represent } from '../values/format.ts';
import { checkLock } from '../values/locks.ts';
import { Dict, Funcref, isNumber, List, type Value, type VimNumber } from '../values/value.ts';
import { lenientNumber, lenientText, requireDict } from './arguments.ts';

interface Ordering {
  compare(a: Value, b: Value): number;
  /** Only for a function of the script's: whether its last call failed, and whether one gave no Number. */
  readonly calls?: { failed: boolean; unusable: boolean };
  /** No script runs and no error can arise, so that the order of the comparisons does not show. An item may have none. */
  readonly sortKey?: (item: Value) => Bytes | VimNumber | undefined;
}

const sign = <T>(a: T, b: T): number => (a === b ? 0 : a > b ? 1 : -1);
const lowerAscii = (text: Bytes): Bytes => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

const written = (item: Value, onTooDeep: () => void): Bytes =>
  item instanceof List || item instanceof Dict ? display(item, onTooDeep, true) : represent(item);

/** Beside anything but another String, a String counts as a lone quote, which puts Strings first. */
function textOrdering(vim: Editor, items: readonly Value[], fold: (text: Bytes) => Bytes): Ordering {
  const shown = (item: Value, other: Value): Bytes =>
    typeof item !== 'string' ? written(item, () => report(vim, 724)) : typeof other === 'string' ? item : "'";
  const compare = (a: Value, b: Value): number => sign(fold(shown(a, b)), fold(shown(b, a)));
  const uniform = items.every((item) => (typeof item === 'string') === (typeof items[0] === 'string'));
  const sortKey = (item: Value): Bytes | undefined => {
    const deep = { isTooDeep: false };
    const text = typeof item === 'string' ? item : written(item, () => (deep.isTooDeep = true));
    return deep.isTooDeep ? undefined : fold(text);
  };
  return { compare, sortKey: uniform ? sortKey : undefined };
}

function numberOrdering(items: readonly Value[], key: (item: Value) => VimNumber): Ordering {
  return { compare: (a, b) => sign(key(a), key(b)), sortKey: items.every(isNumber) ? key : undefined };
}

const printedNumber = (vim: Editor, item: Value): number =>
  isNumber(item) ? Number(item) : typeof item === 'string' ? 0 : scanFloat(written(item, () => report(vim, 724))).value;

function scriptOrdering(vim: Editor, callee: Funcref, self: Dict | undefined): Ordering {
  const { flow } = vim;
  const callback = new Callback(vim, callee, self);
  const calls = { failed: false, unusable: false };
  const compare = (a: Value, b: Value): number => {
    if (calls.unusable) return 0;
    const failedBefore = flow.failed;
    const result = callback.call(a, b);
    calls.failed = result === undefined || (flow.failed && !failedBefore);
    if (calls.failed) return 1;
    if (typeof result === 'number') return result | 0;
    const number = attempt(vim, undefined, toInt32, result!);
    calls.failed = calls.unusable = number === undefined;
    return number ?? 0;
  };
  return { compare, calls };
}

function orderingOf(vim: Editor, items: readonly Value[], how: Value, dict: Value | undefined): Ordering {
  const flag = isNumber(how) ? toInt32(how) : undefined;
  if (flag !== undefined && flag !== 0 && flag !== 1) fail(474);
  const name = how instanceof Funcref ? how.name && how : flag === undefined ? lenientText(vim, how) : flag ? 'i' : '';
  const self = dict === undefined ? undefined : requireDict(dict, 3);
  if (name === '' || name === 'l') return textOrdering(vim, items, (text) => text);
  if (name === 'i') return textOrdering(vim, items, lowerAscii);
  if (name === 'n') return numberOrdering(items, (item) => printedNumber(vim, item));
  if (name === 'N') return numberOrdering(items, (item) => lenientNumber(vim, item));
  if (name === 'f') return numberOrdering(items, (item) => attempt(vim, 0, toFloat, item));
  return scriptOrdering(vim, typeof name === 'string' ? new Funcref(name) : name, self);
}

/** A top-down merge sort, which asks for the same comparisons in the same order as Vim does with glibc. */
function mergeSort<T>(items: T[], compare: (a: T, b: T) => number): T[] {
  // The two arrays start alike, and swap roles at each level.
  const sortInto = (target: T[], source: T[], start: number, end: number): void => {
    const middle = (start + end) >>> 1;
    if (middle - start > 1) sortInto(source, target, start, middle);
    if (end - middle > 1) sortInto(source, target, middle, end);
    let left = start;
    let right = middle;
    let to = start;
    while (left < middle && right < end) {
      target[to++] = compare(source[left], source[right]) <= 0 ? source[left++] : source[right++];
    }
    while (left < middle) target[to++] = source[left++];
    while (right < end) target[to++] = source[right++];
  };
  sortInto(items, items.slice(), 0, items.length);
  return items;
}

function sortedOrder<T>(keys: readonly T[], compare: (a: T, b: T) => number): number[] {
  return mergeSort(
    keys.map((_, at) => at),
    (a, b) => compare(keys[a], keys[b]),
  );
}

/** Where each item is its own key, equal ones cannot be told apart and the platform's sort will do. */
function sortedKeys(keys: (Bytes | VimNumber)[]): Value[] {
  if (typeof keys[0] === 'string') return keys.sort();
  return keys.every((key) => key === (Number(key) | 0))
    ? Array.from(new Int32Array(keys as number[]).sort())
    : keys.sort(sign);
}

function sort(vim: Editor, list: List, { compare, calls, sortKey }: Ordering): void {
  const items = list.items.slice();
  const isPlain = !list.itemLocks && !list.walkers?.length;
  vim.budget.spend(items.length);
  const keys = sortKey && items.map(sortKey);
  if (keys?.every((key) => key !== undefined)) {
    if (isPlain && keys.every((key, at) => key === items[at])) list.replace(sortedKeys(keys));
    else list.reorder(sortedOrder(keys, sign));
    return;
  }
  // Vim tries a function out on the first two items, which a script that counts its calls can see.
  if (calls) compare(items[0], items[1]);
  if (calls?.failed) return report(vim, 702);
  const order = isPlain ? undefined : sortedOrder(items, compare);
  if (!order) mergeSort(items, compare);
  if (calls?.unusable) return;
  list.items = items;
  if (order) list.reorder(order);
}

function uniq(vim: Editor, list: List, ordering: Ordering): void {
  const repeated = list.items.map((item, at, items) => at > 0 && ordering.compare(items[at - 1], item) === 0);
  if (ordering.calls?.unusable) report(vim, 882);
  else list.retain((_, at) => !repeated[at]);
}

function arranging(name: string, arrange: typeof sort): FunctionRow {
  return {
    args: [1, 3],
    run(vim, list, how: Value = 0, dict?: Value) {
      if (!(list instanceof List)) fail(686, name);
      checkLock(list.lock, `${name} argument`);
      if (list.items.length > 1)
        attempt(vim, undefined, () => arrange(vim, list, orderingOf(vim, list.items, how, dict)));
      return list;
    },
  };
}

export const sortingFunctions: FunctionTable = { sort: arranging('sort()', sort), uniq: arranging('uniq()', uniq) };
