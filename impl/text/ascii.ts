// Tests on one byte, as given by `charCodeAt`. Past the end of a string that is NaN, which passes none of them.
import type { Bytes } from './bytes.ts';

export const isWhite = (byte: number): boolean => byte === 0x20 || byte === 0x09;
export const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;
export const isUpper = (byte: number): boolean => byte >= 0x41 && byte <= 0x5a;
export const isLower = (byte: number): boolean => byte >= 0x61 && byte <= 0x7a;
export const isLetter = (byte: number): boolean => isLower(byte) || isUpper(byte);
export const isAlphanumeric = (byte: number): boolean => isLetter(byte) || isDigit(byte);
export const isIdentifier = (byte: number): boolean => isAlphanumeric(byte) || byte === 0x5f;
export const isHexDigit = (byte: number): boolean => isDigit(byte) || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x66);

/** The first index from `at` whose byte does not pass `test`. */
export function skipWhile(text: Bytes, at: number, test: (byte: number) => boolean): number {
  while (at < text.length && test(text.charCodeAt(at))) at++;
  return at;
}

export function skipWhite(text: Bytes, at = 0): number {
  while (at < text.length && isWhite(text.charCodeAt(at))) at++;
  return at;
}

export function skipToWhite(text: Bytes, at = 0): number {
  while (at < text.length && !isWhite(text.charCodeAt(at))) at++;
  return at;
}

export function skipDigits(text: Bytes, at = 0): number {
  while (at < text.length && isDigit(text.charCodeAt(at))) at++;
  return at;
}

const PRINTABLE = /[ -~]*/y;
let lastText = '';
let lastPlainLength = 0;

/** Where the printable ASCII from `at` on ends. */
export function plainEnd(text: Bytes, at: number): number {
  PRINTABLE.lastIndex = at;
  PRINTABLE.test(text);
  return PRINTABLE.lastIndex;
}

/** The same from the start. The last answer is kept, since most questions are about one line. */
export function plainLength(text: Bytes): number {
  return text === lastText ? lastPlainLength : (lastPlainLength = plainEnd((lastText = text), 0));
}
