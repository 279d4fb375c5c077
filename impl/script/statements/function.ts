// `:function` and `:delfunction` (`:help user-functions`).
import type { Editor } from '../../editor/editor.ts';
import { attempt, report, reportText } from '../../editor/error-flow.ts';
import { warning } from '../../editor/messages.ts';
import { scriptName, scriptsOf } from '../../editor/scripts.ts';
import { errorText, fail, FAILED, unsupported, VimError } from '../../errors/errors.ts';
import { skipPattern } from '../../patterns/delimiter.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { checkLock, entryLock } from '../../values/locks.ts';
import { Funcref } from '../../values/value.ts';
import { funcrefNamed } from '../calls/dispatch.ts';
import { deleteFunction, findFunction, fullFunctionName, isRunning, listFunction } from '../calls/registry.ts';
import { currentFrame, FunctionCode, UserFunction } from '../calls/user-function.ts';
import { Body, Line } from '../lines/body.ts';
import type { Runner } from '../lines/runner.ts';
import { endsCommand, type CommandText, type Parsed, type StatementRow } from '../lines/statement.ts';
import { interpreterOf } from '../state.ts';
import { findValue } from '../variables/lookup.ts';
import { isBuiltinName, Name, scriptPrefixLength, skipName } from '../variables/name.ts';
import { resolvePlace, type Place } from '../variables/places.ts';
import { parseVariableTarget, startsName, type VariableTarget } from '../variables/targets.ts';
import { listFunctions, showFunction } from './function-listing.ts';
import { parseSignature, readFunctionBody } from './function-text.ts';

/** The full name of a function, or the Dictionary entry that is to hold it; or both. */
interface Home {
  readonly name: Bytes | undefined;
  readonly place?: Place & { kind: 'entry' };
}

function parseFunctionName({ text, at, version }: CommandText): VariableTarget | undefined {
  return startsName(text, at) || scriptPrefixLength(text, at) > 0 ? parseVariableTarget(text, at, version) : undefined;
}

/** `thenAlso` is the error that follows E718. */
function findHome(vim: Editor, target: VariableTarget | undefined, thenAlso?: Bytes): Home {
  if (!target) fail(129);
  const place = resolvePlace(vim, target);
  if (place.kind === 'variable') {
    const name = funcrefNamed(vim, place.name)?.name ?? fullFunctionName(vim, place.name.text) ?? fail(81);
    const bare = name.replace(/^g:/, '');
    if (bare === '' || /^<SNR>\d+_$/.test(bare)) fail(129);
    if (isBuiltinName(bare) && !funcrefNamed(vim, place.name)) fail(128, target.quoted);
    return bare.includes(':') ? fail(884, target.quoted) : { name: bare };
  }
  const value =
    place.kind === 'entry' ? place.entry?.value : place.kind === 'items' ? place.list.items[place.first] : 0;
  if (value !== undefined && !(value instanceof Funcref))
    throw new VimError(errorText(718), thenAlso ? [thenAlso] : []);
  return { name: value?.name, place: place.kind === 'entry' ? place : undefined };
}

function checkName(vim: Editor, name: Bytes, bang: boolean, headerLine: number): void {
  const lastLine = vim.context.line;
  vim.context.line = headerLine;
  if (/^(?:<SNR>\d+_)?\d/.test(name) && !findFunction(vim, name)) fail(475, name);
  if (findValue(vim, new Name(name), false) instanceof Funcref) fail(707, name);
  const old = findFunction(vim, name);
  const run = scriptsOf(vim)[vim.context.scriptId - 1]?.runs;
  // A script that is sourced again may define its functions again.
  const isTaken = old && !bang && (old.scriptId !== vim.context.scriptId || old.scriptRun === (run ?? 0));
  if (old && !isTaken) vim.context.line = lastLine;
  if (old && (isTaken || isRunning(vim, old))) {
    // The refused definition costs the old one its named arguments.
    old.code = new FunctionCode(
      { ...old.code.signature, parameters: [], defaults: [] },
      old.code.body,
      old.code.version,
    );
    fail(isTaken ? 122 : 127, name);
  }
  if (old || !name.includes('#') || name.startsWith('<')) return;
  const file = `/${name.slice(0, name.lastIndexOf('#')).replaceAll('#', '/')}.vim`;
  if (!scriptName(vim, vim.context.scriptId).endsWith(file) || currentFrame(vim)) fail(746, name);
}

function install(
  vim: Editor,
  { name, place }: Home,
  code: FunctionCode,
  bang: boolean,
  quoted: Bytes,
  headerLine: number,
): void {
  if (!place) checkName(vim, name!, bang, headerLine);
  else if (place.entry && !bang) fail(717);
  else checkLock(place.entry ? entryLock(place.entry) : place.dict.lock, quoted);
  vim.context.line = headerLine;
  const outer = code.signature.closure ? currentFrame(vim) : undefined;
  const definition = new UserFunction(vim, place ? String(++interpreterOf(vim).numberedCount) : name!, code, outer);
  definition.scriptRun = scriptsOf(vim)[vim.context.scriptId - 1]?.runs ?? 0;
  listFunction(vim, definition);
  place?.dict.set(place.key, new Funcref(definition.name));
}

/** The body may follow the header after a newline, as it does in an `:execute`. */
function readBody(vim: Editor, runner: Runner, rest: Bytes): Line[] {
  const inline = rest[0] === '\n' ? rest.slice(1).split('\n') : [];
  const nextLine = (raw: boolean): Line | undefined =>
    inline.length > 0 ? new Line(inline.shift()!, 0) : runner.takeLine(raw);
  // In a function, continued lines have been joined already and leave no gaps in the numbers.
  const { lines, after } = readFunctionBody(nextLine, runner.isInFunction ? Infinity : vim.context.line);
  vim.trace?.('command', 'endfunction');
  if (after[0] === '|' || inline.length > 0)
    runner.continueWith(after[0] === '|' ? [after.slice(1), ...inline].join('\n') : inline.join('\n'));
  else if (after !== '' && after[0] !== '"' && vim.options.verbose > 0)
    warning(vim, `W22: Text found after :endfunction: ${after}`);
  return lines;
}

function define(
  vim: Editor,
  runner: Runner,
  command: CommandText,
  target: VariableTarget | undefined,
  open: number,
  skipping: boolean,
): void {
  const { text, bang, version } = command;
  const home = skipping ? undefined : findHome(vim, target, errorText(124, text.slice(command.at)));
  if (text[open] !== '(' && !skipping) fail(124, text.slice(command.at));
  let isFaulty = false;
  const { signature, rest } = parseSignature(text, text.indexOf('(', open) + 1, {
    version,
    nextLine: () => runner.takeLine(false)?.text,
    onFault(fault) {
      isFaulty = true;
      reportText(vim, fault);
    },
  });
  const headerLine = vim.context.line;
  if (signature.closure && !currentFrame(vim) && !skipping) fail(932, home!.name ?? '');
  const hasTrailing = rest !== '' && rest[0] !== '"' && rest[0] !== '\n';
  if (hasTrailing && !skipping) report(vim, '488b', rest);
  let lines: Line[];
  try {
    lines = readBody(vim, runner, rest);
  } catch (thrown) {
    vim.context.line = headerLine;
    throw thrown;
  }
  if (!home || hasTrailing || isFaulty) return;
  const lastLine = vim.context.line;
  const code = new FunctionCode(
    { ...signature, dict: signature.dict || home.place !== undefined },
    new Body(lines),
    version,
  );
  const isInstalled = attempt(
    vim,
    false,
    () => (install(vim, home, code, bang, text.slice(command.at), headerLine), true),
  );
  vim.context.line = lastLine;
  if (!isInstalled) throw FAILED;
}

function show(vim: Editor, { text, at }: CommandText, target: VariableTarget | undefined): void {
  const { name, place } = findHome(vim, target);
  if (place && !place.entry) fail(716, place.key);
  const end = skipWhite(text, target!.end);
  if (!endsCommand(text, end)) fail('488b', text.slice(target!.end));
  showFunction(
    vim,
    findFunction(vim, name ?? '') ?? fail(123, name?.startsWith('<') ? name : text.slice(at, target!.end)),
  );
}

function parseFunction(command: CommandText): Parsed {
  const { text, at } = command;
  if (endsCommand(text, at)) return { action: { kind: 'other', run: (vim) => listFunctions(vim, undefined) }, end: at };
  if (text[at] === '/') {
    const end = skipPattern(text, at + 1, '/', true);
    return { action: { kind: 'other', run: (vim) => listFunctions(vim, text.slice(at + 1, end)) }, end: end + 1 };
  }
  const target = parseFunctionName(command);
  const end = skipWhite(text, target?.end ?? skipName(text, at, true));
  if (!text.includes('(', end)) return { action: { kind: 'other', run: (vim) => show(vim, command, target) }, end };
  return {
    action: {
      kind: 'other',
      run: (vim, runner) => define(vim, runner, command, target, end, false),
      skip: (vim, runner) => define(vim, runner, command, target, end, true),
    },
    end: text.length,
  };
}

function remove(vim: Editor, { text, at, bang }: CommandText, target: VariableTarget | undefined): void {
  const { name, place } = findHome(vim, target, errorText(718));
  if (name === undefined) fail(718);
  if (!endsCommand(text, skipWhite(text, target!.end))) fail('488b', text.slice(target!.end));
  const written = text.slice(at, target!.end);
  if (/^\d/.test(name) && !place) fail(475, written);
  const definition = findFunction(vim, name);
  if (!definition) return bang ? undefined : fail(117, written);
  if (isRunning(vim, definition)) fail(131, written);
  if (place) place.dict.delete(place.key);
  else deleteFunction(vim, definition);
}

/** A Vim9 function is read to its end, so that its lines are not taken for commands. */
function parseDef({ text, at }: CommandText): Parsed {
  const skip = (_: Editor, runner: Runner): void => {
    for (let depth = text.includes('(', at) ? 1 : 0; depth > 0;) {
      const line = runner.takeLine(true)?.text ?? fail(1057);
      depth += /^[\s:]*enddef\b/.test(line) ? -1 : Number(/^[\s:]*def!? +\S+\(/.test(line));
    }
  };
  return {
    action: { kind: 'other', skip, run: (vim, runner) => (skip(vim, runner), unsupported('Vim9 script')) },
    end: text.length,
  };
}

export const functionStatements: Readonly<Record<string, StatementRow>> = {
  function: { bang: true, parse: parseFunction },
  def: { bang: true, parse: parseDef },
  delfunction: {
    bang: true,
    argument: 'required',
    notInSandbox: true,
    parse(command) {
      const target = parseFunctionName(command);
      return {
        action: { kind: 'other', run: (vim) => remove(vim, command, target) },
        end: target?.end ?? command.text.length,
      };
    },
  },
  enddef: {
    argument: 'none',
    parse: ({ at }) => ({ action: { kind: 'other', run: () => fail(193, ':enddef') }, end: at }),
  },
  endfunction: {
    argument: 'none',
    parse: ({ at }) => ({ action: { kind: 'other', run: () => fail(193, ':endfunction') }, end: at }),
  },
};
