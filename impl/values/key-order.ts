import type { Bytes } from '../text/bytes.ts';

const SMALLEST = 16;
/** A slot whose key was removed. It still lengthens the probes that pass it. */
const VACATED = null;

/** The hash is `h * 101 + byte` in 64 bits. Its upper half matters only once two keys collide. */
function upperHash(key: Bytes): number {
  let [low, high] = [0, 0];
  for (let at = 0; at < key.length; at++) {
    const sum = low * 101 + key.charCodeAt(at);
    low = sum >>> 0;
    high = (Math.imul(high, 101) + (sum - low) / 2 ** 32) | 0;
  }
  return high;
}

type Slots<T> = (T | typeof VACATED | undefined)[];

/** The slot that holds `wanted`, or with none the first free one, along the probe sequence of `key`. */
function probe<T>(slots: Slots<T>, key: Bytes, wanted: T | undefined): number {
  let low = 0;
  for (let at = 0; at < key.length; at++) low = (Math.imul(low, 101) + key.charCodeAt(at)) | 0;
  const mask = slots.length - 1;
  let slot = low & mask;
  if (wanted ? slots[slot] === wanted : !slots[slot]) return slot;
  let high = upperHash(key);
  while (wanted ? slots[slot] !== wanted : slots[slot]) {
    slot = (slot * 5 + low + 1) & mask;
    low = (low >>> 5) | (high << 27);
    high >>>= 5;
  }
  return slot;
}

function occupants<T>(slots: Slots<T>, count: number): T[] {
  const items = new Array<T>(count);
  for (let at = 0, found = 0; found < count; at++) if (slots[at]) items[found++] = slots[at]!;
  return items;
}

const smallestTable: Slots<unknown> = new Array(SMALLEST).fill(undefined);

/** Puts in order items that fit the smallest table, where none was ever removed. */
export function orderOfFew<T extends { readonly key: Bytes }>(items: T[]): T[] {
  if (items.length < 2) return items;
  const slots = smallestTable as Slots<T>;
  let taken = 0;
  for (let at = 0; at < items.length; at++) {
    const slot = probe(slots, items[at].key, undefined);
    slots[slot] = items[at];
    taken |= 1 << slot;
  }
  for (let at = 0; taken !== 0; taken &= taken - 1) {
    const slot = 31 - Math.clz32(taken & -taken);
    items[at++] = slots[slot]!;
    slots[slot] = undefined;
  }
  return items;
}

/** The order in which Vim lists keys: that of an open-addressed table, so it depends on the table's whole history. */
export class KeyOrder<T extends { readonly key: Bytes }> {
  private slots: Slots<T> = new Array(SMALLEST);
  private used = 0;
  /** Slots that are used or vacated. */
  private touched = 0;
  private frozen = 0;

  add(item: T): void {
    const slot = probe(this.slots, item.key, undefined);
    if (this.slots[slot] === undefined) this.touched++;
    this.slots[slot] = item;
    this.used++;
    this.resizeIfDue();
  }

  remove(item: T): void {
    this.slots[probe(this.slots, item.key, item)] = VACATED;
    this.used--;
    this.resizeIfDue();
  }

  list(): T[] {
    return occupants(this.slots, this.used);
  }

  withoutResizing<R>(work: () => R): R {
    this.frozen++;
    try {
      return work();
    } finally {
      this.frozen--;
      this.resizeIfDue();
    }
  }

  private resizeIfDue(): void {
    const size = this.slots.length;
    if (this.touched < size - 1 && (this.frozen > 0 || size === SMALLEST)) return;
    const crowded = this.touched * 3 >= size * 2;
    if (!crowded && this.used > Math.floor(size / 5)) return;
    let newSize = SMALLEST;
    while (newSize < this.used * (this.used > 1000 ? 2 : 4)) newSize *= 2;
    if (newSize === size && !crowded) return;
    const items = this.list();
    this.slots = new Array<T | undefined>(newSize);
    for (const item of items) this.slots[probe(this.slots, item.key, undefined)] = item;
    this.touched = this.used;
  }
}
