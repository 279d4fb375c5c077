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

  constructor(public items: Value[] = []) {}

  insert(at: number, added: readonly Value[]): void {
    if (added.length === 1) this.items.splice(at, 0, added[0]);
    else if (at === this.items.length) for (let i = 0, count = added.length; i < count; i++) this.items.push(added[i]);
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
}
