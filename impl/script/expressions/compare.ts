// `:help expr4`
import type { Editor } from '../../editor/editor.ts';
import { attempt, reportCaught } from '../../editor/error-flow.ts';
import { matchesText } from '../../editor/patterns.ts';
import { fail } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { compareIgnoringCase } from '../../text/case.ts';
import { toFloat, toNumber, toText } from '../../values/convert.ts';
import { valuesEqual } from '../../values/equal.ts';
import { Blob, Dict, Float, Funcref, Handle, isNumber, List, NULL, typeOf } from '../../values/value.ts';
import type { Value, VimNumber } from '../../values/value.ts';
import type { Comparison } from './syntax.ts';

/** For each kind of container, the errors for another type and for an operator that does not apply. */
const CONTAINERS = [
  [Blob, 977, 978],
  [List, 691, 692],
  [Dict, 735, 736],
] as const;

function order<T extends VimNumber | string>(operator: Comparison, a: T, b: T): boolean {
  if (operator === '==' || operator === 'is') return a === b;
  if (operator === '!=' || operator === 'isnot') return a !== b;
  if (operator === '<' || operator === '<=') return operator === '<' ? a < b : a <= b;
  return operator === '>' ? a > b : a >= b;
}

function equalsNull(value: Value): boolean {
  if (value instanceof List || value instanceof Dict || value instanceof Blob) return value.isNull;
  if (value instanceof Float) return value.value === 0;
  if (value instanceof Funcref) return value.name === '';
  if (value instanceof Handle) return value.describe() === 'no process' || value.describe() === 'channel fail';
  return value === 0;
}

function sameFunction(operator: Comparison, a: Value, b: Value, ignoreCase: boolean): boolean {
  const byIdentity = operator === 'is' || operator === 'isnot';
  const isPartial = (value: Value): boolean =>
    value instanceof Funcref && (value.binding ?? value.definition) !== undefined;
  return byIdentity && (isPartial(a) || isPartial(b)) ? a === b : valuesEqual(a, b, ignoreCase);
}

/** `undefined` where the operands are to be compared as Floats, Numbers or Strings. */
function compareObjects(operator: Comparison, a: Value, b: Value, ignoreCase: boolean): boolean | undefined {
  const byIdentity = operator === 'is' || operator === 'isnot';
  const byValue = operator === '==' || operator === '!=';
  const wanted = operator === '==' || operator === 'is';
  if (byValue && (a === NULL || b === NULL) && typeOf(a) !== typeOf(b))
    return equalsNull(a === NULL ? b : a) === wanted;
  for (const [kind, otherType, otherOperator] of CONTAINERS) {
    if (!(a instanceof kind || b instanceof kind)) continue;
    if (!(a instanceof kind && b instanceof kind)) fail(otherType);
    if (byIdentity) return (a === b || (a.isNull && b.isNull)) === wanted;
    return byValue ? valuesEqual(a, b, ignoreCase) === wanted : fail(otherOperator);
  }
  if (a instanceof Funcref || b instanceof Funcref) {
    return byIdentity || byValue ? sameFunction(operator, a, b, ignoreCase) === wanted : fail(694);
  }
  if (a instanceof Handle && typeOf(a) === typeOf(b) && byValue) return (a === b) === wanted;
  return undefined;
}

/** A pattern that is invalid is reported, and does not match. */
export function matchesReporting(vim: Editor, pattern: Bytes, text: Bytes, ignoreCase: boolean): boolean {
  try {
    return matchesText(vim, pattern, text, ignoreCase);
  } catch (thrown) {
    reportCaught(vim, thrown);
    return false;
  }
}

export function compare(vim: Editor, operator: Comparison, a: Value, b: Value, ignoreCase: boolean): boolean {
  if ((operator === 'is' || operator === 'isnot') && typeOf(a) !== typeOf(b)) return operator === 'isnot';
  if (typeof a === 'object' || typeof b === 'object') {
    const result = compareObjects(operator, a, b, ignoreCase);
    if (result !== undefined) return result;
  }
  if (operator === '=~' || operator === '!~') {
    return matchesReporting(vim, toText(b), toText(a), ignoreCase) === (operator === '=~');
  }
  if (a instanceof Float || b instanceof Float) return order(operator, toFloat(a), toFloat(b));
  if (isNumber(a) || isNumber(b)) return order(operator, attempt(vim, 0, toNumber, a), attempt(vim, 0, toNumber, b));
  return ignoreCase
    ? order(operator, compareIgnoringCase(toText(a), toText(b)), 0)
    : order(operator, toText(a), toText(b));
}
