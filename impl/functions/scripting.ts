// The functions through which a script reaches the interpreter itself.
import { redirections } from '../commands/redirection.ts';
import { autocommandExists } from '../editor/autocommands.ts';
import type { Editor } from '../editor/editor.ts';
import { attempt, report, reportCaught } from '../editor/error-flow.ts';
import { findOption, optionWorks } from '../editor/options/access.ts';
import { matchesText } from '../editor/patterns.ts';
import { scriptsOf } from '../editor/scripts.ts';
import { fail, FAILED } from '../errors/errors.ts';
import { callFuncref, funcrefNamed } from '../script/calls/dispatch.ts';
import { definitionOf } from '../script/calls/funcrefs.ts';
import { findFunction, fullFunctionName, userFunctions } from '../script/calls/registry.ts';
import { environmentValue, evaluateExpression } from '../script/expressions/evaluate.ts';
import { parseOperand } from '../script/expressions/operands.ts';
import { concatenate } from '../script/expressions/operators.ts';
import { parseExpression } from '../script/expressions/parser.ts';
import { MAX_ARGUMENTS } from '../script/expressions/postfixes.ts';
import type { FunctionTable } from '../script/function-table.ts';
import { readCommandName } from '../script/lines/command-name.ts';
import { modifierNamed, skipColons } from '../script/lines/modifiers.ts';
import { skipRange } from '../script/lines/ranges.ts';
import { executeFrom, executeText, parsedExpression, tablesOf } from '../script/services.ts';
import { statementRows } from '../script/statements/index.ts';
import { userCommandsNamed } from '../script/user-commands/table.ts';
import { findEntry } from '../script/variables/lookup.ts';
import { isBuiltinName, Name, scriptPrefixLength } from '../script/variables/name.ts';
import { resolvePlace } from '../script/variables/places.ts';
import { parseVariableTarget, startsName } from '../script/variables/targets.ts';
import { isWhite, skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { toIndex, toText } from '../values/convert.ts';
import { Guard } from '../values/dict.ts';
import { containerLock, entryLock } from '../values/locks.ts';
import { Dict, FALSE, Funcref, Handle, List, Lock, type Value } from '../values/value.ts';

function endOfText(text: Bytes, end: number): number {
  while (end > 0 && isWhite(text.charCodeAt(end - 1))) end--;
  return end;
}

function evaluateString(vim: Editor, source: Value): Value {
  const expression = parsedExpression(vim, toText(source));
  const { text, start, end } = expression;
  let value: Value;
  try {
    value = evaluateExpression(vim, expression);
  } catch (thrown) {
    const wasAborting = vim.flow.aborting;
    reportCaught(vim, thrown);
    return wasAborting ? 0 : fail(15, text.slice(start));
  }
  // White space counts as left over, except after a name or a call, where Vim has looked past it.
  const last = expression.root.kind === 'variable' || expression.root.kind === 'call' ? end : endOfText(text, end);
  if (last < text.length) report(vim, '488b', text.slice(last));
  return value;
}

function execute(vim: Editor, commands: Value, how: Value = 'silent'): Value {
  if (commands instanceof Handle) fail(908, commands.kind);
  const source = commands instanceof List ? commands.items.slice() : toText(commands);
  const manner = toText(how);
  const { messages, flow } = vim;
  const { capture, silent, column, unredirected } = messages;
  const { silenced, unredirected: errorsUnredirected } = flow;
  let captured = '';
  let next = 0;
  // Named first: V8 takes a function that is assigned straight to a property for long-lived, with all that it holds.
  const collect = (text: Bytes): void => void (captured = concatenate(vim, captured, text));
  messages.capture = collect;
  messages.unredirected = false;
  redirections(vim).captures++;
  if (manner.startsWith('silent')) messages.silent++;
  if (manner === 'silent!') [flow.silenced, flow.unredirected] = [1, true];
  if (manner !== '') messages.column = 0;
  try {
    if (typeof source === 'string') executeText(vim, source);
    else executeFrom(vim, () => (next < source.length ? attempt(vim, undefined, toText, source[next++]) : undefined));
  } finally {
    redirections(vim).captures--;
    Object.assign(messages, { capture, silent, unredirected, column: manner === '' ? 0 : column });
    Object.assign(flow, { silenced, unredirected: errorsUnredirected });
  }
  return captured;
}

/** Runs `work` with its errors dropped. */
function quietly<T>(vim: Editor, fallback: T, work: () => T): T {
  vim.flow.muted++;
  try {
    return attempt(vim, fallback, work);
  } finally {
    vim.flow.muted--;
  }
}

function isFunction(vim: Editor, name: Bytes): boolean {
  const bare = name.replace(/^g:/, '');
  return isBuiltinName(bare)
    ? tablesOf(vim).functions.has(bare)
    : findFunction(vim, fullFunctionName(vim, name) ?? '') !== undefined;
}

/** The name of the function that a text such as `s:Name` or `dict.key` leads to, and where the text ends. */
function namedFunction(vim: Editor, text: Bytes, followsVariable: boolean): { name: Bytes; end: number } | undefined {
  const target = startsName(text, 0) || scriptPrefixLength(text) > 0 ? parseVariableTarget(text, 0, 1) : undefined;
  if (!target) return undefined;
  const place = resolvePlace(vim, target);
  if (place.kind === 'variable')
    return { name: (followsVariable && funcrefNamed(vim, place.name)?.name) || place.name.text, end: target.end };
  const value =
    place.kind === 'entry' ? place.entry?.value : place.kind === 'items' ? place.list.items[place.first] : 0;
  return value instanceof Funcref ? { name: value.name, end: target.end } : undefined;
}

const NO_FUNCTION_NAME = /^(?:$|[^\w{<\x80]|\d|(?:[sg]:|<SID>|<lambda>)$)/;
const PLAIN_VARIABLE = /^(?:[gbwtsla]:)?[A-Za-z_]\w*$/;

function functionExists(vim: Editor, text: Bytes): boolean {
  if (tablesOf(vim).functions.has(text)) return isFunction(vim, funcrefNamed(vim, new Name(text))?.name || text);
  const found = text.startsWith('<lambda>') ? { name: text, end: text.length } : namedFunction(vim, text, true);
  return found !== undefined && /^[ \t]*(?:\(|$)/.test(text.slice(found.end)) && isFunction(vim, found.name);
}

function variableExists(vim: Editor, text: Bytes): boolean {
  if (PLAIN_VARIABLE.test(text)) return findEntry(vim, new Name(text, vim.context.version)) !== undefined;
  if (!startsName(text, 0)) return false;
  const expression = parseExpression(text, 0, vim.context.version, (reader) => parseOperand(reader, false));
  const { root } = expression;
  if (
    expression.end < text.length ||
    (root.kind === 'call' && !(root.name instanceof Name && funcrefNamed(vim, root.name)))
  )
    return false;
  if (root.kind === 'variable' && root.name.key !== '') return findEntry(vim, root.name) !== undefined;
  return evaluateExpression(vim, expression) !== undefined;
}

/** 2 for a whole name, 1 for an abbreviation, and 3 for an ambiguous one. */
function commandExists(vim: Editor, text: Bytes): number {
  const modifier = modifierNamed(text);
  if (modifier) return modifier === text ? 2 : 1;
  const start = /^[23]match$/.test(text) ? 1 : 0;
  const { name, end } = readCommandName(text, start);
  if (text.slice(skipWhite(text, end)) !== '') return 0;
  const word = text.slice(start, end);
  if (name) return !tablesOf(vim).commands.has(name) && !statementRows().has(name) ? 0 : name === word ? 2 : 1;
  const found = /^[A-Z]/.test(word) ? userCommandsNamed(vim, word).filter((each) => each.name.startsWith(word)) : [];
  return found.length > 1 ? 3 : found.length === 0 ? 0 : found[0].name === word ? 2 : 1;
}

function exists(vim: Editor, subject: Value): number | boolean {
  const text = attempt(vim, '', toText, subject);
  const rest = text.slice(1);
  const option = text[0] === '&' || text[0] === '+' ? rest.replace(/^[gl]:/, '').trimEnd() : '';
  switch (text[0]) {
    case '$':
      return vim.environment.has(rest) || environmentValue(vim, rest) !== '';
    case '&':
      return findOption(option) !== undefined;
    case '+':
      return optionWorks(option);
    case '*':
      if (NO_FUNCTION_NAME.test(rest)) fail(129);
      return quietly(vim, false, () => functionExists(vim, rest));
    case '?':
      return tablesOf(vim).functions.has(rest);
    case ':':
      return commandExists(vim, rest);
    case '#':
      return autocommandExists(vim, rest);
    default:
      return quietly(vim, false, () => variableExists(vim, text));
  }
}

function funcrefOf(vim: Editor, subject: Value, pinned: boolean): Funcref {
  const text = subject instanceof Funcref ? subject.name : attempt(vim, '', toText, subject);
  if (subject instanceof Funcref && text !== '') return subject;
  const mayBeLoadedLater = text.includes('#') && !pinned;
  const found =
    text.startsWith('<lambda>') || mayBeLoadedLater
      ? { name: text, end: text.length }
      : quietly(vim, undefined, () => namedFunction(vim, text, false));
  if (!found && text !== '' && !startsName(text, 0)) report(vim, 129);
  if (text === '') report(vim, 129);
  if (found?.end !== text.length || /^\d/.test(text))
    fail(475, subject instanceof Funcref ? text : attempt(vim, '', toText, subject));
  const name = fullFunctionName(vim, found.name) ?? fail(81);
  if (!mayBeLoadedLater && !(pinned ? findFunction(vim, name) : isFunction(vim, name))) fail(700, text);
  return new Funcref(name, name.startsWith('<lambda>') ? findFunction(vim, name) : undefined);
}

/** `function()`, and with `pinned` `funcref()`, which keeps to the definition as it is now. */
function makeFuncref(vim: Editor, pinned: boolean, subject: Value, second?: Value, third?: Value): Funcref {
  const base = funcrefOf(vim, subject, pinned);
  const definition = pinned ? (definitionOf(vim, base) ?? fail(700, base.name)) : base.definition;
  const [list, dict] = third === undefined && second instanceof Dict ? [undefined, second] : [second, third];
  if (dict !== undefined && !(dict instanceof Dict)) fail(1206, 3);
  if (list !== undefined && !(list instanceof List)) fail(923);
  if (list && list.items.length > MAX_ARGUMENTS) fail(118, base.name);
  const self = dict?.isNull ? undefined : dict;
  const { binding } = base;
  if (!self && !list?.items.length && !binding && !pinned) return base;
  const args = [...(binding?.args ?? []), ...(list?.items ?? [])];
  const name = pinned ? definition!.name : base.name;
  return new Funcref(name, definition, {
    args,
    self: self ?? binding?.self,
    automatic: !self && (binding?.automatic ?? false),
  });
}

function call(vim: Editor, callee: Value, args: Value, self?: Value): Value {
  if (!(args instanceof List)) fail(1211, 2);
  const funcref = callee instanceof Funcref ? callee : new Funcref(attempt(vim, '', toText, callee));
  if (args.isNull || funcref.name === '') return 0;
  if (self !== undefined && !(self instanceof Dict)) fail(1206, 3);
  if (args.items.length + (funcref.binding?.args.length ?? 0) > MAX_ARGUMENTS) fail(699);
  try {
    return callFuncref(vim, funcref, args.items.slice(), self, undefined, false);
  } catch (thrown) {
    // A function that has reported its own failure, as for a default value, leaves its -1.
    if (thrown === FAILED && !vim.flow.aborting) return -1;
    throw thrown;
  }
}

function isLocked(vim: Editor, subject: Value): number | boolean {
  const text = attempt(vim, '', toText, subject);
  const target = startsName(text, 0) ? parseVariableTarget(text, 0, vim.context.version) : undefined;
  if (text === '') return -1;
  if (!target) fail(475, text);
  const place = resolvePlace(vim, target);
  if (target.end < text.length) fail('488b', text.slice(target.end));
  if (place.kind === 'bytes') return containerLock(place.blob) === Lock.Locked;
  if (place.kind === 'items') {
    if (place.isSlice) fail(786);
    return (
      place.list.itemLocks?.[place.first] === Lock.Locked ||
      containerLock(place.list.items[place.first]) === Lock.Locked
    );
  }
  const entry = place.kind === 'entry' ? (place.entry ?? fail(716, place.key)) : findEntry(vim, place.name, true);
  if (!entry) return place.kind === 'variable' && place.name.key === '' ? 0 : -1;
  const isNameLocked = place.kind === 'variable' && (entry.guards & Guard.LockedName) !== 0;
  return isNameLocked || entryLock(entry) === Lock.Locked || containerLock(entry.value) === Lock.Locked;
}

function fullCommand(vim: Editor, subject: Value): Bytes {
  const text = toText(subject);
  const start = skipRange(text, skipColons(text, 0));
  const { name, end } = readCommandName(text, start);
  const found = name || !/[A-Z]/.test(text[start] ?? '') ? [] : userCommandsNamed(vim, text.slice(start, end));
  return name ?? (found.length === 1 ? found[0].name : '');
}

function scriptInfo(vim: Editor, options?: Value): List {
  if (options !== undefined && !(options instanceof Dict)) fail(1206, 1);
  const [id, pattern] = [options?.get('sid'), options?.get('name')];
  if (id !== undefined && toIndex(id) <= 0) fail('475c', 'sid', toText(id));
  const chosen = scriptsOf(vim).filter((script) =>
    id !== undefined
      ? script.id === toIndex(id)
      : pattern === undefined || matchesText(vim, toText(pattern), script.path, false),
  );
  return new List(
    chosen.map((script) => {
      const info = Dict.of({ name: script.path, sid: script.id, sourced: 0, version: script.version, autoload: FALSE });
      if (id === undefined) return info;
      const variables = new Dict();
      for (const { key, value } of script.variables.entries()) variables.set(key, value);
      info.set('variables', variables);
      info.set(
        'functions',
        new List(userFunctions(vim).flatMap((each) => (each.scriptId === script.id ? [each.name] : []))),
      );
      return info;
    }),
  );
}

export const scriptingFunctions: FunctionTable = {
  eval: { args: [1, 1], run: evaluateString },
  execute: { args: [1, 2], onError: () => '', run: execute },
  exists: { args: [1, 1], run: exists },
  exists_compiled: { args: [1, 1], run: () => fail(1233) },
  function: { args: [1, 3], run: (vim, ...args) => makeFuncref(vim, false, args[0], args[1], args[2]) },
  funcref: { args: [1, 3], run: (vim, ...args) => makeFuncref(vim, true, args[0], args[1], args[2]) },
  call: { args: [2, 3], run: call },
  islocked: { args: [1, 1], onError: () => -1, run: isLocked },
  fullcommand: { args: [1, 2], onError: () => '', run: fullCommand },
  getscriptinfo: { args: [0, 1], base: 0, onError: () => new List(), run: scriptInfo },
  interrupt: { args: [0, 0], base: 0, run: ({ flow }) => void (flow.interrupted = flow.aborting = true) },
};
