import type { CaseInput } from '../cases/case.ts';

/** All that a case leaves behind. Every string holds one byte in each code unit, so invalid UTF-8 survives. */
export interface Observation {
  /** Message lines in order, errors among them. */
  readonly output: readonly string[];
  readonly errors: readonly string[];
  readonly text: readonly string[];
  readonly cursor: readonly [number, number];
  readonly mode: string;
  readonly registers: Readonly<Record<string, { readonly type: string; readonly lines: readonly string[] }>>;
  readonly marks: Readonly<Record<string, readonly [number, number]>>;
  /** `string()` of each result, or the error that it gave. */
  readonly eval: readonly string[];
  readonly files: Readonly<Record<string, string>>;
}

export type Outcome =
  | { readonly kind: 'observed'; readonly observation: Observation }
  | { readonly kind: 'unsupported' | 'crashed' | 'timeout'; readonly detail: string };

export interface Target {
  readonly name: string;
  run(input: CaseInput): Promise<Outcome>;
}
