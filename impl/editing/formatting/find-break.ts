// Chooses where a line that has grown too long is broken (`:help fo-table`).
import type { Editor } from '../../editor/editor.ts';
import { isWhite, skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar } from '../../text/characters.ts';
import { codePointAt } from '../../text/utf8.ts';
import { hasFormatOption } from '../comments.ts';
import { mayBreakBetween, mayStartLine } from './line-breaks.ts';

/** The bytes between the two lines. */
export interface Break {
  readonly start: number;
  readonly end: number;
}

export interface BreakLimits {
  /** The cursor, where `typed` is about to be inserted. Nothing after it is looked at. */
  readonly from: number;
  readonly typed: Bytes;
  /** The first character that is past the margin. */
  readonly margin: number;
  readonly leaderLength: number;
  /** Nor is anything before this byte (`:help fo-v`). */
  readonly earliest: number;
}

export function isBlankAt(text: Bytes, at: number): boolean {
  return isWhite(text.charCodeAt(at)) && charLength(text, at) === 1;
}

/** White space that carries a combining character is text. */
export function skipBlanks(text: Bytes, at: number): number {
  while (isBlankAt(text, at)) at++;
  return at;
}

/** `:help fo-p` and `:help fo-1`. */
function mayBreakAtBlanks(vim: Editor, text: Bytes, { start, end }: Break, textStart: number): boolean {
  const last = previousChar(text, start);
  if (text[last] === '.' && end - start === 1 && hasFormatOption(vim, 'p')) return false;
  return !hasFormatOption(vim, '1') || (last > textStart && !isBlankAt(text, last - 1));
}

/** `:help fo-m` */
function mayBreakInWord(text: Bytes, at: number): boolean {
  const [before, after] = [codePointAt(text, previousChar(text, at)), codePointAt(text, at)];
  return (before >= 0x100 || after >= 0x100 || !mayStartLine(before)) && mayBreakBetween(before, after);
}

/** Every place where the text may be broken, from left to right. */
function* breaksIn(vim: Editor, text: Bytes, { from, leaderLength, earliest }: BreakLimits): Generator<Break> {
  const breaksWords = hasFormatOption(vim, 'm');
  const first = skipWhite(text, leaderLength);
  for (let start = first + charLength(text, first); start <= from && start < text.length;) {
    let end = start;
    while (end <= from && isBlankAt(text, end)) end++;
    if (end > start) {
      if (end > earliest && mayBreakAtBlanks(vim, text, { start, end }, leaderLength)) yield { start, end };
    } else if (breaksWords && start >= earliest && mayBreakInWord(text, start)) yield { start, end };
    start = end + Math.max(1, charLength(text, end));
  }
}

/** The last break that is inside the margin, or failing that the first one past it. */
export function findBreak(vim: Editor, line: Bytes, limits: BreakLimits): Break | undefined {
  const { from, typed, margin } = limits;
  const text = typed === '' ? line : line.slice(0, from) + typed;
  const mayHang = hasFormatOption(vim, 'm') && !hasFormatOption(vim, ']') && !isBlankAt(text, margin - 1);
  // One mark of punctuation may stick out, rather than start the next line (`:help fo-]`).
  const hangs = mayHang && margin < text.length && !mayStartLine(codePointAt(text, margin));
  if (hangs && margin >= from) return undefined;
  const limit = hangs ? margin + charLength(text, margin) : margin;
  let found: Break | undefined;
  for (const next of breaksIn(vim, text, limits)) {
    if (next.start > limit) return found ?? next;
    found = next;
  }
  return found;
}
