// What the reporters say about one case, in a form that each of them lays out in its own way.
import { plainOutput } from '../compare/expectation.ts';
import { narrowed } from '../compare/fields.ts';
import { FIELDS, type Observation, type Scope } from '../targets/target.ts';
import { shellWord, visible, visibleLines } from '../text/visible.ts';
import { type DiffLine, diffLines, fieldLines } from './field-lines.ts';
import { type CaseReport, expectationProblem, type Report, type StaleEntry, type TargetReport } from './report.ts';

export interface FieldDiff {
  readonly field: string;
  readonly lines: readonly DiffLine[];
}

/** All of its text is safe to print. */
export interface Finding {
  readonly fails: boolean;
  /** One line, such as `impl differs in text, cursor`. */
  readonly headline: string;
  readonly detail?: string;
  /** Who has the `-` lines and who the `+` lines. */
  readonly sides: readonly [string, string];
  readonly diffs: readonly FieldDiff[];
  readonly rerun?: string;
}

export const placeOf = ({ file, line }: CaseReport): string => visible(`${file}:${line}`);

export function fieldDiffs(reference: Observation, observed: Partial<Observation>, scope?: Scope): FieldDiff[] {
  const compared = narrowed(reference, scope);
  return FIELDS.filter((field) => field in observed).map((field) => ({
    field,
    lines: diffLines(fieldLines(field, compared), fieldLines(field, observed)),
  }));
}

function rerunCommand({ options }: Report, item: CaseReport, spec: string): string {
  const words = ['npx', 'vimparity', 'run', `${item.file}:${item.line}`, '--target', spec, ...options];
  return visible(words.map(shellWord).join(' '));
}

/** `undefined` where the target is the same as the reference. */
export function targetFinding(report: Report, item: CaseReport, target: TargetReport): Finding | undefined {
  const { verdict, fails, observed, detail, reason } = item.results[target.name];
  if (verdict === 'same') return undefined;
  const { id, observation } = item.reference;
  const diffs = observation && observed ? fieldDiffs(observation, observed, target.scope) : [];
  const advice = verdict === 'fixed' ? 'listed as known, but now the same: run `vimparity accept`' : undefined;
  const said = advice ?? reason ?? detail;
  const what = diffs.length > 0 ? `differs in ${diffs.map(({ field }) => field).join(', ')}` : verdict;
  return {
    fails,
    headline: observation ? `${target.name} ${what}${verdict === 'known' ? ' (known)' : ''}` : 'invalid',
    detail: said === undefined ? undefined : visibleLines(said),
    sides: [id, target.name],
    diffs,
    rerun: rerunCommand(report, item, target.spec),
  };
}

/** What the author says against what the reference did, in the fields where they part. */
export function expectationDiffs({ expect = {}, unmet = [], reference: { observation } }: CaseReport): FieldDiff[] {
  const actual = observation ? { ...observation, output: plainOutput(observation) } : {};
  return unmet.map((field) => ({ field, lines: diffLines(fieldLines(field, expect), fieldLines(field, actual)) }));
}

export function expectationFinding(item: CaseReport): Finding | undefined {
  const headline = expectationProblem(item);
  if (!headline) return undefined;
  const detail = item.source && visible(`from ${item.source}`);
  return { fails: true, headline, detail, sides: ['expect', item.reference.id], diffs: expectationDiffs(item) };
}

/** What nobody has accepted: all that fails, and the differences of an editor that only informs. */
export function newFindings(report: Report, item: CaseReport): Finding[] {
  const isNew = ({ name }: TargetReport): boolean => {
    const { fails, reason, declared } = item.results[name];
    return fails || (reason === undefined && !declared);
  };
  // An invalid case is invalid for every target alike.
  const targets = item.reference.observation ? report.targets.filter(isNew) : report.targets.slice(0, 1);
  const findings = [expectationFinding(item), ...targets.map((target) => targetFinding(report, item, target))];
  return findings.filter((finding) => finding !== undefined);
}

/** A finding without its headline, as plain text. */
export function findingText({ detail, sides, diffs, rerun }: Finding): string {
  const diffText = ({ field, lines }: FieldDiff): string[] => [
    `${field} (- ${sides[0]}, + ${sides[1]})`,
    ...lines.map(({ sign, text }) => `  ${sign} ${text}`),
  ];
  return [detail, ...diffs.flatMap(diffText), rerun && `rerun: ${rerun}`].filter(Boolean).join('\n');
}

export const staleEntryText = ({ list, file, name, target }: StaleEntry): string =>
  visible(`${list}: stale entry for ${target}: ${file} has no case "${name}": run \`vimparity accept\``);
