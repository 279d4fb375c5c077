// Characters that are entered as two others (`:help digraphs`).
import { encodeUtf8, type Bytes } from '../text/bytes.ts';
import { DIGRAPHS } from '../text/digraph-table.ts';
import { isSpecialKey } from '../text/key-notation.ts';
import { codePointAt, encodeCodePoint } from '../text/utf8.ts';
import type { Editor } from './editor.ts';
import { defineState } from './feature-state.ts';

/** The code point for each pair of keys, in the order in which they are listed. */
export type Digraphs = Map<Bytes, number>;

let builtIn: Digraphs | undefined;

export function builtInDigraphs(): Digraphs {
  if (builtIn) return builtIn;
  builtIn = new Map();
  for (let at = 0; at < DIGRAPHS.length; at += 3)
    builtIn.set(encodeUtf8(DIGRAPHS.slice(at, at + 2)), DIGRAPHS.charCodeAt(at + 2));
  return builtIn;
}

export const userDigraphs = defineState((): Digraphs => new Map());

/** The keys may come in either order, and a space may set the high bit of the other. Else the result is the second. */
export function digraphOf(vim: Editor, first: Bytes, second: Bytes, setsHighBit: boolean): Bytes {
  if (isSpecialKey(first) || isSpecialKey(second)) return second;
  const codeOf = (a: Bytes, b: Bytes): number | undefined =>
    (userDigraphs(vim).get(a + b) ?? builtInDigraphs().get(a + b)) ||
    (setsHighBit && a === ' ' ? codePointAt(b, 0) | 0x80 : undefined);
  const code = codeOf(first, second) ?? codeOf(second, first);
  return code === undefined ? second : encodeCodePoint(code);
}

/** The two keys that give a code point. */
export function digraphFor(vim: Editor, code: number): Bytes | undefined {
  for (const table of [userDigraphs(vim), builtInDigraphs()])
    for (const [keys, result] of table) if (result === code) return keys;
  return undefined;
}
