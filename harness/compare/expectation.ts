// Holds what a case's author says against what the reference did.
import { isDeepStrictEqual } from 'node:util';
import type { Expectation } from '../cases/case.ts';
import { NUMBERED_ERROR } from '../targets/observe.ts';
import type { Observation } from '../targets/target.ts';

const ERROR_HEADING = /^(Error (detected while processing|in) .*:|line +\d+:)$/;

/** The messages that a reader would quote: no empty lines, and no errors, which have a field of their own. */
export function plainOutput({ output }: Observation): string[] {
  return output.filter((line) => line !== '' && !NUMBERED_ERROR.test(line) && !ERROR_HEADING.test(line));
}

/** In `expect.output`, stands for any number of lines. */
export const ANY_LINES = '...';

function fitsLines(expected: readonly unknown[], lines: readonly string[]): boolean {
  // Each place is a count of lines that the expected ones so far can stand for.
  let places = [0];
  for (const line of expected) {
    if (line !== ANY_LINES) places = places.filter((at) => lines[at] === line).map((at) => at + 1);
    else if (places.length > 0) places = [...Array(lines.length + 1).keys()].slice(places[0]);
  }
  return places.includes(lines.length);
}

const isError = (expected: string, shown: string): boolean =>
  /^E\d+:?$/.test(expected) ? shown.startsWith(expected.replace(/:?$/, ':')) : shown === expected;

function meets(field: keyof Expectation, expected: readonly (string | number)[], observation: Observation): boolean {
  const { errors, cursor } = observation;
  if (field === 'errors') {
    return errors.length === expected.length && errors.every((error, index) => isError(`${expected[index]}`, error));
  }
  if (field === 'output' && fitsLines(expected, plainOutput(observation))) return true;
  return isDeepStrictEqual(expected, field === 'cursor' ? cursor.slice(0, 2) : observation[field]);
}

export function unmetFields(expect: Expectation, observation: Observation): (keyof Expectation)[] {
  const fields = Object.keys(expect) as (keyof Expectation)[];
  return fields.filter((field) => !meets(field, expect[field] ?? [], observation));
}
