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

/** For what JSON can hold. It takes a fifth of the time of Node's general comparison. */
function isSame(one: unknown, other: unknown): boolean {
  if (typeof one !== 'object' || typeof other !== 'object' || one === null || other === null) return one === other;
  if (Array.isArray(one) || Array.isArray(other)) {
    const isAsLong = Array.isArray(one) && Array.isArray(other) && one.length === other.length;
    return isAsLong && one.every((item, index) => isSame(item, other[index]));
  }
  const names = Object.keys(one) as (keyof typeof one)[];
  const isShared = (name: never): boolean => Object.hasOwn(other, name) && isSame(one[name], other[name]);
  return names.length === Object.keys(other).length && names.every(isShared);
}

export function differingFields(reference: Observation, other: Observation, scope?: Scope): Field[] {
  const [one, two] = [narrowed(reference, scope), narrowed(other, scope)];
  const compared = FIELDS.filter((field) => scope?.fields.includes(field) ?? true);
  return compared.filter((field) => !isSame(one[field], two[field]));
}

/** How two runs of one editor part, or `undefined` if they agree. */
export function disagreement(first: Outcome, second: Outcome): string | undefined {
  if (first.kind !== 'observed' || second.kind !== 'observed') {
    return first.kind === second.kind ? undefined : `${first.kind}, then ${second.kind}`;
  }
  return differingFields(first.observation, second.observation).join(', ') || undefined;
}
