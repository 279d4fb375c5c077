import { isDeepStrictEqual } from 'node:util';
import { type Field, FIELDS, type Observation, type Outcome, type Scope } from '../targets/target.ts';

function only<T>(entries: Readonly<Record<string, T>>, names: string | undefined): Record<string, T> {
  return Object.fromEntries(Object.entries(entries).filter(([name]) => names?.includes(name) ?? true));
}

/** Without the registers and marks that an adapter does not have. */
export function narrowed(observation: Observation, scope: Scope | undefined): Observation {
  if (!scope) return observation;
  const { registers, marks } = observation;
  return { ...observation, registers: only(registers, scope.registers), marks: only(marks, scope.marks) };
}

export function differingFields(reference: Observation, other: Observation, scope?: Scope): Field[] {
  const [one, two] = [narrowed(reference, scope), narrowed(other, scope)];
  const compared = FIELDS.filter((field) => scope?.fields.includes(field) ?? true);
  return compared.filter((field) => !isDeepStrictEqual(one[field], two[field]));
}

/** How two runs of one editor part, or `undefined` if they agree. */
export function disagreement(first: Outcome, second: Outcome): string | undefined {
  if (first.kind !== 'observed' || second.kind !== 'observed') {
    return first.kind === second.kind ? undefined : `${first.kind}, then ${second.kind}`;
  }
  return differingFields(first.observation, second.observation).join(', ') || undefined;
}
