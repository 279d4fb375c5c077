import { errorText, fail, VimError } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { Guard, type Entry } from './dict.ts';
import { Blob, Dict, List, Lock, type Value } from './value.ts';

const MAX_DEPTH = 100;

/** `what` names the value in the message, as in `add() argument`. */
export function checkLock(lock: Lock | undefined, what: Bytes): void {
  if (lock) fail(lock === Lock.Locked ? '741b' : '742b', what);
}

export function entryLock({ guards }: Entry): Lock {
  return guards & Guard.FixedValue ? Lock.Fixed : guards & Guard.LockedValue ? Lock.Locked : Lock.None;
}

export function checkNotReadOnly(entry: Entry, what: Bytes, inSandbox = false): void {
  if (entry.guards & Guard.ReadOnly) fail('46b', what);
  if (inSandbox && entry.guards & Guard.ReadOnlyInSandbox) fail('794b', what);
}

export function checkRemovable(entry: Entry, what: Bytes): void {
  if (entry.guards & Guard.Permanent) fail('795b', what);
  checkNotReadOnly(entry, what);
}

export function containerLock(value: Value): Lock {
  return value instanceof List || value instanceof Dict || value instanceof Blob ? value.lock : Lock.None;
}

const changed = (old: Lock | undefined, lock: boolean): Lock =>
  old === Lock.Fixed ? old : lock ? Lock.Locked : Lock.None;

/** One `:lockvar` or `:unlockvar`. `depth` is the command's, and a negative one has no end. */
class Locking {
  private nesting = 0;
  /** Each item that lies too deep is an error of its own, and the others are done all the same. */
  private tooDeep = 0;
  /** How deep each container has been done, so that one that occurs often is done once. */
  private readonly done = new Map<Value, number>();

  constructor(private readonly lock: boolean) {}

  private stopsAt(depth: number): boolean {
    if (this.nesting >= MAX_DEPTH) this.tooDeep++;
    return depth === 0 || this.nesting >= MAX_DEPTH;
  }

  run(start: (locking: Locking) => void): void {
    start(this);
    if (this.tooDeep > 0) throw new VimError('', new Array<Bytes>(this.tooDeep).fill(errorText(743)));
  }

  entry(entry: Entry, depth: number): void {
    if (this.stopsAt(depth)) return;
    entry.guards = this.lock ? entry.guards | Guard.LockedValue : entry.guards & ~Guard.LockedValue;
    this.contents(entry.value, depth);
  }

  item(list: List, index: number, depth: number): void {
    if (this.stopsAt(depth)) return;
    const locks = (list.itemLocks ??= []);
    locks[index] = changed(locks[index], this.lock);
    this.contents(list.items[index], depth);
  }

  contents(value: Value, depth: number): void {
    if (!(value instanceof List || value instanceof Dict || value instanceof Blob) || value.isNull) return;
    const reach = depth < 0 ? Infinity : depth;
    if ((this.done.get(value) ?? -1) >= reach) return;
    value.lock = changed(value.lock, this.lock);
    this.nesting++;
    if (value instanceof List && depth !== 1) value.items.forEach((_, index) => this.item(value, index, depth - 1));
    if (value instanceof Dict && depth !== 1) for (const entry of value.unordered()) this.entry(entry, depth - 1);
    this.nesting--;
    this.done.set(value, reach);
  }
}

export function lockEntry(entry: Entry, depth: number, lock: boolean): void {
  new Locking(lock).run((locking) => locking.entry(entry, depth));
}

export function lockItem(list: List, index: number, depth: number, lock: boolean): void {
  new Locking(lock).run((locking) => locking.item(list, index, depth));
}

export function lockContents(value: Value, depth: number, lock: boolean): void {
  new Locking(lock).run((locking) => locking.contents(value, depth));
}
