// From a name or a Funcref to the function, built in or not, and the checks on its arguments.
import type { Editor } from '../../editor/editor.ts';
import { reportCaught } from '../../editor/error-flow.ts';
import { errorText, fail, FAILED, unsupported, Unsupported, VimError } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { Funcref, type Dict, type Value } from '../../values/value.ts';
import { MAX_ARGUMENTS } from '../expressions/postfixes.ts';
import type { Arguments } from '../expressions/syntax.ts';
import type { FunctionRow } from '../function-table.ts';
import { interpreterOf } from '../state.ts';
import { tablesOf } from '../tables.ts';
import { findValue } from '../variables/lookup.ts';
import { isBuiltinName, Name, scriptPrefixLength } from '../variables/name.ts';
import { isVimFunction } from '../vim-names.ts';
import { fullFunctionName, loadFunction } from './registry.ts';
import { runFunction } from './run-function.ts';
import { Frame, type UserFunction } from './user-function.ts';

/** What a built-in function gives when it has thrown. */
export function builtinFailed(vim: Editor, row: FunctionRow, thrown: unknown): Value {
  reportCaught(vim, thrown);
  interpreterOf(vim).failedNode = undefined;
  return row.onError?.() ?? 0;
}

function failed(): never {
  throw FAILED;
}

export function runRow(vim: Editor, row: FunctionRow, args: readonly Value[]): Value | boolean | void {
  if (args.length === 1) return row.run(vim, args[0]);
  return args.length === 2 ? row.run(vim, args[0], args[1]) : row.run(vim, ...args);
}

function callBuiltin(vim: Editor, name: Bytes, row: FunctionRow, args: Value[], base: Value | undefined): Value {
  const count = args.length + (base === undefined ? 0 : 1);
  if (base !== undefined && row.base === 0) fail(276, name);
  if (count < row.args[0]) fail(119, name);
  if (count > row.args[1]) fail(118, name);
  if (base !== undefined) {
    if (args.length < (row.base ?? 1) - 1) fail(119, name);
    args.splice((row.base ?? 1) - 1, 0, base);
  }
  vim.trace?.('function', name);
  let result: Value | boolean | void;
  try {
    result = runRow(vim, row, args);
  } catch (thrown) {
    result = builtinFailed(vim, row, thrown);
  }
  if (vim.flow.aborting) throw FAILED;
  return typeof result === 'boolean' ? Number(result) : (result ?? 0);
}

function unknownFunction(vim: Editor, name: Bytes, shown = name): never {
  return fail(findValue(vim, new Name(name), false) === undefined ? 117 : 1085, shown);
}

function builtinRow(vim: Editor, name: Bytes): FunctionRow {
  return (
    tablesOf(vim).functions.get(name) ?? (isVimFunction(name) ? unsupported(`${name}()`) : unknownFunction(vim, name))
  );
}

function userFunction(vim: Editor, name: Bytes, shown: Bytes): UserFunction {
  return loadFunction(vim, fullFunctionName(vim, name) ?? fail(120, name)) ?? unknownFunction(vim, name, shown);
}

/** The Funcref in a variable of that name, which goes before any function. */
export function funcrefNamed(vim: Editor, name: Name): Funcref | undefined {
  const { context } = vim;
  // Only the argument of a lambda can hold a Funcref under a name in lower case.
  if (name.isBuiltin && !(context instanceof Frame && (context.code.isLambda || context.definition.outer)))
    return undefined;
  const value = findValue(vim, name, false);
  return value instanceof Funcref ? value : undefined;
}

/** Calls a Funcref that was found by the name of its variable. The result is as that of `runFuncref`. */
export function runVariable(
  vim: Editor,
  funcref: Funcref,
  args: Value[],
  base: Value | undefined,
  ofCommand: boolean,
): Value | undefined {
  const { name } = funcref;
  if (name === '' && !funcref.binding && !ofCommand) return undefined;
  const isKnown = funcref.definition ?? funcref.builtin ?? (funcref.found && !funcref.found.unlisted);
  if (!isKnown && name !== '' && !isBuiltinName(name) && !loadFunction(vim, fullFunctionName(vim, name) ?? ''))
    fail(ofCommand ? 117 : 1085, name);
  return runFuncref(vim, funcref, args, undefined, base, ofCommand);
}

/** `args` is the callee's to keep. `ofCommand` says that `:call` named the function. */
export function callNamed(vim: Editor, name: Name, args: Value[], base: Value | undefined, ofCommand: boolean): Value {
  const funcref = funcrefNamed(vim, name);
  if (funcref) return runVariable(vim, funcref, args, base, ofCommand) ?? failed();
  if (name.isBuiltin) return callBuiltin(vim, name.text, (name.row ??= builtinRow(vim, name.text)), args, base);
  if (!name.definition || name.definition.unlisted || name.scriptId !== vim.context.scriptId) {
    const shown = ofCommand ? (fullFunctionName(vim, name.text) ?? fail(81)) : name.text;
    name.definition = userFunction(vim, name.text, shown);
    name.scriptId = vim.context.scriptId;
  }
  if (base !== undefined) args.unshift(base);
  return runFunction(vim, name.definition, args, undefined, ofCommand) ?? failed();
}

function lookUp(vim: Editor, funcref: Funcref): UserFunction {
  const { name } = funcref;
  const found = loadFunction(vim, fullFunctionName(vim, name) ?? fail(120, name)) ?? fail(117, name);
  funcref.found = found;
  funcref.foundIn = scriptPrefixLength(name) === 0 || name.startsWith('<SNR>') ? 0 : vim.context.scriptId;
  return found;
}

/** What a Funcref leads to in a script, if that takes no looking up. */
export function knownDefinition({ definition, found, foundIn }: Funcref, scriptId: number): UserFunction | undefined {
  const known = definition ?? (found && !found.unlisted && (foundIn === 0 || foundIn === scriptId) ? found : undefined);
  return known as UserFunction | undefined;
}

export function callFuncref(
  vim: Editor,
  funcref: Funcref,
  args: Value[],
  self: Dict | undefined,
  base: Value | undefined,
  ofCommand: boolean,
): Value {
  return runFuncref(vim, funcref, args, self, base, ofCommand) ?? failed();
}

/** Gives `undefined` where the call fails and all has been reported. */
export function runFuncref(
  vim: Editor,
  funcref: Funcref,
  args: Value[],
  self: Dict | undefined,
  base: Value | undefined,
  ofCommand: boolean,
): Value | undefined {
  const { name, binding } = funcref;
  const definition = knownDefinition(funcref, vim.context.scriptId);
  if (binding) {
    if (binding.self && (!self || !binding.automatic)) self = binding.self;
    if (binding.args.length > 0) args = binding.args.concat(args);
    if (args.length > MAX_ARGUMENTS) fail(118, name);
  }
  if (!definition) {
    if (name === '') fail(117, '');
    if (funcref.builtin ?? isBuiltinName(name))
      return callBuiltin(vim, name, (funcref.builtin ??= builtinRow(vim, name)) as FunctionRow, args, base);
  }
  if (base !== undefined) args.unshift(base);
  return runFunction(vim, definition ?? lookUp(vim, funcref), args, self, ofCommand);
}

/** Adds E116 to the failure of an argument, unless an exception is on its way. `count` arguments were evaluated. */
export function failedArguments(
  vim: Editor,
  thrown: unknown,
  args: Arguments,
  callee: Name | Funcref,
  count: number,
): unknown {
  if (!(thrown instanceof VimError) || thrown instanceof Unsupported) return thrown;
  if (thrown.message === '' && !thrown.followUps && vim.flow.aborting) return thrown;
  const target = callee instanceof Name ? (funcrefNamed(vim, callee) ?? callee) : callee;
  const shown =
    target instanceof Funcref
      ? target.name
      : (args.quoted ?? (args.ofCommand ? fullFunctionName(vim, target.text) : undefined) ?? target.text);
  const followUp = errorText(count === MAX_ARGUMENTS ? 740 : 116, shown);
  return new VimError(thrown.message, [...(thrown.followUps ?? []), followUp]);
}
