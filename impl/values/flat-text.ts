// A String made by concatenation is a tree of its pieces until something reads it. Such trees take many times the
// memory of their text, and keep the garbage collector busy.
import { LimitError } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';
import { charStart } from '../text/characters.ts';
import type { Value } from './value.ts';

/** A shorter String is never held in pieces. */
const SHORTEST_TREE = 13;
const CHUNK = 2 ** 14;
const START = /^/;

// Containers that share their parts can be exponentially longer as text than in memory, so text made of values has limits.
export const MAX_WRITTEN_ITEMS = 2 ** 23;
export const MAX_WRITTEN_BYTES = 2 ** 28;

export function tooLarge(): never {
  throw new LimitError('a value is too large to be written as text');
}

/** For a value that is about to be kept. A long String may still be growing, and is left alone. */
export function flattened<T extends Value>(value: T): T {
  if (typeof value === 'string' && value.length >= SHORTEST_TREE && value.length < 8 * CHUNK) START.test(value);
  return value;
}

/** Applies a rewriting that goes character by character to a text of any length. */
export function rewriteInChunks(text: Bytes, rewrite: (chunk: Bytes) => Bytes): Bytes {
  if (text.length <= CHUNK) return rewrite(text);
  let rewritten = '';
  for (let at = 0, end; at < text.length; at = end) {
    end = at + CHUNK < text.length ? Math.max(charStart(text, at + CHUNK), at + CHUNK / 2) : text.length;
    rewritten += flattened(rewrite(text.slice(at, end)));
    if (rewritten.length > MAX_WRITTEN_BYTES) tooLarge();
  }
  return rewritten;
}
