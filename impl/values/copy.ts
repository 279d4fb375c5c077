import { fail, FAILED } from '../errors/errors.ts';
import { Blob, Dict, List, type Value } from './value.ts';

const MAX_DEPTH = 100;
/** A container takes about as much memory as this many items. */
export const CONTAINER_COST = 16;

function copyDict(dict: Dict): Dict {
  const copy = new Dict();
  const entries = dict.entries();
  for (let at = 0; at < entries.length; at++) copy.add(entries[at].key, entries[at].value);
  return copy;
}

/** As `copy()`. A null container is its own copy. */
export function shallowCopy<T extends Value>(value: T): T;
export function shallowCopy(value: Value): Value {
  if (value instanceof List) return value.isNull ? value : new List(value.items.slice());
  if (value instanceof Dict) return value.isNull ? value : copyDict(value);
  if (value instanceof Blob) return value.isNull ? value : new Blob(value.bytes.slice());
  return value;
}

class DeepCopy {
  /** Those that hold their copy for now, which is much quicker than a `Map` from one to the other. */
  readonly originals: (List | Dict)[] = [];

  constructor(
    private readonly keepsSharing: boolean,
    private readonly onItems: (count: number) => void,
  ) {}

  of(item: Value, depth: number): Value {
    if (depth >= MAX_DEPTH) fail(698);
    if (typeof item !== 'object') return item;
    if (!(item instanceof Dict || item instanceof List)) return shallowCopy(item);
    // A null container fails the copy of whatever holds it, with no message.
    if (item.isNull && depth > 0) throw FAILED;
    if (item.isNull) return item;
    return item.copy ?? (item instanceof Dict ? this.ofDict(item, depth + 1) : this.ofList(item, depth + 1));
  }

  private begin<T extends List | Dict>(original: T, copy: T, count: number): T {
    this.onItems(CONTAINER_COST + count);
    if (!this.keepsSharing) return copy;
    this.originals.push(original);
    original.copy = copy;
    return copy;
  }

  private ofDict(dict: Dict, depth: number): Dict {
    const copy = this.begin(dict, new Dict(), dict.size);
    const entries = dict.entries();
    for (let at = 0; at < entries.length; at++) copy.add(entries[at].key, this.of(entries[at].value, depth));
    return copy;
  }

  private ofList(list: List, depth: number): List {
    const copy = this.begin(list, new List(list.items.slice()), list.items.length);
    const { items } = copy;
    for (let at = 0; at < items.length; at++) items[at] = this.of(items[at], depth);
    return copy;
  }
}

/** As `deepcopy()`. With `keepSharing`, a container that occurs twice is copied once. `onItems` hears of the work. */
export function deepCopy(value: Value, keepSharing: boolean, onItems: (count: number) => void): Value {
  const copying = new DeepCopy(keepSharing, onItems);
  try {
    return copying.of(value, 0);
  } finally {
    for (const original of copying.originals) original.copy = undefined;
  }
}
