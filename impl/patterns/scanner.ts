// Splits a pattern into tokens, deciding for each character whether it is special where it stands (:help /magic).
import type { Bytes } from '../text/bytes.ts';
import { codePointLength } from '../text/utf8.ts';

/** The letter that selects the level: very magic, magic, nomagic, very nomagic. */
export type MagicLevel = 'v' | 'm' | 'M' | 'V';

export interface Token {
  /** One code point; empty at the end of the pattern. */
  readonly char: Bytes;
  /** The character if it has its special meaning, and otherwise empty. */
  readonly special: Bytes;
  readonly start: number;
  readonly end: number;
}

export const CONTROL_ESCAPES: Partial<Record<string, Bytes>> = { r: '\r', t: '\t', e: '\x1b', b: '\b' };

const TOGGLED_BY_BACKSLASH = '%&()*+.123456789<=>?@ACDFHIKLMOPSUVWXZ[_acdfhiklmnopsuvwxz{|~';
const SPECIAL_WHEN_VERY_MAGIC = '(){%+=?@&|<>';
const BRANCH_OPENERS = ['(', '|', '&'];
const NO_TOKEN: Token = { char: '', special: '', start: 0, end: 0 };

export class Scanner {
  at: number;
  private previous = NO_TOKEN;
  private beforePrevious = NO_TOKEN;
  private followsCaret = false;

  constructor(
    readonly source: Bytes,
    start: number,
    public level: MagicLevel,
  ) {
    this.at = start;
  }

  /** What an error message puts before an item that needs a backslash unless very magic. */
  get backslash(): Bytes {
    return this.level === 'v' ? '' : '\\';
  }

  get isMagic(): boolean {
    return this.level === 'v' || this.level === 'm';
  }

  get isAtStart(): boolean {
    return this.previous === NO_TOKEN;
  }

  /** After a leading `\%23l`, `^` and `*` still mean what they do at the start. */
  stayAtStart(): void {
    this.previous = NO_TOKEN;
  }

  peek(): Token {
    const { source, at: start } = this;
    const escaped = source[start] === '\\' && start + 1 < source.length;
    const from = escaped ? start + 1 : start;
    const end = from + codePointLength(source, from);
    const char = source.slice(from, end);
    const isSpecial = escaped ? this.isSpecialEscaped(char) : this.isSpecialBare(char);
    return { char: (escaped && CONTROL_ESCAPES[char]) || char, special: isSpecial ? char : '', start, end };
  }

  next(): Token {
    const token = this.peek();
    this.at = token.end;
    this.beforePrevious = this.previous;
    this.previous = token;
    this.followsCaret = token.special === '^' && token.end === token.start + 1;
    return token;
  }

  /** Passes an item such as `\c`, after which `^` and `*` mean what they would have meant before it. */
  skipFlag(): void {
    this.at += 2;
    this.followsCaret = false;
  }

  /** Reads what the sticky `expression` matches here, whatever the magic level. */
  take(expression: RegExp): RegExpExecArray | undefined {
    expression.lastIndex = this.at;
    const found = expression.exec(this.source) ?? undefined;
    if (found) this.at = expression.lastIndex;
    return found;
  }

  private isSpecialEscaped(char: Bytes): boolean {
    if (char === '*') return !this.isMagic;
    if (TOGGLED_BY_BACKSLASH.includes(char)) return !this.isSpecialBare(char);
    return this.level === 'V' && (char === '^' || char === '$');
  }

  private isSpecialBare(char: Bytes): boolean {
    switch (char) {
      case '':
        return false;
      case '.':
      case '[':
      case '~':
        return this.isMagic;
      case '*':
        return this.isMagic && !this.followsCaret && !this.atBranchStart();
      case '^':
        return this.level === 'v' || (this.level !== 'V' && this.caretAnchors());
      case '$':
        return this.level === 'v' || (this.level !== 'V' && this.dollarAnchors());
      default:
        return this.level === 'v' && SPECIAL_WHEN_VERY_MAGIC.includes(char);
    }
  }

  private atBranchStart(): boolean {
    return this.previous === NO_TOKEN || BRANCH_OPENERS.includes(this.previous.special);
  }

  private caretAnchors(): boolean {
    const { previous } = this;
    return (
      this.atBranchStart() || previous.special === 'n' || (previous.char === '(' && this.beforePrevious.special === '%')
    );
  }

  private dollarAnchors(): boolean {
    const { source } = this;
    let veryMagic = false;
    let at = this.at + 1;
    for (; source[at] === '\\' && 'cCmMvVZ'.includes(source[at + 1]); at += 2) {
      if ('mMvV'.includes(source[at + 1])) veryMagic = source[at + 1] === 'v';
    }
    if (at === source.length) return true;
    return source[at] === '\\' ? '|&)n'.includes(source[at + 1]) : veryMagic && '|&)'.includes(source[at]);
  }
}
