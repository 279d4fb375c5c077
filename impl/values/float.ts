import type { Bytes } from '../text/bytes.ts';

/** JavaScript rounds an exact tie up where C rounds it to even. `exact` has more digits than any tie needs. */
function roundsDown(exact: string, extra: number): boolean {
  return /^[02468]\.?50*$/.test(exact.slice(exact[exact.length - extra - 1] === '.' ? -extra - 2 : -extra - 1));
}

/** C's `%.Nf` of a finite number that is not negative. */
export function fixedNotation(value: number, digits: number): Bytes {
  if (value >= 1e21) return BigInt(value).toString() + (digits > 0 ? `.${'0'.repeat(digits)}` : '');
  if (digits >= 100) return value.toFixed(100) + '0'.repeat(digits - 100);
  const exact = value.toFixed(100);
  return roundsDown(exact, 100 - digits) ? exact.slice(0, digits - 100).replace(/\.$/, '') : value.toFixed(digits);
}

/** The mantissa and the exponent of C's `%.Ne`, likewise. */
export function exponentNotation(value: number, digits: number): [Bytes, number] {
  const [exact, exactExponent] = value.toExponential(100).split('e');
  if (digits >= 100) return [exact + '0'.repeat(digits - 100), Number(exactExponent)];
  if (roundsDown(exact, 100 - digits)) return [exact.slice(0, digits - 100).replace(/\.$/, ''), Number(exactExponent)];
  const [mantissa, exponent] = value.toExponential(digits).split('e');
  return [mantissa, Number(exponent)];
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
