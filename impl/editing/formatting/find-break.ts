// Chooses where a line that has grown too long is broken.
import type { Editor } from '../../editor/editor.ts';
import { isWhite } from '../../text/ascii.ts';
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
  /** The search runs back from here, where `typed` is about to be inserted. */
  readonly from: number;
  readonly typed: Bytes;
  /** The first character that is past the margin. */
  readonly margin: number;
  readonly leaderLength: number;
  /** Nothing before this byte is looked at (`:help fo-v`). */
  readonly earliest: number;
}

const PERIOD = 0x2e;

export function isBlankAt(text: Bytes, at: number): boolean {
  return isWhite(text.charCodeAt(at)) && charLength(text, at) === 1;
}

/** Walks back along the line, and keeps the leftmost break found until one is inside the margin. */
class BreakSearch {
  found: Break | undefined = undefined;
  private at: number;
  /** A gap between characters that has been judged already. */
  private judged = 0;

  constructor(
    private readonly vim: Editor,
    private readonly text: Bytes,
    private readonly limits: BreakLimits,
  ) {
    this.at = limits.from;
  }

  run(): void {
    const { from, typed, earliest } = this.limits;
    const breaksAnywhere = hasFormatOption(this.vim, 'm');
    while (this.at >= earliest) {
      const isTyped = this.at === from && typed !== '';
      const code = isTyped ? codePointAt(typed, 0) : this.codeAt(this.at);
      let outcome: 'done' | 'again' | 'next' = 'next';
      if (isTyped ? isWhite(code) : isBlankAt(this.text, this.at)) outcome = this.atBlank();
      else if (breaksAnywhere && (code >= 0x100 || !mayStartLine(code))) outcome = this.atWideChar(code);
      if (outcome === 'done' || (outcome === 'next' && this.at === 0)) return;
      if (outcome === 'next') this.at = previousChar(this.text, this.at);
    }
  }

  private codeAt(at: number): number {
    return codePointAt(this.text, at);
  }

  private accept(start: number, end = start): void {
    this.found = start === 0 ? undefined : { start, end };
  }

  private atBlank(): 'done' | 'again' | 'next' {
    const { text, vim } = this;
    const { leaderLength, margin } = this.limits;
    const end = this.at + 1;
    let start = this.at;
    while (start > 0 && isBlankAt(text, start - 1)) start--;
    if (start === 0) return 'done';
    this.at = previousChar(text, start);
    if (end - start < 2 && this.codeAt(this.at) === PERIOD && hasFormatOption(vim, 'p')) return 'again';
    if (this.at < leaderLength) return 'done';
    if (hasFormatOption(vim, '1')) {
      if (this.at <= leaderLength) return 'done';
      if (isBlankAt(text, this.at - 1)) {
        this.at--;
        return 'again';
      }
    }
    this.accept((this.at = start), end);
    return start <= margin ? 'done' : 'next';
  }

  private atWideChar(code: number): 'done' | 'again' | 'next' {
    const { text, at } = this;
    const { leaderLength, margin, from } = this.limits;
    if (at !== from) {
      if (at < leaderLength) return 'done';
      const after = at + charLength(text, at);
      if (after !== this.judged && mayBreakBetween(code, this.codeAt(after))) {
        this.accept(after);
        if (after <= margin) return 'done';
      }
    }
    if (at === 0) return 'done';
    const before = previousChar(text, at);
    if (isBlankAt(text, before)) {
      this.at = before;
      return 'again';
    }
    if (before < leaderLength) return 'done';
    this.judged = at;
    const allowed = mayBreakBetween(this.codeAt(before), code);
    if (allowed) this.accept(at);
    if (at > margin) return 'next';
    return allowed || this.hangs(code) ? 'done' : 'next';
  }

  /** One mark of punctuation may stick out past the margin, rather than start a line (`:help fo-]`). */
  private hangs(code: number): boolean {
    if (mayStartLine(code) || hasFormatOption(this.vim, ']')) return false;
    const after = this.at + charLength(this.text, this.at);
    const next = this.at === this.limits.from ? 0 : this.codeAt(after) || codePointAt(this.limits.typed, 0);
    if (this.at !== this.limits.from && !mayBreakBetween(code, next)) return false;
    this.accept(next === 0 ? 0 : after);
    return true;
  }
}

export function findBreak(vim: Editor, text: Bytes, limits: BreakLimits): Break | undefined {
  const search = new BreakSearch(vim, text, limits);
  search.run();
  return search.found;
}
