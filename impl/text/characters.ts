// Characters as the cursor steps over them: a code point together with the combining marks that follow it.
import { isAscii, type Bytes } from './bytes.ts';
import { RunTable } from './run-table.ts';
import { COMBINING } from './unicode-tables.ts';
import { codePointAt, codePointLength, codePointStart } from './utf8.ts';

const combining = new RunTable(COMBINING);
const LAM = 0x644;
const ALEFS = [0x622, 0x623, 0x625, 0x627];

export function isCombining(code: number): boolean {
  return code >= 0x300 && combining.get(code) === 1;
}

/** Whether `code` belongs to the character of `previous`. 'arabicshape' joins a lam and an alef. */
function joins(previous: number, code: number): boolean {
  return isCombining(code) || (previous === LAM && ALEFS.includes(code));
}

/** The length in bytes of the character at `at`; 0 at the end of the text. */
export function charLength(text: Bytes, at: number): number {
  if (at >= text.length) return 0;
  const lead = text.charCodeAt(at);
  if (lead < 0x80 && (at + 1 === text.length || text.charCodeAt(at + 1) < 0xcc)) return 1;
  let end = at + codePointLength(text, at);
  if (lead >= 0x80 && end === at + 1) return 1;
  let previous = codePointAt(text, at);
  while (end < text.length && text.charCodeAt(end) >= 0xcc) {
    const code = codePointAt(text, end);
    if (!joins(previous, code)) break;
    end += codePointLength(text, end);
    previous = code;
  }
  return end - at;
}

/** The first byte of the character that holds the byte at `at`. */
export function charStart(text: Bytes, at: number): number {
  if (at >= text.length || text.charCodeAt(at) < 0x80) return at;
  let start = codePointStart(text, at);
  while (start > 0) {
    const before = codePointStart(text, start - 1);
    const isInvalid = before === start - 1 && text.charCodeAt(before) >= 0x80;
    if (isInvalid || !joins(codePointAt(text, before), codePointAt(text, start))) break;
    start = before;
  }
  return start;
}

/** The first byte of the character before `at`; 0 at the start of the text. */
export function previousChar(text: Bytes, at: number): number {
  return at > 0 ? charStart(text, at - 1) : 0;
}

export function countChars(text: Bytes): number {
  if (isAscii(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; at += charLength(text, at)) count++;
  return count;
}

export function splitChars(text: Bytes): Bytes[] {
  if (isAscii(text)) return text.split('');
  const chars: Bytes[] = [];
  for (let at = 0; at < text.length;) chars.push(text.slice(at, (at += charLength(text, at))));
  return chars;
}
