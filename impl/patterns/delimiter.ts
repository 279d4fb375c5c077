import type { Bytes } from '../text/bytes.ts';
import { collectionEnd } from './collection.ts';

/** Calls `onEscape` with the index of each backslash that escapes something outside a collection. */
function findDelimiter(
  text: Bytes,
  at: number,
  delimiter: Bytes,
  magic: boolean,
  onEscape?: (at: number) => void,
): number {
  for (; at < text.length && text[at] !== delimiter; at++) {
    if (magic ? text[at] === '[' : text.startsWith('\\[', at)) {
      at = collectionEnd(text, at + 1, '');
    } else if (text[at] === '\\') {
      onEscape?.(at);
      at++;
      if (text[at] === 'v' || text[at] === 'V') magic = text[at] === 'v';
    }
  }
  return Math.min(at, text.length);
}

/** The index of the `delimiter` that ends the pattern that starts at `at`, or the length of the text. */
export function skipPattern(text: Bytes, at: number, delimiter: Bytes, magic: boolean): number {
  return findDelimiter(text, at, delimiter, magic);
}

/** As `skipPattern`, with the pattern itself. Between question marks, `\?` stands for a plain one. */
export function readPattern(text: Bytes, at: number, delimiter: Bytes, magic: boolean): { source: Bytes; end: number } {
  let source = '';
  let copied = at;
  const end = findDelimiter(text, at, delimiter, magic, (backslash) => {
    if (delimiter !== '?' || text[backslash + 1] !== '?') return;
    source += text.slice(copied, backslash);
    copied = backslash + 1;
  });
  return { source: source + text.slice(copied, end), end };
}
