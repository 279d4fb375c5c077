import { existsSync } from 'node:fs';
import { type Case, inputOf } from '../cases/case.ts';
import { missingPath, selectCases, type Selected, type Selection } from '../cases/select.ts';
import { unmetFields } from '../compare/expectation.ts';
import { invalid, judge } from '../compare/verdict.ts';
import { UsageError } from '../failure.ts';
import { shownPath } from '../locations.ts';
import { type CaseReport, type Report, REPORT_VERSION, type Result } from '../report/report.ts';
import { KnownLists } from '../store/known-lists.ts';
import { Recordings } from '../store/recordings.ts';
import { findProgram, HOW_TO_GET_EDITORS } from '../targets/spec.ts';
import { type Column, recordedColumns, recordedEditor, Targets } from './columns.ts';
import { defaultJobs, mapPooled } from './pool.ts';
import { recordingProblem, Reference, type ReferenceRule } from './reference.ts';

export const DEFAULT_TIMEOUT = 10;
/** The engine takes its cases in turn, but more cheaply when several are waiting. */
const ENGINE_BATCH = 256;

export interface RunOptions extends Selection {
  /** Each as after --target. By default impl, and the `vim` and `nvim` on PATH. */
  readonly targets?: readonly string[];
  /** As after --reference. */
  readonly reference?: string;
  /** A known-differences file, which comes before the cases' own. */
  readonly known?: string;
  /** Runs every `count`th case, from the `index`th, counted from 1. */
  readonly shard?: { readonly index: number; readonly count: number };
  /** How many editors run at once. By default two for each processor. */
  readonly jobs?: number;
  /** Seconds for one case on one target. */
  readonly timeout?: number;
  readonly onProgress?: (done: number, total: number) => void;
}

interface Row {
  readonly index: number;
  readonly item: Case;
  readonly reference: Reference;
  readonly results: Record<string, Result>;
  needsConfirming?: true;
}

interface Stores {
  readonly recordings: Recordings;
  readonly known: KnownLists;
}

async function referenceRule(spec: string | undefined, targets: Targets): Promise<ReferenceRule> {
  if (spec === undefined) {
    const vim = findProgram('vim') ? await targets.open('vim') : undefined;
    return { live: vim?.id.startsWith('nvim') ? undefined : vim };
  }
  const editor = recordedEditor(spec);
  if (editor !== undefined) return { only: editor };
  const live = await targets.open(spec);
  if (live.kind === 'adapter') throw new UsageError('an adapter cannot be the reference');
  return { live, only: live.id };
}

async function resultOf(column: Column, row: Row, { recordings, known }: Stores): Promise<Result> {
  const { item, reference } = row;
  const { observation } = reference;
  if (!observation) return invalid(reference.problem ?? '');
  const isReference = column.live !== undefined && column.live === reference.live;
  const live = isReference ? ({ kind: 'observed', observation } as const) : await column.live?.run(item);
  const outcome = live ?? recordings.find(item, column.id);
  if (typeof outcome !== 'object') return invalid(recordingProblem(column.id, outcome));
  const list = known.listFor(item, column.id);
  // A list tells how a target differs from the usual reference, and says nothing of an editor against itself.
  const entry = column.id === reference.id ? undefined : list?.find(item, column.id);
  const result = judge(observation, outcome, column.scope, entry);
  if (isReference || result.verdict === 'differs') row.needsConfirming = true;
  return column.found && !list ? { ...result, fails: false } : result;
}

function caseReport({ index, item, reference, results }: Row, file: string): CaseReport {
  const { name, line, feature, claims, help, source, expect } = item;
  const { observation, problem } = reference;
  const judged = Object.entries(results).map(([target, result]) => [target, problem ? invalid(problem) : result]);
  return {
    index,
    name,
    file,
    line,
    feature,
    claims,
    help,
    source,
    erratum: item.erratum ?? null,
    input: { ...inputOf(item), runtimepath: item.runtimepath?.map(shownPath) },
    expect,
    unmet: expect && observation && unmetFields(expect, observation),
    reference: reference.report(),
    results: Object.fromEntries(judged),
  };
}

function optionWords({ reference, known, timeout = DEFAULT_TIMEOUT }: RunOptions): string[] {
  const given = { reference, known, timeout: timeout === DEFAULT_TIMEOUT ? undefined : timeout };
  return Object.entries(given).flatMap(([name, value]) => (value === undefined ? [] : [`--${name}`, `${value}`]));
}

function reportOf(rows: Row[], columns: Column[], selected: Selected, known: KnownLists, options: RunOptions): Report {
  const { shard, targets = [], reference } = options;
  const sought = targets.length === 0 ? ['vim', 'nvim'] : reference === undefined ? ['vim'] : [];
  const shown = new Map([...selected.files.keys()].map((file) => [file, shownPath(file)]));
  return {
    version: REPORT_VERSION,
    shard: shard && { ...shard, cases: selected.cases.length },
    options: optionWords(options),
    missingEditors: sought.filter((editor) => !findProgram(editor)),
    targets: columns.map(({ live: _live, found: _found, ...target }) => target),
    cases: rows.map((row) => caseReport(row, shown.get(row.item.file) ?? shownPath(row.item.file))),
    staleEntries: known
      .orphans(selected)
      .map(([list, { file, name, target }]) => ({ list: shownPath(list.path), file: shownPath(file), name, target })),
    skipped: selected.skipped.map((item) => ({
      file: shownPath(item.file),
      name: item.name,
      requires: missingPath(item) ?? '',
    })),
  };
}

/** One target at a time: the engine holds the thread, and would make a waiting editor seem to hang. */
async function fill(rows: Row[], columns: Column[], stores: Stores, options: RunOptions): Promise<void> {
  const { jobs = defaultJobs(), onProgress } = options;
  let done = 0;
  const advance = (): void => onProgress?.(++done, rows.length * (columns.length + 1));
  await mapPooled(rows, jobs, (row) => row.reference.establish().then(advance));
  for (const column of columns) {
    const atOnce = column.kind === 'adapter' ? 1 : column.spec === 'impl' ? ENGINE_BATCH : jobs;
    await mapPooled(rows, atOnce, async (row) => {
      row.results[column.name] = await resultOf(column, row, stores);
      advance();
    });
  }
  await mapPooled(
    rows.filter((row) => row.needsConfirming),
    jobs,
    (row) => row.reference.confirm(),
  );
}

export async function runSelected(selected: Selected, known: KnownLists, options: RunOptions): Promise<Report> {
  const { shard = { index: 1, count: 1 }, timeout = DEFAULT_TIMEOUT } = options;
  const { cases } = selected;
  const recordings = new Recordings();
  const recorded = (editor: string): Column[] => recordedColumns(editor, cases, recordings);
  const targets = new Targets({ timeout });
  known.readFor(cases);
  try {
    const rule = await referenceRule(options.reference, targets);
    if (!rule.live && rule.only !== undefined) recorded(rule.only);
    if (!rule.live && !cases.some((item) => recordings.editorsOf(item.file).length > 0)) {
      throw new UsageError(`there is no reference: no vim on PATH, and no recordings. ${HOW_TO_GET_EDITORS}`);
    }
    const columns = await targets.columns(options.targets ?? [], recorded);
    const rows = [...cases.entries()]
      .filter(([index]) => index % shard.count === shard.index - 1)
      .map(([index, item]): Row => ({ index, item, reference: new Reference(item, rule, recordings), results: {} }));
    await fill(rows, columns, { recordings, known }, options);
    return reportOf(rows, columns, selected, known, options);
  } finally {
    await targets.close();
  }
}

/** Runs cases on targets and holds each against the reference. Throws a `UsageError` where the run cannot be made. */
export async function run(options: RunOptions = {}): Promise<Report> {
  if (options.known !== undefined && !existsSync(options.known)) throw new UsageError(`${options.known}: no such file`);
  return runSelected(selectCases(options), new KnownLists(options.known), options);
}
