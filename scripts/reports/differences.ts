import { fieldDiffs } from '../../harness/report/findings.ts';
import { fenced, inline, page, prose, table } from '../../harness/report/markdown-text.ts';
import type { CaseReport, Report, TargetReport } from '../../harness/report/report.ts';
import { groupBy } from '../../harness/report/summary.ts';
import { REFERENCE_VIM } from '../../harness/run/reference.ts';
import { CLASSES, type Difference, editorsOf } from '../matrix/classes.ts';
import { caseLink, diffText, example, GENERATED } from './example.ts';

const LEAD = `Each bundled case in which a recorded editor does not do what ${REFERENCE_VIM} does, and why.
The reasons are model-written, each checked against that editor's \`:help\` or by running it. The class is measured:

- **option default**: the case was run again with Vim 9.0's option values and without the editor's default mappings,
  and the difference went away, or all of it but wording.
- **wording only**: the same errors by number, and all else equal but their text, the place that they name, and blank
  space around messages.
- **behaviour**: anything else. A message other than an error counts here, since it may be the case's result.`;

const idsOf = (targets: readonly TargetReport[]): string => inline(targets.map(({ id }) => id).join(', '));
const featureLink = (feature: string): string => `[${inline(feature)}](#${feature.replace(/[^\w-]/g, '')})`;
const casesIn = (differences: readonly Difference[]): Set<CaseReport> => new Set(differences.map(({ item }) => item));

function countTable(report: Report, differences: readonly Difference[]): string {
  const rows = editorsOf(report).map(({ id }) => {
    const own = differences.filter(({ target }) => target.id === id);
    const counts = CLASSES.map((name) => own.filter((it) => it.class === name).length);
    return [id, ...[report.cases.length - own.length, ...counts].map(String)];
  });
  return table(['Editor', 'same', ...CLASSES], rows);
}

/** Each reason once, the commonest first. */
function causeList(report: Report, differences: readonly Difference[]): string {
  const causes = [...new Set(differences.flatMap(({ reasons }) => reasons))].map((reason) => {
    const members = differences.filter(({ reasons }) => reasons.includes(reason));
    return { reason, members, count: casesIn(members).size };
  });
  causes.sort((one, other) => other.count - one.count);
  const lines = causes.map(({ reason, members, count }) => {
    const editors = editorsOf(report).filter((editor) => members.some(({ target }) => target === editor));
    const others = count > 1 ? `${count} cases, the first` : 'one case,';
    return `- ${prose(reason)} *${idsOf(editors)}; ${others} in ${featureLink(members[0].item.feature)}.*`;
  });
  return lines.join('\n');
}

/** For editors that differ alike. */
function resultBlocks(alike: readonly Difference[]): string[] {
  const [{ item, target, reasons, class: name }] = alike;
  const { observed, verdict } = item.results[target.name];
  const { observation } = item.reference;
  const result = observation && observed ? diffText(fieldDiffs(observation, observed)) : verdict;
  return [`**${idsOf(alike.map((it) => it.target))}** (${name}): ${prose(reasons.join(' '))}`, fenced(result, 'diff')];
}

function caseSection(report: Report, differences: readonly Difference[]): string[] {
  const [{ item }] = differences;
  const same = editorsOf(report).filter(({ name }) => item.results[name].verdict === 'same');
  const alike = groupBy(differences, (it) => JSON.stringify([it.class, item.results[it.target.name]]));
  const agreeing = same.length > 0 ? `**${idsOf(same)}**: the same as ${REFERENCE_VIM}.` : '';
  return [`### ${caseLink(item)}`, example(item), ...[...alike.values()].flatMap(resultBlocks), agreeing];
}

export function differencesPage(report: Report, differences: readonly Difference[]): string {
  const features = [...groupBy(differences, ({ item }) => item.feature)].sort(([one], [other]) =>
    one < other ? -1 : 1,
  );
  const sections = features.flatMap(([feature, members]) => [
    `## ${inline(feature)}`,
    ...[...groupBy(members, ({ item }) => String(item.index)).values()].flatMap((it) => caseSection(report, it)),
  ]);
  return page([
    '# Differences between editors',
    GENERATED,
    LEAD,
    countTable(report, differences),
    `In a result, \`-\` lines are ${REFERENCE_VIM}'s and \`+\` lines the other editor's; \`→\` is a tab and \`·\` a space.`,
    features.map(([feature]) => featureLink(feature)).join(' · '),
    '## Causes',
    causeList(report, differences),
    ...sections,
  ]);
}
