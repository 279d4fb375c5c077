/** What a target is given. A recording carries a hash of exactly this. */
export interface CaseInput {
  readonly text: readonly string[];
  /** Line and byte column, from 1. */
  readonly cursor: readonly [number, number];
  readonly files: Readonly<Record<string, string>>;
  readonly script: string | undefined;
  /** In Vim's `<>` notation. */
  readonly keys: string | undefined;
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
  readonly file: string;
  readonly line: number;
  readonly feature: string;
  readonly claims: readonly string[];
  readonly help: readonly string[];
  readonly expect: Expectation | undefined;
  readonly erratum: string | undefined;
}
