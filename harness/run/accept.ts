import type { Case } from '../cases/case.ts';
import { selectCases } from '../cases/select.ts';
import { UsageError } from '../failure.ts';
import { isInstalled, shownPath } from '../locations.ts';
import type { Result } from '../report/report.ts';
import { KnownLists } from '../store/known-lists.ts';
import { type KnownFile, UNEXPLAINED } from '../store/known.ts';
import { type RunOptions, runSelected } from './run.ts';

export interface AcceptOptions extends RunOptions {
  /** For the differences that have none yet. */
  readonly reason?: string;
}

export interface Accepted {
  readonly lists: string[];
  added: number;
  changed: number;
  removed: number;
  unexplained: number;
  /** The invalid cases, which cannot be accepted. Each begins with FILE:LINE. */
  readonly problems: Set<string>;
}

type Change = 'added' | 'changed' | 'removed' | undefined;

function acceptResult(list: KnownFile, item: Case, target: string, result: Result, newReason?: string): Change {
  const { verdict, observed, declared } = result;
  const old = list.row(item, target);
  if (verdict === 'same' || verdict === 'fixed' || declared) {
    list.delete(item, target);
    return old && 'removed';
  }
  const kept = [old?.reason, result.reason ? [result.reason] : undefined].find((it) => it && !it.includes(UNEXPLAINED));
  const reason = kept ?? [newReason ?? UNEXPLAINED];
  const isFailure = verdict === 'unsupported' || verdict === 'crashed' || verdict === 'timeout';
  list.set(item, target, isFailure ? { reason, verdict } : { reason, observed });
  return !old ? 'added' : result.reason === undefined ? 'changed' : undefined;
}

/** Runs the cases, and makes the known differences say what was found. Reasons stay, as do the cases not run. */
export async function accept(options: AcceptOptions): Promise<Accepted> {
  const selected = selectCases(options);
  const known = new KnownLists(options.known);
  const lists = new Set(selected.cases.map((item) => known.homeOf(item)));
  if ([...lists].some((list) => isInstalled(list.path))) {
    throw new UsageError('nothing is written into the installed package: name your own list with --known FILE');
  }
  const { cases, targets } = await runSelected(selected, known, options);
  const paths = [...lists].map((list) => shownPath(list.path));
  const accepted: Accepted = { lists: paths, added: 0, changed: 0, removed: 0, unexplained: 0, problems: new Set() };
  for (const { index, file, line, reference, results } of cases) {
    const item = selected.cases[index];
    const list = known.homeOf(item);
    for (const { name, id } of targets) {
      const result = results[name];
      if (result.verdict === 'invalid') accepted.problems.add(`${file}:${line}: invalid: ${result.detail}`);
      if (result.verdict === 'invalid' || id === reference.id) continue;
      list.targets.add(id);
      const change = acceptResult(list, item, id, result, options.reason);
      if (change) accepted[change]++;
    }
  }
  for (const [list, row] of known.orphans(selected).filter(([list]) => lists.has(list))) {
    list.delete(row, row.target);
    accepted.removed++;
  }
  for (const list of lists) {
    list.save();
    accepted.unexplained += [...list.rows.values()].filter((row) => row.reason.includes(UNEXPLAINED)).length;
  }
  return accepted;
}
