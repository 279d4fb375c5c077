// How much of Unicode a text uses, which decides whether a RegExp over its bytes can stand in for the matcher.
import { endOfRuns, isAscii, type Bytes } from '../text/bytes.ts';
import { charLength, isCombining } from '../text/characters.ts';
import { codePointAt, codePointLength } from '../text/utf8.ts';
import type { CharTest } from './char-tests.ts';

export const enum Alphabet {
  Ascii,
  /** Valid UTF-8 below U+0800, in which every code point is a character of its own. */
  TwoByte,
  /** The same, with code points of up to four bytes. */
  Plain,
  /** It has combining marks or invalid bytes. */
  Irregular,
}

const SMALLEST_OF_LENGTH = [0, 0x100, 0x80, 0x800, 0x10000];
/** ASCII, and valid Latin, Greek and Cyrillic letters, among which no code point combines. */
const LETTERS = /(?:[\0-\x7f]*[\xc2-\xcb\xce-\xd1][\x80-\xbf]){0,4096}[\0-\x7f]*/y;
let lastText = '';
let lastAlphabet = Alphabet.Ascii;

/** The last answer is kept, or finding all matches in a text would take quadratic time. */
export function alphabetOf(text: Bytes): Alphabet {
  if (text !== lastText)
    lastAlphabet = isAscii(text)
      ? Alphabet.Ascii
      : endOfRuns(text, LETTERS) < text.length
        ? scan(text)
        : Alphabet.TwoByte;
  lastText = text;
  return lastAlphabet;
}

function scan(text: Bytes): Alphabet {
  let alphabet = Alphabet.TwoByte;
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) < 0x80) continue;
    const length = codePointLength(text, at);
    const code = codePointAt(text, at);
    if (!(code >= SMALLEST_OF_LENGTH[length]) || isCombining(code) || charLength(text, at) > length)
      return Alphabet.Irregular;
    if (length > 2) alphabet = Alphabet.Plain;
    at += length - 1;
  }
  return alphabet;
}

export function escapeByte(byte: number): string {
  return `\\x${byte.toString(16).padStart(2, '0')}`;
}

/** A RegExp class of the bytes from `first` to `last` that pass `has`. */
export function byteClass(first: number, last: number, has: (byte: number) => boolean): string {
  let ranges = '';
  for (let byte = first; byte <= last; byte++) {
    if (!has(byte)) continue;
    const start = byte;
    while (byte < last && has(byte + 1)) byte++;
    ranges += start === byte ? escapeByte(byte) : `${escapeByte(start)}-${escapeByte(byte)}`;
  }
  return `[${ranges}]`;
}

function twoByteSources(test: CharTest): string[] {
  const leadsByTail = new Map<string, string>();
  for (let lead = 0xc2; lead <= 0xdf; lead++) {
    const tail = byteClass(0x80, 0xbf, (byte) => test.has(((lead & 0x1f) << 6) | (byte & 0x3f)));
    if (tail !== '[]') leadsByTail.set(tail, (leadsByTail.get(tail) ?? '') + escapeByte(lead));
  }
  return Array.from(leadsByTail, ([tail, leads]) => `[${leads}]${tail}`);
}

const ANY_WIDE = '[\\xc2-\\xdf][^]|[\\xe0-\\xef][^]{2}|[\\xf0-\\xf7][^]{3}';

/** A RegExp atom for one character of `alphabet` that passes `test`, if one can be written. */
export function charSource(test: CharTest, alphabet: Alphabet, takesNewline: boolean): string | undefined {
  const ascii = byteClass(1, 0x7f, (byte) => test.has(byte) && (takesNewline || byte !== 0x0a));
  if (alphabet === Alphabet.Ascii || test.wide === 'none') return ascii;
  if (test.wide === 'all') return `(?:${ascii}|${ANY_WIDE})`;
  return alphabet === Alphabet.TwoByte ? `(?:${[ascii, ...twoByteSources(test)].join('|')})` : undefined;
}
