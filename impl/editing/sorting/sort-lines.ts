// Works out the order of lines, and changes nothing.
import { isAscii, type Bytes } from '../../text/bytes.ts';
import type { LineTree } from '../../text/line-tree.ts';
import { identity, orderOfNumbers, orderOfPacked, orderOfTexts } from '../../text/ordering.ts';
import type { Order, PackedKeys } from '../../text/ordering.ts';
import { LineList } from '../../text/packed-lines.ts';
import { decimalKeys, floatKey, integerKey } from './number-keys.ts';

export interface SortRule {
  /** The letter of a kind of number; empty for text. */
  readonly kind: Bytes;
  readonly ignoreCase: boolean;
  readonly unique: boolean;
  readonly reverse: boolean;
  /** The part of a line that counts, if not all of it does. */
  readonly keyOf: ((text: Bytes) => Bytes) | undefined;
}

/** From this many lines on, it pays to sort them where they lie, without a string for each. */
const MANY = 256;

function packedKeys(lines: LineTree, first: number, list: LineList): PackedKeys {
  const { source, items } = list;
  if (items.every((item) => typeof item === 'number')) return { source, indexes: items };
  return { source: lines.packed(first, first + list.length - 1), indexes: identity(list.length) };
}

function orderOf(lines: LineTree, first: number, list: LineList, { kind, ignoreCase, keyOf }: SortRule): Order {
  if (list.length >= MANY && !keyOf && (kind === '' || kind === 'n')) {
    const keys = packedKeys(lines, first, list);
    if (kind === '') return orderOfPacked(keys, ignoreCase);
    const numbers = decimalKeys(keys);
    if (numbers) return orderOfNumbers(numbers);
  }
  const keys = keyOf ? list.texts().map(keyOf) : list.texts();
  if (kind === '') return orderOfTexts(keys, ignoreCase);
  return orderOfNumbers(kind === 'f' ? keys.map(floatKey) : keys.map((key) => integerKey(key, kind)));
}

/** Only ASCII letters count as having a case here. */
function foldAscii(text: Bytes): Bytes {
  return isAscii(text) ? text.toLowerCase() : text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
}

function withoutRepeats(list: LineList, ignoreCase: boolean): LineList {
  let previous: Bytes | undefined;
  const items = list.items.filter((_, index) => {
    const other = previous;
    const text = (previous = list.at(index));
    return text !== other && !(ignoreCase && text.length === other?.length && foldAscii(text) === foldAscii(other));
  });
  return new LineList(list.source, items);
}

/** `isMoved` tells whether any line has another place now. */
export function sortLines(
  lines: LineTree,
  first: number,
  last: number,
  rule: SortRule,
): { sorted: LineList; isMoved: boolean } {
  const list = lines.list(first, last);
  const order = orderOf(lines, first, list, rule);
  if (rule.reverse) order.reverse();
  const items = list.items.slice();
  let isMoved = false;
  for (let to = 0; to < items.length; to++) {
    items[to] = list.items[order[to]];
    isMoved ||= order[to] !== to;
  }
  const sorted = new LineList(list.source, items);
  return { sorted: rule.unique ? withoutRepeats(sorted, rule.ignoreCase) : sorted, isMoved };
}
