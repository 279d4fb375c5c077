// What an operator acts on: a literal, a name or a group, with the signs before it.
import { errorText, FAILED, VimError } from '../../errors/errors.ts';
import { isDigit, skipWhile, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { isBadCharName } from '../../text/key-notation.ts';
import { FunctionCode } from '../calls/user-function.ts';
import { isKeyByte, Name, scriptPrefixLength, skipBracketed, skipName } from '../variables/name.ts';
import { readNumber, readOptionName, readStringPiece, skipEnvironmentName } from './literals.ts';
import { applySigns } from './operators.ts';
import { parseConditional, parseExpression } from './parser.ts';
import { closeParenthesis, parseArguments, parsePostfixes } from './postfixes.ts';
import { Reader } from './reader.ts';
import type { CurlyName, Node } from './syntax.ts';

const MAX_DEPTH = 1000;
const LAMBDA_HEAD = /\{[ \t]*((?:[A-Za-z_]\w*[ \t]*,[ \t]*)*(?:(?:[A-Za-z_]\w*|\.\.\.)[ \t]*)?)->/y;

export function parseOperand(reader: Reader, afterDot: boolean): Node {
  let operators = '';
  for (; reader.char === '!' || reader.char === '-' || reader.char === '+'; reader.skip(1)) operators += reader.char;
  if (reader.depth === MAX_DEPTH) return reader.fail([], 1169, reader.rest);
  const start = reader.at;
  reader.depth++;
  let operand = parsePrimary(reader, afterDot);
  if (operators !== '' && operand.kind === 'literal' && isDigit(reader.text.charCodeAt(start))) {
    // The sign of a number binds tighter than a method (`:help expr9`).
    const signs = operators.slice(operators.lastIndexOf('!') + 1);
    operators = operators.slice(0, operators.length - signs.length);
    operand = { kind: 'literal', end: operand.end, value: applySigns(signs, operand.value) };
  }
  operand = parsePostfixes(reader, operand, start, false);
  reader.depth--;
  if (!reader.error) reader.skip();
  return operators ? { kind: 'unary', end: reader.at, splits: operand.splits, operators, operand } : operand;
}

function parsePrimary(reader: Reader, afterDot: boolean): Node {
  const { text, at, char, version } = reader;
  if (isDigit(text.charCodeAt(at)) || (char === '.' && version >= 2 && isDigit(text.charCodeAt(at + 1)))) {
    const number = readNumber(text, at, !afterDot, version);
    if (number instanceof VimError) return reader.broken([], number);
    reader.at = number.end;
    return number;
  }
  switch (char) {
    case undefined:
      return reader.broken([]);
    case '"':
    case "'":
      return parseString(reader, char);
    case '[':
      return parseList(reader);
    case '(':
      return parseGroup(reader);
    case '&':
      return parseOption(reader);
    case '$':
      return text[at + 1] === '"' || text[at + 1] === "'" ? parseInterpolation(reader) : parseEnvironment(reader);
    case '@':
      reader.at = Math.min(at + 2, text.length);
      return { kind: 'register', end: reader.at, name: text[at + 1] ?? '"' };
    case '{':
      return parseLambda(reader) ?? (startsCurlyName(reader) ? parseNamed(reader) : parseDict(reader, false));
    default:
      return reader.sees('#{') ? parseDict(reader, true) : parseNamed(reader);
  }
}

function parseString(reader: Reader, quote: Bytes): Node {
  const { value, end } = readStringPiece(reader.text, reader.at + 1, quote, false);
  if (end === reader.text.length) return reader.fail([], quote === '"' ? 114 : 115, reader.rest);
  const written = quote === '"' ? reader.text.slice(reader.at, end) : '';
  const faults = written.includes('\\<')
    ? [...written.matchAll(/\\[^]/g)].filter(({ index }) => isBadCharName(written, index + 1))
    : [];
  reader.at = end + 1;
  return faults.length > 0
    ? { kind: 'flawed', end: reader.at, value, errors: faults.length * 2 }
    : { kind: 'literal', end: reader.at, value };
}

/** The `{expr}` of an interpolated String or a heredoc. */
export function parseEmbedded(reader: Reader, before: readonly Node[]): Node {
  const open = reader.at;
  reader.skip(1);
  if (reader.char === undefined) return reader.fail(before, 1279, reader.text.slice(open));
  const { shifts } = reader;
  const node = parseConditional(reader);
  if (reader.shifts > shifts) return reader.fail(before, 1282);
  if (!reader.sees('}')) return reader.fail(before, 1279, reader.text.slice(open));
  reader.at++;
  return node;
}

function parseInterpolation(reader: Reader): Node {
  const { text } = reader;
  const quote = text[reader.at + 1];
  const parts: Node[] = [];
  for (reader.at += 2; ;) {
    const { value, end } = readStringPiece(text, reader.at, quote, true);
    if (end === text.length) return reader.fail(parts, quote === '"' ? 114 : 115, reader.rest);
    if (text[end] === '}') return reader.fail(parts, 1278, reader.rest);
    if (value !== '') parts.push({ kind: 'literal', end, value });
    reader.at = end;
    if (text[end] === quote) return { kind: 'interpolation', end: ++reader.at, parts };
    const embedded = parseEmbedded(reader, parts);
    if (reader.error) return embedded;
    parts.push(embedded);
  }
}

function parseList(reader: Reader): Node {
  const items: Node[] = [];
  reader.skipToOperand(1);
  while (reader.char !== ']' && reader.char !== undefined) {
    items.push(parseConditional(reader));
    if (reader.sees('\n') && reader.reaches(',')) return reader.fail(items, 1068, ',', reader.rest);
    if (reader.sees(',')) reader.skipToOperand(1);
    else if (!reader.reaches(']')) return reader.fail(items, 696, reader.rest);
  }
  if (reader.char !== ']') return reader.fail(items, 697, reader.rest);
  return { kind: 'list', end: ++reader.at, items };
}

export function parseGroup(reader: Reader): Node {
  reader.skipToOperand(1);
  const node = parseConditional(reader);
  if (!reader.reaches(')')) return reader.fail([node], 110);
  closeParenthesis(reader, node);
  return node;
}

function parseOption(reader: Reader): Node {
  const { name, scope, end } = readOptionName(reader.text, reader.at + 1);
  if (name === '') return reader.fail([], 112, reader.rest);
  reader.at = end;
  return { kind: 'option', end, name, scope };
}

function parseEnvironment(reader: Reader): Node {
  const start = ++reader.at;
  reader.at = skipEnvironmentName(reader.text, start);
  if (reader.at === start) return reader.broken([]);
  return { kind: 'environment', end: reader.at, name: reader.text.slice(start, reader.at) };
}

export function parseLambda(reader: Reader): Node | undefined {
  LAMBDA_HEAD.lastIndex = reader.at;
  const head = LAMBDA_HEAD.exec(reader.text);
  const parameters = head?.[1].match(/\w+/g) ?? ([] as Bytes[]);
  if (!head || parameters.some((name) => name === 'firstline' || name === 'lastline')) return undefined;
  const repeated = parameters.find((name, index) => parameters.indexOf(name) !== index);
  if (repeated) {
    // Vim then tries it as a Dictionary and as a name, with the text cut off after the second use.
    const rest = errorText(15, head[1].slice(parameters[0].length, head[1].lastIndexOf(repeated) + repeated.length));
    return reader.broken([], new VimError(errorText(853, repeated), [rest, rest]));
  }
  reader.skipToOperand(head[0].length);
  const start = reader.at;
  const {
    shifts,
    names: { length: firstName },
  } = reader;
  parseConditional(reader);
  if (reader.shifts > shifts) return reader.fail([], 1282);
  if (!reader.reaches('}')) return reader.fail([], 451, reader.rest);
  const source = reader.text.slice(start, reader.at);
  let made: FunctionCode | undefined;
  const code = (): FunctionCode =>
    (made ??= FunctionCode.ofLambda(parameters, parseExpression(source, 0, reader.version), reader.version));
  return { kind: 'lambda', end: ++reader.at, code, names: reader.names.slice(firstName) };
}

/** `{expr}` is a name and not a Dictionary. */
function startsCurlyName(reader: Reader): boolean {
  const ahead = reader.fork(reader.at);
  ahead.depth = reader.depth;
  ahead.skipToOperand(1);
  if (ahead.char === '}') return false;
  parseConditional(ahead);
  return ahead.sees('}');
}

function parseLiteralKey(reader: Reader): Node {
  const start = reader.at;
  const end = skipWhile(reader.text, start, (byte) => isKeyByte(byte) || byte === 0x2d);
  if (end === start) return reader.broken([]);
  reader.skip(end - start);
  return { kind: 'literal', end, value: reader.text.slice(start, end) };
}

function parseDict(reader: Reader, literalKeys: boolean): Node {
  const entries: [Node, Node][] = [];
  // Vim first tries what follows the brace as a name, and there a line break is an error.
  const first = skipWhite(reader.text, reader.at + 1);
  const flaw = !literalKeys && reader.text[first] === '\n' ? errorText(15, reader.text.slice(first)) : undefined;
  const soFar = (): Node => ({ kind: 'dict', end: reader.at, entries, flaw });
  reader.skipToOperand(literalKeys ? 2 : 1);
  while (reader.char !== '}' && reader.char !== undefined) {
    const key = literalKeys ? parseLiteralKey(reader) : parseConditional(reader);
    // Vim has parsed the first key once before, to tell a Dictionary from a name, and gives its error twice.
    const early = entries.length === 0 && !literalKeys && reader.error?.message;
    if (early) return reader.broken([], (reader.error = new VimError(early, [early])));
    if (!reader.sees(':')) return reader.fail([soFar(), key], 720, reader.rest);
    reader.skipToOperand(1);
    entries.push([key, parseConditional(reader)]);
    if (reader.sees('\n') && reader.reaches(',')) return reader.fail([soFar()], 1068, ',', reader.rest);
    if (reader.sees(',')) reader.skipToOperand(1);
    else if (!reader.reaches('}')) return reader.fail([soFar()], 722, reader.rest);
  }
  if (reader.char !== '}') return reader.fail([soFar()], 723, reader.rest);
  reader.at++;
  return soFar();
}

/** What stands between the braces is an expression by itself, and its errors show it alone. */
function parseNamePart(reader: Reader): Node {
  const start = reader.at + 1;
  reader.at = skipBracketed(reader.text, reader.at, '}');
  if (reader.text[reader.at - 1] !== '}') return reader.broken([]);
  const inner = new Reader(reader.text.slice(start, reader.at - 1), 0, reader.version);
  inner.names = reader.names;
  inner.depth = reader.depth;
  inner.skip();
  const node = parseConditional(inner);
  if (inner.error === FAILED) return reader.fail([], 15, inner.text);
  if (inner.error) return reader.broken([node], inner.error);
  return inner.char === undefined ? node : reader.fail([node], '488b', inner.rest);
}

/** Reads a name, with no white space after it. `undefined` where there is none. */
export function parseName(reader: Reader): Name | CurlyName | undefined {
  const { text, at: start } = reader;
  const end = skipName(text, start + (text[start] === 's' ? 0 : scriptPrefixLength(text, start)), false);
  const whole = text.slice(start, end);
  if (!whole.includes('{')) {
    if (whole === '') return undefined;
    reader.at = end;
    const name = new Name(whole, reader.version);
    reader.names.push(name);
    return name;
  }
  const parts: (Bytes | Node)[] = [];
  while (reader.at < end && !reader.error) {
    const open = text.indexOf('{', reader.at);
    const stop = open < 0 || open >= end ? end : open;
    parts.push(text.slice(reader.at, stop));
    reader.at = stop;
    if (stop === end) break;
    parts.push(parseNamePart(reader));
  }
  return parts;
}

function parseNamed(reader: Reader): Node {
  const { text, at: start } = reader;
  const name = parseName(reader);
  if (!name) return reader.fail([], 15, reader.rest);
  if (!reader.error && text[skipWhite(text, reader.at)] === '(') {
    reader.skip();
    const args = parseArguments(reader, name instanceof Name ? text.slice(start) : undefined, false);
    return { kind: 'call', end: reader.at, name, args };
  }
  // After a name with braces, as after a call, a subscript may follow white space.
  if (!(name instanceof Name) && !reader.error && text[skipWhite(text, reader.at)] === '[') reader.skip();
  return name instanceof Name ? { kind: 'variable', end: reader.at, name } : { kind: 'curly', end: reader.at, name };
}
