// The fast paths of operators and of the commonest functions. Each is a test that, where it holds, has left the outcome
// in `result`; where it does not, nothing has been changed.
import type { Editor } from '../../editor/editor.ts';
import type { Bytes } from '../../text/bytes.ts';
import { Type } from '../../values/value.ts';
import type { BinaryOperator } from '../expressions/syntax.ts';
import { all, type Writer } from './writer.ts';

const SAFE = Number.MAX_SAFE_INTEGER;
const isCount = (value: string): boolean => /^\(\d+\)$/.test(value);
const atLeast = (value: string, least: 0 | 1): string =>
  isCount(value) ? String(Number(value.slice(1, -1)) >= least) : `${value} >= ${least}`;

export function fastOperation(
  { budget }: Editor,
  out: Writer,
  operator: BinaryOperator,
  left: string,
  right: string,
  result: string,
): string {
  if (operator === '.') {
    const isText = (value: string): string => (out.typeOf(value) ? 'true' : `typeof ${value} !== 'object'`);
    const text = `${[left, right].some((each) => out.typeOf(each) === 'string') ? '' : "'' + "}${left} + ${right}`;
    return all(isText(left), isText(right), `(${result} = ${text}).length <= ${budget.maxBytes}`);
  }
  if (operator === '<<' || operator === '>>') return 'false';
  const numbers = all(out.is('number', left), out.is('number', right));
  if (operator === '%' || operator === '/') {
    const value = operator === '%' ? `${left} % ${right}` : `(${left} - ${left} % ${right}) / ${right}`;
    return all(numbers, atLeast(left, 0), atLeast(right, 1), `(${result} = ${value}, true)`);
  }
  // Adding 0 turns the negative zero of a product into 0.
  const value = `(${result} = ${left} ${operator} ${right}${operator === '*' ? ' + 0' : ''})`;
  if (operator !== '*' && isCount(right))
    return all(numbers, operator === '+' ? `${value} <= ${SAFE}` : `${value} >= -${SAFE}`);
  return all(numbers, `${value} <= ${SAFE} && ${result} >= -${SAFE}`);
}

/** Leaves the items of a List in `e`. No other value has a property of that name. */
const isList = (out: Writer, value: string): string =>
  out.typeOf(value) ? 'false' : `(e = ${value}.items) !== undefined`;

/** Where it holds, the item is `e[index]`. */
export function isItemOf(out: Writer, list: string, index: string): string {
  return all(out.is('number', index), isList(out, list), atLeast(index, 0), `${index} < e.length`);
}

export function fastItem(out: Writer, seen: Type | undefined, base: string, index: string, result: string): string {
  if (seen === Type.List) return all(isItemOf(out, base, index), `(${result} = e[${index}], true)`);
  if (seen === Type.Dict) {
    const isThere = all(out.isA('Dict', base), out.is('string', index), `(e = ${base}.entry(${index})) !== undefined`);
    return all(isThere, `(${result} = e.value, !${out.isA('Funcref', result)})`);
  }
  if (seen !== Type.String) return 'false';
  const byte = `${all(atLeast(index, 0), `${index} < ${base}.length`)} ? ${base}[${index}] : ''`;
  return all(out.is('string', base), out.is('number', index), `(${result} = ${byte}, true)`);
}

function size(out: Writer, [value]: readonly string[], result: string, suffix: string): string {
  const ofText = all(out.is('string', value), `(${result} = ${value}.length${suffix}, true)`);
  return `(${ofText} || ${all(isList(out, value), `(${result} = e.length${suffix}, true)`)})`;
}

export function fastFunction(out: Writer, name: Bytes, args: readonly string[], result: string): string {
  const [first, second, third = '0'] = args;
  const isKey = (): string => all(out.isA('Dict', first), out.is('string', second));
  switch (name) {
    case 'strlen':
      return all(out.is('string', first), `(${result} = ${first}.length, true)`);
    case 'len':
      return size(out, args, result, '');
    case 'empty':
      return size(out, args, result, ' === 0 ? 1 : 0');
    case 'has_key':
      return all(isKey(), `(${result} = ${first}.entry(${second}) === undefined ? 0 : 1, true)`);
    case 'get':
      return all(isKey(), `(${result} = (e = ${first}.entry(${second})) === undefined ? ${third} : e.value, true)`);
    default:
      return 'false';
  }
}
