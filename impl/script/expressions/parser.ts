// The operators of `:help expression-syntax`, from the loosest to the tightest.
import type { Bytes } from '../../text/bytes.ts';
import { parseOperand } from './operands.ts';
import { Reader } from './reader.ts';
import type { BinaryOperator, Comparison, Expression, Node } from './syntax.ts';

const COMPARISON = /(==|!=|>=|<=|=~|!~|>|<|isnot(?!\w)|is(?!\w))([#?]?)/y;

const NOTHING: Node = { kind: 'literal', end: 0, value: 0 };

const NO_DOTS: readonly number[] = [];

/** Thrown when an expression has been parsed anew, and must be evaluated again. */
export const REPARSED = Symbol('reparsed');

export function parseExpression(
  text: Bytes,
  start: number,
  version: number,
  parse: (reader: Reader) => Node = parseConditional,
): Expression {
  const expression: Expression = {
    root: NOTHING,
    text,
    start,
    end: start,
    broken: false,
    fault: undefined,
    hasShift: false,
    uses: 0,
    compiled: undefined,
  };
  read(expression, version, parse, NO_DOTS);
  return expression;
}

function read(
  expression: Expression,
  version: number,
  parse: (reader: Reader) => Node,
  memberDots: readonly number[],
): void {
  const reader = new Reader(expression.text, expression.start, version, memberDots, (dot) => {
    read(expression, version, parse, [...memberDots, dot]);
    throw REPARSED;
  });
  expression.root = parse(reader);
  expression.end = reader.at;
  expression.broken = reader.error !== undefined;
  expression.fault = reader.error;
  expression.hasShift = reader.shifts > 0;
}

export function parseConditional(reader: Reader): Node {
  const test = parseLogic(reader, '||');
  if (!reader.sees('?')) return test;
  const { shifts } = reader;
  if (reader.sees('??')) {
    reader.skipToOperand(2);
    const right = parseConditional(reader);
    return { kind: '??', end: reader.at, left: test, right, skipError: reader.skipError(shifts) };
  }
  reader.skipToOperand(1);
  const yes = parseConditional(reader);
  const [yesError, shiftsInYes] = [reader.skipError(shifts), reader.shifts];
  let no: Node;
  if (reader.sees(':')) {
    reader.skipToOperand(1);
    no = parseConditional(reader);
  } else no = reader.fail([], 109);
  return { kind: '?:', end: test.end, test, yes, no, yesError, skipError: reader.skipError(shiftsInYes) };
}

function parseLogic(reader: Reader, kind: '||' | '&&'): Node {
  let left = kind === '||' ? parseLogic(reader, '&&') : parseComparison(reader);
  while (reader.sees(kind)) {
    reader.skipToOperand(2);
    const { shifts } = reader;
    const right = kind === '||' ? parseLogic(reader, '&&') : parseComparison(reader);
    left = { kind, end: reader.at, left, right, skipError: reader.skipError(shifts) };
  }
  return left;
}

function parseComparison(reader: Reader): Node {
  const left = parseShift(reader);
  if (reader.at >= reader.text.length) return left;
  COMPARISON.lastIndex = reader.at;
  const match = reader.error || !'=!<>i'.includes(reader.char ?? ' ') ? null : COMPARISON.exec(reader.text);
  if (!match) return left;
  reader.skipToOperand(match[0].length);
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
    reader.skipToOperand(2);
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
    reader.skipToOperand(isDouble ? 2 : 1);
    sum = binary(reader, operator, sum, parseProduct(reader, operator === '.'));
  }
  return sum.splits ? { kind: 'dotted', end: sum.end, sum } : sum;
}

function parseProduct(reader: Reader, afterDot: boolean): Node {
  let product = parseOperand(reader, afterDot);
  while (!reader.error) {
    const operator = reader.char;
    if (operator !== '*' && operator !== '/' && operator !== '%') break;
    reader.skipToOperand(1);
    product = binary(reader, operator, product, parseOperand(reader, false));
  }
  return product;
}
