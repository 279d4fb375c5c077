// Stable sorts that give the order of their keys, as indexes. They compare numbers in typed arrays, not JavaScript values.
import type { Bytes } from './bytes.ts';

/** Below this many keys, inserting each in its place is quicker than counting. */
const FEW = 24;
const BUCKETS = 257;

function identity(length: number): Uint32Array {
  const order = new Uint32Array(length);
  for (let index = 0; index < length; index++) order[index] = index;
  return order;
}

export function orderOfNumbers(keys: readonly (number | bigint)[]): Uint32Array {
  const order = Array.from(identity(keys.length));
  return Uint32Array.from(order.sort((a, b) => (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0)));
}

/** Sorts by one byte after another, from the first. */
class TextSorter {
  readonly order: Uint32Array;
  private readonly spare: Uint32Array;
  private readonly bytes: Uint16Array;
  private readonly counts = new Uint32Array(BUCKETS + 1);
  /** The rank of each byte, from 1; 0 is the end of a key. */
  private readonly ranks = new Uint16Array(256);
  /** Triples of start, end and depth. */
  private readonly pending: number[] = [];

  constructor(
    private readonly keys: readonly Bytes[],
    ignoreCase: boolean,
  ) {
    this.order = identity(keys.length);
    this.spare = new Uint32Array(keys.length);
    this.bytes = new Uint16Array(keys.length);
    for (let byte = 0; byte < 256; byte++)
      this.ranks[byte] = byte + (ignoreCase && byte >= 0x41 && byte <= 0x5a ? 0x21 : 1);
  }

  sort(): void {
    const { pending } = this;
    pending.push(0, this.keys.length, 0);
    while (pending.length > 0) {
      const depth = pending.pop()!;
      const end = pending.pop()!;
      const start = pending.pop()!;
      if (end - start < FEW) this.insert(start, end, depth);
      else this.distribute(start, end, depth);
    }
  }

  private rankAt(key: Bytes, depth: number): number {
    return depth < key.length ? this.ranks[key.charCodeAt(depth)] : 0;
  }

  private isBefore(a: Bytes, b: Bytes, depth: number): boolean {
    for (; ; depth++) {
      const first = this.rankAt(a, depth);
      const second = this.rankAt(b, depth);
      if (first !== second || first === 0) return first < second;
    }
  }

  private insert(start: number, end: number, depth: number): void {
    const { order, keys } = this;
    for (let next = start + 1; next < end; next++) {
      const index = order[next];
      let at = next;
      for (; at > start && this.isBefore(keys[index], keys[order[at - 1]], depth); at--) order[at] = order[at - 1];
      order[at] = index;
    }
  }

  private distribute(start: number, end: number, depth: number): void {
    const { order, keys, bytes, counts, spare } = this;
    let low = BUCKETS;
    let high = 0;
    for (let at = start; at < end; at++) {
      const rank = (bytes[at] = this.rankAt(keys[order[at]], depth));
      counts[rank]++;
      if (rank < low) low = rank;
      if (rank > high) high = rank;
    }
    for (let rank = low, at = start; rank <= high; rank++) {
      const count = counts[rank];
      if (rank > 0 && count > 1) this.pending.push(at, at + count, depth + 1);
      counts[rank] = at;
      at += count;
    }
    if (low < high) {
      for (let at = start; at < end; at++) spare[counts[bytes[at]]++] = order[at];
      for (let at = start; at < end; at++) order[at] = spare[at];
    }
    counts.fill(0, low, high + 1);
  }
}

/** By bytes. With `ignoreCase`, ASCII capitals count as small letters. */
export function orderOfTexts(keys: readonly Bytes[], ignoreCase: boolean): Uint32Array {
  const sorter = new TextSorter(keys, ignoreCase);
  sorter.sort();
  return sorter.order;
}
