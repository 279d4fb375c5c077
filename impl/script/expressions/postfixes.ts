// What may follow an operand: subscripts, members, calls and methods (`:help expr10`).
import { errorText, FAILED, VimError } from '../../errors/errors.ts';
import { isWhite, skipWhile, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { isKeyByte, Name } from '../variables/name.ts';
import { parseGroup, parseLambda, parseName } from './operands.ts';
import { parseConditional, parseSum } from './parser.ts';
import type { Reader } from './reader.ts';
import type { Arguments, Node } from './syntax.ts';

export const MAX_ARGUMENTS = 20;
/** A dot before these is far more likely to join Strings, and the expression ends elsewhere if it does. */
const SCOPED_NAME = /\.(?:[gbwtslav]:[\w{]|\w+[#{])/y;
/** These never give a Dictionary or a Funcref. */
const PLAIN_KINDS = new Set<Node['kind']>([
  ...(['literal', 'blob', 'list', 'option', 'environment', 'register', 'interpolation', 'slice'] as const),
  ...(['binary', 'compare', 'unary', '&&', '||'] as const),
]);

/** Vim passes a closing parenthesis even after an error just before it, in `last` or at the end of that. */
export function closeParenthesis(reader: Reader, last: Node | undefined): void {
  const close = reader.at++;
  while (last && skipWhite(reader.text, last.end) === close) {
    last.end = reader.at;
    last =
      'right' in last
        ? last.right
        : 'operand' in last
          ? last.operand
          : 'args' in last
            ? last.args?.nodes.at(-1)
            : undefined;
  }
}

export function parseArguments(
  reader: Reader,
  quoted: Bytes | undefined,
  ofCommand: boolean,
  rest = reader.rest,
): Arguments {
  const nodes: Node[] = [];
  do {
    if (nodes.length === MAX_ARGUMENTS) break;
    reader.skipToOperand(1);
    if (reader.char === ')' || reader.char === ',' || reader.char === undefined) break;
    nodes.push(parseConditional(reader));
  } while (reader.sees(','));
  if (reader.reaches(')')) closeParenthesis(reader, nodes.at(-1));
  else reader.error ??= FAILED;
  // A subscript or member may follow a call after white space.
  if (!reader.error && /[[.]/.test(reader.text[skipWhite(reader.text, reader.at)] ?? '')) reader.skip();
  return { nodes, error: reader.error, quoted, rest, ofCommand };
}

/**
 * `start` is where the operand began. With `namesCallee` it is the function of a `:call`: every dot is then a member,
 * and white space may come before the parenthesis.
 */
export function parsePostfixes(reader: Reader, operand: Node, start: number, namesCallee: boolean): Node {
  const { text } = reader;
  if (reader.at >= text.length) return operand;
  let node = operand;
  const optionalArguments = (): Arguments | undefined => {
    if (namesCallee && text[skipWhite(text, reader.at)] === '(') reader.skip();
    if (!reader.sees('(')) return undefined;
    const args = parseArguments(reader, undefined, namesCallee);
    namesCallee = false;
    return args;
  };
  while (!reader.error) {
    const isPlain = PLAIN_KINDS.has(node.kind) && !node.splits;
    if (reader.char === '[') node = parseSubscript(reader, node, optionalArguments);
    else if (reader.char === '(' && !isPlain) {
      const args = optionalArguments()!;
      node = { kind: 'invoke', end: reader.at, splits: node.splits, base: node, args };
    } else if (reader.char === '.' && !isPlain && isKeyByte(text.charCodeAt(reader.at + 1))) {
      const dot = reader.at;
      const mayJoin = !namesCallee && reader.version < 2;
      SCOPED_NAME.lastIndex = dot;
      if (mayJoin && SCOPED_NAME.test(text) && !reader.memberDots.includes(dot)) {
        if (node.splits) return node;
        return { kind: 'joined', end: dot, operand: node, reparse: () => reader.onMemberDot?.(dot) };
      }
      reader.at = skipWhile(text, dot + 1, isKeyByte);
      const key = text.slice(dot + 1, reader.at);
      const parseTail = mayJoin ? (): Node => parseSum(reader.fork(dot), { kind: 'hole', end: dot }) : undefined;
      const args = optionalArguments();
      const splits = mayJoin || undefined;
      const quoted = text.slice(start);
      node = { kind: 'member', end: reader.at, splits, base: node, key, args, parseTail, tail: undefined, quoted };
    } else if (reader.char === '.' && !isPlain && !node.splits && reader.version < 2) {
      return { kind: 'joined', end: reader.at, operand: node, lacksKey: true, reparse: missingKey };
    } else if (!namesCallee && text.startsWith('->', skipWhite(text, reader.at))) node = parseMethod(reader, node);
    else break;
  }
  return node;
}

/** It has no message, so that the command gives E15. */
export const NO_KEY = new VimError('');

function missingKey(): never {
  throw NO_KEY;
}

function parseSubscript(reader: Reader, base: Node, optionalArguments: () => Arguments | undefined): Node {
  const { splits } = base;
  reader.skipToOperand(1);
  let from = reader.char === ':' ? undefined : parseConditional(reader);
  let to: Node | undefined;
  const isSlice = reader.reaches(':');
  if (isSlice) {
    reader.skipToOperand(1);
    if (reader.char !== ']') to = parseConditional(reader);
  }
  if (reader.reaches(']')) reader.at++;
  else if (isSlice) to = reader.fail(to ? [to] : [], 111);
  else from = reader.fail([from!], 111);
  if (isSlice) return { kind: 'slice', end: reader.at, splits, base, from, to };
  const args = optionalArguments();
  return { kind: 'index', end: reader.at, splits, base, index: from!, args, seen: undefined };
}

function failedMethod(reader: Reader, base: Node, error: VimError, read?: Node): Node {
  const callee = reader.broken(read ? [read] : [], error);
  const args = { nodes: [], error, quoted: undefined, rest: '', ofCommand: false };
  return { kind: 'method', end: reader.at, splits: base.splits, base, name: undefined, callee, args };
}

/** The `dict.Name` or `list[0]` of a method, which ends at the first parenthesis. */
function parseMethodPath(reader: Reader, name: Name): Node {
  let callee: Node = { kind: 'variable', end: reader.at, name };
  while (!reader.error) {
    if (reader.char === '[') callee = parseSubscript(reader, callee, () => undefined);
    else if (reader.char === '.' && isKeyByte(reader.text.charCodeAt(reader.at + 1))) {
      const end = skipWhile(reader.text, reader.at + 1, isKeyByte);
      const key = reader.text.slice(reader.at + 1, end);
      reader.at = end;
      callee = {
        kind: 'member',
        end,
        base: callee,
        key,
        args: undefined,
        parseTail: undefined,
        tail: undefined,
        quoted: name.text,
      };
    } else break;
  }
  return callee;
}

function parseMethod(reader: Reader, base: Node): Node {
  const { text } = reader;
  let callee: Node | undefined;
  const fail = (...error: Parameters<typeof errorText>): Node =>
    failedMethod(reader, base, reader.error ?? new VimError(errorText(...error)), callee);
  reader.skip();
  reader.at += 2;
  if (isWhite(text.charCodeAt(reader.at))) return fail(274);
  const start = reader.at;
  callee = reader.char === '(' ? parseGroup(reader) : reader.char === '{' ? parseLambda(reader) : undefined;
  if (reader.char === '{' && !callee) return failedMethod(reader, base, FAILED);
  const name = callee ? undefined : parseName(reader);
  if (!callee && !name) return reader.char === undefined ? fail(260) : fail(15, reader.rest);
  if (name instanceof Name && /[.[]/.test(reader.char ?? '')) callee = parseMethodPath(reader, name);
  if (!reader.sees('(')) {
    return text[skipWhite(text, reader.at)] === '(' ? fail(274) : fail(107, name ? text.slice(start) : 'lambda');
  }
  const path = name && callee ? text.slice(start, reader.at) : undefined;
  const args = parseArguments(reader, callee ? undefined : text.slice(start), false);
  return {
    kind: 'method',
    end: reader.at,
    splits: base.splits,
    base,
    name: callee ? undefined : name,
    callee,
    path,
    args,
  };
}
