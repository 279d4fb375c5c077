// 'wildchar' and 'wildcharm' hold a key as a number, which is negative for a special key.
import type { Bytes } from '../../text/bytes.ts';
import { isSpecialKey, readKeyName } from '../../text/key-notation.ts';

export function keyOfNumber(number: number): Bytes {
  return number < 0 ? `\x80${String.fromCharCode(-number & 0xff, -number >> 8)}` : String.fromCharCode(number);
}

/** `<Tab>`, `^I` or a character; 0 for none of these. */
export function numberOfKey(text: Bytes): number {
  if (text[0] === '^' && text.length > 1) return text[1].toUpperCase().charCodeAt(0) ^ 0x40;
  const key = text[0] === '<' ? (readKeyName(text, 0)?.keys ?? '\0') : text;
  if (!isSpecialKey(key)) return key.charCodeAt(0);
  return key.length === 3 ? -(key.charCodeAt(1) + (key.charCodeAt(2) << 8)) : 0;
}
