// Finds where a pattern ends in a command, without parsing it.
import type { Bytes } from '../text/bytes.ts';
import { collectionEnd } from './collection.ts';

export interface DelimitedPattern {
  readonly source: Bytes;
  /** The index of the delimiter, or the length of the text. */
  readonly end: number;
  readonly veryMagic: boolean;
}

/** The pattern that starts at `at`. Between question marks, `\?` stands for a plain one. */
export function readPattern(
  text: Bytes,
  at: number,
  delimiter: Bytes,
  magic: boolean,
  cpoptions = '',
): DelimitedPattern {
  let source = '';
  let copied = at;
  let veryMagic = false;
  for (; at < text.length && text[at] !== delimiter; at++) {
    if (magic ? text[at] === '[' : text.startsWith('\\[', at)) {
      at = collectionEnd(text, at + 1, cpoptions);
    } else if (text[at] === '\\') {
      const escaped = text[++at];
      if (escaped === 'v' || escaped === 'V') magic = veryMagic = escaped === 'v';
      if (delimiter !== '?' || escaped !== '?') continue;
      source += text.slice(copied, at - 1);
      copied = at;
    }
  }
  const end = Math.min(at, text.length);
  return { source: source + text.slice(copied, end), end, veryMagic };
}

/** The index of the `delimiter` that ends the pattern that starts at `at`, or the length of the text. */
export function skipPattern(text: Bytes, at: number, delimiter: Bytes, magic: boolean): number {
  return readPattern(text, at, delimiter, magic).end;
}

export function endsVeryMagic(source: Bytes): boolean {
  return readPattern(source, 0, '', true).veryMagic;
}
