/** What a target is given. A recording carries a hash of exactly this. */
export interface CaseInput {
  readonly text: readonly string[];
  /** Line and byte column, from 1. */
  readonly cursor: readonly [number, number];
  readonly files: Readonly<Record<string, string>>;
  /** Absolute folders, put on 'runtimepath' after the case's own. */
  readonly runtimepath?: readonly string[];
  /** Sourced before `script`. */
  readonly setup?: string;
  readonly script?: string;
  /** In Vim's `<>` notation. */
  readonly keys?: string;
  readonly eval: readonly string[];
}

/** What the author says happens. It checks the author; targets are held against the reference. */
export interface Expectation {
  readonly text?: readonly string[];
  readonly cursor?: readonly [number, number];
  readonly output?: readonly string[];
  readonly errors?: readonly string[];
  readonly eval?: readonly string[];
}

export interface Case extends CaseInput {
  readonly name: string;
  /** An absolute path. */
  readonly file: string;
  readonly line: number;
  readonly feature: string;
  /** The folder that the case was found under. */
  readonly root: string;
  readonly claims: readonly string[];
  readonly help: readonly string[];
  /** Absolute paths without which the case is left out. */
  readonly requires: readonly string[];
  /** Where the example came from, such as `tutorial.md:12`. */
  readonly source?: string;
  readonly expect?: Expectation;
  readonly erratum?: string;
}

export function inputOf({ text, cursor, files, runtimepath, setup, script, keys, eval: rest }: CaseInput): CaseInput {
  return { text, cursor, files, runtimepath, setup, script, keys, eval: rest };
}

/** The lines of a text whose last line may or may not end in a newline. */
export const linesOf = (text: string): string[] => text.replace(/\n$/, '').split('\n');
