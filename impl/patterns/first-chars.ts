// Which characters a part of a pattern can start with, as a set of bits: one for each ASCII code and one for the rest.
import type { MatchRules } from './char-tests.ts';
import { canBeEmpty, type PatternNode } from './tree.ts';

export const WIDE_BIT = 1n << 128n;
export const ANY_CHAR = (WIDE_BIT << 1n) - 1n;

/** The characters that `node` can take first. Where it can be empty, what follows it is not counted. */
export function firstChars(node: PatternNode, rules: MatchRules): bigint {
  switch (node.kind) {
    case 'char':
    case 'set': {
      const test = rules.testOf(node);
      return test.wide === 'none' ? test.ascii : test.ascii | WIDE_BIT;
    }
    case 'sequence': {
      let chars = 0n;
      for (const item of node.items) {
        chars |= firstChars(item, rules);
        if (!canBeEmpty(item)) break;
      }
      return chars;
    }
    case 'choice':
      return node.items.reduce((chars, item) => chars | firstChars(item, rules), 0n);
    case 'group':
    case 'atomic':
    case 'repeat':
      return firstChars(node.body, rules);
    case 'composed':
    case 'anyMarks':
    case 'backReference':
      return ANY_CHAR;
    default:
      return 0n;
  }
}

/** For each byte, 1 if its bit is set. */
export function byteTable(chars: bigint): Uint8Array {
  const table = new Uint8Array(256);
  for (let base = 0; base < 128; base += 32) {
    const word = Number(BigInt.asUintN(32, chars >> BigInt(base)));
    for (let bit = 0; bit < 32; bit++) table[base + bit] = (word >>> bit) & 1;
  }
  return chars & WIDE_BIT ? table.fill(1, 128) : table;
}
