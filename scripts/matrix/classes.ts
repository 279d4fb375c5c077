// Each difference between the reference and another editor, with its class and its reasons.
import { join, resolve } from 'node:path';
import { BUNDLED_CASES } from '../../harness/locations.ts';
import type { CaseReport, Report, TargetReport } from '../../harness/report/report.ts';
import { KNOWN_FILE_NAME, KnownFile, UNEXPLAINED } from '../../harness/store/known.ts';
import { DEFAULTS_FILE, type UnderDefaults } from './defaults.ts';
import { Measurements } from './measurements.ts';
import { type Distance, distance } from './wording.ts';

export const CLASSES = ['behaviour', 'option default', 'wording only'] as const;
export type Class = (typeof CLASSES)[number];

export interface Difference {
  readonly item: CaseReport;
  readonly target: TargetReport;
  readonly class: Class;
  /** The defaults that were measured to play a part. */
  readonly settings: readonly string[];
  readonly reasons: readonly string[];
}

/** `found` is how far the editor is with its own defaults. */
export function classOf(found: Distance, { left }: UnderDefaults): Class {
  if (left === 'nothing') return 'option default';
  if (found === 'wording') return 'wording only';
  return left === 'wording' ? 'option default' : 'behaviour';
}

export const editorsOf = ({ targets }: Report): TargetReport[] => targets.filter(({ kind }) => kind === 'editor');

export const differsOn = ({ results }: CaseReport, editor: string): boolean =>
  !['same', 'fixed', 'invalid'].includes(results[editor].verdict);

export function differencesOf(report: Report): Difference[] {
  const measured = new Measurements<UnderDefaults>(DEFAULTS_FILE);
  const known = new KnownFile(join(BUNDLED_CASES, KNOWN_FILE_NAME));
  function describe(item: CaseReport, target: TargetReport): Difference {
    const { observation } = item.reference;
    const { observed } = item.results[target.name];
    const found = observation && observed ? distance(observation, { ...observation, ...observed }) : 'behaviour';
    const under = measured.get(item, target.id);
    const row = known.row({ file: resolve(item.file), name: item.name }, target.id);
    const reasons = row ? known.sentences(row) : [UNEXPLAINED];
    return { item, target, class: classOf(found, under), settings: under.settings, reasons };
  }
  const editors = editorsOf(report);
  return report.cases.flatMap((item) =>
    editors.filter(({ name }) => differsOn(item, name)).map((target) => describe(item, target)),
  );
}

/** The defaults that play a part in a difference and that its reasons pass over. */
export const unmentioned = ({ settings, reasons }: Difference): string[] =>
  settings.filter((name) => !reasons.some((reason) => reason.includes(name)));
