// The counts and remarks that sum a report up.
import { UNEXPLAINED } from '../store/known.ts';
import { HOW_TO_GET_EDITORS } from '../targets/spec.ts';
import { plural, visible } from '../text/visible.ts';
import { caseFails, type CaseReport, type Report, type TargetReport, type Verdict, VERDICTS } from './report.ts';

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return groups;
}

export const byFeature = (cases: readonly CaseReport[]): Map<string, CaseReport[]> =>
  groupBy(cases, (item) => item.feature);

export const targetLabel = ({ name, id }: TargetReport): string => visible(name === id ? name : `${name} (${id})`);

/** The verdicts that occur, in their usual order. */
export function tally(cases: readonly CaseReport[], target: string): [Verdict, number][] {
  const groups = groupBy(cases, (item) => item.results[target].verdict);
  return VERDICTS.flatMap((verdict) => (groups.has(verdict) ? [[verdict, groups.get(verdict)?.length ?? 0]] : []));
}

export const tallyText = (cases: readonly CaseReport[], target: string): string =>
  tally(cases, target)
    .map(([verdict, count]) => `${count} ${verdict}`)
    .join(', ');

function referenceNotes({ cases }: Report): string[] {
  const groups = groupBy(
    cases,
    ({ reference }) => `${reference.recorded ? 'the recording of' : 'live'} ${reference.id}`,
  );
  const share = (count: number): string => (groups.size > 1 ? ` for ${plural(count, 'case')}` : '');
  return [...groups].map(([reference, { length }]) => `The reference${share(length)} is ${reference}.`);
}

export function scopeNote({ name, scope }: TargetReport): string | undefined {
  const some = (field: string): string => {
    const names = field === 'registers' ? scope?.registers : field === 'marks' ? scope?.marks : undefined;
    return names === undefined ? field : `${field} (${names})`;
  };
  return scope && `${name} is compared on ${scope.fields.map(some).join(', ')} alone.`;
}

function targetNotes(target: TargetReport, { cases }: Report): string[] {
  const { name, id } = target;
  const results = cases.map((item) => item.results[name]);
  const outside = results.filter((result) => result.declared).length;
  const informs = results.some((it) => it.verdict !== 'same' && !it.fails && !it.reason && !it.declared);
  return [
    scopeNote(target),
    outside > 0 && `${name} says that it cannot run ${outside} of the cases: they neither agree nor fail the run.`,
    informs &&
      `${name} (${id}) was found on PATH and has no list of known differences, so it informs and does not fail the ` +
        `run. To see all its differences: --target ${name}`,
  ].filter((note) => typeof note === 'string');
}

/** What a reader must know to weigh the counts. Safe to print. */
export function notes(report: Report): string[] {
  const { cases, missingEditors, skipped, shard } = report;
  const stale = cases.filter((item) => item.reference.staleRecording).length;
  const unexplained = cases.flatMap((item) => Object.values(item.results)).filter((it) => it.reason === UNEXPLAINED);
  const lines = [
    ...referenceNotes(report),
    missingEditors.length > 0 && `Not on PATH: ${missingEditors.join(', ')}. ${HOW_TO_GET_EDITORS}`,
    ...report.targets.flatMap((target) => targetNotes(target, report)),
    stale > 0 && `${plural(stale, 'stale recording')} went unused: run \`vimparity record\`.`,
    unexplained.length > 0 && `A reason is still to be written for ${plural(unexplained.length, 'known difference')}.`,
    ...[...groupBy(skipped, (item) => item.requires)].map(
      ([path, { length }]) => `Left out ${plural(length, 'case')} for want of ${path}.`,
    ),
    shard && `This is shard ${shard.index} of ${shard.count}.`,
  ];
  return lines.filter((line) => typeof line === 'string').map(visible);
}

/** A stale entry counts as a failure of its own. */
export function totalsLine({ cases, staleEntries }: Report): string {
  const failed = cases.filter(caseFails).length;
  return `${cases.length - failed} passed, ${failed + staleEntries.length} failed`;
}
