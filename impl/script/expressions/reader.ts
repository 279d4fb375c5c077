import { errorText, FAILED, VimError, type ErrorArgument, type ErrorCode } from '../../errors/errors.ts';
import { skipWhite } from '../../text/ascii.ts';
import type { Bytes } from '../../text/bytes.ts';
import type { Name } from '../variables/name.ts';
import type { Node } from './syntax.ts';

/** Past white space and newlines. */
export function skipLineBreaks(text: Bytes, at: number): number {
  at = skipWhite(text, at);
  while (at < text.length && text[at] === '\n') at = skipWhite(text, at + 1);
  return at;
}

/** Vim stops reading at the shift, so the rest of the line is lost. */
export class SkippedShift extends VimError {}

/** Where the parser of an expression stands. After a syntax error it reads no more, and hands back what it has. */
export class Reader {
  error: VimError | undefined = undefined;
  depth = 0;
  /** How many `<<` and `>>` have been read. */
  shifts = 0;
  /** The names met so far, from which a lambda learns whether it is a closure. */
  names: Name[] = [];

  constructor(
    readonly text: Bytes,
    public at: number,
    readonly version: number,
    /** The dots of `x.a:b` that turned out to follow a Dictionary. */
    readonly memberDots: readonly number[] = [],
    readonly onMemberDot?: (at: number) => void,
  ) {}

  get char(): Bytes | undefined {
    // Reading past the end would make V8 give up its optimised code.
    return this.at < this.text.length ? this.text[this.at] : undefined;
  }

  get rest(): Bytes {
    return this.text.slice(this.at);
  }

  /** Moves past `count` bytes and the white space after them. */
  skip(count = 0): void {
    this.at = skipWhite(this.text, this.at + count);
  }

  /** The same where an operand must follow, which may then be in the next line of a String. */
  skipToOperand(count: number): void {
    this.at = skipLineBreaks(this.text, this.at + count);
  }

  /** For a closing bracket or the like, which may be in the next line of a String. It moves there. */
  reaches(char: Bytes): boolean {
    const next = this.sees('\n') ? skipLineBreaks(this.text, this.at) : this.at;
    if (next > this.at && this.text[next] === char) this.at = next;
    return this.sees(char);
  }

  sees(word: Bytes): boolean {
    const { text, at } = this;
    if (at >= text.length || text.charCodeAt(at) !== word.charCodeAt(0) || this.error) return false;
    return word.length === 1 || text.startsWith(word, at);
  }

  /** A node that evaluates `before` and then fails. With no message of its own, the command gives E15. */
  broken(before: readonly Node[], error: VimError = FAILED): Node {
    this.error ??= error;
    return { kind: 'broken', end: this.at, before, error: this.error };
  }

  fail(before: readonly Node[], code: ErrorCode, ...args: ErrorArgument[]): Node {
    return this.broken(before, this.error ?? new VimError(errorText(code, ...args)));
  }

  /** The error of passing over what was read since there were so many shifts. Vim cannot skip a shift. */
  skipError(shifts: number): VimError | undefined {
    return this.shifts > shifts ? new SkippedShift(errorText(1282)) : this.error;
  }

  fork(at: number): Reader {
    return new Reader(this.text, at, this.version, this.memberDots, this.onMemberDot);
  }
}
