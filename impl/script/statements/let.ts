// `:let` and `:const`
import type { Editor } from '../../editor/editor.ts';
import { attempt, report } from '../../editor/error-flow.ts';
import { errorText, fail, VimError } from '../../errors/errors.ts';
import { isLower, skipToWhite, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { lockContents } from '../../values/locks.ts';
import { List } from '../../values/value.ts';
import { evaluate, interpolatedText } from '../expressions/evaluate.ts';
import { parseEmbedded } from '../expressions/operands.ts';
import { parseExpression } from '../expressions/parser.ts';
import { Reader, skipLineBreaks } from '../expressions/reader.ts';
import type { Runner } from '../lines/runner.ts';
import type { CommandText, Parsed, StatementRow } from '../lines/statement.ts';
import { assignTargets, type AssignOperator } from '../variables/assign.ts';
import { constAction } from '../variables/constants.ts';
import { parseListing } from '../variables/listing.ts';
import { parseTargets, type Targets } from '../variables/targets.ts';
import { endAfter } from './flow.ts';

const OPERATOR = /=<<|=|[-+*/%.]=|\.\.=/y;

export interface Heredoc {
  readonly marker: Bytes;
  readonly trims: boolean;
  readonly evaluates: boolean;
}

/** `at` is past the `=<<`. */
export function parseHeredoc(text: Bytes, at: number): Heredoc | VimError {
  const flags = new Set<Bytes>();
  for (
    at = skipWhite(text, at);
    /^(?:trim|eval)$/.test(text.slice(at, skipToWhite(text, at)));
    at = skipWhite(text, at + 4)
  ) {
    flags.add(text.slice(at, at + 4));
  }
  if (at === text.length || text[at] === '"') return new VimError(errorText(172));
  const end = skipToWhite(text, at);
  if (!/^[ \t]*(?:"|$)/.test(text.slice(end))) return new VimError(errorText('488b', text.slice(end)));
  if (isLower(text.charCodeAt(at))) return new VimError(errorText(221));
  return { marker: text.slice(at, end), trims: flags.has('trim'), evaluates: flags.has('eval') };
}

export const indentOfLine = (text: Bytes): Bytes => text.slice(0, skipWhite(text));

/** With `trim` the marker may have the indent of the command. */
export function endsHeredoc(line: Bytes, { marker, trims }: Heredoc, commandIndent: Bytes): boolean {
  return line === marker || (trims && line === commandIndent + marker);
}

/** `convert` gives `undefined` where it fails; the lines after that are only read. With no marker, what was read counts. */
function readHeredoc(
  vim: Editor,
  runner: Runner,
  heredoc: Heredoc,
  commandIndent: Bytes,
  convert: (line: Bytes) => Bytes | undefined,
): Bytes[] | undefined {
  let lines: Bytes[] | undefined = [];
  let indent: Bytes | undefined;
  for (let line = runner.takeLine(true)?.text; line !== undefined; line = runner.takeLine(true)?.text) {
    if (endsHeredoc(line, heredoc, commandIndent)) return lines;
    if (heredoc.trims && line !== '') indent ??= indentOfLine(line);
    let shared = 0;
    while (indent && shared < indent.length && line[shared] === indent[shared]) shared++;
    const text = lines && convert(line.slice(shared));
    // An error ends a function with `abort` there and then, so the marker is never reached.
    const isCutShort = lines && heredoc.evaluates && runner.isAborted;
    if (text === undefined) lines = undefined;
    else lines!.push(text);
    if (isCutShort) break;
  }
  report(vim, 990, heredoc.marker);
  return lines;
}

function interpolate(vim: Editor, line: Bytes): Bytes {
  const reader = new Reader(line, 0, vim.context.version);
  let text = '';
  while (reader.char !== undefined) {
    const { char } = reader;
    const isBrace = char === '{' || char === '}';
    if (!isBrace || line[reader.at + 1] === char) {
      text += char;
      reader.at += isBrace ? 2 : 1;
    } else text += char === '}' ? fail(1278, line) : interpolatedText(vim, evaluate(vim, parseEmbedded(reader, [])));
  }
  return text;
}

function heredocAction(
  { text }: CommandText,
  at: number,
  targets: Targets,
  operator: AssignOperator,
): Parsed['action'] {
  const heredoc = parseHeredoc(text, at);
  const read = (vim: Editor, runner: Runner, convert: (line: Bytes) => Bytes | undefined): Bytes[] | undefined => {
    if (!runner.body.hasMore) fail(991);
    if (heredoc instanceof VimError) throw heredoc;
    return readHeredoc(vim, runner, heredoc, indentOfLine(text), convert);
  };
  return {
    kind: 'other',
    skip: (vim, runner) => void read(vim, runner, (line) => line),
    run(vim, runner) {
      const { line } = vim.context;
      const lines = read(vim, runner, (each) =>
        (heredoc as Heredoc).evaluates ? attempt(vim, undefined, interpolate, vim, each) : each,
      );
      vim.context.line = line;
      if (!lines) return;
      const list = new List(lines);
      assignTargets(vim, targets, operator, list);
      if (operator === 'const') lockContents(list, -1, true);
    },
  };
}

function failing(error: VimError, end: number): Parsed {
  const run = (): never => {
    throw error;
  };
  return { action: { kind: 'other', run }, end };
}

function parseLet(command: CommandText): Parsed {
  const { text, at, version, name } = command;
  const targets = parseTargets(text, at, version);
  if (targets instanceof VimError) return failing(targets, text.length);
  const signAt = (OPERATOR.lastIndex = skipWhite(text, targets?.end ?? at));
  const sign = OPERATOR.test(text) && text.slice(signAt, OPERATOR.lastIndex);
  if (!sign && text[at] !== '[' && /\{[^}]*$/.test(text.slice(at, targets?.end)))
    return failing(new VimError(errorText(475, text.slice(at))), text.length);
  if (!sign) return text[at] === '[' ? failing(new VimError(errorText(474)), text.length) : parseListing(command);
  const start = (sign === '=<<' ? skipWhite : skipLineBreaks)(text, OPERATOR.lastIndex);
  const value = sign === '=<<' ? undefined : parseExpression(text, start, version);
  const end = value ? endAfter(value) : text.length;
  if (!targets) return failing(new VimError(errorText(475, text.slice(at))), end);
  if (sign === '.=' && version >= 2) return failing(new VimError(errorText(985)), text.length);
  if (name === 'const' && sign[0] !== '=') return failing(new VimError(errorText(995)), end);
  const operator = name === 'const' ? 'const' : sign[0] === '=' ? '' : (sign[0] as AssignOperator);
  if (value && operator === 'const') return { action: constAction(targets, value), end };
  return {
    action: value ? { kind: 'let', targets, operator, value } : heredocAction(command, start, targets, operator),
    end,
    expressions: [value],
  };
}

export const letStatements: Readonly<Record<string, StatementRow>> = {
  let: { parse: parseLet },
  const: { bang: true, parse: parseLet },
};
