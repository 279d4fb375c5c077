// Shrinks disagreements and groups each with its like.
import { isDeepStrictEqual } from 'node:util';
import type { Comparison, Disagreement } from './comparison.ts';
import { type Program, vocabularyOf } from './generators.ts';
import { shrink } from './shrink.ts';

export interface Finding {
  readonly example: Disagreement;
  readonly symptom: string;
  /** The help tags of what the example uses, but for what the shrinker put in as a stand-in. */
  readonly words: readonly string[];
  /** How many of the run's disagreements are like it. */
  count: number;
}

/** Nearly every program has these, so they say nothing about a cause. */
const SCAFFOLDING = new Set([
  ':echo',
  ':let',
  ':set',
  ':execute',
  ':endif',
  ':endfor',
  ':endtry',
  ':endfunction',
  'i_CTRL-[',
]);

export const isLack = ({ example }: Finding): boolean => example.outcome.kind === 'unsupported';

const sizeOf = ({ input }: Program): number => (input.script?.length ?? 0) + (input.keys?.length ?? 0);

function findingOf(comparison: Comparison, example: Disagreement, found: Disagreement): Finding {
  const original = vocabularyOf(found.program);
  const words = vocabularyOf(example.program).filter((word) => original.includes(word) && !SCAFFOLDING.has(word));
  return { example, symptom: comparison.symptoms(found)[0], words, count: 1 };
}

/** A failure is known by its text; a difference by its field, and by using all that the shrunk example needs. */
function isLike(finding: Finding, { program, outcome }: Disagreement, symptoms: readonly string[]): boolean {
  if (!symptoms.includes(finding.symptom)) return false;
  if (outcome.kind === 'crashed' || outcome.kind === 'unsupported') return true;
  if (finding.words.length === 0) return isDeepStrictEqual(finding.example.program.input, program.input);
  const words = vocabularyOf(program);
  return finding.words.every((word) => words.includes(word));
}

/** No guess: the same program, or the same feature that the target says it lacks. */
function isSame(finding: Finding, { program, outcome }: Disagreement, symptoms: readonly string[]): boolean {
  if (outcome.kind === 'unsupported') return symptoms.includes(finding.symptom);
  return isDeepStrictEqual(finding.example.program.input, program.input);
}

/**
 * Takes the shortest first and shrinks `most` of them. What is like none of those is left out of the result.
 * With `all`, a likeness spares none of them the shrinking and joins none to another.
 */
export async function groupFindings(
  comparison: Comparison,
  disagreements: readonly Disagreement[],
  most: number | 'all',
  onProgress?: (done: number, total: number) => void,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  const [belongs, limit] = most === 'all' ? [isSame, disagreements.length] : [isLike, most];
  const likeOf = (found: Disagreement): Finding | undefined => {
    const symptoms = comparison.symptoms(found);
    return findings.find((finding) => belongs(finding, found, symptoms));
  };
  let shrunk = 0;
  for (const found of disagreements.toSorted((one, other) => sizeOf(one.program) - sizeOf(other.program))) {
    let example = found;
    // A target names what it lacks, and each try of a hang would take the whole timeout.
    if (!likeOf(found) && (found.outcome.kind === 'observed' || found.outcome.kind === 'crashed')) {
      if (shrunk === limit) continue;
      onProgress?.(shrunk, limit);
      shrunk++;
      example = await shrink(comparison, found);
    }
    const like = likeOf(example);
    if (like) like.count++;
    else findings.push(findingOf(comparison, example, found));
  }
  onProgress?.(limit, limit);
  return findings.sort((one, other) => Number(isLack(one)) - Number(isLack(other)) || other.count - one.count);
}
