import type { Bytes } from '../text/bytes.ts';

/** `value` times a power of ten, rounded exactly and with a tie going to the even side, as in C. */
function scaled(value: number, power: number): Bytes {
  let [whole, halvings] = [value, 0];
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  const top = BigInt(whole) * 10n ** BigInt(Math.max(power, 0));
  const bottom = (10n ** BigInt(Math.max(-power, 0))) << BigInt(halvings);
  const [quotient, twiceLeft] = [top / bottom, (top % bottom) * 2n];
  return String(twiceLeft > bottom || (twiceLeft === bottom && quotient % 2n === 1n) ? quotient + 1n : quotient);
}

const withPoint = (digits: Bytes, places: number): Bytes =>
  places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;

/** C's `%.Nf` of a finite number that is not negative. */
export function fixedNotation(value: number, places: number): Bytes {
  // JavaScript agrees with C but for a tie, which has a 5 as its next and last digit.
  if (value < 1e21 && places < 100 && !value.toFixed(places + 1).endsWith('5')) return value.toFixed(places);
  return withPoint(scaled(value, places).padStart(places + 1, '0'), places);
}

/** The mantissa and the exponent of C's `%.Ne`, likewise. */
export function exponentNotation(value: number, places: number): [Bytes, number] {
  const exponent = Number(value.toExponential(100).split('e')[1]);
  const digits = scaled(value, places - exponent).padStart(places + 1, '0');
  return [withPoint(digits.slice(0, places + 1), places), exponent + digits.length - places - 1];
}

/** As `:echo` shows a Float. */
export function formatFloat(value: number): Bytes {
  if (Number.isNaN(value)) return 'nan';
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  const size = Math.abs(value);
  if (size === Infinity) return `${sign}inf`;
  const trimmed = (digits: Bytes): Bytes => digits.replace(/(?<=\.\d+?)0+$/, '');
  if (size === 0 || (size >= 0.001 && size < 1e7)) return sign + trimmed(fixedNotation(size, 6));
  const [mantissa, exponent] = exponentNotation(size, 6);
  return `${sign}${trimmed(mantissa)}e${exponent}`;
}

const FLOAT =
  /[ \t-\r]*([-+]?)(?:(inf(?:inity)?)|(nan)|0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([-+]?\d+))?|((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?))/iy;

/** Reads a number from `at` as C's `strtod` does. `end` is `at` where there is none. */
export function scanFloat(text: Bytes, at = 0): { value: number; end: number } {
  FLOAT.lastIndex = at;
  const match = FLOAT.exec(text);
  if (!match) return { value: 0, end: at };
  const [, sign, infinite, notNumber, whole, fraction, power = '0', decimal] = match;
  const hex = (): number => parseInt(whole + fraction, 16) * 2 ** (Number(power) - 4 * fraction.length) || 0;
  const size = infinite ? Infinity : notNumber ? NaN : decimal ? Number(decimal) : hex();
  return { value: sign === '-' ? -size : size, end: FLOAT.lastIndex };
}
