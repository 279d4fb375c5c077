// The classes behind `\d`, `[:alpha:]` and their kin.
import {
  isAlphanumeric,
  isDigit,
  isHexDigit,
  isIdentifier,
  isLetter,
  isLower,
  isUpper,
  isWhite,
} from '../text/ascii.ts';
import { isLowerCodePoint, isUpperCodePoint } from '../text/case.ts';
import { isKeywordChar, type CharSet } from '../text/classes.ts';
import { isPrintableCodePoint } from '../text/width.ts';
import type { ClassOption } from './pattern.ts';

export interface NamedClass {
  /** `set` is the value of `option`. */
  has(code: number, set: CharSet): boolean;
  readonly option?: ClassOption;
  /** Whether it may hold code points beyond ASCII. */
  readonly wide?: true;
}

const isGraphic = (code: number): boolean => code > 0x20 && code < 0x7f;
const NO_BREAK_SPACE = 0xa0;

function fromOption(option: ClassOption, has: NamedClass['has']): NamedClass {
  return { option, has, wide: true };
}

function withoutDigits(base: NamedClass): NamedClass {
  return { ...base, has: (code, set) => !isDigit(code) && base.has(code, set) };
}

const ident = fromOption('isident', (code, set) => code < 0x100 && set[code] === 1);
const keyword = fromOption('iskeyword', isKeywordChar);
const fname = fromOption('isfname', (code, set) => code >= NO_BREAK_SPACE || set[code] === 1);
const print = fromOption('isprint', (code, set) => isPrintableCodePoint(code) || (code < 0x100 && set[code] === 1));

/** By the names that they have between `[:` and `:]`. */
export const BRACKET_CLASSES = {
  alnum: { has: isAlphanumeric },
  alpha: { has: isLetter },
  blank: { has: isWhite },
  cntrl: { has: (code) => code < 0x20 || code === 0x7f },
  digit: { has: isDigit },
  graph: { has: isGraphic },
  lower: { has: isLowerCodePoint, wide: true },
  print,
  punct: { has: (code) => isGraphic(code) && !isAlphanumeric(code) },
  space: { has: (code) => (code >= 0x09 && code <= 0x0d) || code === 0x20 },
  upper: { has: isUpperCodePoint, wide: true },
  xdigit: { has: isHexDigit },
  return: { has: (code) => code === 0x0d },
  tab: { has: (code) => code === 0x09 },
  escape: { has: (code) => code === 0x1b },
  backspace: { has: (code) => code === 0x08 },
  ident,
  keyword,
  fname,
} satisfies Record<string, NamedClass>;

const OTHER_CLASSES = {
  octal: { has: (code) => code >= 0x30 && code <= 0x37 },
  word: { has: isIdentifier },
  head: { has: (code) => isIdentifier(code) && !isDigit(code) },
  asciiLower: { has: isLower },
  asciiUpper: { has: isUpper },
  identHead: withoutDigits(ident),
  keywordHead: withoutDigits(keyword),
  fnameHead: withoutDigits(fname),
  printHead: withoutDigits(print),
} satisfies Record<string, NamedClass>;

export type ClassName = keyof typeof BRACKET_CLASSES | keyof typeof OTHER_CLASSES;

export const NAMED_CLASSES: Record<ClassName, NamedClass> = { ...BRACKET_CLASSES, ...OTHER_CLASSES };

/** By the letter after the backslash. A capital that is not listed negates its small letter. */
export const LETTER_CLASSES: Partial<Record<string, ClassName>> = {
  i: 'ident',
  I: 'identHead',
  k: 'keyword',
  K: 'keywordHead',
  f: 'fname',
  F: 'fnameHead',
  p: 'print',
  P: 'printHead',
  s: 'blank',
  d: 'digit',
  x: 'xdigit',
  o: 'octal',
  w: 'word',
  h: 'head',
  a: 'alpha',
  l: 'asciiLower',
  u: 'asciiUpper',
};
