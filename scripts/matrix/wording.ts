import { differingFields } from '../../harness/compare/fields.ts';
import type { Observation } from '../../harness/targets/target.ts';

/** How far one observation is from another. */
export type Distance = 'nothing' | 'wording' | 'behaviour';

const ERROR_PLACE = /^(?:Error (?:detected while processing|in) .*|line +\d+):$/;
const ERROR_TEXT = /(?<=^(?:throws (?:Vim(?:\(\w+\))?:)?)?E\d+):.*/s;

const numberOnly = (line: string): string => line.replace(ERROR_TEXT, '');

/** Without the text and place of errors, and the blank space around messages. Any other line may be a case's result. */
function unworded(observation: Observation): Observation {
  const lines = observation.output.map((line) => line.trimEnd()).filter((line) => line && !ERROR_PLACE.test(line));
  const [output, errors, results] = [lines, observation.errors, observation.eval].map((all) => all.map(numberOnly));
  return { ...observation, output, errors, eval: results };
}

export function distance(reference: Observation, other: Observation): Distance {
  if (differingFields(reference, other).length === 0) return 'nothing';
  return differingFields(unworded(reference), unworded(other)).length === 0 ? 'wording' : 'behaviour';
}
