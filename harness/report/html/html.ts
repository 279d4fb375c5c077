// `--reporter html`: the page that scripts/build-pages.mjs made, with a report's data put in.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { plainOutput } from '../../compare/expectation.ts';
import { narrowed } from '../../compare/fields.ts';
import { PACKAGE_ROOT } from '../../locations.ts';
import { type Field, FIELDS, type Observation } from '../../targets/target.ts';
import { fieldLines } from '../field-lines.ts';
import { placeOf, staleEntryText, targetFinding } from '../findings.ts';
import { caseFails, type CaseReport, expectationProblem, passes, type Report, type TargetReport } from '../report.ts';
import { notes, scopeNote, targetLabel, totalsLine } from '../summary.ts';
import { diffRows, shortened } from './diff-rows.ts';
import type { PageCase, PageData, PageDiff, PageResult } from './page-data.ts';

const TEMPLATE = join(PACKAGE_ROOT, 'dist/report-template.html');
const DATA_TAG = '<script id="report" type="application/json">';
const MAX_OBSERVED_LINES = 200;

function diffsOf(fields: readonly Field[], left: Partial<Observation>, right: Partial<Observation>): PageDiff[] {
  return fields.map((field) => ({ field, rows: diffRows(fieldLines(field, left), fieldLines(field, right)) }));
}

function resultOf(report: Report, item: CaseReport, target: TargetReport): PageResult {
  const { verdict, fails, reason, observed = {} } = item.results[target.name];
  const finding = targetFinding(report, item, target);
  if (!finding) return { verdict };
  const { observation } = item.reference;
  const fields = FIELDS.filter((field) => field in observed);
  return {
    verdict,
    ...(fails && { fails }),
    reason,
    detail: reason === undefined || verdict === 'fixed' ? finding.detail : item.results[target.name].detail,
    diffs: observation && diffsOf(fields, narrowed(observation, target.scope), observed),
    rerun: finding.rerun,
  };
}

function expectationOf(item: CaseReport): PageCase['expectation'] {
  const { expect = {}, unmet = [], reference } = item;
  const problem = expectationProblem(item);
  if (!reference.observation || (!problem && unmet.length === 0)) return undefined;
  const actual = { ...reference.observation, output: plainOutput(reference.observation) };
  return { problem, diffs: diffsOf(unmet, expect, actual) };
}

function observedOf(observation: Partial<Observation> = {}): PageCase['observed'] {
  const kept = (lines: readonly string[]): string[] => [
    ...lines.slice(0, MAX_OBSERVED_LINES).map(shortened),
    ...(lines.length > MAX_OBSERVED_LINES ? [`… ${lines.length - MAX_OBSERVED_LINES} more`] : []),
  ];
  const fields = FIELDS.map((field) => [field, kept(fieldLines(field, observation))] as const);
  return fields.filter(([, lines]) => lines.length > 0);
}

function caseOf(report: Report, item: CaseReport, id: string): PageCase {
  const { name, feature, input, reference, help, claims, source, erratum } = item;
  const facts = { help: help.join(', '), claims: claims.join(', '), source: source ?? '', erratum: erratum ?? '' };
  return {
    ...{ id, name, feature, input },
    place: placeOf(item),
    fails: caseFails(item),
    facts: Object.entries(facts).filter(([, text]) => text !== ''),
    reference: reference.recorded ? `${reference.id} (recorded)` : reference.id,
    observed: observedOf(reference.observation),
    cursor: reference.observation?.cursor,
    expectation: expectationOf(item),
    results: report.targets.map((target) => resultOf(report, item, target)),
  };
}

function pageData(report: Report): PageData {
  const uses = new Map<string, number>();
  const idOf = ({ feature, name }: CaseReport): string => {
    // A URL cannot hold an invalid byte.
    const id = `${feature}/${name}`.replace(/[\ud800-\udfff]/gu, '?');
    const use = (uses.get(id) ?? 0) + 1;
    uses.set(id, use);
    return use > 1 ? `${id}~${use}` : id;
  };
  return {
    totals: totalsLine(report),
    passes: passes(report),
    notes: notes(report),
    staleEntries: report.staleEntries.map(staleEntryText),
    targets: report.targets.map((it) => ({ name: it.name, label: targetLabel(it), scope: scopeNote(it) })),
    cases: report.cases.map((item) => caseOf(report, item, idOf(item))),
  };
}

export function htmlReport(report: Report): string {
  // With no `<` in it, nothing in the data can end its element or begin a comment.
  const data = JSON.stringify(pageData(report)).replaceAll('<', '\\u003c');
  return readFileSync(TEMPLATE, 'utf8').replace(DATA_TAG, () => DATA_TAG + data);
}
