// Measures what the engine's dispatchers reach in the cases where it agrees with Vim.
import type { Case, CaseInput } from '../cases/case.ts';
import { differingFields } from '../compare/fields.ts';
import { mapPooled } from '../run/pool.ts';
import { Reference, REFERENCE_VIM } from '../run/reference.ts';
import { Recordings } from '../store/recordings.ts';
import { engineTarget } from '../targets/engine.ts';
import type { Outcome, Target } from '../targets/target.ts';
import { tagOf } from './census.ts';

export interface Reach {
  /** The help tags that an agreeing case reached. */
  readonly tags: ReadonlySet<string>;
  readonly agreeing: number;
}

/** Makes the driver take each of its branches. */
const DRIVER_EXERCISE: CaseInput = { text: ['a'], cursor: [1, 1], files: {}, script: 'let @a = 1\nquit', eval: [] };
const DRIVER_EVALUATION: CaseInput = { ...DRIVER_EXERCISE, script: '', eval: ['0', 'missing'] };

/** A Normal-mode row that serves Visual mode too counts for both. */
export function tagsOfRow(kind: string, name: string): string[] {
  return kind === 'visual' ? [tagOf(kind, name), tagOf(kind, `v_${name}`)] : [tagOf(kind, name)];
}

function tracingEngine(
  timeout: number,
): (input: CaseInput) => Promise<{ outcome: Outcome; rows: Map<string, string> }> {
  const traced = new Map<string, Set<string>>();
  const trace = (kind: string, name: string): void => {
    if (!traced.get(kind)?.add(name)) traced.set(kind, new Set([name]));
  };
  const engine = engineTarget('impl', { timeout, trace });
  return async (input) => {
    traced.clear();
    const outcome = await engine.run(input);
    const rows = [...traced].flatMap(([kind, names]) =>
      [...names].flatMap((name) => tagsOfRow(kind, name).map((tag) => [tag, name] as const)),
    );
    return { outcome, rows: new Map(rows) };
  };
}

function wordsIn({ setup, script, keys, eval: expressions, files }: Case): Set<string> {
  return new Set([setup, script, keys, ...expressions, ...Object.values(files)].join('\n').match(/[a-z]\w*/gi));
}

/** A case is held against its recording, and against `vim` where it has none. */
export async function measureReach(
  cases: readonly Case[],
  vim: Target,
  { timeout, onProgress }: { timeout: number; onProgress?: (done: number, total: number) => void },
): Promise<Reach> {
  const runTraced = tracingEngine(timeout);
  const recordings = new Recordings();
  const ofDriver = new Map([...(await runTraced(DRIVER_EXERCISE)).rows, ...(await runTraced(DRIVER_EVALUATION)).rows]);
  const tags = new Set<string>();
  let [done, agreeing] = [0, 0];
  await mapPooled(cases, 1, async (item) => {
    const isRecorded = typeof recordings.find(item, REFERENCE_VIM) === 'object';
    const reference = new Reference(
      item,
      isRecorded ? { only: REFERENCE_VIM } : { live: vim, only: vim.id },
      recordings,
    );
    await reference.establish();
    const { outcome, rows } = await runTraced(item);
    onProgress?.(++done, cases.length);
    if (!reference.observation || outcome.kind !== 'observed') return;
    if (differingFields(reference.observation, outcome.observation).length > 0) return;
    agreeing++;
    // The driver runs in every case, so what it uses counts only for a case that names it.
    const words = wordsIn(item);
    for (const [tag, name] of rows) if (!ofDriver.has(tag) || words.has(name)) tags.add(tag);
  });
  return { tags, agreeing };
}
