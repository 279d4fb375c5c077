// `:call` and `:defer`
import type { Editor } from '../../editor/editor.ts';
import { errorText, fail, VimError } from '../../errors/errors.ts';
import { Dict, Funcref, type Value } from '../../values/value.ts';
import { funcrefNamed } from '../calls/dispatch.ts';
import { fullFunctionName } from '../calls/registry.ts';
import { currentFrame } from '../calls/user-function.ts';
import { callable, evaluate, memberOf, resolveName } from '../expressions/evaluate.ts';
import { parseName } from '../expressions/operands.ts';
import { parseExpression } from '../expressions/parser.ts';
import { parseArguments, parsePostfixes } from '../expressions/postfixes.ts';
import type { Reader } from '../expressions/reader.ts';
import { itemOf } from '../expressions/subscripts.ts';
import type { Expression, Node } from '../expressions/syntax.ts';
import { resolveRange } from '../lines/dispatch.ts';
import type { Runner } from '../lines/runner.ts';
import { endsCommand, type CommandText, type Statement, type StatementRow } from '../lines/statement.ts';
import { tablesOf } from '../tables.ts';
import { isBuiltinName, Name, scriptPrefixLength } from '../variables/name.ts';
import { startsName } from '../variables/targets.ts';
import { isVimFunction } from '../vim-names.ts';
import { skipWhite } from '../../text/ascii.ts';

function hasCommandCall(node: Node): boolean {
  return ('args' in node && node.args?.ofCommand === true) || ('base' in node && hasCommandCall(node.base));
}

function parseCall(reader: Reader): Node {
  const { text, at: start } = reader;
  const name = startsName(text, start) || scriptPrefixLength(text, start) > 0 ? parseName(reader) : undefined;
  if (!name) return text[start] === '[' ? reader.fail([], 121, '') : reader.fail([], 129);
  let node: Node =
    name instanceof Name ? { kind: 'variable', end: reader.at, name } : { kind: 'curly', end: reader.at, name };
  const isDirect = text[skipWhite(text, reader.at)] === '(';
  if (isDirect) {
    reader.skip();
    const args = parseArguments(reader, undefined, true, text.slice(start));
    node = { kind: 'call', end: reader.at, name, args };
  }
  const first = node;
  node = parsePostfixes(reader, node, start, !isDirect);
  if (isDirect) first.end = node.end;
  if (!reader.error && !hasCommandCall(node))
    return reader.fail(node.kind === 'variable' ? [] : [node], 107, text.slice(start));
  if (!reader.error) reader.skip();
  return node.splits ? { kind: 'dotted', end: node.end, sum: node } : node;
}

/** Calls the function for each line, unless it takes the range itself (`:help function-range-example`). */
function callOverRange(
  vim: Editor,
  runner: Runner,
  statement: Statement,
  command: CommandText,
  call: Expression,
): void {
  const { addresses, first, last } = resolveRange(vim, runner, statement, command, { range: 'lines', inSandbox: true });
  const { context, flow } = vim;
  const outer = context.callRange;
  const range = (context.callRange = { first, last, handled: false });
  try {
    for (let line = first; line <= last && !range.handled && !flow.aborting; line++) {
      if (line > vim.buffer.lines.count) fail(16);
      if (addresses > 0) Object.assign(vim.window.cursor, { line, col: 0, extra: 0 });
      if (!runner.call(call)) break;
    }
  } finally {
    context.callRange = outer;
  }
}

export function deferCall(vim: Editor, callee: Funcref, args: Value[]): void {
  const frame = currentFrame(vim) ?? fail(193, 'defer');
  (frame.deferred ??= []).push({ callee, args });
}

function deferredCallee(vim: Editor, node: Node): Funcref {
  if (node.kind === 'call') {
    const name = resolveName(vim, node.name);
    return funcrefNamed(vim, name) ?? new Funcref(fullFunctionName(vim, name.text) ?? fail(81));
  }
  if ((node.kind !== 'member' && node.kind !== 'index') || !node.args) return fail('488b', '');
  const base = evaluate(vim, node.base);
  if (base instanceof Dict) fail(1300);
  return callable(
    node.kind === 'member' ? memberOf(vim, base, node) : itemOf(vim, base, evaluate(vim, node.index)),
    node.args,
  );
}

function defer(vim: Editor, { root, text, end }: Expression): void {
  if (root.kind === 'broken') throw root.error;
  if (!currentFrame(vim)) fail(193, 'defer');
  const callee = deferredCallee(vim, root);
  if (callee.binding?.self) fail(1300);
  const written = (root as Node & { kind: 'call' }).args;
  const args = written.nodes.map((node) => evaluate(vim, node));
  if (written.error) throw written.error;
  const row = tablesOf(vim).functions.get(callee.name);
  if (!row && isBuiltinName(callee.name) && !isVimFunction(callee.name)) fail(117, callee.name);
  const count = args.length + (callee.binding?.args.length ?? 0);
  if (row && (count < row.args[0] || count > row.args[1]))
    throw new VimError(errorText(count < row.args[0] ? 119 : 118, callee.name));
  deferCall(vim, callee, args);
  if (!endsCommand(text, end)) fail('488b', text.slice(end));
}

export const callStatements: Readonly<Record<string, StatementRow>> = {
  call: {
    range: true,
    argument: 'required',
    parse(command) {
      const value = parseExpression(command.text, command.at, command.version, parseCall);
      if (command.rangeAt < 0) return { action: { kind: 'call', value }, end: value.end, expressions: [value] };
      return {
        action: {
          kind: 'other',
          run: (vim, runner, statement) => callOverRange(vim, runner, statement, command, value),
        },
        end: value.end,
      };
    },
  },
  defer: {
    argument: 'required',
    parse({ text, at, version }) {
      const call = parseExpression(text, at, version, parseCall);
      return { action: { kind: 'other', run: (vim) => defer(vim, call) }, end: call.end };
    },
  },
};
