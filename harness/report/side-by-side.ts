// What `vimparity try` prints: a column for each target, where those that did the same share one.
import picocolors from 'picocolors';
import type { CaseInput } from '../cases/case.ts';
import { differingFields } from '../compare/fields.ts';
import {
  blankObservation,
  type Field,
  FIELDS,
  type Observation,
  type Outcome,
  type Target,
} from '../targets/target.ts';
import { visibleLines } from '../text/visible.ts';
import { fieldLines, withWhiteSpace } from './field-lines.ts';
import type { Colours } from './pretty.ts';

export interface Attempt {
  readonly target: Target;
  readonly outcome: Outcome;
}

interface Side {
  readonly names: string[];
  readonly target: Target;
  readonly observation: Observation;
  /** The fields in which it parts from the first side. */
  readonly differing: readonly Field[];
}

const LABEL_WIDTH = 11;
const GAP = ' │ ';
const MIN_COLUMN = 16;

function sidesOf(attempts: readonly Attempt[]): Side[] {
  const sides: Side[] = [];
  for (const { target, outcome } of attempts) {
    if (outcome.kind !== 'observed') continue;
    const { observation } = outcome;
    const partings = sides.map((side) => differingFields(side.observation, observation, target.scope));
    const twin = sides.find((_, index) => partings[index].length === 0);
    if (twin) twin.names.push(target.name);
    else sides.push({ names: [target.name], target, observation, differing: partings[0] ?? [] });
  }
  return sides;
}

/** Marks are set by nearly everything, so they are shown only where they differ. */
function shownFields(sides: readonly Side[], input: CaseInput): Field[] {
  const changed = differingFields(blankObservation(input), sides[0].observation).filter((field) => field !== 'marks');
  const wanted = [...changed, ...sides.flatMap((side) => side.differing), ...(input.keys ? ['text', 'cursor'] : [])];
  return FIELDS.filter((field) => wanted.includes(field));
}

function cellOf({ target, observation }: Side, field: Field): string[] {
  const isObserved = target.scope?.fields.includes(field) ?? true;
  return isObserved ? fieldLines(field, observation).map(withWhiteSpace) : ['(not observed)'];
}

const wrapped = (lines: readonly string[], width: number): string[] =>
  lines.flatMap((line) => line.match(new RegExp(`.{1,${width}}`, 'gu')) ?? ['']);

function grid(sides: readonly Side[], input: CaseInput, width: number, colours: Colours): string[] {
  const rows = [
    { label: '', cells: sides.map((side) => [side.names.join(', ')]), differs: sides.map(() => false) },
    ...shownFields(sides, input).map((field) => ({
      label: field,
      cells: sides.map((side) => cellOf(side, field)),
      differs: sides.map((side) => side.differing.includes(field)),
    })),
  ];
  const room = Math.max(MIN_COLUMN, Math.floor((width - LABEL_WIDTH) / sides.length) - GAP.length);
  const longest = (column: number): number =>
    rows.flatMap(({ cells }) => cells[column]).reduce((most, line) => Math.max(most, [...line].length), 1);
  const widths = sides.map((_, column) => Math.min(room, longest(column)));
  return rows.flatMap(({ label, cells, differs }) => {
    const columns = cells.map((lines, column) => wrapped(lines, widths[column]));
    const heading = `${differs.includes(true) ? '≠' : ' '} ${label}`;
    return Array.from({ length: Math.max(1, ...columns.map((lines) => lines.length)) }, (_, at) => {
      const parts = columns.map((lines, column) => {
        const text = (lines[at] ?? '').padEnd(column < sides.length - 1 ? widths[column] : 0);
        return differs[column] ? colours.red(text) : label ? text : colours.bold(text);
      });
      return [(at === 0 ? heading : '').padEnd(LABEL_WIDTH), ...parts].join(colours.dim(GAP)).trimEnd();
    });
  });
}

/** The others are held against the first attempt. */
export function sideBySide(attempts: readonly Attempt[], input: CaseInput, width: number, colour: boolean): string {
  const colours = picocolors.createColors(colour);
  const sides = sidesOf(attempts);
  const failures = attempts.flatMap(({ target, outcome }) =>
    outcome.kind === 'observed' ? [] : [colours.red(visibleLines(`${target.name} ${outcome.kind}: ${outcome.detail}`))],
  );
  return `${[...(sides.length > 0 ? grid(sides, input, width, colours) : []), ...failures].join('\n')}\n`;
}
