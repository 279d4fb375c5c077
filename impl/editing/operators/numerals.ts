// Finding a number in a line and adding to it, as 'nrformats' says (`:help CTRL-A`). Nothing here knows the editor.
import { isDigit, isLetter, isUpper } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength } from '../../text/characters.ts';

const MAX_UNSIGNED = 2n ** 64n - 1n;

interface Notation {
  /** The word of 'nrformats' that turns it on. */
  readonly format: string;
  readonly radix: number;
  /** The prefix and the digits. */
  readonly form: RegExp;
  /** What `BigInt` wants before the digits. */
  readonly lead: string;
  /** The text in which the cursor counts as on such a number, where that is more than a run of digits. */
  readonly extent?: RegExp;
}

/** The first that fits is taken. */
const NOTATIONS: readonly Notation[] = [
  { format: 'hex', radix: 16, form: /^(0x)([\da-f]+)/i, lead: '0x', extent: /(?=(0x[\da-f]+))/gi },
  { format: 'bin', radix: 2, form: /^(0b)([01]+)/i, lead: '0b', extent: /(?=(0b[01]\d*))/gi },
  { format: 'octal', radix: 8, form: /^(0)([0-7]+)(?!\d)/, lead: '0o' },
  { format: '', radix: 10, form: /^()(\d+)/, lead: '' },
];

/** The bytes from `start` to `end` hold a letter, or a number with its sign. */
export interface Numeral {
  readonly start: number;
  readonly end: number;
  /** Whether its last letter is a capital, if it is a number that has one. */
  readonly isUpperCase?: boolean;
  plus(amount: number, upperCase: boolean): Bytes;
}

function letterAt(text: Bytes, start: number): Numeral {
  const code = text.charCodeAt(start);
  const first = isUpper(code) ? 0x41 : 0x61;
  const plus = (amount: number): Bytes => String.fromCharCode(Math.max(first, Math.min(first + 25, code + amount)));
  return { start, end: start + charLength(text, start), plus };
}

/** A decimal number has a sign and 64 bits, and past the largest comes the smallest. Others have no sign. */
function intoRange(sum: bigint, radix: number, formats: Bytes): bigint {
  if (radix !== 10) return BigInt.asUintN(64, sum);
  if (formats.includes('unsigned')) return sum < 0n ? 0n : sum > MAX_UNSIGNED ? MAX_UNSIGNED : sum;
  const span = 2n * MAX_UNSIGNED + 1n;
  return sum > MAX_UNSIGNED ? sum - span : sum < -MAX_UNSIGNED ? sum + span : sum;
}

/** What starts at `col`, where only the bytes from `from` to `to` can belong to it. */
function numeralAt(text: Bytes, col: number, from: number, to: number, formats: Bytes): Numeral {
  if (!isDigit(text.charCodeAt(col))) return letterAt(text, col);
  const rest = text.slice(col, to);
  const { radix, form, lead } = NOTATIONS.find((each) => formats.includes(each.format) && each.form.test(rest))!;
  const [whole, prefix, digits] = form.exec(rest)!;
  const isNegative = radix === 10 && !formats.includes('unsigned') && col > from && text[col - 1] === '-';
  const read = BigInt(lead + digits);
  const value = (read > MAX_UNSIGNED ? MAX_UNSIGNED : read) * (isNegative ? -1n : 1n);
  // Leading zeros would make a decimal number octal.
  const width = whole[0] === '0' && !(radix === 10 && formats.includes('octal')) ? digits.length : 0;
  const lastLetter = /([a-z])\d*$/i.exec(whole)?.[1];
  return {
    start: isNegative ? col - 1 : col,
    end: col + whole.length,
    isUpperCase: lastLetter === undefined ? undefined : isUpper(lastLetter.charCodeAt(0)),
    plus(amount, upperCase) {
      const sum = intoRange(value + BigInt(amount), radix, formats);
      const shown = (sum < 0n ? -sum : sum).toString(radix).padStart(width, '0');
      return (sum < 0n ? '-' : '') + prefix + (upperCase ? shown.toUpperCase() : shown);
    },
  };
}

function firstCandidate(text: Bytes, from: number, to: number, formats: Bytes): number {
  const alpha = formats.includes('alpha');
  for (let col = from; col < to; col++)
    if (isDigit(text.charCodeAt(col)) || (alpha && isLetter(text.charCodeAt(col)))) return col;
  return -1;
}

/** The first that starts between `from` and `to`. It is cut off at `limit`. */
export function firstNumeral(
  text: Bytes,
  from: number,
  to: number,
  limit: number,
  formats: Bytes,
): Numeral | undefined {
  const col = firstCandidate(text, from, to, formats);
  return col < 0 ? undefined : numeralAt(text, col, from, limit, formats);
}

/** The one that `cursor` is on, or else the next. */
export function numeralNear(text: Bytes, cursor: number, formats: Bytes): Numeral | undefined {
  for (const { format, extent } of NOTATIONS) {
    const all = extent && formats.includes(format) ? [...text.matchAll(extent)] : [];
    const under = all.findLast(({ index, 1: number }) => index < cursor && cursor < index + number.length);
    if (under) return numeralAt(text, under.index, 0, text.length, formats);
  }
  let col = firstCandidate(text, cursor, text.length, formats);
  while (isDigit(text.charCodeAt(col)) && isDigit(text.charCodeAt(col - 1))) col--;
  return col < 0 ? undefined : numeralAt(text, col, 0, text.length, formats);
}
