// What codemirror-vim did on the bundled cases: measured live by `npm run matrix`, and read back for reports/.
import { readFileSync } from 'node:fs';
import type { CaseInput } from '../../harness/cases/case.ts';
import { invalid, judge } from '../../harness/compare/verdict.ts';
import type { CaseReport, Report, Result, TargetReport } from '../../harness/report/report.ts';
import { openTarget } from '../../harness/targets/spec.ts';
import type { Target } from '../../harness/targets/target.ts';
import { missingInputs } from '../../harness/targets/adapter-protocol.ts';
import { Measurements } from '../matrix/measurements.ts';
import { ADAPTER, EMULATOR, GREETING } from './target.ts';

const RESULTS_FILE = 'reports/measurements/codemirror-vim.jsonl';
const NOT_SENT: Result = { verdict: 'unsupported', fails: false, declared: true };

/** With the locked version in its id, so that an upgrade makes every result stale. */
export function emulatorColumn(): TargetReport {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const id = `${EMULATOR}-${packages[`node_modules/@replit/${EMULATOR}`].version}`;
  return { name: id, id, kind: 'adapter', spec: ADAPTER, recorded: true, scope: { fields: GREETING.observes } };
}

export const isKeysOnly = (input: CaseInput): boolean => missingInputs(GREETING, input).length === 0;

export async function runOn(adapter: Target, { input, reference }: CaseReport): Promise<Result> {
  const { observation } = reference;
  return observation ? judge(observation, await adapter.run(input), adapter.scope) : invalid('there is no reference');
}

export async function measureEmulator({ cases }: Report, timeout: number): Promise<void> {
  const results = new Measurements<Result>(RESULTS_FILE);
  const { id } = emulatorColumn();
  let adapter: Target | undefined;
  try {
    for (const item of cases.filter(({ input }) => isKeysOnly(input))) {
      await results.fill(item, id, async () => runOn((adapter ??= await openTarget(ADAPTER, { timeout })), item));
    }
  } finally {
    await adapter?.close?.();
  }
  results.save();
}

/** The report with one more column. */
export function withEmulator(report: Report): Report {
  const results = new Measurements<Result>(RESULTS_FILE);
  const column = emulatorColumn();
  const cases = report.cases.map((item) => {
    const result = isKeysOnly(item.input) ? results.get(item, column.id) : NOT_SENT;
    return { ...item, results: { ...item.results, [column.name]: result } };
  });
  return { ...report, targets: [...report.targets, column], cases };
}
