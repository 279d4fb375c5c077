// The generator is xoshiro128**, seeded through SplitMix32, as `:help rand()` says.
import type { Editor } from '../editor/editor.ts';
import { defineState } from '../editor/feature-state.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { toInt32 } from '../values/convert.ts';
import { isNumber, List, type Value } from '../values/value.ts';
import { emptyList, lenientInt32, lenientText, minusOne } from './arguments.ts';

const randomState = defineState(() => ({
  testSeed: undefined as number | undefined,
  shared: undefined as List | undefined,
}));

const rotate = (word: number, by: number): number => (word << by) | (word >>> (32 - by));

function seeded(vim: Editor, seed = randomState(vim).testSeed ?? Math.floor(Math.random() * 2 ** 32)): List {
  const words = [1, 2, 3, 4].map((step) => {
    let word = (seed + Math.imul(step, 0x9e3779b9)) | 0;
    word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
    word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
    return (word ^ (word >>> 16)) >>> 0;
  });
  return new List(words);
}

function next(state: List): number {
  const [a, b, c, d] = state.items.map(toInt32);
  const [mixedC, mixedD] = [c ^ a, d ^ b];
  state.items = [a ^ mixedD, b ^ mixedC, mixedC ^ (b << 9), rotate(mixedD, 11)].map((word) => word >>> 0);
  return Math.imul(rotate(Math.imul(b, 5), 7), 9) >>> 0;
}

export const randomFunctions: FunctionTable = {
  srand: {
    args: [0, 1],
    onError: emptyList,
    run: (vim, seed?: Value) => seeded(vim, seed === undefined ? undefined : toInt32(seed)),
  },
  rand: {
    args: [0, 1],
    onError: minusOne,
    run(vim, state: Value = (randomState(vim).shared ??= seeded(vim))) {
      const isState = state instanceof List && state.items.length === 4 && state.items.every(isNumber);
      return isState ? next(state) : fail(475, lenientText(vim, state));
    },
  },
  test_srand_seed: {
    args: [0, 1],
    run: (vim, seed?: Value) => void (randomState(vim).testSeed = seed === undefined ? seed : lenientInt32(vim, seed)),
  },
};
