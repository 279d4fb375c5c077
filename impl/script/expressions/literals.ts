import { errorText, VimError } from '../../errors/errors.ts';
import { isAlphanumeric, isHexDigit, skipDigits, skipWhile } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { readKeyName } from '../../text/key-notation.ts';
import { encodeCodePoint } from '../../text/utf8.ts';
import { scanNumber } from '../../values/number.ts';
import { Float } from '../../values/value.ts';
import type { Node } from './syntax.ts';

const FLOAT = /\d*\.\d+(?:[eE][-+]?\d+)?(?![\da-zA-Z.])/y;
const NUMBER_WITH_QUOTES =
  /0[xX][\da-fA-F]+(?:'[\da-fA-F]+)*|0[bB][01]+(?:'[01]+)*|0[oO][0-7]+(?:'[0-7]+)*|\d+(?:'\d+)*/y;
const ESCAPE = /[xX]([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|U([\da-fA-F]{1,8})|([0-7]{1,3})/y;
const CONTROLS: Readonly<Record<string, Bytes>> = { b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t' };

function matchAt(pattern: RegExp, text: Bytes, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function readBlob(text: Bytes, start: number): Node | VimError {
  const bytes: number[] = [];
  let at = start + 2;
  for (; isHexDigit(text.charCodeAt(at)); at += 2) {
    if (!isHexDigit(text.charCodeAt(at + 1))) return new VimError(errorText(973));
    bytes.push(parseInt(text.slice(at, at + 2), 16));
    if (text[at + 2] === '.' && isHexDigit(text.charCodeAt(at + 3))) at++;
  }
  return { kind: 'blob', end: at, bytes };
}

/** A Number, Float or Blob. After a concatenating dot there is no Float: `1 . 2.3` is `'123'`. */
export function readNumber(text: Bytes, at: number, allowsFloat: boolean, version: number): Node | VimError {
  const float = allowsFloat && text[skipDigits(text, at)] === '.' && matchAt(FLOAT, text, at);
  if (float) return { kind: 'literal', end: at + float[0].length, value: new Float(Number(float[0])) };
  if (text[at] === '0' && (text[at + 1] === 'z' || text[at + 1] === 'Z')) return readBlob(text, at);
  let { value, end } = scanNumber(text, at);
  const modern = version >= 4 && matchAt(NUMBER_WITH_QUOTES, text, at);
  if (modern) {
    value = scanNumber(modern[0].replaceAll("'", '').replace(/^0+(?=\d)/, '')).value;
    end = at + modern[0].length;
  }
  if (end === at || isAlphanumeric(text.charCodeAt(end))) return new VimError(errorText(15, text.slice(at)));
  return { kind: 'literal', end, value };
}

/** `at` is past the backslash. */
function readEscape(text: Bytes, at: number): { bytes: Bytes; end: number } {
  const key = text[at] === '<' && readKeyName(text, at);
  if (key) return { bytes: key.keys, end: key.end };
  const match = matchAt(ESCAPE, text, at);
  if (!match) return { bytes: CONTROLS[text[at]] ?? text[at], end: at + 1 };
  const [whole, hex, short, long, octal] = match;
  const bytes =
    (short ?? long)
      ? encodeCodePoint(parseInt(short ?? long, 16) | 0)
      : String.fromCharCode((hex ? parseInt(hex, 16) : parseInt(octal, 8)) & 0xff);
  return { bytes, end: at + whole.length };
}

export interface StringPiece {
  readonly value: Bytes;
  /** The index of the closing quote or of a single brace; the length of the text where there is neither. */
  readonly end: number;
}

/** The text of a String from `at` on. Where it is `interpolated` a brace ends the piece, unless it is doubled. */
export function readStringPiece(text: Bytes, at: number, quote: Bytes, interpolated: boolean): StringPiece {
  let value = '';
  let copied = at;
  while (at < text.length) {
    const char = text[at];
    if (char === '\\' && quote === '"' && at + 1 < text.length) {
      const escape = readEscape(text, at + 1);
      value += text.slice(copied, at) + escape.bytes;
      copied = at = escape.end;
    } else if (char === quote || (interpolated && (char === '{' || char === '}'))) {
      if (char === '"' || text[at + 1] !== char) break;
      value += text.slice(copied, at + 1);
      copied = at += 2;
    } else at++;
  }
  value += text.slice(copied, at);
  const nul = value.indexOf('\0');
  return { value: nul < 0 ? value : value.slice(0, nul), end: at };
}

/** The name after `&`, from its scope on. `end` is `at` where there is none. */
export function readOptionName(
  text: Bytes,
  at: number,
): { name: Bytes; scope: 'global' | 'local' | undefined; end: number } {
  const scope = text.startsWith('g:', at) ? 'global' : text.startsWith('l:', at) ? 'local' : undefined;
  const start = scope ? at + 2 : at;
  const isTerminal = text.startsWith('t_', start) && start + 4 <= text.length;
  const end = isTerminal ? start + 4 : skipWhile(text, start, (byte) => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a);
  return { name: text.slice(start, end), scope, end: end === start ? at : end };
}

export function skipEnvironmentName(text: Bytes, at: number): number {
  return skipWhile(text, at, (byte) => isAlphanumeric(byte) || byte === 0x5f || byte >= 0xc0);
}
