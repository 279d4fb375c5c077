// GitHub's workflow commands, which put each failure beside its case in a pull request.
import { visible } from '../text/visible.ts';
import { findingText, newFindings, staleEntryText } from './findings.ts';
import type { Report } from './report.ts';

const message = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const property = (text: string): string => visible(text).replace(/[%:,]/g, encodeURIComponent);

function annotation(file: string, line: number, title: string, text: string): string {
  return `::error file=${property(file)},line=${line},title=${property(title)}::${message(text)}\n`;
}

export function annotations(report: Report): string {
  const failures = report.cases.flatMap((item) =>
    newFindings(report, item)
      .filter(({ fails }) => fails)
      .map((finding) => annotation(item.file, item.line, item.name, `${finding.headline}\n${findingText(finding)}`)),
  );
  const stale = report.staleEntries.map((entry) => annotation(entry.list, 1, entry.name, staleEntryText(entry)));
  return [...failures, ...stale].join('');
}
