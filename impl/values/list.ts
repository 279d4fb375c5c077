import type { Value } from './value.ts';

/** `Fixed` is a lock that `:unlockvar` cannot lift. */
export const Lock = { None: 0, Locked: 1, Fixed: 2 } as const;
export type Lock = (typeof Lock)[keyof typeof Lock];

/** Where a `:for` loop stands. It follows its item as others come and go, and `next` is -1 once none is left. */
export interface ListWalker {
  next: number;
}

/** `items` may be read, assigned to and pushed on directly. Other changes of length go through the methods. */
export class List {
  lock: Lock = Lock.None;
  /** Made by `test_null_list()`. */
  isNull = false;
  itemLocks: Lock[] | undefined = undefined;
  walkers: ListWalker[] | undefined = undefined;
  /** Set only while `deepcopy()` runs. */
  copy: Value | undefined = undefined;

  constructor(public items: Value[] = []) {}

  insert(at: number, added: readonly Value[]): void {
    if (at === this.items.length) for (let i = 0, count = added.length; i < count; i++) this.items.push(added[i]);
    else if (added.length === 1) this.items.splice(at, 0, added[0]);
    else this.items = this.items.slice(0, at).concat(added, this.items.slice(at));
    const locks = this.itemLocks;
    if (locks && at < locks.length) {
      this.itemLocks = locks.slice(0, at).concat(new Array<Lock>(added.length).fill(Lock.None), locks.slice(at));
    }
    if (this.walkers) for (const walker of this.walkers) if (walker.next >= at) walker.next += added.length;
  }

  remove(at: number, count: number): Value[] {
    const removed = this.items.splice(at, count);
    this.itemLocks?.splice(at, count);
    for (const walker of this.walkers ?? []) {
      if (walker.next >= at) walker.next = Math.max(at, walker.next - count);
      if (walker.next >= this.items.length) walker.next = -1;
    }
    return removed;
  }

  removeOne(at: number): Value {
    if (this.itemLocks || this.walkers?.length) return this.remove(at, 1)[0];
    const { items } = this;
    return at === items.length - 1 ? items.pop()! : at === 0 ? items.shift()! : items.splice(at, 1)[0];
  }

  replace(items: Value[]): void {
    this.items = items;
    this.itemLocks = undefined;
  }

  /** `order` has the old index of each item. Locks and loops stay with their items. */
  reorder(order: readonly number[]): void {
    const { items, itemLocks } = this;
    this.items = order.map((from) => items[from]);
    if (itemLocks) this.itemLocks = order.map((from) => itemLocks[from]);
    for (const walker of this.walkers ?? []) walker.next = order.indexOf(walker.next);
  }

  /** Removes the items that `keep` refuses, up to the first for which it gives `undefined`. */
  retain(keep: (item: Value, index: number) => boolean | undefined): void {
    if (this.items.length > 64 && !this.itemLocks && !this.walkers?.length) return this.retainInBulk(keep);
    for (let at = 0, index = 0; at < this.items.length; index++) {
      const kept = keep(this.items[at], index);
      if (kept === undefined) return;
      if (kept) at++;
      else if (at < this.items.length) this.removeOne(at);
    }
  }

  /**
   * Removing items one by one would be quadratic, yet `keep` may look at the List and must see the earlier ones gone.
   * So they leave a gap, and while there is one `items` is a stand-in that closes it when it is touched.
   */
  private retainInBulk(keep: (item: Value, index: number) => boolean | undefined): void {
    const { items } = this;
    let [written, read] = [0, 0];
    const closeGap = (): Value[] => {
      items.splice(written, read - written);
      read = written;
      return (this.items = items);
    };
    const standIn = new Proxy(items, {
      get: (_, key) => Reflect.get(closeGap(), key),
      set: (_, key, value) => Reflect.set(closeGap(), key, value),
    });
    try {
      for (let index = 0; read < items.length; index++, read++) {
        const kept = keep(items[read], index);
        if (kept === undefined) return;
        if (read >= items.length) return;
        if (kept) items[written++] = items[read];
        else this.items = standIn;
      }
    } finally {
      closeGap();
    }
  }
}
