// Strings as bytes.
import type { Editor } from '../editor/editor.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { isAscii, type Bytes } from '../text/bytes.ts';
import { toLower, toUpper } from '../text/case.ts';
import { charLength, charStart } from '../text/characters.ts';
import { sha256 } from '../text/sha256.ts';
import { codePointAt } from '../text/utf8.ts';
import { printable } from '../text/width.ts';
import { toInt32, toText } from '../values/convert.ts';
import { rewriteInChunks } from '../values/flat-text.ts';
import { fromBigInt, MAX_NUMBER, MIN_NUMBER, subtract } from '../values/number.ts';
import { Special, type Value, type VimNumber } from '../values/value.ts';
import { charactersOf, checkedText, emptyString, eagerFlag, lenientInt32, lenientText, minusOne } from './arguments.ts';
import { requireNonEmptyString, requireString } from './arguments.ts';

/** So many are looked through one by one. */
const FEW_CHARS = 64;

const ofText = (compute: (text: Bytes) => Value): FunctionRow => ({
  args: [1, 1],
  run: (vim, text) => compute(lenientText(vim, text)),
});

function part(vim: Editor, source: Value, start: Value, count?: Value, inChars?: Value): Bytes {
  const text = lenientText(vim, source);
  const wanted = toInt32(start);
  const length = count === undefined ? text.length - wanted : lenientInt32(vim, count);
  const from = Math.min(Math.max(wanted, 0), text.length);
  const left = Math.max(0, length + Math.min(wanted, 0));
  if (inChars === undefined) return text.slice(from, from + left);
  let end = from;
  for (let taken = 0; taken < left && end < text.length; taken++) end += charLength(text, end);
  return text.slice(from, end);
}

function firstIndex(vim: Editor, within: Value, wanted: Value, start?: Value): number {
  const needle = checkedText(vim, wanted);
  const text = checkedText(vim, within);
  if (needle === undefined || text === undefined) return -1;
  const from = toInt32(start ?? 0);
  return start !== undefined && from >= text.length ? -1 : text.indexOf(needle, from);
}

function lastIndex(vim: Editor, within: Value, wanted: Value, start?: Value): number {
  const needle = checkedText(vim, wanted);
  const text = checkedText(vim, within);
  if (needle === undefined || text === undefined) return -1;
  const from = start === undefined ? text.length : toInt32(start);
  return from < 0 ? -1 : needle === '' ? from : text.lastIndexOf(needle, from);
}

function escape(vim: Editor, source: Value, special: Value): Bytes {
  const chars = lenientText(vim, special);
  return rewriteInChunks(lenientText(vim, source), (text) => escapeChars(text, chars));
}

/** `replacement` gets the index in `wanted` of a byte that is among those. */
function replaceBytes(text: Bytes, wanted: Bytes, replacement: (index: number) => Bytes): Bytes {
  let replaced = '';
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    let index = 0;
    while (index < wanted.length && wanted.charCodeAt(index) !== code) index++;
    if (index === wanted.length) continue;
    replaced += text.slice(copied, at) + replacement(index);
    copied = at + 1;
  }
  return replaced + text.slice(copied);
}

function escapeChars(text: Bytes, chars: Bytes): Bytes {
  if (chars.length <= FEW_CHARS && isAscii(text)) return replaceBytes(text, chars, (at) => `\\${chars[at]}`);
  let escaped = '';
  let copied = 0;
  for (let at = 0, length; at < text.length; at += length) {
    length = charLength(text, at);
    if (length > 1 || !holdsCodePoint(chars, text.charCodeAt(at))) continue;
    escaped += `${text.slice(copied, at)}\\`;
    copied = at;
  }
  return escaped + text.slice(copied);
}

function holdsCodePoint(chars: Bytes, code: number): boolean {
  if (code < 0x80) return chars.includes(String.fromCharCode(code));
  for (let at = 0; at < chars.length; at += charLength(chars, at)) if (codePointAt(chars, at) === code) return true;
  return false;
}

function translate(vim: Editor, source: Value, from: Value, to: Value): Bytes {
  const [text, fromText, toText] = [lenientText(vim, source), checkedText(vim, from), checkedText(vim, to)];
  if (fromText === undefined || toText === undefined) return '';
  if (fromText.length === toText.length && toText.length <= FEW_CHARS && isAscii(text) && isAscii(fromText + toText))
    return rewriteInChunks(text, (chunk) => replaceBytes(chunk, fromText, (at) => toText[at]));
  const [fromChars, toChars] = [charactersOf(vim, fromText), charactersOf(vim, toText)];
  const translated = charactersOf(vim, text).map((char) => {
    const at = fromChars.indexOf(char);
    if (at < 0 ? fromChars.length !== toChars.length : at >= toChars.length) fail(475, fromText);
    return at < 0 ? char : toChars[at];
  });
  return translated.join('');
}

function trim(vim: Editor, source: Value, mask?: Value, side: Value = 0): Bytes {
  const text = toText(source);
  const chars = mask === undefined ? undefined : requireString(mask, 2);
  const direction = toInt32(side);
  if (direction < 0 || direction > 2) fail(475, lenientText(vim, side));
  const goes = (at: number): boolean => {
    const code = codePointAt(text, at);
    return chars === undefined ? code <= 0x20 || code === 0xa0 : holdsCodePoint(chars, code);
  };
  let [start, end] = [0, text.length];
  if (direction !== 2) while (start < end && goes(start)) start += charLength(text, start);
  if (direction !== 1) while (end > start && goes(charStart(text, end - 1))) end = charStart(text, end - 1);
  return text.slice(start, end);
}

const DIGITS: Readonly<Record<number, readonly [Bytes, RegExp, RegExp]>> = {
  2: ['0b', /^(?:0b(?=[01]))?([01]+)/i, /^(?:0b(?=[01]))?([01]+(?:'[01]+)*)/i],
  8: ['0o', /^(?:0o(?=[0-7]))?([0-7]+)/i, /^(?:0o(?=[0-7]))?([0-7]+(?:'[0-7]+)*)/i],
  10: ['', /^(\d+)/, /^(\d+(?:'\d+)*)/],
  16: ['0x', /^(?:0x(?=[\da-f]))?([\da-f]+)/i, /^(?:0x(?=[\da-f]))?([\da-f]+(?:'[\da-f]+)*)/i],
};

function textToNumber(vim: Editor, source: Value, base: Value = 10, quoted?: Value): VimNumber {
  if (typeof source === 'string' && base === 10 && quoted === undefined && /^\d{1,15}$/.test(source)) return +source;
  const [prefix, plain, withQuotes] = DIGITS[lenientInt32(vim, base)] ?? fail(474);
  const pattern = eagerFlag(vim, quoted) ? withQuotes : plain;
  const [, outerSign, innerSign, rest] = /^[ \t]*(?:([-+])[ \t]*)?(-?)(.*)/s.exec(lenientText(vim, source))!;
  const size = BigInt(prefix + (pattern.exec(rest)?.[1].replaceAll("'", '') ?? '0'));
  const number = size > MAX_NUMBER ? (innerSign ? MIN_NUMBER : MAX_NUMBER) : fromBigInt(innerSign ? -size : size);
  return outerSign === '-' ? subtract(0, number) : number;
}

/** What `:!` would expand: `%`, `#` and names such as `<cword>`. */
const EXPANDED = /[%#]|<(?:cword|cWORD|cexpr|cfile|sfile|slnum|stack|script|afile|abuf|amatch|sflnum|SID)>/g;

function shellEscape(vim: Editor, source: Value, special?: Value): Bytes {
  const forBang = special instanceof Special ? special.number === 1 : typeof special !== 'object' && Boolean(special);
  const shell = vim.options.shell.slice(vim.options.shell.lastIndexOf('/') + 1);
  const marks = '\\'.repeat(Number(shell.includes('csh')) + Number(forBang));
  const text = rewriteInChunks(lenientText(vim, source), (chunk) => {
    const doubled = shell.includes('fish') ? chunk.replaceAll('\\', '\\\\') : chunk;
    return doubled.split("'").join("'\\''").replace(/[!\n]/g, `${marks}$&`);
  });
  if (forBang) vim.budget.checkItems(text.length);
  return `'${forBang ? text.replace(EXPANDED, '\\$&') : text}'`;
}

export const stringFunctions: FunctionTable = {
  strlen: { args: [1, 1], run: (vim, text) => lenientText(vim, text).length },
  strpart: { args: [2, 4], onError: emptyString, run: part },
  stridx: { args: [2, 3], onError: minusOne, run: firstIndex },
  strridx: { args: [2, 3], onError: minusOne, run: lastIndex },
  tolower: ofText((text) => rewriteInChunks(text, toLower)),
  toupper: ofText((text) => rewriteInChunks(text, toUpper)),
  strtrans: {
    args: [1, 1],
    run: (vim, text) => rewriteInChunks(lenientText(vim, text), (chunk) => printable(chunk, vim.cells, true)),
  },
  sha256: ofText(sha256),
  escape: { args: [2, 2], run: escape },
  shellescape: { args: [1, 2], run: shellEscape },
  tr: { args: [3, 3], onError: emptyString, run: translate },
  trim: { args: [1, 3], onError: emptyString, run: trim },
  str2nr: { args: [1, 3], run: textToNumber },
  gettext: { args: [1, 1], run: (_vim, text) => requireNonEmptyString(text, 1) },
};
