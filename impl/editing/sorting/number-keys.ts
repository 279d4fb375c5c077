// The number that a line is sorted by (`:help :sort`).
import { isDigit } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { PackedKeys } from '../../text/ordering.ts';
import { scanFloat } from '../../values/float.ts';
import { MAX_NUMBER, MIN_NUMBER } from '../../values/number.ts';
import type { VimNumber } from '../../values/value.ts';

const MINUS = 0x2d;
/** The sign and the digits of the first number in a line, and what makes JavaScript read those digits. */
const NUMBER_FORMS: Record<string, readonly [RegExp, Bytes]> = {
  n: [/(-?)(\d+)/, '0'],
  o: [/(-?)(?:0o(?=[0-7]))?([0-7]+|(?=\d))/i, '0o0'],
  x: [/(-?)(?:0x(?=[\da-f]))?([\da-f]+)/i, '0x'],
  b: [/(-?)(?:0b(?=[01]))?([01]+)/i, '0b'],
};

/** A line with no number comes before all that have one, but a minus sign at its end counts as 0. */
export function integerKey(text: Bytes, kind: Bytes): VimNumber {
  const [form, prefix] = NUMBER_FORMS[kind];
  const found = form.exec(text);
  if (!found) return text.endsWith('-') ? 0 : -Infinity;
  const small = Number(prefix + found[2]);
  if (small <= Number.MAX_SAFE_INTEGER) return found[1] ? 0 - small : small;
  const large = BigInt(prefix + found[2]);
  if (large > MAX_NUMBER) return found[1] ? MIN_NUMBER : MAX_NUMBER;
  return found[1] ? -large : large;
}

export function floatKey(text: Bytes): number {
  const rest = text.replace(/^[ \t]*(?:\+[ \t]*)?/, '');
  return rest === '' ? -Number.MAX_VALUE : scanFloat(rest).value;
}

/** As `integerKey` for the kind `n`, without making a string. NaN for a number too large to be exact. */
function decimalIn(text: Bytes, start: number, end: number): number {
  let at = start;
  while (at < end && !isDigit(text.charCodeAt(at))) at++;
  const isNegative = at > start && text.charCodeAt(at - 1) === MINUS;
  if (at === end && !isNegative) return -Infinity;
  let value = 0;
  for (; at < end && isDigit(text.charCodeAt(at)); at++) value = value * 10 + (text.charCodeAt(at) - 0x30);
  return value > Number.MAX_SAFE_INTEGER ? NaN : isNegative ? 0 - value : value;
}

/** `undefined` where one of them is too large. */
export function decimalKeys({ source: { text, starts }, indexes }: PackedKeys): Float64Array | undefined {
  const keys = new Float64Array(indexes.length);
  for (let at = 0; at < keys.length; at++)
    keys[at] = decimalIn(text, starts[indexes[at]] - starts[0], starts[indexes[at] + 1] - 1 - starts[0]);
  return keys.includes(NaN) ? undefined : keys;
}
