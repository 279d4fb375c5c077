// The string options that have a small grammar of their own. Each check gives `false` for E474 or throws another error.
import { errorText, fail, VimError } from '../../errors/errors.ts';
import type { Bytes } from '../../text/bytes.ts';
import { splitChars } from '../../text/characters.ts';
import { encodeCodePoint } from '../../text/utf8.ts';
import { displayWidth, printable } from '../../text/width.ts';

const MAX_TAB_STOP = 9999;

/** The items of a value in which `\,` is a comma that separates nothing. They keep their backslashes. */
function rawItems(value: Bytes): Bytes[] {
  return value.match(/(?:\\.|[^, ])(?:\\.|[^,])*/gs) ?? [];
}

/** The items of an option such as 'path', with `\,` made a comma. */
export function optionItems(value: Bytes): Bytes[] {
  const items: Bytes[] = [];
  const item = /((?:\\,|[^,])*),? */y;
  while (item.lastIndex < value.length) items.push(item.exec(value)![1].replaceAll('\\,', ','));
  return items;
}

export function checkComments(value: Bytes): void {
  for (const item of rawItems(value)) {
    const [, flags, stray, text] = /^([nbfsmexlrO\d-]*)([^:]?)(.*)/s.exec(item)!;
    if (stray !== '') fail(text === '' ? 525 : 539, printable(stray));
    if (text === '') fail(value.endsWith(flags) ? 524 : 539, ',');
    if (text === ':') fail(525);
  }
}

export function checkComplete(value: Bytes): void {
  for (const item of rawItems(value)) {
    if (!'.wbuksid]tU'.includes(item[0])) fail(539, printable(item[0]));
    if (item.length > 1 && item[1] !== ' ' && !'ks'.includes(item[0])) fail(535, item[0]);
  }
}

export function checkTabStops(value: Bytes): boolean {
  if (value === '' || value === '0') return true;
  if (!/^\d+(,\d+)*,?$/.test(value)) return false;
  const widths = value.split(',');
  const cause = widths.some((width) => /^0+$/.test(width)) ? errorText(487) : errorText(475, value);
  if (widths.every((width) => +width > 0 && +width <= MAX_TAB_STOP)) return true;
  throw new VimError(cause, [errorText(474)]);
}

export function checkMatchPairs(value: Bytes): boolean {
  const chars = splitChars(value);
  for (let at = 0; at < chars.length; at += 4) {
    if (chars[at + 1] !== ':' || at + 2 >= chars.length || (chars[at + 3] ?? ',') !== ',') return false;
  }
  return true;
}

const isOneCell = (char: Bytes): boolean => displayWidth(char, 8) === 1;

export function checkShowBreak(value: Bytes): void {
  if (!splitChars(value).every(isOneCell)) fail(595);
}

/** Items such as `tab:>-`, where `sizes` gives the least and most characters for a name. A comma may be one of them. */
function checkNamedChars(value: Bytes, sizes: (name: Bytes) => readonly [number, number] | undefined): boolean {
  const decoded = value.replace(/\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8}))/g, (_, ...digits) =>
    encodeCodePoint(parseInt(digits[0] ?? digits[1] ?? digits[2], 16)),
  );
  const chars = splitChars(decoded);
  for (let at = 0; at < chars.length; at++) {
    const colon = chars.indexOf(':', at);
    const size = colon < 0 ? undefined : sizes(chars.slice(at, colon).join(''));
    if (!size) return false;
    at = colon + 1 + size[0];
    if (at > chars.length) return false;
    while (at < chars.length && chars[at] !== ',') at++;
    if (at - colon - 1 > size[1] || !chars.slice(colon + 1, at).every(isOneCell)) return false;
  }
  return true;
}

export function checkListChars(value: Bytes): boolean {
  return checkNamedChars(value, (name) => {
    if (name === 'tab') return [2, 3];
    if (/^(lead)?multispace$/.test(name)) return [1, Infinity];
    return /^(eol|extends|nbsp|precedes|space|trail|lead|conceal)$/.test(name) ? [1, 1] : undefined;
  });
}

export function checkFillChars(value: Bytes): boolean {
  const names = /^(stl|stlnc|vert|fold|foldopen|foldclose|foldsep|diff|eob|lastline)$/;
  return checkNamedChars(value, (name) => (names.test(name) ? [1, 1] : undefined));
}

export function checkStatusLine(value: Bytes): void {
  if (value.startsWith('%!')) return;
  const item = /%(?:([%<=)])|-?\d*(?:(\*)|(?:\.\d*)?(?:(\{%.*?%\}|\{(?!%)[^}]*\})|(.?))))/gs;
  let depth = 0;
  for (const [, plain, star, expression, letter] of value.matchAll(item)) {
    if (plain === ')' && --depth < 0) break;
    if (plain || star || expression) continue;
    if (letter === '(') depth++;
    else if (letter === '{') fail(540);
    else if (letter === '' || !'fFtcvVlLnkoObBrRhHyYwWmMqpPaNS#TX'.includes(letter))
      fail(539, printable(letter || '\0'));
  }
  if (depth !== 0) fail(542);
}

export function checkViminfo(value: Bytes): void {
  const item = /n.*|r[^,]*|%\d*|[!hc]|(["'/:<@fs])(\d*)/sy;
  while (item.lastIndex < value.length) {
    const at = item.lastIndex;
    const match = item.exec(value) ?? fail(539, printable(value[at]));
    if (match[2] === '') fail(526, match[1]);
    if (item.lastIndex < value.length && value[item.lastIndex++] !== ',') fail(527);
  }
  if (value !== '' && !/(^|,)'\d/.test(value)) fail(528);
}

export function checkCursorShapes(value: Bytes): void {
  for (const item of rawItems(value)) {
    const colon = item.indexOf(':');
    if (colon < 0) fail(545);
    if (!/^((n|v|ve|o|i|r|c|ci|cr|sm|a)(-|$))+$/i.test(item.slice(0, colon))) fail(546);
    for (const part of item.slice(colon + 1).split('-')) {
      const sized = /^(ver|hor|blinkwait|blinkon|blinkoff)(\d*)/i.exec(part);
      if (sized?.[2] === '') fail(548);
      if (sized?.[1].length === 3 && +sized[2] === 0) fail(549);
    }
  }
}
