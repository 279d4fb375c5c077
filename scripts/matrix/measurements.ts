// What was measured with programs that CI does not have, kept so that reports/ can be drawn offline. A file is JSON
// Lines: its version, and then one row for each case and target.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { UsageError } from '../../harness/failure.ts';
import { placeOf } from '../../harness/report/findings.ts';
import type { CaseReport } from '../../harness/report/report.ts';
import { writeWhole } from '../../harness/store/write-file.ts';

const VERSION = 1;

interface Row<T> {
  readonly file: string;
  readonly name: string;
  readonly target: string;
  readonly hash: string;
  readonly found: T;
}

const keyOf = ({ file, name }: Pick<CaseReport, 'file' | 'name'>, target: string): string =>
  JSON.stringify([file, name, target]);

/** A row is stale once the case has changed, or what the reference or the target was recorded to do. */
function hashOf({ input, reference, results }: CaseReport, target: string): string {
  const basis = JSON.stringify([input, reference.observation, results[target]?.observed]);
  return createHash('sha256').update(basis).digest('hex').slice(0, 16);
}

export class Measurements<T> {
  private readonly stored = new Map<string, Row<T>>();
  private readonly used = new Map<string, Row<T>>();

  constructor(private readonly path: string) {
    const lines = existsSync(path) ? readFileSync(path, 'utf8').trimEnd().split('\n') : [];
    const [header = { version: VERSION }, ...rows] = lines.map((line) => JSON.parse(line));
    if (header.version !== VERSION) throw new UsageError(`${path} is not of version ${VERSION}`);
    for (const row of rows) this.stored.set(keyOf(row, row.target), row);
  }

  get(item: CaseReport, target: string): T {
    const row = this.freshRow(item, target);
    if (!row) throw new UsageError(`${placeOf(item)}: ${this.path} lacks ${target}: run \`npm run matrix\``);
    return row.found;
  }

  /** Measures unless a fresh row is there. */
  async fill(item: CaseReport, target: string, measure: () => Promise<T>): Promise<void> {
    const { file, name } = item;
    const row = this.freshRow(item, target) ?? {
      file,
      name,
      target,
      hash: hashOf(item, target),
      found: await measure(),
    };
    this.used.set(keyOf(item, target), row);
  }

  /** Keeps only the rows that `fill` was asked for. */
  save(): void {
    const rows = [...this.used].sort(([one], [other]) => (one < other ? -1 : 1)).map(([, row]) => row);
    writeWhole(this.path, [{ version: VERSION }, ...rows].map((row) => `${JSON.stringify(row)}\n`).join(''));
  }

  private freshRow(item: CaseReport, target: string): Row<T> | undefined {
    const row = this.stored.get(keyOf(item, target));
    return row?.hash === hashOf(item, target) ? row : undefined;
  }
}
