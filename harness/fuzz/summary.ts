// A campaign as the terminal shows it.
import { isDeepStrictEqual } from 'node:util';
import pc from 'picocolors';
import type { Field, Observation } from '../targets/target.ts';
import { plural, visible, visibleLines } from '../text/visible.ts';
import type { Campaign } from './campaign.ts';
import { type Finding, isLack } from './findings.ts';
import { fieldsOf, titleOf, yamlOf } from './written-cases.ts';

const WIDTH = 110;
const MOST_FIELDS = 3;

/** Never rounded up, so that 100% means all. */
const share = (part: number, whole: number): string => `${whole && Math.floor((part * 10_000) / whole) / 100}%`;
const indented = (text: string): string => text.trimEnd().replace(/^/gm, '   ');

function spelled(value: unknown): string {
  if (typeof value === 'string') return `‹${visible(value)}›`;
  if (typeof value !== 'object' || value === null) return String(value ?? 'none');
  const items = Object.values(value).map(spelled);
  return Array.isArray(value) ? `[${items.join(', ')}]` : items.join(' ');
}

/** Both texts from shortly before where they part. */
function clipped(one: string, other: string): string[] {
  let common = 0;
  while (common < one.length && one[common] === other[common]) common++;
  const start = Math.max(one.length, other.length) > WIDTH ? Math.max(0, common - 40) : 0;
  return [one, other].map(
    (text) => (start ? '…' : '') + text.slice(start, start + WIDTH) + (text.length > start + WIDTH ? '…' : ''),
  );
}

/** A heading and both values; of registers, marks and files, only the first that differs. */
function sides(field: Field, one: Observation, other: Observation): string[] {
  if (field !== 'registers' && field !== 'marks' && field !== 'files') {
    return [field, ...clipped(spelled(one[field]), spelled(other[field]))];
  }
  const names = Object.keys({ ...one[field], ...other[field] });
  const name = names.find((key) => !isDeepStrictEqual(one[field][key], other[field][key]))!;
  return [`${field.slice(0, -1)} ${visible(name)}`, ...clipped(spelled(one[field][name]), spelled(other[field][name]))];
}

function differenceLines(
  { comparison }: Campaign,
  { example }: Finding,
  colours: ReturnType<typeof pc.createColors>,
): string[] {
  const { reference, outcome } = example;
  if (outcome.kind !== 'observed') return visibleLines(outcome.detail).split('\n').slice(1, 4);
  const names = [comparison.reference, comparison.subject].map(({ target }) => target.name);
  const [first, second] = names.map((name) => name.padEnd(Math.max(...names.map(({ length }) => length))));
  // The errors are among the output too.
  const fields = (comparison.symptoms(example) as Field[]).filter(
    (field, _, all) => field !== 'output' || all[0] !== 'errors',
  );
  return fields.slice(0, MOST_FIELDS).flatMap((field) => {
    const [heading, one, other] = sides(field, reference, outcome.observation);
    return [
      `${heading.padEnd(10)} ${first} ${colours.green(one)}`,
      `${' '.repeat(10)} ${second} ${colours.red(other)}`,
    ];
  });
}

function findingText(campaign: Campaign, finding: Finding, index: number, colour: boolean): string {
  const colours = pc.createColors(colour);
  const count = finding.count > 1 ? ` (${finding.count} like it)` : '';
  const { files, ...fields } = fieldsOf(finding.example.program.input);
  const input = yamlOf({ ...fields, files: files && Object.keys(files) });
  const heading = colours.bold(`${index + 1}. ${visible(titleOf(finding))}`) + count;
  return `${heading}\n${indented(input + differenceLines(campaign, finding, colours).join('\n'))}\n`;
}

function figures({ generator, comparison, seed, tally, seconds, findings }: Campaign): string[] {
  const { programs, same, compared } = tally;
  const used = [...generator.vocabulary].filter((word) => tally.used.has(word)).length;
  const aside = Object.entries(tally.setAside).flatMap(([why, count]) => (count ? `${count} ${why}` : []));
  const left = compared - same - findings.reduce((sum, { count }) => sum + count, 0);
  const grouped = `; ${compared - same} disagree, in ${plural(findings.length, 'finding')}${left ? ` and ${left} not shrunk` : ''}`;
  return [
    `${generator.name}, seed ${seed}: ${plural(programs, 'program')} in ${seconds.toFixed(1)} s, ${Math.round(programs / seconds)} a second`,
    `  ${comparison.subject.target.name} agrees with ${comparison.reference.target.name} on ${same} of ${compared} ` +
      `(${share(same, compared)})${compared > same ? grouped : ''}`,
    `  ${share(tally.failing, compared)} give an error; ${share(used, generator.vocabulary.size)} of the vocabulary used ` +
      `(${used} of ${generator.vocabulary.size}); set aside: ${aside.join(', ') || 'none'}`,
  ];
}

function lacksText(lacks: readonly Finding[]): string {
  const features = lacks.map(({ symptom, count }) => `${visible(symptom.replace('unsupported: ', ''))} (${count})`);
  return lacks.length > 0 ? `Not supported: ${features.join(', ')}\n` : '';
}

export function summaryOf(campaign: Campaign, colour: boolean): string {
  const { findings } = campaign;
  const texts = findings.map((finding, index) =>
    isLack(finding) ? '' : findingText(campaign, finding, index, colour),
  );
  return `${texts.join('')}${lacksText(findings.filter(isLack))}${figures(campaign).join('\n')}\n`;
}
