// Editors deal in bytes and people in text. A byte that is no part of valid UTF-8 is held as the lone surrogate
// U+DC00 + byte, so that nothing is lost either way and JSON and YAML can store it.
import { isUtf8 } from 'node:buffer';
import type { Bytes } from '../../impl/index.ts';

const NOT_ASCII = /[^\x00-\x7f]/;
const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const STRAY_BYTE = /([\udc80-\udcff])/u;

function decodeSequence(sequence: Bytes): string {
  const buffer = Buffer.from(sequence, 'latin1');
  return isUtf8(buffer) ? buffer.toString() : String.fromCharCode(...[...buffer].map((byte) => 0xdc00 + byte));
}

export function textOf(bytes: Bytes): string {
  if (!NOT_ASCII.test(bytes)) return bytes;
  const buffer = Buffer.from(bytes, 'latin1');
  return isUtf8(buffer) ? buffer.toString() : bytes.replace(SEQUENCE, decodeSequence);
}

export function bytesOf(text: string): Bytes {
  if (!NOT_ASCII.test(text)) return text;
  const encode = (part: string, index: number): Bytes =>
    index % 2 ? String.fromCharCode(part.charCodeAt(0) - 0xdc00) : Buffer.from(part).toString('latin1');
  return text.split(STRAY_BYTE).map(encode).join('');
}
