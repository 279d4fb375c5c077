// What a run finds. `--reporter json` prints exactly this, and every other reporter draws from it alone. It holds no
// times, so that merged shards equal the whole run.
import type { CaseInput, Expectation } from '../cases/case.ts';
import type { Observation, Scope, Target } from '../targets/target.ts';

export const REPORT_VERSION = 1;

export const VERDICTS = ['same', 'known', 'differs', 'fixed', 'unsupported', 'crashed', 'timeout', 'invalid'] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Result {
  readonly verdict: Verdict;
  readonly fails: boolean;
  /** The target's value of each field that differs from the reference. */
  readonly observed?: Partial<Observation>;
  /** From the known differences. */
  readonly reason?: string;
  readonly detail?: string;
  /** The adapter said beforehand that it does not run such cases. */
  readonly declared?: true;
}

export interface ReferenceReport {
  /** Such as `vim-9.0.1378`. */
  readonly id: string;
  readonly recorded: boolean;
  /** Missing where the case is invalid. */
  readonly observation?: Observation;
  /** The live reference was used, and its recording is older than the case. */
  readonly staleRecording?: true;
}

export interface CaseReport {
  /** The case's place among all that were selected, over all shards. */
  readonly index: number;
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly feature: string;
  readonly claims: readonly string[];
  readonly help: readonly string[];
  readonly source?: string;
  readonly erratum: string | null;
  readonly input: CaseInput;
  readonly expect?: Expectation;
  /** The fields of `expect` that the reference does not meet. */
  readonly unmet?: readonly (keyof Expectation)[];
  readonly reference: ReferenceReport;
  readonly results: Readonly<Record<string, Result>>;
}

export interface TargetReport {
  readonly name: string;
  readonly id: string;
  readonly kind: Target['kind'];
  /** What to give after --target to get it again. */
  readonly spec: string;
  readonly recorded: boolean;
  /** What an adapter is compared on. */
  readonly scope?: Scope;
}

/** A known difference whose case is gone. */
export interface StaleEntry {
  readonly list: string;
  readonly file: string;
  readonly name: string;
  readonly target: string;
}

export interface Report {
  readonly version: typeof REPORT_VERSION;
  /** Which shard of how many, and how many cases they hold together. */
  readonly shard?: { readonly index: number; readonly count: number; readonly cases: number };
  /** The options, other than targets, that a case needs to run again as it did. */
  readonly options: readonly string[];
  /** The `vim` and `nvim` that the run looked for on PATH and did not find. */
  readonly missingEditors: readonly string[];
  readonly targets: readonly TargetReport[];
  readonly cases: readonly CaseReport[];
  readonly staleEntries: readonly StaleEntry[];
  /** The cases left out, each with the path that it requires. */
  readonly skipped: readonly { readonly file: string; readonly name: string; readonly requires: string }[];
}

/** What is wrong with the case's `expect`, if anything: Vim does not meet it, or meets it in spite of an erratum. */
export function expectationProblem({ unmet, erratum }: CaseReport): string | undefined {
  if (!unmet) return undefined;
  if (erratum === null) return unmet.length > 0 ? 'the reference does not meet `expect`' : undefined;
  return unmet.length > 0 ? undefined : 'the reference meets `expect`: remove the erratum';
}

export const caseFails = (item: CaseReport): boolean =>
  expectationProblem(item) !== undefined || Object.values(item.results).some((result) => result.fails);

/** Whether nothing unexpected was found, which makes the exit code 0. */
export const passes = (report: Report): boolean => report.staleEntries.length === 0 && !report.cases.some(caseFails);
