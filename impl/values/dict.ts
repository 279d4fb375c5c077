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

export class Entry {
  guards = 0;
  constructor(
    readonly key: Bytes,
    public value: Value,
  ) {}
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
  /** The entries in the order added: in `few` until there are more, and from then on in `byKey`. */
  private few: Entry[] = [];
  private byKey: Map<Bytes, Entry> | undefined = undefined;
  private order: KeyOrder<Entry> | undefined = undefined;

  /** The keys are added in the order written. */
  static of(record: Readonly<Record<Bytes, Value>>): Dict {
    const dict = new Dict();
    for (const key in record) dict.set(key, record[key]);
    return dict;
  }

  get size(): number {
    return this.byKey ? this.byKey.size : this.few.length;
  }

  has(key: Bytes): boolean {
    return this.entry(key) !== undefined;
  }

  entry(key: Bytes): Entry | undefined {
    if (this.byKey) return this.byKey.get(key);
    const { few } = this;
    for (let at = 0; at < few.length; at++) if (few[at].key === key) return few[at];
    return undefined;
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
    const entry = new Entry(key, value);
    const { few } = this;
    if (few.length === FEW) {
      this.byKey = new Map(few.map((each) => [each.key, each]));
      this.few = [];
    }
    // The first three are not pushed, since that would reserve room for seventeen.
    if (this.byKey) this.byKey.set(key, entry);
    else if (few.length < 3)
      this.few = few.length === 0 ? [entry] : few.length === 1 ? [few[0], entry] : [few[0], few[1], entry];
    else few.push(entry);
    this.order?.add(entry);
    return entry;
  }

  delete(key: Bytes): void {
    const entry = this.entry(key);
    if (!entry) return;
    this.keyOrder().remove(entry);
    if (this.byKey) this.byKey.delete(key);
    else this.few = this.few.filter((each) => each !== entry);
    entry.guards |= Guard.Removed;
  }

  /** A new array, in Vim's order. */
  entries(): Entry[] {
    return this.order || this.byKey ? this.keyOrder().list() : orderOfFew(this.few);
  }

  /** For work in which the order does not show, and which changes no keys. */
  unordered(): readonly Entry[] {
    return this.byKey ? [...this.byKey.values()] : this.few;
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
