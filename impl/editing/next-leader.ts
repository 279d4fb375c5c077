// The comment leader that a new line gets from the line beside it.
import type { Editor } from '../editor/editor.ts';
import { tabStopsOf } from '../editor/screen-columns.ts';
import { isWhite, skipWhite } from '../text/ascii.ts';
import type { Bytes } from '../text/bytes.ts';
import { charLength, previousChar, splitChars } from '../text/characters.ts';
import { codePointAt } from '../text/utf8.ts';
import { codePointWidth } from '../text/width.ts';
import type { CommentPart, Leader } from './comments.ts';
import { indentWidth } from './indent.ts';

export interface NextLeader {
  /** Absent where the comment does not go on. */
  readonly text?: Bytes;
  /** The indent of the new line, in screen cells. */
  readonly indent: number;
  /** The last character of the end part, where typing it ends the comment. */
  readonly commentEnd?: Bytes;
  /** The byte where the comment ended in the old line. */
  readonly endedAt?: number;
}

export interface LeaderSource {
  /** The old line, as far as the split if it is being split. */
  readonly line: Bytes;
  readonly leader: Leader;
  /** Where the comment starts, if after code. */
  readonly start: number;
  readonly above: boolean;
  readonly indent: number;
  readonly autoIndents: boolean;
}

interface Choice {
  /** What stands in for the old part. */
  replacement?: Bytes;
  addsSpace?: boolean;
  commentEnd?: Bytes;
  stops?: boolean;
  endedAt?: number;
}

const isBlank = (char: Bytes): boolean => isWhite(char.charCodeAt(0));
const cellsOf = (char: Bytes): number => codePointWidth(codePointAt(char, 0));
const widthOf = (text: Bytes): number => splitChars(text).reduce((sum, char) => sum + cellsOf(char), 0);
const blanked = (char: Bytes): Bytes => (isBlank(char) ? char : char.length > 1 && cellsOf(char) > 1 ? '  ' : ' ');
const closingChar = (end: CommentPart | undefined): Bytes => (end?.flags.includes('x') ? end.text.slice(-1) : '');

function chooseInThreePiece({ line, leader, above }: LeaderSource, isStart: boolean): Choice {
  if (isStart && above) return { stops: true };
  const middle = isStart ? leader.part.next : leader.part;
  const endedAt = above || line.length === leader.length ? -1 : line.indexOf(middle?.next?.text ?? '', leader.length);
  if (endedAt >= 0) return { stops: true, endedAt };
  const wantsSpace = line.length === leader.length || middle?.flags.includes('b');
  return {
    replacement: isStart ? (middle?.text ?? '') : undefined,
    addsSpace: wantsSpace && !isBlank(line[leader.length - 1]),
    commentEnd: closingChar(middle?.next),
  };
}

function choose(source: LeaderSource): Choice {
  const { part } = source.leader;
  const flag = /[smef]/.exec(part.flags)?.[0];
  if (flag === 's' || flag === 'm') return chooseInThreePiece(source, flag === 's');
  if (flag === 'f') return source.above ? { stops: true } : { replacement: '' };
  if (flag !== 'e') return {};
  if (!source.above) return { stops: true, endedAt: skipWhite(source.line) };
  return { replacement: part.previous?.text ?? '', addsSpace: true, commentEnd: closingChar(part) };
}

function alignRight(old: Bytes, replacement: Bytes): Bytes {
  const end = Math.max(1, old.replace(/[ \t]+$/, '').length);
  let start = end;
  for (let width = 0; width < widthOf(replacement) && start > 0;) {
    start = previousChar(old, start);
    width += cellsOf(old.slice(start));
  }
  return splitChars(old.slice(0, start)).map(blanked).join('') + replacement + old.slice(end);
}

function alignLeft(old: Bytes, replacement: Bytes): Bytes {
  const start = skipWhite(old);
  let end = start;
  for (let room = widthOf(replacement); end < old.length && (room -= cellsOf(old.slice(end))) >= 0;) {
    end += charLength(old, end);
  }
  const rest = splitChars(old.slice(end)).map((char, index, chars) =>
    !isBlank(char) && chars[index + 1] === '\t' ? '' : blanked(char),
  );
  return old.slice(0, start) + replacement + rest.join('');
}

/** Puts the middle part where the start or end part was, keeping the text after it in its column. */
function replacePart(vim: Editor, source: LeaderSource, old: Bytes, replacement: Bytes): [text: Bytes, indent: number] {
  const { flags } = source.leader.part;
  let text = flags.match(/[lr]/g)?.pop() === 'r' ? alignRight(old, replacement) : alignLeft(old, replacement);
  const indent = source.autoIndents ? indentWidth(text, tabStopsOf(vim.buffer)) : source.indent;
  const offset = Math.max(-indent, Number(flags.match(/-?\d+/g)?.pop() ?? 0));
  if (!text.includes('\t', skipWhite(text))) {
    for (let left = offset; left > 0 && text.endsWith(' '); left--) text = text.slice(0, -1);
  }
  return [text, indent + offset];
}

export function nextLeader(vim: Editor, source: LeaderSource): NextLeader {
  const { replacement, addsSpace, commentEnd, stops, endedAt } = choose(source);
  if (stops) return { indent: source.indent, endedAt };
  const { line, start, leader } = source;
  const old = line.slice(0, start).replace(/[^ \t]/g, ' ') + line.slice(start, leader.length);
  const [text, indent] = replacement === undefined ? [old, source.indent] : replacePart(vim, source, old, replacement);
  return { text: addsSpace && !isBlank(text.slice(-1)) ? `${text} ` : text, indent, commentEnd };
}
