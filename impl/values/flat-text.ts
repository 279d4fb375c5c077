import type { Value } from './value.ts';

/** A shorter String is never held in pieces. */
const SHORTEST_ROPE = 13;
const START = /^/;

/**
 * For a value that is about to be kept. A String made by concatenation is a tree of its pieces until something reads
 * it, and many such trees cost the garbage collector far more than the text would.
 */
export function flattened(value: Value): Value {
  if (typeof value === 'string' && value.length >= SHORTEST_ROPE && value.length < 4096) START.test(value);
  return value;
}
