// What compiled code calls: the interpreter's own rules, for whatever its fast paths do not cover.
import type { Editor } from '../../editor/editor.ts';
import { fail, FAILED } from '../../errors/errors.ts';
import { isTruthy, toBoolean, toText } from '../../values/convert.ts';
import { Entry } from '../../values/dict.ts';
import { Dict, Funcref, List, type Value } from '../../values/value.ts';
import { builtinFailed, callFuncref, callNamed, failedArguments } from '../calls/dispatch.ts';
import { bindSelf } from '../calls/funcrefs.ts';
import { lambdaFailed } from '../calls/failed-lambda.ts';
import { runFunction } from '../calls/run-function.ts';
import { compare } from '../expressions/compare.ts';
import { addLiteralEntry, applyPostfix, callable, evaluate, evaluateTail, memberOf } from '../expressions/evaluate.ts';
import { applyBinary, applySigns, checkLeftOperand } from '../expressions/operators.ts';
import { checkIndexable, checkSubscript, itemOf, sliceOf } from '../expressions/subscripts.ts';
import type { BinaryOperator } from '../expressions/syntax.ts';
import { Walk } from '../lines/blocks.ts';
import { absentEntry } from '../state.ts';
import { assignName, assignPlace, assignTarget, assignTargets, type AssignOperator } from '../variables/assign.ts';
import { readVariable } from '../variables/lookup.ts';
import { applyStep, valueAt, type Place } from '../variables/places.ts';
import type { VariableTarget } from '../variables/targets.ts';
import { resume, stepAside } from './resume.ts';

function binary(vim: Editor, operator: BinaryOperator, left: Value, right: Value): Value {
  checkLeftOperand(operator, left);
  return applyBinary(vim, operator, left, right);
}

function indexed(vim: Editor, base: Value, index: Value): Value {
  checkIndexable(base);
  const value = itemOf(vim, base, index);
  return value instanceof Funcref && base instanceof Dict ? bindSelf(vim, value, base) : value;
}

function sliced(vim: Editor, base: Value, from: Value | undefined, to: Value | undefined): Value {
  checkIndexable(base);
  return sliceOf(vim, base, from && checkSubscript(from), to && checkSubscript(to));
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
    List, Dict, Funcref, Entry, Walk, FAILED, MISSING: absentEntry(''), fail, isTruthy, toBoolean, toText,
    builtinFailed, callFuncref, callNamed, failedArguments, lambdaFailed, runFunction, callable, compare, addLiteralEntry,
    applyPostfix, evaluate, evaluateTail, memberOf, applySigns, checkLeftOperand, checkIndexable, itemOf, binary,
    indexed, sliced, readVariable, assignName, assignTarget, assignTargets, stepInto, assignAt, resume, stepAside,
  };
}
