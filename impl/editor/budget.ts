import { LimitError } from '../errors/errors.ts';

export interface Limits {
  /** Commands, loop rounds, calls, keys and pattern steps in one run. */
  readonly steps?: number;
  readonly milliseconds?: number;
  /** The bytes in one String or line. A List, a Blob or a buffer may have an eighth as many items. */
  readonly size?: number;
  /** The bytes by which the heap may grow in one run. It holds where JavaScript tells that: in Node and in Chromium. */
  readonly memory?: number;
}

/** How many steps pass between looks at the clock. It is small, since one step may copy a whole List. */
const STRIDE = 16;
/** With no clock or heap to watch. */
const LONG_STRIDE = 2 ** 29;
const HEAP_INTERVAL_MS = 4;
const DEFAULT_SIZE = 2 ** 28;
const BYTES_PER_ITEM = 8;
/** Before making this many items, the heap is looked at without delay. */
const MANY_ITEMS = 2 ** 20;

interface HeapGauges {
  readonly process?: { memoryUsage(): { heapUsed: number; external: number } };
  readonly performance?: { readonly memory?: { readonly usedJSHeapSize: number } };
}

function heapInUse(): number {
  const { process, performance } = globalThis as HeapGauges;
  const usage = process?.memoryUsage();
  return usage ? usage.heapUsed + usage.external : (performance?.memory?.usedJSHeapSize ?? 0);
}

export class Budget {
  /** Steps left until `refuel` must be called. Hot loops count it down themselves. */
  fuel = 0;
  readonly maxBytes: number;
  readonly maxItems: number;
  private readonly isWatching: boolean;
  private granted = 0;
  private spent = 0;
  private deadline = Infinity;
  private nextHeapCheck = 0;
  /** The least that the heap was seen to hold in this run. */
  private heapFloor = Infinity;

  constructor(private readonly limits: Limits) {
    this.maxBytes = limits.size ?? DEFAULT_SIZE;
    this.maxItems = Math.ceil(this.maxBytes / BYTES_PER_ITEM);
    this.isWatching = Math.min(limits.milliseconds ?? Infinity, limits.memory ?? Infinity) < Infinity;
  }

  /** Starts a new run with the whole budget. */
  reset(): void {
    const now = Date.now();
    this.fuel = this.granted = this.spent = 0;
    this.deadline = now + (this.limits.milliseconds ?? Infinity);
    this.nextHeapCheck = this.limits.memory === undefined ? Infinity : now + HEAP_INTERVAL_MS;
    this.heapFloor = Infinity;
  }

  spend(steps: number): void {
    if ((this.fuel -= steps) < 0) this.refuel();
  }

  refuel(): void {
    const { steps = Infinity, milliseconds, memory = Infinity } = this.limits;
    this.spent += this.granted - this.fuel;
    this.fuel = this.granted = Math.max(0, Math.min(this.isWatching ? STRIDE : LONG_STRIDE, steps - this.spent));
    if (this.spent > steps) throw new LimitError(`the budget of ${steps} steps is used up`);
    if (!this.isWatching) return;
    const now = Date.now();
    if (now > this.deadline) throw new LimitError(`the budget of ${milliseconds} ms is used up`);
    if (now < this.nextHeapCheck) return;
    const heap = heapInUse();
    this.nextHeapCheck = now + HEAP_INTERVAL_MS;
    this.heapFloor = Math.min(this.heapFloor, heap);
    if (heap - this.heapFloor > memory) throw new LimitError(`the budget of ${memory} bytes of memory is used up`);
  }

  /** Call before making a String or line whose length the script chooses. `added` bytes of it are new. */
  checkBytes(length: number, added = length): void {
    if (length > this.maxBytes) throw new LimitError(`${length} bytes is past the limit of ${this.maxBytes}`);
    this.spend(added >>> 8);
  }

  /** Likewise for the items of a List or Blob, or the lines of a buffer. */
  checkItems(count: number): void {
    if (count > this.maxItems) throw new LimitError(`${count} items is past the limit of ${this.maxItems}`);
    if (count > MANY_ITEMS && this.isWatching) this.refuel();
  }
}
