import { fail } from '../errors/errors.ts';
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

// In the three functions below `depth` is that of `:lockvar`, and a negative one has no end.

export function lockEntry(entry: Entry, depth: number, lock: boolean, nesting = 0): void {
  if (depth === 0) return;
  entry.guards = lock ? entry.guards | Guard.LockedValue : entry.guards & ~Guard.LockedValue;
  lockContents(entry.value, depth, lock, nesting);
}

export function lockItem(list: List, index: number, depth: number, lock: boolean, nesting = 0): void {
  if (depth === 0) return;
  const locks = (list.itemLocks ??= []);
  locks[index] = changed(locks[index], lock);
  lockContents(list.items[index], depth, lock, nesting);
}

export function lockContents(value: Value, depth: number, lock: boolean, nesting = 0): void {
  if (nesting >= MAX_DEPTH) fail(743);
  if (!(value instanceof List || value instanceof Dict || value instanceof Blob) || value.isNull) return;
  value.lock = changed(value.lock, lock);
  if (value instanceof List) value.items.forEach((_, index) => lockItem(value, index, depth - 1, lock, nesting + 1));
  if (value instanceof Dict) for (const entry of value.entries()) lockEntry(entry, depth - 1, lock, nesting + 1);
}
