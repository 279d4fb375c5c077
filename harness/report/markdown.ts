import { findingText, newFindings, placeOf, staleEntryText } from './findings.ts';
import { fenced, inline, page, prose, table } from './markdown-text.ts';
import type { CaseReport, Report } from './report.ts';
import { byFeature, notes, tallyText, targetLabel, totalsLine } from './summary.ts';

export function featureTable({ cases, targets }: Report): string {
  const row = (label: string, members: readonly CaseReport[]): string[] => [
    label,
    String(members.length),
    ...targets.map(({ name }) => tallyText(members, name)),
  ];
  const rows = [...byFeature(cases)].map(([feature, members]) => row(inline(feature), members));
  return table(['Feature', 'Cases', ...targets.map(targetLabel).map(inline)], [...rows, row('**All**', cases)]);
}

function caseSection(report: Report, item: CaseReport): string[] {
  const findings = newFindings(report, item);
  if (findings.length === 0) return [];
  const blocks = findings.flatMap((finding) => [
    `${prose(finding.headline)}${finding.fails ? '' : ' (informs)'}`,
    fenced(findingText(finding)),
  ]);
  return [`### ${inline(item.name)}`, `At ${inline(placeOf(item))}`, ...blocks];
}

export function markdownReport(report: Report): string {
  const stale = report.staleEntries.map((entry) => `In ${inline(staleEntryText(entry))}`);
  const findings = [...report.cases.flatMap((item) => caseSection(report, item)), ...stale];
  const remarks = notes(report).map((note) => `- ${prose(note)}`);
  const head = ['# vimparity', `**${totalsLine(report)}**`, remarks.join('\n'), featureTable(report)];
  return page([...head, findings.length > 0 ? '## Findings' : '', ...findings]);
}
