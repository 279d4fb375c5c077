import type { CaseInput } from '../cases/case.ts';

/** Line and byte column from 1, and then the offset of 'virtualedit' where there is one. */
export type Position = readonly number[];

/** All that a case leaves behind. A byte of invalid UTF-8 is held as the lone surrogate U+DC00 + byte. */
export interface Observation {
  /** Message lines in order, as `:redir` sees them. */
  readonly output: readonly string[];
  /** The numbered errors that were shown. */
  readonly errors: readonly string[];
  readonly text: readonly string[];
  readonly cursor: Position;
  /** As `mode(1)` gives it. */
  readonly mode: string;
  /** The end of the Visual area that is not the cursor. */
  readonly selection: Position | null;
  readonly registers: Readonly<Record<string, { readonly type: string; readonly lines: readonly string[] }>>;
  readonly marks: Readonly<Record<string, Position>>;
  /** `string()` of each result, or the exception that it gave. */
  readonly eval: readonly string[];
  /** The files that the case wrote in its folder, and `null` for those that it deleted. */
  readonly files: Readonly<Record<string, string | null>>;
  /** The exit code, where the case quit the editor. */
  readonly exit: number | null;
}

export type Field = keyof Observation;

/** In the order in which differences are reported. */
export const FIELDS = [
  'errors',
  'output',
  'text',
  'cursor',
  'mode',
  'selection',
  'eval',
  'registers',
  'marks',
  'files',
  'exit',
] as const satisfies readonly Field[];

export interface Failure {
  readonly kind: 'unsupported' | 'crashed' | 'timeout';
  readonly detail: string;
  /** The adapter said beforehand that it does not run such cases. */
  readonly declared?: true;
}

export type Outcome = { readonly kind: 'observed'; readonly observation: Observation } | Failure;

/** The part of an observation that an adapter can make. Its other fields mean nothing. */
export interface Scope {
  readonly fields: readonly Field[];
  /** The names of the registers and marks that it has; by default all. */
  readonly registers?: string;
  readonly marks?: string;
}

export interface Target {
  /** The heading of its column. */
  readonly name: string;
  /** What recordings and known differences call it: `vim-9.0.1378`, `nvim-0.7.2`, `impl` or an adapter's name. */
  readonly id: string;
  readonly kind: 'editor' | 'engine' | 'adapter';
  readonly scope?: Scope;
  run(input: CaseInput): Promise<Outcome>;
  close?(): Promise<void>;
}

export interface TargetOptions {
  /** Seconds for one case. */
  readonly timeout: number;
  /** For generated input: no shell, and for the engine no real file either. */
  readonly confined?: boolean;
}

/** The most that a case may leave behind in messages, text and files. */
export const MAX_OUTPUT_BYTES = 16 * 2 ** 20;
export const TOO_MUCH_OUTPUT: Failure = { kind: 'crashed', detail: "the case's output is past the limit of 16 MB" };

export const timedOut = ({ timeout }: TargetOptions): Failure => ({
  kind: 'timeout',
  detail: `no answer in ${timeout} s`,
});

/** What a case that does nothing leaves behind, but for marks. */
export function blankObservation({ text, cursor }: CaseInput): Observation {
  const nothing = { registers: {}, marks: {}, eval: [], files: {}, exit: null };
  return { errors: [], output: [], text, cursor, mode: 'n', selection: null, ...nothing };
}
