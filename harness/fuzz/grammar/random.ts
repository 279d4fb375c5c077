import { createHash } from 'node:crypto';

/** Gives numbers from 0 up to, and without, 1. */
export type Random = () => number;

/** Each program has a stream of its own, so that it is the same whatever ran before it. */
export function randomStream(seed: string): Random {
  let block = Buffer.alloc(0);
  let at = 0;
  let blocks = 0;
  return () => {
    if (at === block.length) {
      block = createHash('shake128', { outputLength: 512 }).update(`${seed}/${blocks++}`).digest();
      at = 0;
    }
    at += 4;
    return block.readUInt32LE(at - 4) / 2 ** 32;
  };
}

export function pick<T>(random: Random, items: readonly T[]): T {
  return items[Math.floor(random() * items.length)];
}

export function pickWeighted<T extends { readonly weight: number }>(random: Random, items: readonly T[]): T {
  let left = random() * items.reduce((total, item) => total + item.weight, 0);
  return items.find((item) => (left -= item.weight) < 0) ?? items[0];
}
