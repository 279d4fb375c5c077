// What compiled code calls: the interpreter's own rules, for whatever its fast paths do not cover.
import type { Editor } from '../../editor/editor.ts';
import { FAILED } from '../../errors/errors.ts';
import { isTruthy, toBoolean, toText } from '../../values/convert.ts';
import { Guard, looseEntry, type Entry } from '../../values/dict.ts';
import { Dict, Funcref, List, NONE, type Value } from '../../values/value.ts';
import { builtinFailed, callNamed, failedArguments, runFuncref, runVariable } from '../calls/dispatch.ts';
import { bindSelf } from '../calls/funcrefs.ts';
import { lambdaFailed } from '../calls/failed-lambda.ts';
import { runFunction } from '../calls/run-function.ts';
import type { FunctionRow } from '../function-table.ts';
import type { Frame } from '../calls/user-function.ts';
import { compare, matchesReporting } from '../expressions/compare.ts';
import {
  addLiteralEntry,
  applyPostfix,
  callable,
  evaluate,
  evaluateTail,
  interpolatedText,
  memberOf,
} from '../expressions/evaluate.ts';
import { applyBinary, applySigns, checkLeftOperand, concatenate } from '../expressions/operators.ts';
import { NO_KEY } from '../expressions/postfixes.ts';
import { checkIndexable, checkSubscript, itemOf, sliceOf } from '../expressions/subscripts.ts';
import type { BinaryOperator } from '../expressions/syntax.ts';
import { Walk } from '../lines/blocks.ts';
import {
  assignLoopTargets,
  assignName,
  assignPlace,
  assignTarget,
  assignTargets,
  extendList,
  type AssignOperator,
} from '../variables/assign.ts';
import { readVariable } from '../variables/lookup.ts';
import type { Name } from '../variables/name.ts';
import { applyStep, valueAt, type Place } from '../variables/places.ts';
import type { VariableTarget } from '../variables/targets.ts';
import { framelessRuntime } from './frameless-runtime.ts';
import { resume, stepAside } from './resume.ts';

const MISSING = looseEntry('', 0, Guard.Removed);

function binary(vim: Editor, operator: BinaryOperator, left: Value, right: Value): Value {
  checkLeftOperand(operator, left);
  return applyBinary(vim, operator, left, right);
}

function indexed(vim: Editor, base: Value, index: Value): Value {
  if (typeof index === 'number' && index >= 0) {
    if (typeof base === 'string') return index < base.length ? base[index] : '';
    if (base instanceof List && index < base.items.length) return base.items[index];
  }
  checkIndexable(base);
  const value = itemOf(vim, base, index);
  return value instanceof Funcref && base instanceof Dict ? bindSelf(vim, value, base) : value;
}

function sliced(vim: Editor, base: Value, from: Value | undefined, to: Value | undefined): Value {
  if (typeof base === 'string' && typeof from === 'number' && from >= 0) {
    if (to === undefined || to === -1) return base.slice(from);
    if (typeof to === 'number') return base.slice(from, to + 1);
  }
  checkIndexable(base);
  return sliceOf(vim, base, from && checkSubscript(from), to && checkSubscript(to));
}

/** A call with up to four arguments, which most are. It gives `undefined` if an exception is then on its way. */
function runBuiltin(
  vim: Editor,
  row: FunctionRow,
  count: number,
  a: Value,
  b: Value,
  c: Value,
  d: Value,
): Value | undefined {
  let result;
  try {
    if (count < 3) result = count === 1 ? row.run(vim, a) : count === 2 ? row.run(vim, a, b) : row.run(vim);
    else result = count === 3 ? row.run(vim, a, b, c) : row.run(vim, a, b, c, d);
  } catch (thrown) {
    result = builtinFailed(vim, row, thrown);
  }
  if (vim.flow.aborting) return undefined;
  return typeof result === 'boolean' ? Number(result) : (result ?? 0);
}

function isUnused(frame: Frame, slot: number): boolean {
  return frame.slots[slot] === undefined && frame.locals === undefined && frame.definition.outer === undefined;
}

/** For a valid name. Gives the entry that is then in its slot. */
function setLocal(vim: Editor, frame: Frame, slot: number, name: Name, value: Value): Entry {
  const { slots } = frame;
  if (isUnused(frame, slot) && (typeof value !== 'object' || value.constructor !== Funcref))
    return (slots[slot] = looseEntry(name.key, value, 0));
  assignName(vim, name, '', value);
  return slots[slot] ?? MISSING;
}

/** Step number `step` of a target, whose subscript has been evaluated. */
function placeAt(vim: Editor, container: Value, target: VariableTarget, step: number, subscript: Value): Place {
  const written = target.steps[step];
  const index = { kind: 'literal', end: 0, value: subscript } as const;
  return applyStep(vim, container, written.kind === 'key' ? written : { kind: 'index', index }, target, undefined);
}

function stepInto(vim: Editor, container: Value, target: VariableTarget, step: number, subscript: Value): Value {
  const found = container instanceof Dict && typeof subscript === 'string' ? container.get(subscript) : undefined;
  return found ?? valueAt(placeAt(vim, container, target, step, subscript));
}

function assignAt(
  vim: Editor,
  container: Value,
  target: VariableTarget,
  subscript: Value,
  operator: AssignOperator,
  value: Value,
): void {
  assignPlace(vim, placeAt(vim, container, target, target.steps.length - 1, subscript), operator, value, target);
}

/** A function, since the modules that it draws on import this one. */
export function runtime(): Readonly<Record<string, unknown>> {
  // prettier-ignore
  return {
    List, Dict, Funcref, Walk, FAILED, NO_KEY, MISSING, NONE, isTruthy, toBoolean, toText, runBuiltin, runFuncref, runVariable,
    callNamed,
    failedArguments, lambdaFailed, runFunction, callable, compare, matchesReporting, addLiteralEntry, applyPostfix,
    evaluate, evaluateTail, memberOf, applySigns, checkLeftOperand, checkIndexable, itemOf, binary, concatenate,
    interpolatedText, indexed, sliced, readVariable, isUnused, setLocal, assignLoopTargets,
    extendList, assignName, assignTarget, assignTargets,
    stepInto, assignAt, resume, stepAside, ...framelessRuntime(),
  };
}
