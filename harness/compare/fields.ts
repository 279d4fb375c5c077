import { isDeepStrictEqual } from 'node:util';
import type { Observation } from '../targets/target.ts';

export type Field = keyof Observation;

export function differingFields(reference: Observation, other: Observation): Field[] {
  return (Object.keys(reference) as Field[]).filter((field) => !isDeepStrictEqual(reference[field], other[field]));
}
