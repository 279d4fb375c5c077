// Checks that many functions share. A `position` counts arguments from 1, as the messages do.
import type { Editor } from '../editor/editor.ts';
import { reportCaught } from '../editor/error-flow.ts';
import { fail } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { splitChars } from '../text/characters.ts';
import { toInt32, toNumber, toText } from '../values/convert.ts';
import { Blob, Dict, Float, isNumber, List, Special, type Value, type VimNumber } from '../values/value.ts';

// Results for `onError`.
export const emptyString = (): Value => '';
export const emptyList = (): Value => new List();
export const emptyDict = (): Value => new Dict();
export const minusOne = (): Value => -1;

function converted<T, F>(vim: Editor, convert: (value: Value) => T, value: Value, fallback: F): T | F {
  try {
    return convert(value);
  } catch (thrown) {
    reportCaught(vim, thrown);
    return fallback;
  }
}

// The `lenient` conversions report a value that has none, and carry on. Those of values/convert.ts give up.

export function lenientText(vim: Editor, value: Value): Bytes {
  return typeof value === 'string' ? value : converted(vim, toText, value, '');
}

export function lenientNumber(vim: Editor, value: Value, fallback = 0): VimNumber {
  return typeof value === 'number' ? value : converted(vim, toNumber, value, fallback);
}

/** For an index or a count, where the exactness of a huge one does not matter. */
export function lenientIndex(vim: Editor, value: Value, fallback = 0): number {
  return typeof value === 'number' ? value : Number(lenientNumber(vim, value, fallback));
}

export function lenientInt32(vim: Editor, value: Value, fallback = 0): number {
  return typeof value === 'number' ? value | 0 : converted(vim, toInt32, value, fallback);
}

/** An optional flag, false when absent. */
export function lenientFlag(vim: Editor, value: Value | undefined): boolean {
  return value !== undefined && lenientNumber(vim, value) !== 0;
}

/** The same for a function in which a flag of the wrong type counts as set. */
export function eagerFlag(vim: Editor, value: Value | undefined): boolean {
  return value !== undefined && converted(vim, toNumber, value, 1) !== 0;
}

/** `undefined` after the error. */
export function checkedText(vim: Editor, value: Value): Bytes | undefined {
  return typeof value === 'string' ? value : converted(vim, toText, value, undefined);
}

// The `require` checks convert nothing.

export function requireString(value: Value, position: number): Bytes {
  return typeof value === 'string' ? value : fail(1174, position);
}

export function requireNonEmptyString(value: Value, position: number): Bytes {
  return requireString(value, position) || fail(1175, position);
}

export function requireNumber(value: Value, position: number): VimNumber {
  return isNumber(value) ? value : fail(1210, position);
}

export function requireBool(value: Value, position: number): boolean {
  if (value instanceof Special && value.isBool) return value.number === 1;
  return value === 0 || value === 1 ? value === 1 : fail(1212, position);
}

export function requireFloat(value: Value): number {
  if (value instanceof Float) return value.value;
  return isNumber(value) ? Number(value) : fail(808);
}

export function requireList(value: Value, position: number): List {
  return value instanceof List ? value : fail(1211, position);
}

export function requireDict(value: Value, position: number): Dict {
  return value instanceof Dict ? value : fail(1206, position);
}

export function requireNonNullDict(value: Value, position: number): Dict {
  const dict = requireDict(value, position);
  return dict.isNull ? fail(1297, position) : dict;
}

export function requireBlob(value: Value, position: number): Blob {
  return value instanceof Blob ? value : fail(1238, position);
}

/** The characters of a String as the items of a List, of which there may be fewer than there may be bytes. */
export function charactersOf(vim: Editor, text: Bytes): Bytes[] {
  vim.budget.checkItems(text.length);
  return splitChars(text);
}

export function refuseInSandbox(vim: Editor): void {
  if (vim.sandbox > 0) fail(48);
}
