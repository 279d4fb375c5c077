import type { FunctionTable } from '../script/function-table.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength, isCombining } from '../text/characters.ts';
import { canonicalEncoding, encodeText, recode } from '../text/encodings.ts';
import { codePointAt, sequenceLength } from '../text/utf8.ts';
import { charWidth, codePointWidth } from '../text/width.ts';
import { lenientText } from './arguments.ts';

/** A String cannot hold the NULs of the wider forms, so Vim takes them all as UTF-8. */
const isUnicode = (encoding: Bytes): boolean => /^(utf-8|utf-16(le)?|ucs-[24](le)?)$/.test(encoding);
const isWide = (char: Bytes): boolean => char.length > 1 && codePointWidth(codePointAt(char, 0)) > 1;

/** Vim makes Latin 1 and 9 itself. A byte that can start no sequence fails the whole. */
function toLatin(text: Bytes, encoding: Bytes): Bytes {
  let invalid = false;
  const converted = encodeText(text, encoding, (char) => {
    invalid ||= sequenceLength(char.charCodeAt(0)) === 1;
    if (char.length === 1) return char;
    return isCombining(codePointAt(char, 0)) ? '' : isWide(char) ? '\xbf?' : '\xbf';
  });
  return invalid ? '' : converted!;
}

function convert(text: Bytes, from: Bytes, to: Bytes): Bytes {
  if (from === '' || to === '' || from === to) return text;
  if (isUnicode(from) && (to === 'latin1' || to === 'iso-8859-15')) return toLatin(text, to);
  // Whatever the encoding, Vim skips one character of UTF-8 and marks its width.
  const skip = (at: number): [Bytes, number] => [charWidth(text, at, 0, 8) > 1 ? '??' : '?', at + charLength(text, at)];
  return recode(text, isUnicode(from) ? 'utf-8' : from, isUnicode(to) ? 'utf-8' : to, skip) ?? text;
}

export const conversionFunctions: FunctionTable = {
  iconv: {
    args: [3, 3],
    run(vim, text, from, to) {
      const [source, ...encodings] = [text, from, to].map((arg) => lenientText(vim, arg));
      vim.budget.checkItems(source.length * 2);
      return convert(source, canonicalEncoding(encodings[0]), canonicalEncoding(encodings[1]));
    },
  },
};
