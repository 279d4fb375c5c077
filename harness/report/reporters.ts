import { annotations } from './annotations.ts';
import { htmlReport } from './html/html.ts';
import { junitReport } from './junit.ts';
import { markdownReport } from './markdown.ts';
import { prettyReport } from './pretty.ts';
import type { Report } from './report.ts';
import { tapReport } from './tap.ts';

/** One case to a line, for line tools. `</` is escaped so that the text can stand in a page's script element. */
function jsonReport({ cases, ...head }: Report): string {
  const lines = cases.map((item) => JSON.stringify(item)).join(',\n');
  return `${JSON.stringify(head).slice(0, -1)},"cases":[\n${lines}\n]}\n`.replaceAll('</', '<\\/');
}

const REPORTERS = {
  pretty: prettyReport,
  tap: tapReport,
  json: jsonReport,
  junit: junitReport,
  markdown: markdownReport,
  html: htmlReport,
  github: annotations,
} satisfies Record<string, (report: Report, colour: boolean) => string>;

export type ReporterName = keyof typeof REPORTERS;
export const REPORTER_NAMES = Object.keys(REPORTERS) as ReporterName[];

/** The report as `--reporter NAME` prints it. */
export function formatReport(report: Report, reporter: ReporterName = 'pretty', { colour = false } = {}): string {
  return REPORTERS[reporter](report, colour);
}
