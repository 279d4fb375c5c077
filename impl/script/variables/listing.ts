// `:let` with no value, which lists variables.
import type { Editor } from '../../editor/editor.ts';
import { report } from '../../editor/error-flow.ts';
import { isFilteredOut } from '../../editor/message-filter.ts';
import { advanceTo, put, putRaw, startMessage } from '../../editor/messages.ts';
import { fail } from '../../errors/errors.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { display } from '../../values/format.ts';
import { Dict, Funcref, isNumber, List, type Value } from '../../values/value.ts';
import { evaluate, resolveName } from '../expressions/evaluate.ts';
import { parseOperand } from '../expressions/operands.ts';
import { parseExpression } from '../expressions/parser.ts';
import { endsCommand, type CommandText, type Parsed } from '../lines/statement.ts';
import { readVariable, wholeScope } from './lookup.ts';
import { Name, skipName } from './name.ts';
import { startsName } from './targets.ts';

const VALUE_COLUMN = 22;

function listVariable(vim: Editor, name: Bytes, value: Value): void {
  const isContainer = value instanceof List || value instanceof Dict;
  const isFunction = value instanceof Funcref;
  const text = display(value, () => report(vim, 724), true);
  startMessage(vim);
  putRaw(vim, `${name} `);
  advanceTo(vim, VALUE_COLUMN);
  if (!isContainer) putRaw(vim, isNumber(value) ? '#' : isFunction ? '*' : ' ');
  put(vim, (text === '' && isContainer ? '{' : text) + (isFunction ? '()' : ''));
}

function listScope(vim: Editor, prefix: Bytes): void {
  for (const { key, value } of wholeScope(vim, new Name(prefix))?.entries() ?? []) {
    const name = prefix === 'g:' ? key : prefix + key;
    if (!(prefix === 'v:' && value === '') && !isFilteredOut(vim, name)) listVariable(vim, name, value);
  }
}

function listNamed(vim: Editor, { text, version }: CommandText, start: number, end: number): void {
  const written = text.slice(start, end);
  if (!startsName(written, 0)) fail(121, written);
  if (/^.:$/.test(written) && readVariable(vim, new Name(written)))
    return written === 'a:' ? fail(738, written) : listScope(vim, written);
  const { root } = parseExpression(written, 0, version, (reader) => parseOperand(reader, false));
  const name = root.kind === 'curly' ? resolveName(vim, root.name).text : written;
  listVariable(vim, name, evaluate(vim, root.splits ? { kind: 'dotted', end, sum: root } : root));
}

export function parseListing(command: CommandText): Parsed {
  const { text } = command;
  const spans: [number, number][] = [];
  let { at } = command;
  for (; !endsCommand(text, at) && skipName(text, at, false) > at; at = skipWhite(text, spans[spans.length - 1][1])) {
    spans.push([at, skipName(text, at, true)]);
  }
  const run = (vim: Editor): void => {
    if (text[at] === '.') fail('488b', text.slice(at));
    for (const [start, end] of spans) listNamed(vim, command, start, end);
    if (!endsCommand(text, at)) fail(15, text.slice(at));
    if (spans.length === 0) for (const prefix of ['g:', 'b:', 'w:', 't:', 's:', 'l:', 'v:']) listScope(vim, prefix);
  };
  return { action: { kind: 'other', run }, end: at };
}
