import type { Bytes } from '../text/bytes.ts';
import { KeyOrder } from './key-order.ts';
import { Lock } from './list.ts';
import type { Value } from './value.ts';

/** What may not be done to a variable or a Dictionary entry. */
export const Guard = {
  /** The value is locked, by `:lockvar` with a depth or by `:const`. */
  LockedValue: 1,
  FixedValue: 2,
  ReadOnly: 4,
  Permanent: 8,
  /** The variable itself is locked. */
  LockedName: 16,
  ReadOnlyInSandbox: 32,
  /** No longer in its Dictionary: whoever kept the entry must look the key up again. */
  Removed: 64,
} as const;

export class Entry {
  guards = 0;
  constructor(
    readonly key: Bytes,
    public value: Value,
  ) {}
}

/** Looks keys up in a `Map`, and works out Vim's order only when it is asked for. It checks no lock itself. */
export class Dict {
  lock: Lock = Lock.None;
  /** Made by `test_null_dict()`. */
  isNull = false;
  /** The prefix, such as `g`, where this is a scope, whose keys must be variable names. */
  scope: Bytes | undefined = undefined;
  private readonly byKey = new Map<Bytes, Entry>();
  private order: KeyOrder<Entry> | undefined = undefined;

  /** The keys are added in the order written. */
  static of(record: Readonly<Record<Bytes, Value>>): Dict {
    const dict = new Dict();
    for (const key in record) dict.set(key, record[key]);
    return dict;
  }

  get size(): number {
    return this.byKey.size;
  }

  has(key: Bytes): boolean {
    return this.byKey.has(key);
  }

  entry(key: Bytes): Entry | undefined {
    return this.byKey.get(key);
  }

  get(key: Bytes): Value | undefined {
    return this.byKey.get(key)?.value;
  }

  set(key: Bytes, value: Value): Entry {
    const entry = this.byKey.get(key);
    if (!entry) return this.add(key, value);
    entry.value = value;
    return entry;
  }

  /** For a key that is known to be absent. */
  add(key: Bytes, value: Value): Entry {
    const entry = new Entry(key, value);
    this.byKey.set(key, entry);
    this.order?.add(entry);
    return entry;
  }

  delete(key: Bytes): void {
    const entry = this.byKey.get(key);
    if (!entry) return;
    this.keyOrder().remove(entry);
    this.byKey.delete(key);
    entry.guards |= Guard.Removed;
  }

  /** A new array, in Vim's order. */
  entries(): Entry[] {
    return this.byKey.size < 2 && !this.order ? [...this.byKey.values()] : this.keyOrder().list();
  }

  /** For work in which the order does not show. */
  unordered(): Iterable<Entry> {
    return this.byKey.values();
  }

  /** Runs `work` with the table kept at its size, as `filter()` and `map()` do, which shows in the later order. */
  withoutResizing<T>(work: () => T): T {
    return this.keyOrder().withoutResizing(work);
  }

  private keyOrder(): KeyOrder<Entry> {
    if (!this.order) {
      this.order = new KeyOrder();
      for (const entry of this.byKey.values()) this.order.add(entry);
    }
    return this.order;
  }
}
