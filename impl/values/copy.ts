import { fail, FAILED } from '../errors/errors.ts';
import { Blob, Dict, List, type Value } from './value.ts';

const MAX_DEPTH = 100;
/** A container takes about as much memory as this many items. */
export const CONTAINER_COST = 16;

function copyDict(dict: Dict, copy: Dict, copyItem: (value: Value) => Value): Dict {
  for (const { key, value } of dict.entries()) copy.add(key, copyItem(value));
  return copy;
}

/** As `copy()`. A null container is its own copy. */
export function shallowCopy<T extends Value>(value: T): T;
export function shallowCopy(value: Value): Value {
  if (value instanceof List) return value.isNull ? value : new List(value.items.slice());
  if (value instanceof Dict) return value.isNull ? value : copyDict(value, new Dict(), (item) => item);
  if (value instanceof Blob) return value.isNull ? value : new Blob(value.bytes.slice());
  return value;
}

/** As `deepcopy()`. With `keepSharing`, a container that occurs twice is copied once. `onItems` hears of the work. */
export function deepCopy(value: Value, keepSharing: boolean, onItems: (count: number) => void): Value {
  const copies = keepSharing ? new Map<Value, Value>() : undefined;
  const copyAt = (item: Value, depth: number): Value => {
    if (depth >= MAX_DEPTH) fail(698);
    if (!(item instanceof List || item instanceof Dict)) return shallowCopy(item);
    // A null container fails the copy of whatever holds it, with no message.
    if (item.isNull && depth > 0) throw FAILED;
    if (item.isNull) return item;
    const known = copies?.get(item);
    if (known) return known;
    const copyItem = (inner: Value): Value => copyAt(inner, depth + 1);
    onItems(CONTAINER_COST + (item instanceof List ? item.items.length : item.size));
    if (item instanceof Dict) {
      const dict = new Dict();
      copies?.set(item, dict);
      return copyDict(item, dict, copyItem);
    }
    const list = new List();
    copies?.set(item, list);
    list.items = item.items.map(copyItem);
    return list;
  };
  return copyAt(value, 0);
}
