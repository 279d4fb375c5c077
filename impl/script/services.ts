// What the features use of the interpreter.
import type { Editor } from '../editor/editor.ts';
import { reportCaught } from '../editor/error-flow.ts';
import { SourceContext } from '../editor/source-context.ts';
import { errorText, VimError } from '../errors/errors.ts';
import { skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { toText } from '../values/convert.ts';
import { Guard } from '../values/dict.ts';
import { Funcref, type Value } from '../values/value.ts';
import { Callback } from './calls/callbacks.ts';
import { currentFrame } from './calls/user-function.ts';
import { evaluateRepeated } from './compiler/units.ts';
import { parseExpression } from './expressions/parser.ts';
import type { Expression } from './expressions/syntax.ts';
import { endsCommand } from './lines/statement.ts';
import { interpreterOf, prepareForBrackets } from './state.ts';
import { findValue } from './variables/lookup.ts';
import { Name } from './variables/name.ts';

export { Callback, callValue } from './calls/callbacks.ts';
export { userFunctions } from './calls/registry.ts';
export { executeFrom, executeLines, executeText, plainCommand, type PlainCommand } from './lines/execute.ts';
export { readAddress } from './lines/ranges.ts';
export { sourceFile, sourceRuntime } from './sourcing.ts';
export { deferCall } from './statements/call.ts';
export { tablesOf } from './tables.ts';

/** It may end before the text does. */
export function parsedExpression(vim: Editor, text: Bytes): Expression {
  const { expressions } = interpreterOf(vim);
  const { version } = vim.context;
  prepareForBrackets(vim, text);
  if (version > 1) return parseExpression(text, skipWhite(text), version);
  return expressions.find(text) ?? expressions.offer(text, parseExpression(text, skipWhite(text), 1));
}

/** `undefined` after a failure, which has been reported. */
export function evaluateReporting(vim: Editor, expression: Expression): Value | undefined {
  const { flow } = vim;
  const { errorCount } = flow;
  try {
    return evaluateRepeated(vim, expression);
  } catch (thrown) {
    reportCaught(vim, thrown);
    interpreterOf(vim).failedNode = undefined;
    const isUnexplained = flow.errorCount === errorCount && !flow.aborting;
    if (isUnexplained) reportCaught(vim, new VimError(errorText(15, expression.text.slice(expression.start))));
    return undefined;
  }
}

function leftOver(vim: Editor, code: 15 | '488b', text: Bytes): undefined {
  reportCaught(vim, new VimError(errorText(code, text)));
  return undefined;
}

/** `undefined` after a failure, which has been reported. */
export function evaluateText(vim: Editor, text: Bytes): Value | undefined {
  const expression = parsedExpression(vim, text);
  const value = evaluateReporting(vim, expression);
  return value === undefined || endsCommand(text, expression.end)
    ? value
    : leftOver(vim, '488b', text.slice(expression.end));
}

export type ItemCall = (key: Value, value: Value) => Value | undefined;

/** For `map()` and its kin: `work` gets a function that runs the callback with `v:key` and `v:val` set. */
export function itemCallback<T>(vim: Editor, callback: Value, work: (call: ItemCall) => T): T {
  const { itemKey, itemValue } = interpreterOf(vim);
  const { guards, value: outerKey } = itemKey;
  const outerValue = itemValue.value;
  const repeated = callback instanceof Funcref ? new Callback(vim, callback, undefined) : undefined;
  let expression: Expression | undefined;
  itemKey.guards = itemValue.guards = Guard.ReadOnly | Guard.Permanent;
  try {
    return work((key, value) => {
      itemKey.value = key;
      itemValue.value = value;
      if (repeated) return repeated.call(key, value);
      const result = evaluateReporting(vim, (expression ??= parsedExpression(vim, toText(callback))));
      const { text, end } = expression;
      return result === undefined || end === text.length
        ? result
        : leftOver(vim, 15, text.slice(text.slice(0, end).trimEnd().length));
    });
  } finally {
    itemKey.guards = itemValue.guards = guards;
    itemKey.value = outerKey;
    itemValue.value = outerValue;
  }
}

/** Runs `work` outside any function, under a name that errors show, with `s:` meaning the given script. */
export function withContext<T>(vim: Editor, name: Bytes, scriptId: number, work: () => T): T {
  const outer = vim.context;
  vim.context = new SourceContext(outer, 'other', name, scriptId);
  try {
    return work();
  } finally {
    vim.context = outer;
  }
}

export function lookupVariable(vim: Editor, name: Bytes): Value | undefined {
  return findValue(vim, new Name(name, vim.context.version), false);
}

export function isInFunction(vim: Editor): boolean {
  return currentFrame(vim) !== undefined;
}
