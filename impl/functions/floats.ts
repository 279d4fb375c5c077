import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { toNumber } from '../values/convert.ts';
import { scanFloat } from '../values/float.ts';
import { fromBigInt, MAX_NUMBER, MIN_NUMBER, subtract } from '../values/number.ts';
import { Float, type Value, type VimNumber } from '../values/value.ts';
import { eagerFlag, lenientText, minusOne, requireFloat } from './arguments.ts';

const zero = (): Value => new Float(0);

const unary = (compute: (x: number) => number): FunctionRow => ({
  args: [1, 1],
  onError: zero,
  run: (_vim, x) => new Float(compute(requireFloat(x))),
});

const binary = (compute: (x: number, y: number) => number): FunctionRow => ({
  args: [2, 2],
  onError: zero,
  run: (_vim, x, y) => new Float(compute(requireFloat(x), requireFloat(y))),
});

/** C has 1 to any power as 1, and -1 to an infinite one too. */
const power = (x: number, y: number): number => (x === 1 || (x === -1 && Math.abs(y) === Infinity) ? 1 : x ** y);

const round = (x: number): number => (x > 0 ? Math.floor(x + 0.5) : Math.ceil(x - 0.5));

function truncate(x: number): VimNumber {
  if (Math.abs(x) <= Number.MAX_SAFE_INTEGER) return Math.trunc(x) || 0;
  if (Number.isNaN(x)) return MIN_NUMBER;
  return x >= 2 ** 63 ? MAX_NUMBER : x <= -(2 ** 63) ? -MAX_NUMBER : fromBigInt(BigInt(x));
}

export const floatFunctions: FunctionTable = {
  abs: {
    args: [1, 1],
    onError: minusOne,
    run(_vim, x) {
      if (x instanceof Float) return new Float(Math.abs(x.value));
      const number = toNumber(x);
      return number < 0 ? subtract(0, number) : number;
    },
  },
  acos: unary(Math.acos),
  asin: unary(Math.asin),
  atan: unary(Math.atan),
  atan2: binary(Math.atan2),
  ceil: unary(Math.ceil),
  cos: unary(Math.cos),
  cosh: unary(Math.cosh),
  exp: unary(Math.exp),
  floor: unary(Math.floor),
  fmod: binary((x, y) => x % y),
  log: unary(Math.log),
  log10: unary(Math.log10),
  pow: binary(power),
  round: unary(round),
  sin: unary(Math.sin),
  sinh: unary(Math.sinh),
  sqrt: unary(Math.sqrt),
  tan: unary(Math.tan),
  tanh: unary(Math.tanh),
  trunc: unary(Math.trunc),
  float2nr: { args: [1, 1], run: (_vim, x) => truncate(requireFloat(x)) },
  isnan: { args: [1, 1], run: (_vim, x) => x instanceof Float && Number.isNaN(x.value) },
  isinf: {
    args: [1, 1],
    run: (_vim, x) => (x instanceof Float && Math.abs(x.value) === Infinity ? Math.sign(x.value) : 0),
  },
  str2float: {
    args: [1, 2],
    run(vim, source, quoted?: Value) {
      const skipsQuotes = eagerFlag(vim, quoted);
      const [, sign, rest] = /^[ \t]*([-+]?)[ \t]*(.*)/s.exec(lenientText(vim, source))!;
      const { value } = scanFloat(
        skipsQuotes
          ? rest.replace(/^(?:'?\d+)*'?/, (digits) => digits.replaceAll("'", '')).replace(/^[ \t]+/, '')
          : rest,
      );
      return new Float(sign === '-' ? -value : value);
    },
  },
};
