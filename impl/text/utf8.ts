// Code points in byte strings. As in Vim, a byte that starts no valid sequence is a character of its own.
import type { Bytes } from './bytes.ts';

const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** How many bytes a sequence that starts with `lead` should have. Vim accepts the old five and six byte forms. */
export function sequenceLength(lead: number): number {
  if (lead < 0xc0) return 1;
  if (lead < 0xe0) return 2;
  if (lead < 0xf0) return 3;
  if (lead < 0xf8) return 4;
  if (lead < 0xfc) return 5;
  return lead < 0xfe ? 6 : 1;
}

/** The length in bytes of the code point at `at`; 0 at the end of the text. */
export function codePointLength(text: Bytes, at: number): number {
  if (at >= text.length) return 0;
  const length = sequenceLength(text.charCodeAt(at));
  for (let i = 1; i < length; i++) if (!isContinuation(text.charCodeAt(at + i))) return 1;
  return length;
}

/** The code point at `at`, or the byte itself where it is invalid; 0 at the end of the text. */
export function codePointAt(text: Bytes, at: number): number {
  if (at >= text.length) return 0;
  const lead = text.charCodeAt(at);
  if (lead < 0xc0) return lead;
  const length = codePointLength(text, at);
  if (length === 1) return lead;
  let code = lead & (0x7f >> length);
  for (let i = 1; i < length; i++) code = (code << 6) | (text.charCodeAt(at + i) & 0x3f);
  return code;
}

/** The first byte of the code point that holds the byte at `at`. */
export function codePointStart(text: Bytes, at: number): number {
  let start = at;
  while (start > 0 && at - start < 5 && isContinuation(text.charCodeAt(start))) start--;
  return start + codePointLength(text, start) > at ? start : at;
}

export function encodeCodePoint(code: number): Bytes {
  if (code < 0x80) return String.fromCharCode(code & 0xff);
  const length = code < 0x800 ? 2 : code < 0x10000 ? 3 : code < 0x200000 ? 4 : code < 0x4000000 ? 5 : 6;
  let bytes = String.fromCharCode(((0xff00 >> length) & 0xff) | (code >>> (6 * (length - 1))));
  for (let i = length - 2; i >= 0; i--) bytes += String.fromCharCode(0x80 | ((code >>> (6 * i)) & 0x3f));
  return bytes;
}
