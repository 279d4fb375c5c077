// Reading Lists, Dictionaries and Blobs.
import type { Editor } from '../editor/editor.ts';
import { attempt, report } from '../editor/error-flow.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { isAscii, type Bytes } from '../text/bytes.ts';
import { compareIgnoringCase } from '../text/case.ts';
import { charLength } from '../text/characters.ts';
import { isTruthy, toInt32, toNumber } from '../values/convert.ts';
import { deepCopy, shallowCopy } from '../values/copy.ts';
import type { Entry } from '../values/dict.ts';
import { valuesEqual } from '../values/equal.ts';
import { Blob, Dict, Funcref, isNumber, List, type Value, type VimNumber } from '../values/value.ts';
import {
  charactersOf,
  checkedText,
  emptyList,
  lenientIndex,
  lenientText,
  minusOne,
  requireBool,
  requireDict,
} from './arguments.ts';

/** An index that may count from the end; -1 where there is no such item. */
export function itemIndex(index: number, length: number): number {
  const at = index < 0 ? index + length : index;
  return at >= 0 && at < length ? at : -1;
}

function functionPart(vim: Editor, { name, definition, binding }: Funcref, what: Bytes, fallback?: Value): Value {
  if (what === 'name') return name;
  if (what === 'func') return new Funcref(name, /^(<lambda>|\d)/.test(name) ? definition : undefined);
  if (what === 'args') return new List(binding?.args.slice());
  if (what === 'dict') return fallback ?? binding?.self ?? 0;
  report(vim, 475, what);
  return 0;
}

function get(vim: Editor, from: Value, key: Value, fallback?: Value): Value {
  if (from instanceof Dict) return (from.isNull ? undefined : from.get(lenientText(vim, key))) ?? fallback ?? 0;
  if (from instanceof Funcref) {
    return from.name === '' && from.binding
      ? (fallback ?? 0)
      : functionPart(vim, from, lenientText(vim, key), fallback);
  }
  if (from instanceof List) {
    if (from.isNull) return fallback ?? 0;
    const at = itemIndex(lenientIndex(vim, key, Infinity), from.items.length);
    return at < 0 ? (fallback ?? 0) : from.items[at];
  }
  if (from instanceof Blob) {
    const index = attempt(vim, undefined, toInt32, key);
    return index === undefined ? (fallback ?? 0) : (from.bytes.at(index) ?? fallback ?? -1);
  }
  report(vim, 896, 'get()');
  return fallback ?? 0;
}

function length(_vim: Editor, value: Value): number {
  if (typeof value === 'string') return value.length;
  if (value instanceof List) return value.items.length;
  if (value instanceof Dict) return value.size;
  if (value instanceof Blob) return value.bytes.length;
  return isNumber(value) ? String(value).length : fail(701);
}

function countInText(text: Bytes, needle: Bytes, ignoreCase: boolean): number {
  let found = 0;
  if (!ignoreCase) {
    for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + needle.length)) found++;
    return found;
  }
  for (let at = 0; at < text.length;) {
    const matches = compareIgnoringCase(text.slice(at, at + needle.length), needle) === 0;
    if (matches) found++;
    at += matches ? needle.length : charLength(text, at);
  }
  return found;
}

function count(vim: Editor, within: Value, wanted: Value, caseFlag: Value = 0, start?: Value): number {
  const ignoreCase = (attempt(vim, undefined, toInt32, caseFlag) ?? fail(712, 'count()')) !== 0;
  const tally = (items: Value[]): number => items.filter((item) => valuesEqual(item, wanted, ignoreCase)).length;
  if (typeof within === 'string') {
    const needle = checkedText(vim, wanted);
    return needle ? countInText(within, needle, ignoreCase) : 0;
  }
  if (within instanceof Dict)
    return start === undefined ? tally(within.entries().map(({ value }) => value)) : fail(474);
  if (!(within instanceof List)) fail(712, 'count()');
  const index = toNumber(start ?? 0);
  if (within.items.length === 0) return 0;
  const at = itemIndex(Number(index), within.items.length);
  return at < 0 ? fail(684, index) : tally(at > 0 ? within.items.slice(at) : within.items);
}

function index(vim: Editor, within: Value, wanted: Value, start: Value = 0, caseFlag: Value = 0): number {
  if (within instanceof Blob) return within.bytes.indexOf(wanted as number, toInt32(start));
  if (!(within instanceof List)) fail(897);
  if (within.isNull) return -1;
  const { items } = within;
  const from = itemIndex(lenientIndex(vim, start, Infinity), items.length);
  const ignoreCase = toInt32(caseFlag) !== 0;
  if (from < 0) return -1;
  if (typeof wanted !== 'object' && !ignoreCase) return items.indexOf(wanted, from);
  for (let at = from; at < items.length; at++) if (valuesEqual(items[at], wanted, ignoreCase)) return at;
  return -1;
}

function extreme(name: string, beats: (a: VimNumber, b: VimNumber) => boolean): FunctionRow {
  return {
    args: [1, 1],
    run(_vim, of) {
      const items = of instanceof List ? of.items : of instanceof Dict ? of.entries().map(({ value }) => value) : null;
      let best: VimNumber | undefined;
      if (!items) fail(712, name);
      for (let at = 0; at < items.length; at++) {
        const number = toNumber(items[at]);
        if (best === undefined || beats(number, best)) best = number;
      }
      return best ?? 0;
    },
  };
}

const listing = (dict: Value, part: (entry: Entry) => Value): List =>
  new List(requireDict(dict, 1).entries().map(part));

function items(vim: Editor, of: Value): List {
  if (of instanceof Dict) return listing(of, ({ key, value }) => new List([key, value]));
  const parts = typeof of === 'string' ? charactersOf(vim, of) : of instanceof List ? of.items : fail(1225, 1);
  return new List(parts.map((item, at) => new List([at, item])));
}

function slice(vim: Editor, of: Value, start: Value, end?: Value): Value {
  if (of instanceof Dict) return of;
  if (typeof of === 'object' && !(of instanceof List || of instanceof Blob)) return 0;
  const [from, to] = [lenientIndex(vim, start), end === undefined ? Infinity : lenientIndex(vim, end)];
  if (of instanceof Blob) {
    const bytes = of.bytes.slice(from, to);
    return Object.assign(new Blob(bytes), { isNull: bytes.length === 0 });
  }
  if (of instanceof List) return new List(from < -of.items.length ? [] : of.items.slice(from, to));
  const text = String(of);
  return isAscii(text) ? text.slice(from, to) : charactersOf(vim, text).slice(from, to).join('');
}

export const containerFunctions: FunctionTable = {
  get: { args: [2, 3], run: get },
  len: { args: [1, 1], run: length },
  empty: { args: [1, 1], run: (_vim, value) => !isTruthy(value) },
  count: { args: [2, 4], run: count },
  index: { args: [2, 4], onError: minusOne, run: index },
  max: extreme('max()', (a, b) => a > b),
  min: extreme('min()', (a, b) => a < b),
  has_key: {
    args: [2, 2],
    run: (vim, dict, key) => !requireDict(dict, 1).isNull && (dict as Dict).has(lenientText(vim, key)),
  },
  keys: { args: [1, 1], onError: emptyList, run: (_vim, dict) => listing(dict, ({ key }) => key) },
  values: { args: [1, 1], onError: emptyList, run: (_vim, dict) => listing(dict, ({ value }) => value) },
  items: { args: [1, 1], onError: emptyList, run: items },
  slice: { args: [2, 3], run: slice },
  copy: { args: [1, 1], run: (_vim, value) => shallowCopy(value) },
  deepcopy: {
    args: [1, 2],
    run(vim, value, separately: Value = 0) {
      const keepsSharing = !requireBool(separately, 2);
      let total = 0;
      const onItems = (count: number): void => vim.budget.checkItems((total += count));
      return attempt(vim, value instanceof List ? new List() : new Dict(), deepCopy, value, keepsSharing, onItems);
    },
  },
};
