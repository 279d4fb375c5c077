// The operators of `:help expression-syntax`, from the loosest to the tightest.
import type { Bytes } from '../../text/bytes.ts';
import { parseOperand } from './operands.ts';
import { Reader } from './reader.ts';
import type { BinaryOperator, Comparison, Expression, Node } from './syntax.ts';

const COMPARISON = /(==|!=|>=|<=|=~|!~|>|<|isnot(?!\w)|is(?!\w))([#?]?)/y;

/** Thrown when an expression has been parsed anew, and must be evaluated again. */
export const REPARSED = Symbol('reparsed');

export function parseExpression(
  text: Bytes,
  start: number,
  version: number,
  parse: (reader: Reader) => Node = parseConditional,
): Expression {
  let memberDots: Set<number> | undefined;
  const read = (): Pick<Expression, 'root' | 'end' | 'broken' | 'hasShift'> => {
    const reader = new Reader(text, start, version, memberDots, (dot) => {
      (memberDots ??= new Set()).add(dot);
      Object.assign(expression, read());
      throw REPARSED;
    });
    const root = parse(reader);
    return { root, end: reader.at, broken: reader.error !== undefined, hasShift: reader.shifts > 0 };
  };
  const { root, end, broken, hasShift } = read();
  const expression: Expression = { root, text, start, end, broken, hasShift, uses: 0, compiled: undefined };
  return expression;
}

export function parseConditional(reader: Reader): Node {
  const test = parseLogic(reader, '||');
  if (!reader.sees('?')) return test;
  const { shifts } = reader;
  if (reader.sees('??')) {
    reader.skip(2);
    const right = parseConditional(reader);
    return { kind: '??', end: reader.at, left: test, right, skipError: reader.skipError(shifts) };
  }
  reader.skip(1);
  const yes = parseConditional(reader);
  const [yesError, shiftsInYes] = [reader.skipError(shifts), reader.shifts];
  let no: Node;
  if (reader.sees(':')) {
    reader.skip(1);
    no = parseConditional(reader);
  } else no = reader.fail([], 109);
  return { kind: '?:', end: test.end, test, yes, no, yesError, skipError: reader.skipError(shiftsInYes) };
}

function parseLogic(reader: Reader, kind: '||' | '&&'): Node {
  const parseSide = (): Node => (kind === '||' ? parseLogic(reader, '&&') : parseComparison(reader));
  let left = parseSide();
  while (reader.sees(kind)) {
    reader.skip(2);
    const { shifts } = reader;
    const right = parseSide();
    left = { kind, end: reader.at, left, right, skipError: reader.skipError(shifts) };
  }
  return left;
}

function parseComparison(reader: Reader): Node {
  const left = parseShift(reader);
  COMPARISON.lastIndex = reader.at;
  const match = reader.error ? null : COMPARISON.exec(reader.text);
  if (!match) return left;
  reader.skip(match[0].length);
  const right = parseShift(reader);
  const ignoreCase = match[2] === '' ? undefined : match[2] === '?';
  return { kind: 'compare', end: reader.at, operator: match[1] as Comparison, ignoreCase, left, right };
}

function binary(reader: Reader, operator: BinaryOperator, left: Node, right: Node): Node {
  return { kind: 'binary', end: reader.at, splits: left.splits ?? right.splits, operator, left, right };
}

function parseShift(reader: Reader): Node {
  let left = parseSum(reader, parseProduct(reader, false));
  while (reader.sees('<<') || reader.sees('>>')) {
    const operator = reader.char === '<' ? '<<' : '>>';
    reader.skip(2);
    reader.shifts++;
    left = binary(reader, operator, left, parseSum(reader, parseProduct(reader, false)));
  }
  return left;
}

/** Goes on from a first term that has been read. */
export function parseSum(reader: Reader, first: Node): Node {
  let sum = first;
  while (!reader.error) {
    const operator = reader.char;
    const isDouble = reader.sees('..');
    if (operator !== '+' && operator !== '-' && !(operator === '.' && (isDouble || reader.version < 2))) break;
    reader.skip(isDouble ? 2 : 1);
    sum = binary(reader, operator, sum, parseProduct(reader, operator === '.'));
  }
  return sum.splits ? { kind: 'dotted', end: sum.end, sum } : sum;
}

function parseProduct(reader: Reader, afterDot: boolean): Node {
  let product = parseOperand(reader, afterDot);
  while (!reader.error) {
    const operator = reader.char;
    if (operator !== '*' && operator !== '/' && operator !== '%') break;
    reader.skip(1);
    product = binary(reader, operator, product, parseOperand(reader, false));
  }
  return product;
}
