// The left-hand sides of `:let`, `:for`, `:unlet` and `:lockvar`, as written.
import { errorText, VimError } from '../../errors/errors.ts';
import { skipWhile, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { readOptionName, skipEnvironmentName } from '../expressions/literals.ts';
import { parseName } from '../expressions/operands.ts';
import { parseConditional } from '../expressions/parser.ts';
import { Reader } from '../expressions/reader.ts';
import type { CurlyName, Node } from '../expressions/syntax.ts';
import { isKeyByte, isNameStart, skipName, type Name } from './name.ts';

export type Step =
  | { readonly kind: 'key'; readonly key: Bytes; readonly quoted: Bytes }
  | { readonly kind: 'index'; readonly index: Node }
  | { readonly kind: 'slice'; readonly from: Node | undefined; readonly to: Node | undefined };

export interface VariableTarget {
  readonly kind: 'variable';
  readonly name: Name | CurlyName;
  readonly steps: readonly Step[];
  /** From the name to the end of the line, which is what most errors show. */
  readonly quoted: Bytes;
  /** The target alone. */
  readonly written: Bytes;
  readonly end: number;
}

export type Target =
  | VariableTarget
  | { readonly kind: 'environment' | 'register'; readonly name: Bytes; readonly end: number }
  | {
      readonly kind: 'option';
      readonly name: Bytes;
      readonly scope: 'global' | 'local' | undefined;
      readonly end: number;
    }
  | { readonly kind: 'invalid'; readonly error: VimError; readonly end: number };

/** One target, or those between brackets. */
export interface Targets {
  readonly items: readonly Target[];
  readonly unpacks: boolean;
  /** The last one stands after a semicolon, and takes the rest of the List. */
  readonly hasRest: boolean;
  readonly end: number;
}

function parseStep(reader: Reader): Step {
  const start = reader.at + 1;
  if (reader.char === '.') {
    reader.at = skipWhile(reader.text, start, isKeyByte);
    return { kind: 'key', key: reader.text.slice(start, reader.at), quoted: reader.text.slice(start) };
  }
  reader.skip(1);
  const from = reader.char === ':' ? undefined : parseConditional(reader);
  const isSlice = reader.sees(':');
  if (isSlice) reader.skip(1);
  const to = isSlice && reader.char !== ']' ? parseConditional(reader) : undefined;
  if (!reader.sees(']'))
    return {
      kind: 'index',
      index: reader.fail(
        [from, to].filter((node) => node !== undefined),
        111,
      ),
    };
  reader.at++;
  return isSlice ? { kind: 'slice', from, to } : { kind: 'index', index: from! };
}

export function parseVariableTarget(text: Bytes, at: number, version: number): VariableTarget | undefined {
  const reader = new Reader(text, at, version);
  const name = parseName(reader);
  if (!name) return undefined;
  const steps: Step[] = [];
  while (reader.sees('[') || (reader.sees('.') && isKeyByte(text.charCodeAt(reader.at + 1))))
    steps.push(parseStep(reader));
  const end = reader.error ? Math.max(reader.at, skipName(text, at, true)) : reader.at;
  return { kind: 'variable', name, steps, quoted: text.slice(at), written: text.slice(at, end), end };
}

export function startsName(text: Bytes, at: number): boolean {
  return isNameStart(text.charCodeAt(at)) || text[at] === '{';
}

function parseTarget(text: Bytes, at: number, version: number): Target | undefined {
  const invalid = (end: number, ...error: Parameters<typeof errorText>): Target => {
    return { kind: 'invalid', error: new VimError(errorText(...error)), end };
  };
  if (text[at] === '@' && at + 1 < text.length) return { kind: 'register', name: text[at + 1], end: at + 2 };
  if (text[at] !== '$' && text[at] !== '&') {
    const target = startsName(text, at) ? parseVariableTarget(text, at, version) : undefined;
    const nameEnd = target?.steps.length ? skipName(text, at, true) : 0;
    return target && nameEnd > target.end ? invalid(nameEnd, 18) : target;
  }
  const end = startsName(text, at + 1) ? skipName(text, at + 1, true) : at + 1;
  if (text[at] === '$') {
    const nameEnd = skipEnvironmentName(text, at + 1);
    if (nameEnd === at + 1) return invalid(end, 475, text.slice(at));
    return nameEnd < end ? invalid(end, 18) : { kind: 'environment', name: text.slice(at + 1, nameEnd), end: nameEnd };
  }
  const option = readOptionName(text, at + 1);
  return option.name === '' || option.end < end ? invalid(end, 18) : { kind: 'option', ...option };
}

/** `undefined` where nothing there can be a target. */
export function parseTargets(text: Bytes, start: number, version: number): Targets | VimError | undefined {
  if (text[start] !== '[') {
    const target = parseTarget(text, start, version);
    return target && { items: [target], unpacks: false, hasRest: false, end: target.end };
  }
  const items: Target[] = [];
  let hasRest = false;
  for (let at = start; ;) {
    at = skipWhite(text, at + 1);
    const target = parseTarget(text, at, version);
    if (!target) return new VimError(errorText(475, text.slice(at)));
    items.push(target);
    at = skipWhite(text, target.end);
    if (text[at] === ']') return { items, unpacks: true, hasRest, end: at + 1 };
    if (text[at] === ';' && hasRest) return new VimError(errorText(452));
    if (text[at] !== ';' && text[at] !== ',') return new VimError(errorText(475, text.slice(at)));
    if (hasRest) return new VimError(errorText(18));
    hasRest = text[at] === ';';
  }
}
