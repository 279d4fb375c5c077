import { visible, visibleLines } from '../text/visible.ts';
import { expectationFinding, type Finding, findingText, staleEntryText, targetFinding } from './findings.ts';
import type { CaseReport, Report, StaleEntry } from './report.ts';
import { byFeature, notes } from './summary.ts';

interface TestCase {
  readonly state: 'passed' | 'failure' | 'skipped';
  readonly xml: string;
}

/** For an element's text or a quoted attribute, in XML or HTML. */
export const escapeMarkup = (text: string): string =>
  visibleLines(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const attributes = (values: Readonly<Record<string, string | number>>): string =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeMarkup(visible(String(value)))}"`)
    .join('');

function testCase(item: CaseReport, subject: string, finding: Finding | undefined): TestCase {
  const { feature: classname, file, line } = item;
  const head = `<testcase${attributes({ name: `${item.name} [${subject}]`, classname, file, line })}`;
  if (!finding) return { state: 'passed', xml: `${head}/>` };
  const state = finding.fails ? 'failure' : 'skipped';
  const body = `<${state}${attributes({ message: finding.headline })}>${escapeMarkup(findingText(finding))}</${state}>`;
  return { state, xml: `${head}>${body}</testcase>` };
}

function staleTest(entry: StaleEntry): TestCase {
  const head = attributes({ name: `${entry.name} [${entry.target}]`, classname: entry.list });
  const failure = attributes({ message: staleEntryText(entry) });
  return { state: 'failure', xml: `<testcase${head}><failure${failure}/></testcase>` };
}

function counts(tests: readonly TestCase[]): Record<string, number> {
  const count = (state: TestCase['state']): number => tests.filter((test) => test.state === state).length;
  return { tests: tests.length, failures: count('failure'), errors: 0, skipped: count('skipped') };
}

/** A suite for each feature, and a test for each case and target. A difference that does not fail is skipped. */
export function junitReport(report: Report): string {
  const testsOf = (item: CaseReport): TestCase[] => [
    ...(item.unmet ? [testCase(item, 'expect', expectationFinding(item))] : []),
    ...report.targets.map((target) => testCase(item, target.name, targetFinding(report, item, target))),
  ];
  const suites = [...byFeature(report.cases)].map(([name, cases]) => ({ name, tests: cases.flatMap(testsOf) }));
  if (report.staleEntries.length > 0) suites.push({ name: 'stale entries', tests: report.staleEntries.map(staleTest) });
  const remarks = `    <system-out>${escapeMarkup(notes(report).join('\n'))}</system-out>`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: 'vimparity', ...counts(suites.flatMap(({ tests }) => tests)) })}>`,
    ...suites.flatMap(({ name, tests }, index) => [
      `  <testsuite${attributes({ name, ...counts(tests) })}>`,
      ...tests.map(({ xml }) => `    ${xml}`),
      ...(index === 0 ? [remarks] : []),
      '  </testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n');
}
