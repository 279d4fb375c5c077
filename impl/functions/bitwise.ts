import { attempt } from '../editor/error-flow.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { toNumber } from '../values/convert.ts';
import { fromBigInt } from '../values/number.ts';

/** An operand that is no Number counts as -1, after its error. */
function bitwise(count: number, combine: (a: bigint, b: bigint) => bigint): FunctionRow {
  return {
    args: [count, count],
    run(vim, ...operands) {
      const [a, b] = operands.map((operand) => BigInt(attempt(vim, -1, toNumber, operand)));
      return fromBigInt(combine(a, b));
    },
  };
}

export const bitwiseFunctions: FunctionTable = {
  and: bitwise(2, (a, b) => a & b),
  or: bitwise(2, (a, b) => a | b),
  xor: bitwise(2, (a, b) => a ^ b),
  invert: bitwise(1, (a) => ~a),
};
