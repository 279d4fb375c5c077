// Vim's automatic conversions. Each throws the VimError that Vim gives for a value that has none.
import { fail } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { formatFloat } from './float.ts';
import { plainDecimal, scanNumber } from './number.ts';
import { Blob, Dict, Float, Funcref, List, Special, type Value, type VimNumber } from './value.ts';

export function toNumber(value: Value): VimNumber {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value === 'string') return plainDecimal(value, 0, value.length) ?? scanNumber(value).value;
  if (value instanceof Special) return value.number;
  if (value instanceof Float) fail(805);
  if (value instanceof List) fail(745);
  if (value instanceof Dict) fail(728);
  if (value instanceof Funcref) fail(703);
  if (value instanceof Blob) fail(974);
  return fail(value.kind === 'job' ? 910 : 913);
}

/** A Number for use as an index or a count, where the exactness of a huge one does not matter. */
export function toIndex(value: Value): number {
  return typeof value === 'number' ? value : Number(toNumber(value));
}

/** A Number cut to 32 bits, as happens to many arguments. */
export function toInt32(value: Value): number {
  const number = toNumber(value);
  return typeof number === 'number' ? number | 0 : Number(BigInt.asIntN(32, number));
}

export function toBoolean(value: Value): boolean {
  return toNumber(value) !== 0;
}

export function toText(value: Value): Bytes {
  if (typeof value === 'string') return value;
  if (typeof value !== 'object') return String(value);
  if (value instanceof Special) return value.name;
  if (value instanceof Float) return formatFloat(value.value);
  if (value instanceof List) fail(730);
  if (value instanceof Dict) fail(731);
  if (value instanceof Funcref) fail(729);
  if (value instanceof Blob) fail(976);
  return value.describe();
}

/** For an operand beside a Float: only a Number converts. */
export function toFloat(value: Value): number {
  if (value instanceof Float) return value.value;
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  if (typeof value === 'string') fail(892);
  if (value instanceof Special) fail(value.isBool ? 362 : 907);
  if (value instanceof List) fail(893);
  if (value instanceof Dict) fail(894);
  if (value instanceof Funcref) fail(891);
  if (value instanceof Blob) fail(975);
  return fail(value.kind === 'job' ? 911 : 914);
}

/** The opposite of `empty()`, as `??` sees it. */
export function isTruthy(value: Value): boolean {
  if (typeof value !== 'object') return value !== 0 && value !== '';
  if (value instanceof List) return value.items.length > 0;
  if (value instanceof Dict) return value.size > 0;
  if (value instanceof Float) return value.value !== 0;
  if (value instanceof Special) return value.number !== 0;
  if (value instanceof Blob) return value.bytes.length > 0;
  if (value instanceof Funcref) return value.name !== '' || value.binding !== undefined;
  return value.isActive();
}
