import { isLower, isUpper } from './ascii.ts';
import { isAscii, type Bytes } from './bytes.ts';
import { RunTable } from './run-table.ts';
import { FOLD_OFFSET, LOWER_OFFSET, UPPER_OFFSET } from './unicode-tables.ts';
import { codePointAt, codePointLength, encodeCodePoint } from './utf8.ts';

const upperOffset = new RunTable(UPPER_OFFSET);
const lowerOffset = new RunTable(LOWER_OFFSET);
const foldOffset = new RunTable(FOLD_OFFSET);
const SHARP_S = 0xdf;

export function upperCodePoint(code: number): number {
  if (code < 0x80) return isLower(code) ? code - 0x20 : code;
  return code + upperOffset.get(code);
}

export function lowerCodePoint(code: number): number {
  if (code < 0x80) return isUpper(code) ? code + 0x20 : code;
  return code + lowerOffset.get(code);
}

/** The same for all code points that are equal when case is ignored. */
export function foldCodePoint(code: number): number {
  if (code < 0x80) return isUpper(code) ? code + 0x20 : code;
  return code + foldOffset.get(code);
}

export function isUpperCodePoint(code: number): boolean {
  return lowerCodePoint(code) !== code;
}

export function isLowerCodePoint(code: number): boolean {
  return upperCodePoint(code) !== code || code === SHARP_S;
}

/** As in Vim, an invalid byte is read as Latin-1 and comes out as UTF-8. */
function mapCodePoints(text: Bytes, convert: (code: number) => number): Bytes {
  let result = '';
  for (let at = 0; at < text.length; at += codePointLength(text, at)) {
    result += encodeCodePoint(convert(codePointAt(text, at)));
  }
  return result;
}

export function toUpper(text: Bytes): Bytes {
  return isAscii(text) ? text.toUpperCase() : mapCodePoints(text, upperCodePoint);
}

export function toLower(text: Bytes): Bytes {
  return isAscii(text) ? text.toLowerCase() : mapCodePoints(text, lowerCodePoint);
}

function isInvalidAt(text: Bytes, at: number): boolean {
  return text.charCodeAt(at) >= 0x80 && codePointLength(text, at) === 1;
}

/** The rest of `text` for a comparison by bytes, with only its first code point, and that folded, if it is valid. */
function bytewiseRest(text: Bytes, at: number): Bytes {
  return isInvalidAt(text, at) ? text.slice(at) : encodeCodePoint(foldCodePoint(codePointAt(text, at)));
}

/** Negative, zero or positive, as for `<?`, `==?` and `>?`. From the first invalid byte on, bytes are compared. */
export function compareIgnoringCase(a: Bytes, b: Bytes): number {
  let atA = 0;
  let atB = 0;
  while (atA < a.length && atB < b.length) {
    if (isInvalidAt(a, atA) || isInvalidAt(b, atB)) {
      const restA = bytewiseRest(a, atA);
      const restB = bytewiseRest(b, atB);
      return restA === restB ? 0 : restA < restB ? -1 : 1;
    }
    const difference = foldCodePoint(codePointAt(a, atA)) - foldCodePoint(codePointAt(b, atB));
    if (difference !== 0) return difference;
    atA += codePointLength(a, atA);
    atB += codePointLength(b, atB);
  }
  return a.length - atA - (b.length - atB);
}
