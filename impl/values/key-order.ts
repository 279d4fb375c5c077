import type { Bytes } from '../text/bytes.ts';

const SMALLEST = 16;
/** A slot whose key was removed. It still lengthens the probes that pass it. */
const VACATED = null;

/** The order in which Vim lists keys: that of an open-addressed table, so it depends on the table's whole history. */
export class KeyOrder<T extends { readonly key: Bytes }> {
  private slots = new Array<T | typeof VACATED | undefined>(SMALLEST).fill(undefined);
  private used = 0;
  /** Slots that are used or vacated. */
  private touched = 0;
  private frozen = 0;

  add(item: T): void {
    const slot = this.probe(item.key, undefined);
    if (this.slots[slot] === undefined) this.touched++;
    this.slots[slot] = item;
    this.used++;
    this.resizeIfDue();
  }

  remove(item: T): void {
    this.slots[this.probe(item.key, item)] = VACATED;
    this.used--;
    this.resizeIfDue();
  }

  list(): T[] {
    return this.slots.filter((item) => item !== undefined && item !== VACATED);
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

  /** The slot that holds `wanted`, or with none the first free one, along the probe sequence of `key`. */
  private probe(key: Bytes, wanted: T | undefined): number {
    let low = 0;
    let high = 0;
    for (let at = 0; at < key.length; at++) {
      const sum = low * 101 + key.charCodeAt(at);
      low = sum >>> 0;
      high = (Math.imul(high, 101) + (sum - low) / 2 ** 32) | 0;
    }
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = low & mask;
    while (wanted ? slots[slot] !== wanted : slots[slot]) {
      slot = (slot * 5 + low + 1) & mask;
      low = ((low >>> 5) | (high << 27)) >>> 0;
      high >>>= 5;
    }
    return slot;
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
    this.slots = new Array<T | undefined>(newSize).fill(undefined);
    for (const item of items) this.slots[this.probe(item.key, undefined)] = item;
    this.touched = this.used;
  }
}
