// Finding the bracket that pairs with another (`:help %`).
import type { Editor } from '../../editor/editor.ts';
import type { Bytes } from '../../text/bytes.ts';
import { charLength, previousChar } from '../../text/characters.ts';
import type { LineTree } from '../../text/line-tree.ts';
import { position, type Position } from '../../text/position.ts';
import { codePointLength } from '../../text/utf8.ts';
import { directiveOf, findCommentEnd, findCommentStart, findDirective, lispCommentCol } from './c-comments.ts';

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

export function isEscaped(text: Bytes, col: number): boolean {
  let start = col;
  while (text[start - 1] === '\\') start--;
  return (col - start) % 2 === 1;
}

/** Follows double quotes along the search. They count only in a line where they pair up, or that is continued. */
class QuoteTracker {
  private counts = false;
  private inside = false;
  /** `undefined` until the first line has been looked at. */
  private startedInside: boolean | undefined = undefined;

  get hidesBrackets(): boolean {
    return this.inside && !this.startedInside;
  }

  enterLine(text: Bytes, above: Bytes, col: number, backward: boolean): void {
    let isOdd = false;
    let isOddAtStart = true;
    for (let at = text.includes('"') ? 0 : text.length; at < text.length; at++) {
      if (at === col + Number(backward)) isOddAtStart = isOdd;
      if (text[at] === '"' && (text[at - 1] !== "'" || text[at + 1] !== "'")) isOdd = !isOdd;
      else if (text[at] === '\\') at++;
    }
    this.counts = !isOdd;
    if (isOdd) {
      this.inside = false;
      if (text.endsWith('\\')) this.continueString(true, backward);
      if (above.endsWith('\\')) this.continueString(!isOddAtStart || col + Number(backward) >= text.length, !backward);
    }
    this.startedInside ??= false;
  }

  private continueString(startsInside: boolean, entersInside: boolean): void {
    this.counts = true;
    if (this.startedInside === undefined) {
      this.inside = startsInside;
      if (startsInside) this.startedInside = true;
    } else if (entersInside) this.inside = true;
  }

  passQuote(text: Bytes, col: number): void {
    if (this.counts && !isEscaped(text, col)) [this.inside, this.startedInside] = [!this.inside, false];
  }

  passLineEnd(text: Bytes): void {
    if (!text.endsWith('\\')) this.inside = this.startedInside = false;
  }
}

/** How far the other quote of a constant such as `'('` or `'\('` is from the one at `col`; 0 if it is none. */
function charConstantLength(text: Bytes, col: number, direction: 1 | -1): number {
  const isEscape = text[col + 3 * direction] === "'" && text[direction > 0 ? col + 1 : col - 2] === '\\';
  const isPlain = text[col + 2 * direction] === "'";
  return isEscape && (direction > 0 || !isPlain) ? 3 : isPlain ? 2 : 0;
}

/** A position that runs through the code of a buffer. In Lisp it leaves out comments, or stays in the one it starts in. */
class CodeWalker {
  line: number;
  col: number;
  text: Bytes;
  isOnNewLine = true;
  private commentCol: number;
  private readonly startedInComment: boolean;

  constructor(
    private readonly lines: LineTree,
    from: Position,
    private readonly isLisp: boolean,
    private readonly firstLine: number,
  ) {
    this.text = lines.get((this.line = from.line));
    this.col = from.col;
    this.commentCol = isLisp ? lispCommentCol(this.text) : Infinity;
    this.startedInComment = from.col > this.commentCol;
  }

  forward(): boolean {
    if (this.col < this.text.length && this.col !== this.commentCol) this.col += charLength(this.text, this.col);
    else if (this.line === this.lines.count || this.startedInComment) return false;
    else this.enter(this.line + 1, 0);
    return true;
  }

  backward(): boolean {
    if (this.startedInComment && this.col < this.commentCol) return false;
    if (this.col > 0) this.col = previousChar(this.text, this.col);
    else if (this.line <= this.firstLine) return false;
    else this.enter(this.line - 1, Infinity);
    return true;
  }

  private enter(line: number, col: number): void {
    this.text = this.lines.get((this.line = line));
    if (this.isLisp) this.commentCol = lispCommentCol(this.text);
    this.col = Math.min(col, this.text.length, this.commentCol);
    this.isOnNewLine = true;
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
  const { partner } = pair;
  const { direction = pair.opens ? -1 : 1, escaped = false } = search;
  const heedsQuotes = !search.ignoresQuotes && !vim.options.cpoptions.includes('%');
  const heedsEscapes = !vim.options.cpoptions.includes('M');
  const quotes = new QuoteTracker();
  const walker = new CodeWalker(lines, from, options.lisp, Math.max(1, from.line - (search.maxLines || Infinity)));
  for (let depth = 0; direction > 0 ? walker.forward() : walker.backward();) {
    const { text, col, line } = walker;
    const char = codePointText(text, col);
    if (col === 0 && search.stopsAtBlock && (char === '{' || char === '}'))
      return char === wanted && depth === 0 ? position(line, 0) : undefined;
    if (walker.isOnNewLine && heedsQuotes)
      quotes.enterLine(text, line > 1 ? lines.get(line - 1) : '', col, direction < 0);
    walker.isOnNewLine = false;
    if (char === '') quotes.passLineEnd(text);
    else if (char === '"') quotes.passQuote(text, col);
    else if (char === wanted || char === partner) {
      const isLispCharacter = options.lisp && text.startsWith('#\\', col - 2) && col > 1;
      if (quotes.hidesBrackets || isLispCharacter || (heedsEscapes && isEscaped(text, col) !== escaped)) continue;
      if (char === partner) depth++;
      else if (depth-- === 0) return position(line, col);
    } else if (char === "'" && heedsQuotes) walker.col += direction * charConstantLength(text, col, direction);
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
