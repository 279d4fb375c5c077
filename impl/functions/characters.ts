// Strings as characters. A "character" takes in the combining ones after it, and a "code point" does not.
import type { Editor } from '../editor/editor.ts';
import { attempt } from '../editor/error-flow.ts';
import { fail } from '../errors/errors.ts';
import type { FunctionRow, FunctionTable } from '../script/function-table.ts';
import { isAscii, type Bytes } from '../text/bytes.ts';
import { charLength } from '../text/characters.ts';
import { charClass, charSet } from '../text/classes.ts';
import { codePointAt, codePointLength, encodeCodePoint } from '../text/utf8.ts';
import { toInt32, toText } from '../values/convert.ts';
import type { Value } from '../values/value.ts';
import {
  checkedText,
  emptyString,
  lenientFlag,
  lenientIndex,
  lenientInt32,
  lenientNumber,
  lenientText,
  minusOne,
} from './arguments.ts';
import { requireBool, requireNumber, requireString } from './arguments.ts';
import { cutAtNul } from './sequences.ts';

type Step = (text: Bytes, at: number) => number;

function countSteps(text: Bytes, step: Step): number {
  if (isAscii(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; at += step(text, at)) count++;
  return count;
}

/** Where `count` steps from `at` end; -1 if the text ends before that. */
function advance(text: Bytes, at: number, count: number, step: Step): number {
  for (let left = count; left > 0; left--) {
    if (at >= text.length) return -1;
    at += step(text, at);
  }
  return at;
}

function zeroOrOne(vim: Editor, flag: Value): boolean {
  const number = lenientNumber(vim, flag, -1);
  return number === 0 || number === 1 ? number === 1 : fail(1023, number);
}

const byteIndex = (step: Step): FunctionRow => ({
  args: [2, 2],
  run(vim, source, index) {
    const text = checkedText(vim, source);
    const count = lenientIndex(vim, index, -1);
    return text === undefined || count < 0 ? -1 : advance(text, 0, count, step);
  },
});

function charIndex(_vim: Editor, source: Value, index: Value, countsCombining: Value = 0): number {
  const [text, byte] = [requireString(source, 1), requireNumber(index, 2)];
  const step = requireBool(countsCombining, 3) ? codePointLength : charLength;
  if (byte < 0 || byte >= text.length) return -1;
  let count = -1;
  for (let at = 0; at <= byte; at += step(text, at)) count++;
  return count;
}

function charPart(vim: Editor, source: Value, start: Value, count?: Value, whole: Value = 0): Value {
  const text = lenientText(vim, source);
  const skipped = toInt32(start);
  const byChars = attempt(vim, undefined, zeroOrOne, vim, lenientInt32(vim, whole, -1) >>> 0);
  if (byChars === undefined) return 0;
  const step = byChars ? charLength : codePointLength;
  const from = advance(text, 0, skipped, step);
  const wanted = count === undefined ? Infinity : lenientInt32(vim, count) + Math.min(skipped, 0);
  const end = advance(text, from, wanted, step);
  return from < 0 ? '' : text.slice(from, end < 0 ? undefined : end);
}

export const characterFunctions: FunctionTable = {
  strchars: {
    args: [1, 2],
    run(vim, text, whole: Value = 0) {
      const step = zeroOrOne(vim, whole) ? charLength : codePointLength;
      return countSteps(lenientText(vim, text), step);
    },
  },
  strcharlen: { args: [1, 1], run: (vim, text) => countSteps(lenientText(vim, text), charLength) },
  strcharpart: { args: [2, 4], onError: emptyString, run: charPart },
  strgetchar: {
    args: [2, 2],
    onError: minusOne,
    run(_vim, source, index) {
      const [text, count] = [toText(source), toInt32(index)];
      const at = count < 0 ? -1 : advance(text, 0, count, codePointLength);
      return at < 0 || at >= text.length ? -1 : codePointAt(text, at);
    },
  },
  byteidx: byteIndex(charLength),
  byteidxcomp: byteIndex(codePointLength),
  charidx: { args: [2, 3], onError: minusOne, run: charIndex },
  char2nr: {
    args: [1, 2],
    run(vim, text, utf8?: Value) {
      lenientFlag(vim, utf8);
      return codePointAt(lenientText(vim, text), 0);
    },
  },
  nr2char: {
    args: [1, 2],
    run(vim, code, utf8?: Value) {
      lenientFlag(vim, utf8);
      return cutAtNul(encodeCodePoint(lenientInt32(vim, code)));
    },
  },
  charclass: {
    args: [1, 1],
    run: (vim, text) => charClass(codePointAt(requireString(text, 1), 0), charSet(vim.buffer.options.iskeyword)!),
  },
};
