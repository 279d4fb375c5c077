// Stable sorts that give the order of their keys, as indexes.
import type { Bytes } from './bytes.ts';

/** Below this many keys, inserting each in its place is quicker than counting. */
const FEW = 48;

function identity(length: number): Uint32Array {
  const order = new Uint32Array(length);
  for (let index = 0; index < length; index++) order[index] = index;
  return order;
}

function orderByComparing<T>(keys: readonly T[]): Uint32Array {
  const order = keys.map((_, index) => index);
  return new Uint32Array(order.sort((a, b) => (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0)));
}

/** Whole numbers that leave room for an index in one double are sorted with no comparing function. */
export function orderOfNumbers(keys: readonly (number | bigint)[]): Uint32Array {
  const count = keys.length;
  const limit = Math.floor(2 ** 51 / count);
  const packed = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    const key = keys[index];
    if (key !== -Infinity && (!Number.isInteger(key) || key >= limit || key <= -limit)) return orderByComparing(keys);
    packed[index] = (key === -Infinity ? 0 : (key as number) + limit) * count + index;
  }
  packed.sort();
  const order = new Uint32Array(count);
  for (let index = 0; index < count; index++) order[index] = packed[index] % count;
  return order;
}

/** The keys one after another, four bytes to a word and the first of them highest. A zero byte ends each. */
function packKeys(keys: readonly Bytes[], ignoreCase: boolean): { words: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(keys.length);
  let size = 0;
  for (let index = 0; index < keys.length; index++) {
    starts[index] = size;
    size += (keys[index].length >> 2) + 1;
  }
  const words = new Int32Array(size);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const { length } = key;
    let to = starts[index];
    let word = 0;
    for (let at = 0; at < length; at++) {
      const byte = key.charCodeAt(at);
      word = (word << 8) | (ignoreCase && byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte);
      if ((at & 3) === 3) words[to++] = word;
    }
    words[to] = (length & 3) === 0 ? 0 : word << (32 - 8 * (length & 3));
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

  constructor(keys: readonly Bytes[], ignoreCase: boolean) {
    ({ words: this.words, starts: this.starts } = packKeys(keys, ignoreCase));
    this.order = identity(keys.length);
    this.current = new Int32Array(keys.length);
    this.spareOrder = new Uint32Array(keys.length);
    this.spareWords = new Int32Array(keys.length);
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

/** By bytes, none of which may be zero. With `ignoreCase`, ASCII capitals count as small letters. */
export function orderOfTexts(keys: readonly Bytes[], ignoreCase: boolean): Uint32Array {
  if (keys.length < FEW && !ignoreCase) return orderByComparing(keys);
  const sorter = new TextSorter(keys, ignoreCase);
  sorter.sort();
  return sorter.order;
}
