// Values are copied as they cross between Vim script and JavaScript, so that neither side can reach into the other.
import { decodeUtf8, encodeUtf8 } from '../text/bytes.ts';
import { fromBigInt } from '../values/number.ts';
import { Blob, Dict, FALSE, Float, Funcref, List, NULL, Special, TRUE, type Value } from '../values/value.ts';

/** A Number is a `bigint` only where a `number` cannot hold it. A Funcref, Job or Channel arrives as its name. */
export type JsValue = number | bigint | string | boolean | null | Uint8Array | JsValue[] | { [key: string]: JsValue };

export function toJs(value: Value, seen = new Map<List | Dict, JsValue>()): JsValue {
  if (typeof value !== 'object') return typeof value === 'string' ? decodeUtf8(value) : value;
  if (value instanceof Float) return value.value;
  if (value instanceof Special) return value.isBool ? value === TRUE : null;
  if (value instanceof Blob) return Uint8Array.from(value.bytes);
  if (value instanceof Funcref) return decodeUtf8(value.name);
  if (!(value instanceof List || value instanceof Dict)) return value.describe();
  if (seen.has(value)) return seen.get(value)!;
  if (value instanceof List) {
    const array: JsValue[] = [];
    seen.set(value, array);
    for (const item of value.items) array.push(toJs(item, seen));
    return array;
  }
  const object = {};
  seen.set(value, object);
  for (const entry of value.entries()) {
    // Plain assignment would take `__proto__` for the prototype.
    const property = { value: toJs(entry.value, seen), enumerable: true, writable: true, configurable: true };
    Object.defineProperty(object, decodeUtf8(entry.key), property);
  }
  return object;
}

/** A String ends at a NUL, so Vim holds that as a newline. */
export const bytesOfText = (text: string): string => encodeUtf8(text).replaceAll('\0', '\n');

/** A whole `number` becomes a Number, and any other a Float. `undefined` is 0, as from a function with no `:return`. */
export function fromJs(value: unknown, seen = new Map<object, Value>()): Value {
  if (typeof value === 'string') return bytesOfText(value);
  if (typeof value === 'number') return Number.isSafeInteger(value) ? value + 0 : new Float(value);
  if (typeof value === 'bigint') return fromBigInt(value);
  if (typeof value === 'boolean') return value ? TRUE : FALSE;
  if (value === undefined || value === null) return value === null ? NULL : 0;
  if (value instanceof Uint8Array) return new Blob([...value]);
  if (seen.has(value)) return seen.get(value)!;
  if (Array.isArray(value)) {
    const list = new List();
    seen.set(value, list);
    for (const item of value) list.items.push(fromJs(item, seen));
    return list;
  }
  if (typeof value !== 'object' || ![Object.prototype, null].includes(Object.getPrototypeOf(value))) {
    throw new TypeError(
      `Vim script has no value for ${typeof value === 'object' ? 'an instance of a class' : `a ${typeof value}`}`,
    );
  }
  const dict = new Dict();
  seen.set(value, dict);
  for (const [key, item] of Object.entries(value)) dict.set(bytesOfText(key), fromJs(item, seen));
  return dict;
}
