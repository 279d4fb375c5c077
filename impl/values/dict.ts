import type { Bytes } from '../text/bytes.ts';
import { KeyOrder, orderOfFew } from './key-order.ts';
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

export interface Entry {
  readonly key: Bytes;
  value: Value;
  guards: number;
  /** In a small Dictionary, the entry that was added before this one. */
  older: Entry | undefined;
}

/** One that is in no Dictionary. */
export function looseEntry(key: Bytes, value: Value, guards: number): Entry {
  return { key, value, guards, older: undefined };
}

/** Up to this many entries are searched one by one, which is quicker than a `Map` and much smaller. */
const FEW = 8;

/** It works out Vim's order only when that is asked for, and checks no lock itself. */
export class Dict {
  lock: Lock = Lock.None;
  /** Made by `test_null_dict()`. */
  isNull = false;
  /** The prefix, such as `g`, where this is a scope, whose keys must be variable names. */
  scope: Bytes | undefined = undefined;
  /** Set only while `deepcopy()` runs. */
  copy: Value | undefined = undefined;
  size = 0;
  /** While this stays the same, no key has been added. It leads to all the entries, until there is `byKey`. */
  newest: Entry | undefined = undefined;
  private byKey: Map<Bytes, Entry> | undefined = undefined;
  private order: KeyOrder<Entry> | undefined = undefined;

  /** The keys are added in the order written. */
  static of(record: Readonly<Record<Bytes, Value>>): Dict {
    const dict = new Dict();
    for (const key in record) dict.set(key, record[key]);
    return dict;
  }

  has(key: Bytes): boolean {
    return this.entry(key) !== undefined;
  }

  entry(key: Bytes): Entry | undefined {
    if (this.byKey !== undefined) return this.byKey.get(key);
    let entry = this.newest;
    while (entry !== undefined && entry.key !== key) entry = entry.older;
    return entry;
  }

  get(key: Bytes): Value | undefined {
    return this.entry(key)?.value;
  }

  set(key: Bytes, value: Value): Entry {
    const entry = this.entry(key);
    if (!entry) return this.add(key, value);
    entry.value = value;
    return entry;
  }

  /** For a key that is known to be absent. */
  add(key: Bytes, value: Value): Entry {
    // V8 learns for each literal whether its objects live long, and then spares them the copying of young ones.
    return this.adopt({ key, value, guards: 0, older: undefined });
  }

  /** Likewise, for an entry that is in no Dictionary. */
  adopt(entry: Entry): Entry {
    if (this.size === FEW && this.byKey === undefined) this.index();
    if (this.byKey === undefined) entry.older = this.newest;
    else this.byKey.set(entry.key, entry);
    this.newest = entry;
    this.size++;
    this.order?.add(entry);
    return entry;
  }

  private index(): void {
    const entries = this.unordered();
    this.byKey = new Map();
    for (const entry of entries) {
      this.byKey.set(entry.key, entry);
      entry.older = undefined;
    }
  }

  delete(key: Bytes): void {
    const entry = this.entry(key);
    if (!entry) return;
    this.keyOrder().remove(entry);
    if (this.byKey) this.byKey.delete(key);
    else if (this.newest === entry) this.newest = entry.older;
    else for (let each = this.newest; each; each = each.older) if (each.older === entry) each.older = entry.older;
    this.size--;
    entry.guards |= Guard.Removed;
  }

  /** A new array, in Vim's order. */
  entries(): Entry[] {
    return this.order || this.byKey ? this.keyOrder().list() : orderOfFew(this.unordered());
  }

  /** A new array, for work in which the order does not show. */
  unordered(): Entry[] {
    if (this.byKey) return [...this.byKey.values()];
    const entries = new Array<Entry>(this.size);
    for (let entry = this.newest, at = this.size; entry !== undefined; entry = entry.older) entries[--at] = entry;
    return entries;
  }

  /** Runs `work` with the table kept at its size, as `filter()` does, which shows in the later order. */
  withoutResizing<T>(work: () => T): T {
    return this.keyOrder().withoutResizing(work);
  }

  private keyOrder(): KeyOrder<Entry> {
    if (!this.order) {
      this.order = new KeyOrder();
      for (const entry of this.unordered()) this.order.add(entry);
    }
    return this.order;
  }
}
