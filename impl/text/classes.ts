import { isDigit, isWhite, skipDigits } from './ascii.ts';
import type { Bytes } from './bytes.ts';
import { RunTable } from './run-table.ts';
import { CLASS } from './unicode-tables.ts';
import { codePointAt, codePointLength } from './utf8.ts';

/** For each of the first 256 code points, 1 if it is in the set. */
export type CharSet = Readonly<Uint8Array>;

export const BLANK_CLASS = 0;
export const PUNCTUATION_CLASS = 1;
export const WORD_CLASS = 2;

const classes = new RunTable(CLASS);
const NO_BREAK_SPACE = 0xa0;
const AT_SIGN = 0x40;
const MAX_CACHED_SETS = 64;
const cachedSets = new Map<Bytes, CharSet | undefined>();
let lastValue: Bytes | undefined;
let lastSet: CharSet | undefined;

/** The set that a value in the format of 'isfname' defines, or `undefined` if the value is invalid. */
export function charSet(optionValue: Bytes): CharSet | undefined {
  if (optionValue === lastValue) return lastSet;
  let set = cachedSets.get(optionValue);
  if (set === undefined) {
    if (cachedSets.size >= MAX_CACHED_SETS) cachedSets.clear();
    cachedSets.set(optionValue, (set = parseCharSet(optionValue)));
  }
  lastValue = optionValue;
  return (lastSet = set);
}

function parseCharSet(value: Bytes): CharSet | undefined {
  const set = new Uint8Array(256);
  let at = 0;
  const readCode = (): number => {
    const start = at;
    if (isDigit(value.charCodeAt(at))) return Number(value.slice(start, (at = skipDigits(value, at))));
    at += codePointLength(value, at);
    return codePointAt(value, start);
  };
  while (at < value.length) {
    const excludes = value[at] === '^' && at + 1 < value.length;
    if (excludes) at++;
    const first = readCode();
    const isRange = value[at] === '-' && at + 1 < value.length;
    if (isRange) at++;
    const last = isRange ? readCode() : first;
    if (first === 0 || last < first || last > 0xff) return undefined;
    if (first === AT_SIGN && !isRange) setLetters(set, excludes ? 0 : 1);
    else set.fill(excludes ? 0 : 1, first, last + 1);
    if (at === value.length) break;
    if (value[at++] !== ',') return undefined;
    while (value[at] === ' ') at++;
    if (at === value.length) return undefined;
  }
  return set;
}

function setLetters(set: Uint8Array, member: number): void {
  // Spelled out so that start-up, which reads "@" in 'iskeyword', decodes no Unicode table.
  for (const [first, last] of LATIN1_LETTERS) set.fill(member, first, last + 1);
}

const LATIN1_LETTERS = [
  [0x41, 0x5a],
  [0x61, 0x7a],
  [0xb5, 0xb5],
  [0xc0, 0xd6],
  [0xd8, 0xf6],
  [0xf8, 0xff],
];

export function isKeywordChar(code: number, keywordSet: CharSet): boolean {
  return code < 0x100 ? keywordSet[code] === 1 : classes.get(code) >= WORD_CLASS;
}

/** As `charclass()`: blank, punctuation, word, 3 for emoji, or a larger number for a script such as Hiragana. */
export function charClass(code: number, keywordSet: CharSet): number {
  if (code >= 0x100) return classes.get(code);
  if (code === 0 || isWhite(code) || code === NO_BREAK_SPACE) return BLANK_CLASS;
  return keywordSet[code] === 1 ? WORD_CLASS : PUNCTUATION_CLASS;
}
