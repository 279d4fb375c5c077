import { visible } from '../text/visible.ts';
import { expectationFinding, type Finding, findingText, placeOf, staleEntryText, targetFinding } from './findings.ts';
import type { CaseReport, Report } from './report.ts';
import { notes, totalsLine } from './summary.ts';

interface Point {
  readonly ok: boolean;
  readonly text: string;
}

/** A `#` would begin a directive, and a `{` at the end a subtest. */
const escape = (text: string): string =>
  visible(text)
    .replace(/[\\#]/g, '\\$&')
    .replace(/\{\s*$/, '{ .');

function diagnostics(item: CaseReport, finding: Finding): string {
  const fields = [`message: ${JSON.stringify(finding.headline)}`, `at: ${JSON.stringify(placeOf(item))}`];
  const detail = findingText(finding).split('\n');
  const lines = ['---', ...fields, 'detail: |2-', ...detail.map((line) => `  ${line}`), '...'];
  return lines.map((line) => `\n  ${line}`).join('');
}

function pointOf(item: CaseReport, subject: string, finding: Finding | undefined): Point {
  const title = escape(`${item.feature}: ${item.name} [${subject}]`);
  if (!finding) return { ok: true, text: title };
  if (finding.fails) return { ok: false, text: title + diagnostics(item, finding) };
  const why = escape(`${finding.headline}${finding.detail ? `: ${finding.detail}` : ''}`);
  const isSkipped = item.results[subject].verdict === 'unsupported';
  return { ok: isSkipped, text: `${title} # ${isSkipped ? 'SKIP' : 'TODO'} ${why}` };
}

/** A test point for each case and target. A difference that does not fail the run is a TODO. */
export function tapReport(report: Report): string {
  const points = report.cases.flatMap((item) => [
    ...(item.unmet ? [pointOf(item, 'expect', expectationFinding(item))] : []),
    ...report.targets.map((target) => pointOf(item, target.name, targetFinding(report, item, target))),
  ]);
  const all = [...points, ...report.staleEntries.map((entry) => ({ ok: false, text: escape(staleEntryText(entry)) }))];
  const lines = all.map(({ ok, text }, index) => `${ok ? 'ok' : 'not ok'} ${index + 1} - ${text}`);
  const comments = [...notes(report), totalsLine(report)].map((note) => `# ${note}`);
  return ['TAP version 14', `1..${all.length}`, ...lines, ...comments, ''].join('\n');
}
