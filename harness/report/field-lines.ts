// A field of an observation as lines of plain text, and the difference between two such.
import { type ArrayChange, diffArrays } from 'diff';
import type { Field, Observation, Position } from '../targets/target.ts';
import { visible } from '../text/visible.ts';

const CONTEXT_LINES = 2;
const MAX_LINES = 40;
const MAX_WIDTH = 400;
const MAX_EDITS = 1000;

const place = ([line, column, offset]: Position): string => `${line}:${column}${offset ? `+${offset}` : ''}`;

function registerLine([name, { type, lines }]: [string, Observation['registers'][string]]): string {
  const kind = type === 'v' ? 'characters' : type === 'V' ? 'lines' : `block ${type.replace('\x16', '')}`;
  return `"${name} (${kind}) ${lines.join('\n')}`;
}

function fileLines([name, text]: [string, string | null]): string[] {
  if (!text) return [`${name}: ${text === null ? '(deleted)' : '(empty)'}`];
  const lines = text.split('\n').map((line) => `${name}: ${line}`);
  return text.endsWith('\n') ? lines.slice(0, -1) : [...lines, `${name}: (no newline at the end)`];
}

const sorted = <T>(entries: Readonly<Record<string, T>>): [string, T][] =>
  Object.entries(entries).sort(([one], [other]) => (one < other ? -1 : 1));

/** The lines may hold control characters: pass them through `visible`. */
export function fieldLines(field: Field, observation: Partial<Observation>): readonly string[] {
  const value = observation[field];
  if (value === undefined || value === null) return [];
  if (field === 'cursor' || field === 'selection') return [place(value as Position)];
  if (field === 'registers') return sorted(observation.registers ?? {}).map(registerLine);
  if (field === 'marks') return sorted(observation.marks ?? {}).map(([name, mark]) => `'${name} ${place(mark)}`);
  if (field === 'files') return sorted(observation.files ?? {}).flatMap(fileLines);
  return Array.isArray(value) ? value : [String(value)];
}

export interface DiffLine {
  /** `-` is the reference's line, `+` the target's, and `…` stands for lines left out. */
  readonly sign: '-' | '+' | ' ' | '…';
  /** Safe to print. */
  readonly text: string;
}

/** Tabs, and spaces but for one between two words, are drawn. */
export const withWhiteSpace = (line: string): string =>
  visible(line.replaceAll('\t', '→').replace(/ {2,}|^ | $/g, (spaces) => '·'.repeat(spaces.length)));

function commonStart([one = '']: readonly string[], [other = '']: readonly string[]): number {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return at;
}

/** Keeps the part of a long line that is near `focus`. */
function clip(line: string, focus: number): string {
  if (line.length <= MAX_WIDTH) return line;
  const start = Math.max(0, Math.min(focus, line.length) - MAX_WIDTH / 4);
  return `${start > 0 ? '…' : ''}${line.slice(start, start + MAX_WIDTH)}${start + MAX_WIDTH < line.length ? '…' : ''}`;
}

const leftOut = (count: number): DiffLine => ({ sign: '…', text: `${count} more` });

function context(lines: readonly string[], isFirst: boolean, isLast: boolean): DiffLine[] {
  const kept = (part: readonly string[]): DiffLine[] =>
    part.map((line) => ({ sign: ' ', text: visible(clip(line, 0)) }));
  const [head, tail] = [isFirst ? 0 : CONTEXT_LINES, isLast ? 0 : CONTEXT_LINES];
  if (lines.length <= head + tail + 1) return kept(lines);
  return [
    ...kept(lines.slice(0, head)),
    leftOut(lines.length - head - tail),
    ...kept(lines.slice(lines.length - tail)),
  ];
}

/** `undefined` where they have too little in common to find out quickly. */
export function lineChanges(reference: readonly string[], other: readonly string[]): ArrayChange<string>[] | undefined {
  return diffArrays([...reference], [...other], { maxEditLength: MAX_EDITS });
}

export function diffLines(reference: readonly string[], other: readonly string[]): DiffLine[] {
  const changes = lineChanges(reference, other) ?? [
    { value: reference.slice(0, MAX_LINES / 2), removed: true, added: false },
    { value: [...other], removed: false, added: true },
  ];
  const lines = changes.flatMap(({ value, added, removed }, index): DiffLine[] => {
    if (!added && !removed) return context(value, index === 0, index === changes.length - 1);
    const focus = commonStart(value, changes[index + (added ? -1 : 1)]?.value ?? []);
    return value.map((line, at) => ({ sign: added ? '+' : '-', text: withWhiteSpace(clip(line, at ? 0 : focus)) }));
  });
  return lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), leftOut(lines.length - MAX_LINES)] : lines;
}
