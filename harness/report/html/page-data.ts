// What the reporter hands to the page's script. Its text is raw: the page makes it visible.
import type { CaseInput } from '../../cases/case.ts';
import type { Verdict } from '../report.ts';

/** Pieces of one line. Those at odd places are what the other side lacks. */
export type Pieces = readonly string[];

/** A line with its number, from 1. */
export type DiffCell = readonly [number, Pieces];

/** A row of a side-by-side diff, or a count of the rows left out. */
export type DiffRow = { readonly left?: DiffCell; readonly right?: DiffCell; readonly same?: true } | number;

export interface PageDiff {
  readonly field: string;
  readonly rows: readonly DiffRow[];
}

export interface PageResult {
  readonly verdict: Verdict;
  readonly fails?: true;
  readonly reason?: string;
  readonly detail?: string;
  readonly diffs?: readonly PageDiff[];
  readonly rerun?: string;
}

export interface PageCase {
  /** What links call it. It outlasts a change to the other cases. */
  readonly id: string;
  readonly name: string;
  readonly feature: string;
  readonly place: string;
  readonly fails: boolean;
  /** Help tags, claims and the like, each with its label. */
  readonly facts: readonly (readonly [string, string])[];
  readonly input: CaseInput;
  readonly reference: string;
  /** The reference's fields that hold anything. */
  readonly observed: readonly (readonly [field: string, lines: readonly string[]])[];
  readonly cursor?: readonly number[];
  /** Where the case's `expect` and the reference part, or fail the run by not parting. */
  readonly expectation?: { readonly problem?: string; readonly diffs: readonly PageDiff[] };
  /** In the order of the targets. */
  readonly results: readonly PageResult[];
}

export interface PageTarget {
  readonly name: string;
  readonly label: string;
  /** For an adapter, the sentence that says what it is compared on. */
  readonly scope?: string;
}

export interface PageData {
  readonly totals: string;
  readonly passes: boolean;
  readonly notes: readonly string[];
  readonly staleEntries: readonly string[];
  readonly targets: readonly PageTarget[];
  readonly cases: readonly PageCase[];
}
