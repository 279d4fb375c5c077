import type { Bytes } from '../text/bytes.ts';
import type { Position } from '../text/position.ts';

export interface PatternSyntax {
  /** The 'magic' option. */
  readonly magic: boolean;
  /** What `~` stands for. */
  readonly lastReplacement: Bytes | undefined;
  readonly cpoptions: Bytes;
  /** 'regexpengine', which decides the wording of errors. */
  readonly engine?: number;
}

export type ClassOption = 'iskeyword' | 'isident' | 'isfname' | 'isprint';

/** What a match may depend on beside the text. */
export interface MatchContext {
  /** The value of an option that defines a class of characters. */
  classOption(name: ClassOption): Bytes;
  cursor(): Position;
  cursorLine(): Bytes;
  /** Where the cursor was when the command began, for `\%.l` and its kin, if the command moves it. */
  readonly firstCursor?: Position & { readonly text: Bytes };
  mark(name: Bytes): Position | undefined;
  inVisualArea(line: number, col: number): boolean;
  /** From 0. */
  screenCol(text: Bytes, col: number): number;
  /** Charges work to the instance's budget, which may throw. */
  spend(steps: number): void;
}

export interface LineSource {
  readonly count: number;
  get(line: number): Bytes;
}

export interface Groups {
  /** Group 0 is the whole match. One that took no part is `undefined`. */
  group(index: number): Bytes | undefined;
}

export interface StringMatch extends Groups {
  /** Where matching began, which `\zs` does not move. */
  readonly origin: number;
  readonly start: number;
  readonly end: number;
}

export interface LinesMatch {
  /** The column in which matching began, which `\zs` does not move. */
  readonly origin: number;
  readonly start: Position;
  /** Just past the match. */
  readonly end: Position;
  /** The lines that a group spans. */
  group(index: number): Bytes[] | undefined;
  /** The same groups as single strings, with a NUL for each line break. */
  readonly joined: Groups;
}

/** Finds in a block of lines what `matchLines` would find in each. No match leaves its line. */
export interface BlockFinder {
  readonly expression: RegExp;
  match(text: Bytes, from: number): StringMatch | undefined;
}

/** `ignoreCase` is what applies unless the pattern holds `\c` or `\C`. */
export interface Pattern {
  /** Whether it holds `\n` or a `\_` class. A collection counts only in the old engine. */
  readonly multiLine: boolean;
  /** Whether it can match a line break at all. */
  readonly takesLineBreak: boolean;
  /** An error that goes with each use of it. */
  readonly warning: Bytes | undefined;
  /** The help tags of its items. */
  readonly helpTags: ReadonlySet<string>;
  /** For lines with a newline between them, of which `longest` measures the longest. Not every pattern or text has one. */
  blockFinder(text: Bytes, longest: () => number, ignoreCase: boolean, context: MatchContext): BlockFinder | undefined;
  test(text: Bytes, ignoreCase: boolean, context: MatchContext): boolean;
  /** Whether a match begins in `line`. */
  testLine(lines: LineSource, line: number, ignoreCase: boolean, context: MatchContext): boolean;
  /**
   * The first match from byte `from` on. A newline in `text` is an ordinary character that `\n` matches. Naming the
   * `whole` that `text` is the tail of saves looking each tail over anew.
   */
  matchString(
    text: Bytes,
    from: number,
    ignoreCase: boolean,
    context: MatchContext,
    whole?: Bytes,
  ): StringMatch | undefined;
  /** The first match that begins in `line`, from byte `from` on. */
  matchLines(
    lines: LineSource,
    line: number,
    from: number,
    ignoreCase: boolean,
    context: MatchContext,
  ): LinesMatch | undefined;
}
