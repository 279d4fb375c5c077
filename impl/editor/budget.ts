import { LimitError } from '../errors/errors.ts';

export interface Limits {
  /** Commands, loop rounds, calls, keys and pattern steps in one run. */
  readonly steps?: number;
  readonly milliseconds?: number;
  /** The bytes in one String, Blob or line, and the items in one List or lines in one buffer. */
  readonly size?: number;
  /** The bytes by which the heap may grow in one run. It holds where JavaScript tells that: in Node and in Chromium. */
  readonly memory?: number;
}

/** How many steps pass between looks at the clock. */
const STRIDE = 10_000;
const DEFAULT_SIZE = 2 ** 28;
/** An item costs eight bytes and more, so there may be fewer of them than of bytes. */
const BYTES_PER_ITEM = 8;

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
  private granted = 0;
  private spent = 0;
  private deadline = Infinity;
  /** The least that the heap was seen to hold in this run. A short run never looks. */
  private heapFloor = Infinity;

  constructor(private readonly limits: Limits) {
    this.maxBytes = limits.size ?? DEFAULT_SIZE;
    this.maxItems = Math.ceil(this.maxBytes / BYTES_PER_ITEM);
  }

  /** Starts a new run with the whole budget. */
  reset(): void {
    this.fuel = this.granted = this.spent = 0;
    this.heapFloor = Infinity;
    this.deadline = Date.now() + (this.limits.milliseconds ?? Infinity);
  }

  spend(steps: number): void {
    if ((this.fuel -= steps) < 0) this.refuel();
  }

  refuel(): void {
    const { steps = Infinity, milliseconds, memory } = this.limits;
    this.spent += this.granted - this.fuel;
    this.fuel = this.granted = Math.max(0, Math.min(STRIDE, steps - this.spent));
    if (this.spent > steps) throw new LimitError(`the budget of ${steps} steps is used up`);
    if (Date.now() > this.deadline) throw new LimitError(`the budget of ${milliseconds} ms is used up`);
    if (memory === undefined || this.spent < STRIDE) return;
    const heap = heapInUse();
    this.heapFloor = Math.min(this.heapFloor, heap);
    if (heap - this.heapFloor > memory) throw new LimitError(`the budget of ${memory} bytes of memory is used up`);
  }

  /** Call before making a String, Blob or line whose length the script chooses. `added` bytes of it are new. */
  checkBytes(length: number, added = length): void {
    if (length > this.maxBytes) throw new LimitError(`${length} bytes is past the limit of ${this.maxBytes}`);
    this.spend(added >>> 8);
  }

  /** Likewise for the items of a List or the lines of a buffer. */
  checkItems(count: number): void {
    if (count > this.maxItems) throw new LimitError(`${count} items is past the limit of ${this.maxItems}`);
  }
}
