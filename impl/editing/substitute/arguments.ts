// Reads what follows `:substitute` and its kin (:help :s_flags).
import { fail } from '../../errors/errors.ts';
import { readPattern } from '../../patterns/delimiter.ts';
import { isLetter, skipDigits, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';

export interface SubstituteFlags {
  all: boolean;
  confirm: boolean;
  countOnly: boolean;
  complain: boolean;
  /** Any of `p`, `#` and `l`. */
  print: Bytes;
  ignoreCase: boolean | undefined;
}

export interface SubstituteArguments {
  /** Missing where the last substitution is repeated. */
  readonly given?: { readonly source: Bytes; readonly replacement: Bytes };
  /** What stands in for an empty pattern, where the form of the command says so. */
  readonly fallback?: 'search' | 'substitute' | 'latest';
  readonly flagsAt: number;
  readonly letters: Bytes;
  /** The digits of the count. */
  readonly count: Bytes;
  /** The index of what comes after all that. */
  readonly end: number;
}

export const NO_FLAGS: Readonly<SubstituteFlags> = {
  all: false,
  confirm: false,
  countOnly: false,
  complain: true,
  print: '',
  ignoreCase: undefined,
};

const LETTERS = /&?[gcnerp#liI]*/y;
const NOT_DELIMITERS = ' \t0123456789cegriIp|"';

function replacementEnd(text: Bytes, at: number, delimiter: Bytes): number {
  while (at < text.length && text[at] !== delimiter) at += text[at] === '\\' ? 2 : 1;
  return Math.min(at, text.length);
}

function readTail(text: Bytes, at: number): Pick<SubstituteArguments, 'flagsAt' | 'letters' | 'count' | 'end'> {
  LETTERS.lastIndex = at;
  const letters = LETTERS.exec(text)![0];
  const countStart = skipWhite(text, at + letters.length);
  const countEnd = skipDigits(text, countStart);
  return { flagsAt: at, letters, count: text.slice(countStart, countEnd), end: skipWhite(text, countEnd) };
}

/** `takesPattern` is false for `:&` and `:~`. */
export function readSubstitute(
  text: Bytes,
  at: number,
  takesPattern: boolean,
  magic: boolean,
  cpoptions = '',
): SubstituteArguments {
  if (!takesPattern || at >= text.length || NOT_DELIMITERS.includes(text[at])) return readTail(text, at);
  if (isLetter(text.charCodeAt(at))) fail(146);
  const isViForm = text[at] === '\\';
  const delimiter = text[isViForm ? at + 1 : at];
  if (isViForm && delimiter !== '/' && delimiter !== '?' && delimiter !== '&') fail(10);
  const { source, end } = isViForm
    ? { source: '', end: at + 1 }
    : readPattern(text, at + 1, delimiter, magic, cpoptions);
  const last = replacementEnd(text, end + 1, delimiter);
  return {
    given: { source, replacement: text.slice(end + 1, last) },
    fallback: !isViForm ? 'latest' : delimiter === '&' ? undefined : 'search',
    ...readTail(text, Math.min(last + 1, text.length)),
  };
}

/** `flags` are those that hold before any letter. */
export function withLetters(flags: SubstituteFlags, letters: Bytes): SubstituteFlags {
  const result = { ...flags };
  for (const letter of letters) {
    if (letter === 'g') result.all = !result.all;
    else if (letter === 'c') result.confirm = !result.confirm;
    else if (letter === 'e') result.complain = !result.complain;
    else if (letter === 'n') result.countOnly = true;
    else if (letter === 'i' || letter === 'I') result.ignoreCase = letter === 'i';
    else if ('p#l'.includes(letter) && !result.print.includes(letter)) result.print += letter;
  }
  if (result.countOnly) result.confirm = false;
  return result;
}
