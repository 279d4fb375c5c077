import type { Case } from '../cases/case.ts';
import { selectCases, type Selected } from '../cases/select.ts';
import { disagreement } from '../compare/fields.ts';
import { UsageError } from '../failure.ts';
import { isInstalled, shownPath } from '../locations.ts';
import { Recordings } from '../store/recordings.ts';
import type { Outcome, Target } from '../targets/target.ts';
import { visibleLines } from '../text/visible.ts';
import { Targets } from './columns.ts';
import { defaultJobs, mapPooled } from './pool.ts';
import { DEFAULT_TIMEOUT, type RunOptions } from './run.ts';

export interface RecordOptions extends RunOptions {
  /** Leaves the cases that have a recording which is not stale. */
  readonly changed?: boolean;
}

export interface Recorded {
  readonly editor: string;
  readonly count: number;
  /** The cases that the editor cannot run, or does not repeat. Each begins with FILE:LINE. */
  readonly problems: readonly string[];
}

async function recordEditor(editor: Target, { cases, files }: Selected, options: RecordOptions): Promise<Recorded> {
  const recordings = new Recordings();
  const due = cases.filter((item) => !options.changed || typeof recordings.find(item, editor.id) !== 'object');
  const outcomes = new Map<Case, Outcome>();
  let done = 0;
  const problems = await mapPooled(due, options.jobs ?? defaultJobs(), async (item) => {
    const outcome = await editor.run(item);
    const fields = outcome.kind === 'observed' && disagreement(outcome, await editor.run(item));
    options.onProgress?.(++done, due.length);
    const place = `${shownPath(item.file)}:${item.line}: ${editor.id}`;
    if (fields) return [`${place} does not repeat itself (${fields}), so the case is not recorded`];
    outcomes.set(item, outcome);
    return outcome.kind === 'observed' ? [] : [`${place} is recorded as ${outcome.kind}: ${outcome.detail}`];
  });
  for (const file of new Set(cases.map((item) => item.file)))
    recordings.write(files.get(file) ?? [], editor.id, outcomes);
  return { editor: editor.id, count: outcomes.size, problems: problems.flat().map(visibleLines) };
}

/** Runs each case twice on each editor, by default the `vim` on PATH, and stores what it did beside the case file. */
export async function record(options: RecordOptions): Promise<Recorded[]> {
  const selected = selectCases(options);
  if (selected.cases.some((item) => isInstalled(item.file))) {
    throw new UsageError('nothing is written into the installed package: name a folder of your own cases');
  }
  const targets = new Targets({ timeout: options.timeout ?? DEFAULT_TIMEOUT });
  try {
    const editors: Target[] = [];
    for (const spec of options.targets?.length ? options.targets : ['vim']) editors.push(await targets.open(spec));
    const other = editors.find((editor) => editor.kind !== 'editor');
    if (other) throw new UsageError(`only a real Vim or Neovim is recorded, and ${other.name} is neither`);
    return await mapPooled(editors, 1, (editor) => recordEditor(editor, selected, options));
  } finally {
    await targets.close();
  }
}
