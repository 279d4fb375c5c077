// Stable sorts that give the order of their keys, as indexes.
import type { Bytes } from './bytes.ts';
import { PackedLines } from './packed-lines.ts';

/** Below this many keys, inserting each in its place is quicker than counting. */
const FEW = 48;

/** For each place, the index of the key that goes there. */
export type Order = Uint32Array | number[];

export function identity(length: number): Uint32Array {
  const order = new Uint32Array(length);
  for (let index = 0; index < length; index++) order[index] = index;
  return order;
}

function orderByInserting<T>(keys: readonly T[]): number[] {
  const order: number[] = [];
  for (let next = 0; next < keys.length; next++) {
    let at = order.push(next) - 1;
    for (; at > 0 && keys[order[at - 1]] > keys[next]; at--) order[at] = order[at - 1];
    order[at] = next;
  }
  return order;
}

function orderByComparing<T>(keys: ArrayLike<T>): number[] {
  return Array.from(keys, (_, index) => index).sort((a, b) => (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0));
}

/** Whole numbers that leave room for an index in one double are sorted with no comparing function. */
export function orderOfNumbers(keys: ArrayLike<number | bigint>): Order {
  const count = keys.length;
  const limit = Math.floor(2 ** 51 / count);
  const packed = new Float64Array(count);
  const order = new Uint32Array(count);
  let lowest = 0;
  let rest = 0;
  for (let index = 0; index < count; index++) {
    const key = keys[index];
    if (key === -Infinity) order[lowest++] = index;
    else if (!Number.isInteger(key) || key >= limit || key <= -limit) return orderByComparing(keys);
    else packed[rest++] = ((key as number) + limit) * count + index;
  }
  unpackIndexes(packed.subarray(0, rest).sort(), count, order.subarray(lowest));
  return order;
}

function unpackIndexes(packed: Float64Array, count: number, order: Uint32Array): void {
  for (let at = 0; at < packed.length; at++) order[at] = packed[at] % count;
}

/** Keys that are lines of one text. */
export interface PackedKeys {
  readonly source: PackedLines;
  readonly indexes: ArrayLike<number>;
}

/** The bytes of `text` from `at` up to `end` go to `words` from `to` on. Gives the index after them. */
function packKey(text: Bytes, at: number, end: number, ignoreCase: boolean, words: Int32Array, to: number): number {
  let word = 0;
  let room = 32;
  for (; at < end; at++) {
    // A NUL sorts as the newline that stands for it in a line.
    const byte = text.charCodeAt(at) || 0x0a;
    word |= (ignoreCase && byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte) << (room -= 8);
    if (room > 0) continue;
    words[to++] = word;
    word = 0;
    room = 32;
  }
  words[to] = word;
  return to + 1;
}

/** The keys one after another, four bytes to a word and the first of them highest. A zero byte ends each. */
function packKeys({ source, indexes }: PackedKeys, ignoreCase: boolean): { words: Int32Array; starts: Int32Array } {
  const { text, starts: from } = source;
  const base = from[0];
  const starts = new Int32Array(indexes.length);
  let size = 0;
  for (let at = 0; at < starts.length; at++) size += ((from[indexes[at] + 1] - from[indexes[at]] - 1) >> 2) + 1;
  const words = new Int32Array(size);
  for (let at = 0, to = 0; at < starts.length; at++) {
    const index = indexes[at];
    to = packKey(text, from[index] - base, from[index + 1] - 1 - base, ignoreCase, words, (starts[at] = to));
  }
  return { words, starts };
}

/** A radix sort from the first byte on. Each key's current word is kept beside it, so that memory is read in order. */
class TextSorter {
  readonly order: Uint32Array;
  private readonly words: Int32Array;
  private readonly starts: Int32Array;
  private readonly current: Int32Array;
  private readonly spareOrder: Uint32Array;
  private readonly spareWords: Int32Array;
  private readonly counts = new Int32Array(256);
  /** Triples of start, end and depth in words. */
  private readonly pending: number[] = [];

  constructor(keys: PackedKeys, ignoreCase: boolean) {
    const { length } = keys.indexes;
    ({ words: this.words, starts: this.starts } = packKeys(keys, ignoreCase));
    this.order = identity(length);
    this.current = new Int32Array(length);
    this.spareOrder = new Uint32Array(length);
    this.spareWords = new Int32Array(length);
  }

  sort(): void {
    const { pending, order, words, starts, current } = this;
    pending.push(0, order.length, 0);
    while (pending.length > 0) {
      const depth = pending.pop()!;
      const end = pending.pop()!;
      const start = pending.pop()!;
      for (let at = start; at < end; at++) current[at] = words[starts[order[at]] + depth];
      this.sortByWord(start, end);
      for (let at = start, from = start; at < end; at++) {
        if (at + 1 < end && current[at + 1] === current[at]) continue;
        if (at > from && (current[at] & 0xff) !== 0) pending.push(from, at + 1, depth + 1);
        from = at + 1;
      }
    }
  }

  private sortByWord(start: number, end: number): void {
    const { current } = this;
    if (end - start < FEW) return this.insert(start, end);
    let differing = 0;
    for (let at = start + 1; at < end; at++) differing |= current[at] ^ current[start];
    if (differing === 0) return;
    const shift = 24 - (Math.clz32(differing) & 24);
    this.distribute(start, end, shift);
    for (let at = start, from = start; shift > 0 && at < end; at++) {
      if (at + 1 < end && (current[at + 1] ^ current[at]) >>> shift === 0) continue;
      if (at > from) this.sortByWord(from, at + 1);
      from = at + 1;
    }
  }

  private insert(start: number, end: number): void {
    const { order, current } = this;
    for (let next = start + 1; next < end; next++) {
      const index = order[next];
      const word = current[next];
      let at = next;
      for (; at > start && current[at - 1] >>> 0 > word >>> 0; at--) {
        order[at] = order[at - 1];
        current[at] = current[at - 1];
      }
      order[at] = index;
      current[at] = word;
    }
  }

  private distribute(start: number, end: number, shift: number): void {
    const { order, current, counts, spareOrder, spareWords } = this;
    counts.fill(0);
    for (let at = start; at < end; at++) counts[(current[at] >>> shift) & 0xff]++;
    for (let byte = 0, at = start; byte < 256; byte++) {
      const count = counts[byte];
      counts[byte] = at;
      at += count;
    }
    for (let at = start; at < end; at++) {
      const to = counts[(current[at] >>> shift) & 0xff]++;
      spareOrder[to] = order[at];
      spareWords[to] = current[at];
    }
    order.set(spareOrder.subarray(start, end), start);
    current.set(spareWords.subarray(start, end), start);
  }
}

/** By bytes. With `ignoreCase`, ASCII capitals count as small letters. */
export function orderOfPacked(keys: PackedKeys, ignoreCase: boolean): Order {
  const sorter = new TextSorter(keys, ignoreCase);
  sorter.sort();
  return sorter.order;
}

/** The same for keys that hold no NUL. */
export function orderOfTexts(keys: readonly Bytes[], ignoreCase: boolean): Order {
  if (keys.length < FEW && !ignoreCase) return orderByInserting(keys);
  const text = keys.map((key) => (key.includes('\n') ? key.replaceAll('\n', '\0') : key)).join('\n');
  return orderOfPacked({ source: new PackedLines(`${text}\n`), indexes: identity(keys.length) }, ignoreCase);
}
