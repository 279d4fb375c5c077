import { findingText, targetFinding } from '../../harness/report/findings.ts';
import { fenced, inline, page, prose } from '../../harness/report/markdown-text.ts';
import type { CaseReport, Report } from '../../harness/report/report.ts';
import { byFeature, groupBy } from '../../harness/report/summary.ts';
import { REFERENCE_VIM } from '../../harness/run/reference.ts';
import { UNEXPLAINED } from '../../harness/store/known.ts';
import { caseLink, example, GENERATED } from './example.ts';

/** Editors that differ alike are shown together. */
function caseSection(report: Report, item: CaseReport): string[] {
  const differing = report.targets.filter(
    ({ name, kind }) => kind === 'editor' && item.results[name].verdict !== 'same',
  );
  const alike = groupBy(differing, ({ name }) => JSON.stringify(item.results[name]));
  const blocks = [...alike.values()].flatMap((targets) => {
    const finding = targetFinding(report, item, targets[0]);
    const names = targets.map(({ id }) => id).join(', ');
    const { reason = UNEXPLAINED, verdict } = item.results[targets[0].name];
    const sides = [item.reference.id, names] as const;
    const text = finding && findingText({ ...finding, sides, detail: undefined, rerun: undefined });
    return [`**${inline(names)}:** ${prose(reason)}`, fenced(text || verdict)];
  });
  return blocks.length > 0 ? [`### ${caseLink(item)}`, example(item), ...blocks] : [];
}

export function differencesPage(report: Report): string {
  const sections = [...byFeature(report.cases)].flatMap(([feature, cases]) => {
    const blocks = cases.flatMap((item) => caseSection(report, item));
    return blocks.length > 0 ? [`## ${inline(feature)}`, ...blocks] : [];
  });
  const lead = `Each bundled case in which a recorded editor does not do what ${REFERENCE_VIM} does, and why.`;
  return page(['# Differences between editors', GENERATED, lead, ...sections]);
}
