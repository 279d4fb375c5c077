import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import { messageOf, UsageError } from '../failure.ts';
import { readText } from '../text/read-text.ts';
import { visible } from '../text/visible.ts';
import { type Report, REPORT_VERSION, VERDICTS } from './report.ts';

const MAX_MEGABYTES = 500;

const result = z.object({ verdict: z.enum(VERDICTS), fails: z.boolean() });
const outline = z.object({
  version: z.literal(REPORT_VERSION, `this release reads version ${REPORT_VERSION}`),
  shard: z.object({ index: z.int(), count: z.int(), cases: z.int() }).optional(),
  options: z.array(z.string()),
  missingEditors: z.array(z.string()),
  targets: z.array(z.object({ name: z.string(), id: z.string(), spec: z.string() })),
  cases: z.array(z.object({ index: z.int(), reference: z.object({}), results: z.record(z.string(), result) })),
  staleEntries: z.array(z.object({})),
  skipped: z.array(z.object({})),
});

export function readReport(path: string): Report {
  const text = readText(path, MAX_MEGABYTES);
  try {
    const data = JSON.parse(text);
    const issue = outline.safeParse(data).error?.issues[0];
    if (issue) throw new Error(`${issue.path.join('.')}: ${issue.message}`);
    return data;
  } catch (error) {
    throw new UsageError(visible(`${path}: not a report of --reporter json: ${messageOf(error)}`));
  }
}

const runOf = ({ shard, targets }: Report): unknown => [
  shard?.count,
  shard?.cases,
  targets.map(({ name, id }) => [name, id]),
];

/** Joins the shards of one run, in any order, into the report of the whole run. A whole report comes back as it is. */
export function mergeReports(reports: readonly Report[]): Report {
  const [first] = reports;
  if (reports.length === 1 && !first.shard) return first;
  if (!first?.shard || !reports.every((report) => isDeepStrictEqual(runOf(report), runOf(first)))) {
    throw new UsageError('the reports are not shards of one run: they differ in their cases, targets or shard count');
  }
  const { count } = first.shard;
  for (let index = 1; index <= count; index++) {
    const copies = reports.filter(({ shard }) => shard?.index === index).length;
    if (copies !== 1) throw new UsageError(`shard ${index}/${count} is ${copies ? 'given more than once' : 'missing'}`);
  }
  const cases = reports.flatMap((report) => report.cases).sort((one, other) => one.index - other.index);
  const { shard: _shard, ...whole } = first;
  return { ...whole, cases };
}
