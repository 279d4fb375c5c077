// Arithmetic on 64-bit Numbers that wrap.
import { skipDigits } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import type { VimNumber } from './value.ts';

export const MAX_NUMBER = 2n ** 63n - 1n;
export const MIN_NUMBER = -(2n ** 63n);
const SAFE = Number.MAX_SAFE_INTEGER;

/** Wraps to 64 bits, and gives a JavaScript number where one is exact. */
export function fromBigInt(value: bigint): VimNumber {
  const wrapped = BigInt.asIntN(64, value);
  return wrapped >= -SAFE && wrapped <= SAFE ? Number(wrapped) : wrapped;
}

export function add(a: VimNumber, b: VimNumber): VimNumber {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) <= SAFE) return a + b;
  return fromBigInt(BigInt(a) + BigInt(b));
}

export function subtract(a: VimNumber, b: VimNumber): VimNumber {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= SAFE) return a - b;
  return fromBigInt(BigInt(a) - BigInt(b));
}

// Here and below, `|| 0` keeps JavaScript's negative zero out.
export function multiply(a: VimNumber, b: VimNumber): VimNumber {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a * b) <= SAFE) return a * b || 0;
  return fromBigInt(BigInt(a) * BigInt(b));
}

export function divide(a: VimNumber, b: VimNumber): VimNumber {
  if (b === 0) return a === 0 ? MIN_NUMBER : a > 0 ? MAX_NUMBER : -MAX_NUMBER;
  if (typeof a === 'number' && typeof b === 'number') return (a - (a % b)) / b || 0;
  return a === MIN_NUMBER && b === -1 ? MAX_NUMBER : fromBigInt(BigInt(a) / BigInt(b));
}

export function modulo(a: VimNumber, b: VimNumber): VimNumber {
  if (b === 0) return 0;
  return typeof a === 'number' && typeof b === 'number' ? a % b || 0 : fromBigInt(BigInt(a) % BigInt(b));
}

export interface ScannedNumber {
  readonly value: VimNumber;
  /** The index after it; the start, where there is no number. */
  readonly end: number;
}

/** The value of the text between two indexes, if that is a short run of digits that cannot be octal. */
export function plainDecimal(text: Bytes, start: number, end: number): number | undefined {
  if (end - start > 15 || (end - start > 1 && text.charCodeAt(start) === 0x30)) return undefined;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

const ANY_BASE = /(-?)(?:(0[xX][\da-fA-F]+|0[bB][01]+|0[oO][0-7]+)|0([0-7]+)(?!\d)|(\d+))/y;

/** Reads a Number in any base from `at`. One that is too large stops at the limit. */
export function scanNumber(text: Bytes, at = 0): ScannedNumber {
  const digitsEnd = skipDigits(text, at);
  const plain = text[at] === '0' || digitsEnd === at ? undefined : plainDecimal(text, at, digitsEnd);
  if (plain !== undefined) return { value: plain, end: digitsEnd };
  ANY_BASE.lastIndex = at;
  const match = ANY_BASE.exec(text);
  if (!match) return { value: 0, end: at };
  const digits = match[2] ?? match[4] ?? `0o${match[3]}`;
  const end = ANY_BASE.lastIndex;
  const small = Number(digits);
  if (small <= SAFE) return { value: match[1] ? 0 - small : small, end };
  const large = BigInt(digits);
  if (large > MAX_NUMBER) return { value: match[1] ? MIN_NUMBER : MAX_NUMBER, end };
  return { value: match[1] ? -large : large, end };
}
