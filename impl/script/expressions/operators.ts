import type { Editor } from '../../editor/editor.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { toNumber, toText } from '../../values/convert.ts';
import { add, divide, fromBigInt, modulo, multiply, subtract } from '../../values/number.ts';
import { Blob, Float, isNumber, List, type Value, type VimNumber } from '../../values/value.ts';
import type { BinaryOperator } from './syntax.ts';

/** `operators` holds `!`, `-` and `+` in the order written. */
export function applySigns(operators: Bytes, operand: Value): Value {
  if (operators === '') return operand;
  let value = operand instanceof Float ? operand : toNumber(operand);
  for (let at = operators.length - 1; at >= 0; at--) {
    const sign = operators[at];
    if (sign === '+') continue;
    if (value instanceof Float) value = new Float(sign === '-' ? -value.value : Number(value.value === 0));
    else value = sign === '-' ? subtract(0, value) : Number(value === 0);
  }
  return value;
}

/** Vim refuses a left operand of the wrong type before it evaluates the right one. */
export function checkLeftOperand(operator: BinaryOperator, left: Value): void {
  if (operator === '<<' || operator === '>>') {
    if (!isNumber(left)) fail(1282);
  } else if (typeof left !== 'object' || left instanceof Float) return;
  else if (operator === '.') toText(left);
  else if (operator !== '+' || !(left instanceof List || left instanceof Blob)) toNumber(left);
}

export function concatenate(vim: Editor, left: Bytes, right: Bytes): Bytes {
  const length = left.length + right.length;
  if (length > vim.budget.maxBytes) vim.budget.checkBytes(length);
  return left + right;
}

function shift(operator: '<<' | '>>', left: VimNumber, amount: Value): VimNumber {
  if (!isNumber(amount)) fail(1282);
  if (amount < 0) fail(1283);
  if (amount > 63) return 0;
  const bits = BigInt.asUintN(64, BigInt(left));
  return fromBigInt(operator === '<<' ? bits << BigInt(amount) : bits >> BigInt(amount));
}

export function floatArithmetic(operator: BinaryOperator, left: number, right: number): Float {
  if (operator === '%') fail(804);
  if (operator === '+' || operator === '-') return new Float(operator === '+' ? left + right : left - right);
  return new Float(operator === '*' ? left * right : left / right);
}

export function numberArithmetic(operator: BinaryOperator, left: VimNumber, right: VimNumber): VimNumber {
  if (operator === '+') return add(left, right);
  if (operator === '-') return subtract(left, right);
  if (operator === '*') return multiply(left, right);
  return operator === '/' ? divide(left, right) : modulo(left, right);
}

/** For a left operand that has passed `checkLeftOperand`. */
export function applyBinary(vim: Editor, operator: BinaryOperator, left: Value, right: Value): Value {
  if (operator === '.') return concatenate(vim, toText(left), toText(right));
  if (operator === '<<' || operator === '>>') return shift(operator, left as VimNumber, right);
  if (left instanceof List && right instanceof List) {
    vim.budget.checkItems(left.items.length + right.items.length);
    return new List(left.items.concat(right.items));
  }
  if (left instanceof Blob && right instanceof Blob) {
    vim.budget.checkItems(left.bytes.length + right.bytes.length);
    return new Blob(left.bytes.concat(right.bytes));
  }
  const a = left instanceof Float ? left : toNumber(left);
  const b = right instanceof Float ? right : toNumber(right);
  if (!(a instanceof Float) && !(b instanceof Float)) return numberArithmetic(operator, a, b);
  return floatArithmetic(operator, a instanceof Float ? a.value : Number(a), b instanceof Float ? b.value : Number(b));
}
