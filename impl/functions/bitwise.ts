import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { fromBigInt } from '../values/number.ts';
import type { Value } from '../values/value.ts';
import { lenientNumber } from './arguments.ts';

type Combine<T> = (a: T, b: T) => T;

const HALF = 2 ** 32;

/** An operand that is no Number counts as -1, after its error. JavaScript numbers are combined half by half. */
function bitwise(count: number, small: Combine<number>, large: Combine<bigint>): FunctionRow {
  return {
    args: [count, count],
    run(vim, first, second: Value = 0) {
      const a = lenientNumber(vim, first, -1);
      const b = lenientNumber(vim, second, -1);
      if (typeof a === 'number' && typeof b === 'number') {
        if (a === (a | 0) && b === (b | 0)) return small(a, b);
        const result = small(Math.floor(a / HALF), Math.floor(b / HALF)) * HALF + (small(a, b) >>> 0);
        if (Number.isSafeInteger(result)) return result;
      }
      return fromBigInt(large(BigInt(a), BigInt(b)));
    },
  };
}

// prettier-ignore
export const bitwiseFunctions: FunctionTable = {
  and: bitwise(2, (a, b) => a & b, (a, b) => a & b),
  or: bitwise(2, (a, b) => a | b, (a, b) => a | b),
  xor: bitwise(2, (a, b) => a ^ b, (a, b) => a ^ b),
  invert: bitwise(1, (a) => ~a, (a) => ~a),
};
