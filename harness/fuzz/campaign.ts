// One generator's run on one target.
import type { Comparison, Disagreement, SetAside, Trial } from './comparison.ts';
import { type Finding, groupFindings } from './findings.ts';
import { type Generator, type Program, vocabularyOf } from './generators.ts';

const BATCH_SIZE = 50;

export interface CampaignOptions {
  readonly seed: string;
  /** It ends at whichever of these two comes first. */
  readonly count: number;
  readonly seconds: number;
  readonly jobs: number;
  /** How many disagreements are shrunk at most. With `all`, only those that shrink to one program are merged. */
  readonly shrink: number | 'all';
  /** It ends with the batch that holds a disagreement. */
  readonly bail?: boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

export class Tally {
  programs = 0;
  same = 0;
  /** Of those compared, how many gave an error in the reference. */
  failing = 0;
  readonly setAside: Record<SetAside, number> = { unrepeatable: 0, refused: 0, declined: 0 };
  /** By the program's number. */
  private readonly found = new Map<number, Disagreement>();
  readonly used = new Set<string>();

  add(index: number, program: Program, trial: Trial): void {
    this.programs++;
    if (trial.kind !== 'same' && trial.kind !== 'disagrees') return void this.setAside[trial.kind]++;
    if (trial.kind === 'same') this.same++;
    else this.found.set(index, trial);
    if (trial.reference.errors.length > 0) this.failing++;
    for (const word of vocabularyOf(program)) this.used.add(word);
  }

  get compared(): number {
    return this.same + this.found.size;
  }

  get disagreements(): Disagreement[] {
    return [...this.found].sort(([one], [other]) => one - other).map(([, found]) => found);
  }
}

export interface Campaign {
  readonly generator: Generator;
  readonly comparison: Comparison;
  readonly seed: string;
  readonly tally: Tally;
  /** Spent on comparing, before any shrinking. */
  readonly seconds: number;
  readonly findings: readonly Finding[];
}

export async function runCampaign(
  generator: Generator,
  comparison: Comparison,
  options: CampaignOptions,
): Promise<Campaign> {
  const { seed, count, onProgress } = options;
  const tally = new Tally();
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const goesOn = (): boolean => elapsed() < options.seconds && !(options.bail && tally.compared > tally.same);
  let next = 0;

  async function work(): Promise<void> {
    while (next < count && goesOn()) {
      let index = next;
      next = Math.min(count, next + BATCH_SIZE);
      const programs = Array.from({ length: next - index }, (_, offset) => generator.program(seed, index + offset));
      const first = index;
      for await (const trial of comparison.trials(programs)) tally.add(index, programs[index++ - first], trial);
      const expected = Math.min(count, Math.ceil((tally.programs * options.seconds) / elapsed()));
      onProgress?.(tally.programs, Math.max(expected, tally.programs));
    }
  }

  await Promise.all(Array.from({ length: options.jobs }, work));
  const seconds = elapsed();
  const findings = await groupFindings(comparison, tally.disagreements, options.shrink, onProgress);
  return { generator, comparison, seed, tally, seconds, findings };
}
