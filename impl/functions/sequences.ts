// Making a List, Blob or String out of another.
import type { Editor } from '../editor/editor.ts';
import { report } from '../editor/error-flow.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { codePointAt, codePointLength, encodeCodePoint } from '../text/utf8.ts';
import { toIndex, toInt32, toText } from '../values/convert.ts';
import { display } from '../values/format.ts';
import { add, divide, subtract } from '../values/number.ts';
import { Blob, List, type Value, type VimNumber } from '../values/value.ts';
import {
  emptyList,
  emptyString,
  lenientFlag,
  lenientIndex,
  lenientInt32,
  lenientNumber,
  lenientText,
} from './arguments.ts';
import { requireBlob, requireList } from './arguments.ts';

/** `repeat()` would make padding out of many pieces. */
const SPACES = ''.padEnd(256);

/** A String ends at its first NUL. */
export function cutAtNul(text: Bytes): Bytes {
  const end = text.indexOf('\0');
  return end < 0 ? text : text.slice(0, end);
}

const isSmall = (value: Value): value is number => typeof value === 'number' && (value | 0) === value;

function range(vim: Editor, first: Value, second?: Value, third?: Value): List {
  const stride = third ?? 1;
  if (isSmall(first) && (second === undefined || isSmall(second)) && isSmall(stride) && stride > 0) {
    const start = second === undefined ? 0 : first;
    const end = second ?? first - 1;
    if (end >= start) return new List(countUp(vim, start, Math.floor((end - start) / stride) + 1, stride));
  }
  return anyRange(
    vim,
    [first, second, third].filter((arg) => arg !== undefined),
  );
}

function countUp(vim: Editor, start: number, count: number, stride: number): number[] {
  vim.budget.checkItems(count);
  const items = new Array<number>(count);
  for (let at = 0; at < count; at++) items[at] = start + at * stride;
  return items;
}

function anyRange(vim: Editor, args: readonly Value[]): List {
  const errors = vim.flow.errorCount;
  const numbers = args.map((arg) => lenientNumber(vim, arg));
  if (vim.flow.errorCount !== errors) return new List();
  const start = args.length === 1 ? 0 : numbers[0];
  const end = numbers[1] ?? add(numbers[0], -1);
  const stride = numbers[2] ?? 1;
  if (stride === 0) fail(726);
  if (stride > 0 ? add(end, 1) < start : add(end, -1) > start) fail(727);
  const span = subtract(end, start);
  const count = span !== 0 && span < 0 !== stride < 0 ? 0 : Math.abs(Number(divide(span, stride))) + 1;
  vim.budget.checkItems(count);
  const items = new Array<VimNumber>(count);
  for (let at = 0, next = start; at < count; at++, next = add(next, stride)) items[at] = next;
  return new List(items);
}

function repeatItems<T>(vim: Editor, items: readonly T[], times: number): T[] {
  const { length } = items;
  vim.budget.checkItems(length * times);
  const repeated = new Array<T>(length * times);
  if (length === 1) return repeated.fill(items[0]);
  for (let at = 0; at < repeated.length; at++) repeated[at] = items[at % length];
  return repeated;
}

function repeat(vim: Editor, what: Value, count: Value): Value {
  const times = Math.max(0, lenientIndex(vim, count));
  if (what === ' ' && times <= SPACES.length) return SPACES.slice(0, times);
  if (what instanceof List) return new List(repeatItems(vim, what.items, times));
  if (what instanceof Blob) return new Blob(repeatItems(vim, what.bytes, times));
  const text = lenientText(vim, what);
  vim.budget.checkBytes(text.length * times);
  return text && text.repeat(times);
}

function join(vim: Editor, list: Value, separator: Value = ' '): Bytes {
  const { items, isNull } = requireList(list, 1);
  const between = isNull ? '' : toText(separator);
  let parts = items;
  for (let at = 0, length = 0; at < items.length; at++) {
    let part = items[at];
    if (typeof part !== 'string') {
      if (parts === items) parts = items.slice();
      parts[at] = part = display(part, () => report(vim, 724), true);
    }
    if ((length += part.length + between.length) > vim.budget.maxBytes) vim.budget.checkBytes(length);
  }
  return parts.join(between);
}

function codePoints(vim: Editor, text: Bytes): number[] {
  vim.budget.checkItems(text.length);
  const codes: number[] = [];
  for (let at = 0; at < text.length; at += codePointLength(text, at)) codes.push(codePointAt(text, at));
  return codes;
}

function listToBlob(vim: Editor, list: Value): Blob {
  const bytes: number[] = [];
  for (const item of requireList(list, 1).items) {
    const byte = toIndex(item);
    if (byte < 0 || byte > 255) fail(1239, toInt32(item));
    vim.budget.checkItems(bytes.push(byte));
  }
  return new Blob(bytes);
}

export const sequenceFunctions: FunctionTable = {
  range: { args: [1, 3], onError: emptyList, run: range },
  repeat: { args: [2, 2], run: repeat },
  join: { args: [1, 2], onError: emptyString, run: join },
  str2list: {
    args: [1, 2],
    run(vim, text, utf8?: Value) {
      lenientFlag(vim, utf8);
      return new List(codePoints(vim, lenientText(vim, text)));
    },
  },
  list2str: {
    args: [1, 2],
    onError: emptyString,
    run(vim, list, utf8?: Value) {
      const { items, isNull } = requireList(list, 1);
      if (!isNull) lenientFlag(vim, utf8);
      return items.map((item) => cutAtNul(encodeCodePoint(lenientInt32(vim, item)))).join('');
    },
  },
  blob2list: { args: [1, 1], onError: emptyList, run: (_vim, blob) => new List(requireBlob(blob, 1).bytes.slice()) },
  list2blob: { args: [1, 1], onError: () => new Blob(), run: listToBlob },
};
