import { plainOutput } from '../../harness/compare/expectation.ts';
import { fieldLines } from '../../harness/report/field-lines.ts';
import { fenced, page, prose } from '../../harness/report/markdown-text.ts';
import type { CaseReport, Report } from '../../harness/report/report.ts';
import { REFERENCE_VIM } from '../../harness/run/reference.ts';
import { credit, type Source, sourceHeading } from './claims.ts';
import { caseLink, example, GENERATED, labelled } from './example.ts';

function outcomes({ expect = {}, unmet = [], reference: { observation } }: CaseReport): string {
  const actual = observation ? { ...observation, output: plainOutput(observation) } : {};
  const orNothing = (lines: readonly string[]): readonly string[] => (lines.length > 0 ? lines : ['(none)']);
  const rows = unmet.flatMap((field) => [
    [`${field}, as claimed`, orNothing(fieldLines(field, expect))] as const,
    [`${field}, in Vim`, orNothing(fieldLines(field, actual))] as const,
  ]);
  return fenced(labelled(rows));
}

function erratum(item: CaseReport, { claims }: Source): string[] {
  const said = item.claims.flatMap((id) => claims[id] ?? []);
  if (said.length === 0) return [];
  const verdict = [`**It says:** ${prose(said.join(' '))}`, `**Vim does:** ${prose(item.erratum ?? '')}`];
  return [`### ${caseLink(item)}`, ...verdict, example(item), outcomes(item)];
}

export function errataPage({ cases }: Report, sources: readonly Source[]): string {
  const errata = cases.filter((item) => item.erratum !== null);
  const sections = sources.flatMap((source) => {
    const blocks = errata.flatMap((item) => erratum(item, source));
    return blocks.length > 0 ? [sourceHeading(source), credit(source), ...blocks] : [];
  });
  const lead = `The ${errata.length} cases in which ${REFERENCE_VIM} does not do what the text says.`;
  return page(['# Errata', GENERATED, lead, ...sections]);
}
