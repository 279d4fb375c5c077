// Finding the bracket that pairs with another (`:help %`).
import type { Editor } from '../../editor/editor.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength } from '../../text/characters.ts';
import type { LineTree } from '../../text/line-tree.ts';
import { position, type Position } from '../../text/position.ts';
import { codePointLength } from '../../text/utf8.ts';
import { directiveOf, findCommentEnd, findCommentStart, findDirective, lispCommentCol } from './c-comments.ts';
import { charConstantLength, isEscaped, StringTracker } from './string-spans.ts';

export interface PairSearch {
  /** In place of 'matchpairs'. */
  readonly pairs?: Bytes;
  /** By default an opening bracket is looked for backwards, and a closing one forwards. */
  readonly direction?: 1 | -1;
  /** Quotes mean nothing, as with `%` in 'cpoptions'. */
  readonly ignoresQuotes?: boolean;
  /** Only brackets after a backslash count. */
  readonly escaped?: boolean;
  /** How many lines it may go back. */
  readonly maxLines?: number;
  /** It gives up at a brace in the first column. */
  readonly stopsAtBlock?: boolean;
}

export const ALL_PAIRS = '(:),{:},[:],<:>';

const codePointText = (text: Bytes, at: number): Bytes =>
  text.charCodeAt(at) < 0x80 ? text[at] : text.slice(at, at + codePointLength(text, at));

/** The other bracket of a pair, and whether `char` is the opening one. */
export function partnerOf(pairs: Bytes, char: Bytes): { partner: Bytes; opens: boolean } | undefined {
  for (let at = 0; at < pairs.length;) {
    const open = codePointText(pairs, at);
    const close = codePointText(pairs, (at += open.length + 1));
    if (char === open || char === close) return { partner: char === open ? close : open, opens: char === open };
    at += close.length + 1;
  }
  return undefined;
}

/** The part of a line that a search passes: bytes `from` up to but without `to`. */
interface Stretch {
  readonly line: number;
  readonly text: Bytes;
  readonly from: number;
  readonly to: number;
}

/** In Lisp a search leaves out comments, or stays in the one that it starts in. */
function stretchOf(vim: Editor, start: Position, line: number, direction: 1 | -1): Stretch | undefined {
  const { lines, options } = vim.buffer;
  const text = lines.get(line);
  const comment = options.lisp ? lispCommentCol(text) : Infinity;
  if (line !== start.line) {
    const startsInComment = options.lisp && start.col > lispCommentCol(lines.get(start.line));
    return startsInComment ? undefined : { line, text, from: 0, to: Math.min(comment, text.length) };
  }
  const isInComment = start.col > comment;
  if (direction < 0) return { line, text, from: isInComment ? comment - 1 : 0, to: start.col };
  return { line, text, from: start.col + 1, to: isInComment ? text.length : Math.min(comment, text.length) };
}

/** Counts the brackets of one kind that a search passes, until one is left over. */
class BracketCounter {
  depth = 0;
  private readonly strings: StringTracker | undefined;
  private readonly escaped: boolean | undefined;

  constructor(
    private readonly vim: Editor,
    private readonly wanted: Bytes,
    private readonly partner: Bytes,
    private readonly direction: 1 | -1,
    search: PairSearch,
  ) {
    const { cpoptions } = vim.options;
    this.strings = search.ignoresQuotes || cpoptions.includes('%') ? undefined : new StringTracker(direction);
    this.escaped = cpoptions.includes('M') ? undefined : (search.escaped ?? false);
  }

  private counts(text: Bytes, col: number): boolean {
    if (this.strings?.hidesBrackets || (this.vim.buffer.options.lisp && text.endsWith('#\\', col))) return false;
    return this.escaped === undefined || isEscaped(text, col) === this.escaped;
  }

  /** The column of the bracket that is left over, or -1. */
  pass({ line, text, from, to }: Stretch, isFirst: boolean): number {
    const { direction, strings, wanted, partner } = this;
    if (isFirst && (direction > 0 ? from > text.length : to === 0)) return -1;
    strings?.enterLine(text, line > 1 ? this.vim.buffer.lines.get(line - 1) : '', direction > 0 ? from : to);
    if (direction < 0 && !isFirst && to === text.length) strings?.passLineEnd(text);
    for (let col = direction > 0 ? from : to - 1; col >= from && col < to; col += direction) {
      const byte = text[col];
      if (byte === '"') strings?.passQuote(text, col);
      else if (byte === wanted[0] || byte === partner[0]) {
        const change = text.startsWith(partner, col) ? 1 : text.startsWith(wanted, col) ? -1 : 0;
        if (change !== 0 && this.counts(text, col) && (this.depth += change) < 0) return col;
      } else if (byte === "'" && strings) col += direction * charConstantLength(text, col, direction);
    }
    if (direction > 0 && to === text.length) strings?.passLineEnd(text);
    return -1;
  }
}

/** The nearest `wanted` bracket, not counting the one at `from`, that has no partner on the way to it. */
export function findUnmatched(
  vim: Editor,
  from: Position,
  wanted: Bytes,
  search: PairSearch = {},
): Position | undefined {
  const { lines, options } = vim.buffer;
  const pair = partnerOf(search.pairs ?? options.matchpairs, wanted);
  if (!pair) return undefined;
  const { direction = pair.opens ? -1 : 1 } = search;
  const counter = new BracketCounter(vim, wanted, pair.partner, direction, search);
  const firstLine = Math.max(1, from.line - (search.maxLines || Infinity));
  for (let { line } = from; line >= firstLine && line <= lines.count; line += direction) {
    const stretch = stretchOf(vim, from, line, direction);
    if (!stretch) break;
    const isBlockEdge = search.stopsAtBlock && stretch.from === 0 && stretch.to > 0 && '{}'.includes(stretch.text[0]);
    const col =
      isBlockEdge && direction > 0
        ? -1
        : counter.pass(isBlockEdge ? { ...stretch, from: 1 } : stretch, line === from.line);
    if (col >= 0) return position(line, col);
    if (isBlockEdge) return stretch.text[0] === wanted && counter.depth === 0 ? position(line, 0) : undefined;
  }
  return undefined;
}

export interface Match {
  readonly to: Position | undefined;
  /** It is one of a preprocessor conditional. */
  readonly linewise?: boolean;
}

function matchDirective(lines: LineTree, line: number): Match {
  const word = directiveOf(lines.get(line))?.word;
  const direction = word === 'endif' ? -1 : 1;
  return { to: word ? findDirective(lines, line, direction, direction > 0) : undefined, linewise: true };
}

function matchCSyntax(lines: LineTree, { line, col }: Position): Match | undefined {
  const text = lines.get(line);
  const directive = directiveOf(text);
  const isAt = (pair: Bytes, start: number): boolean => start >= 0 && text.startsWith(pair, start);
  if (directive && col <= directive.col) return directive.word ? matchDirective(lines, line) : undefined;
  if (isAt('/*', col)) return { to: findCommentEnd(lines, position(line, col + 1)) };
  if (isAt('*/', col - 1)) return { to: findCommentStart(lines, position(line, col - 1)) };
  if (isAt('*/', col)) return { to: findCommentStart(lines, position(line, col)) };
  return isAt('/*', col - 1) ? { to: findCommentEnd(lines, position(line, col)) } : undefined;
}

/** Where `%` leads. */
export function findMatch(vim: Editor, from: Position): Match {
  const { lines, options } = vim.buffer;
  const text = lines.get(from.line);
  const knowsC = !vim.options.cpoptions.includes('%');
  const match = knowsC ? matchCSyntax(lines, from) : undefined;
  if (match) return match;
  for (
    let col = from.col < text.length ? from.col : Math.max(0, from.col - 1);
    col < text.length;
    col += charLength(text, col)
  ) {
    const pair = partnerOf(options.matchpairs, codePointText(text, col));
    const search = { escaped: isEscaped(text, col), direction: pair?.opens ? 1 : -1 } as const;
    if (pair) return { to: findUnmatched(vim, position(from.line, col), pair.partner, search) };
  }
  return knowsC && directiveOf(text) ? matchDirective(lines, from.line) : { to: undefined };
}
