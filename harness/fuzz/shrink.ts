import type { Comparison, Disagreement } from './comparison.ts';
import { type Program, programOf } from './generators.ts';
import { simplerAt } from './grammar/simplify.ts';

/** Enough to be worth an editor's start, and few enough that little is wasted when the first one succeeds. */
const CANDIDATES_AT_ONCE = 16;
const MOST_CANDIDATES = 1500;

interface Candidate {
  readonly program: Program;
  readonly node: number;
}

const keyOf = ({ input }: Program): string => JSON.stringify(input);

/** The simpler programs not yet tried, from the node with this number on. */
function candidatesFrom({ tree }: Program, first: number, tried: ReadonlySet<string>): Candidate[] {
  const candidates = new Map<string, Candidate>();
  for (let node = first; candidates.size < CANDIDATES_AT_ONCE; node++) {
    const trees = simplerAt(tree, node);
    if (!trees) break;
    for (const program of trees.map(programOf)) {
      const key = keyOf(program);
      if (!tried.has(key) && !candidates.has(key)) candidates.set(key, { program, node });
    }
  }
  return [...candidates.values()].slice(0, CANDIDATES_AT_ONCE);
}

/** The simplest program found that still shows the first symptom. */
export async function shrink(comparison: Comparison, found: Disagreement): Promise<Disagreement> {
  const [symptom] = comparison.symptoms(found);
  const tried = new Set([keyOf(found.program)]);
  let best = found;
  let node = 0;
  while (tried.size < MOST_CANDIDATES) {
    const candidates = candidatesFrom(best.program, node, tried);
    if (candidates.length === 0 && node === 0) break;
    node = 0;
    let index = 0;
    for await (const trial of comparison.trials(candidates.map(({ program }) => program))) {
      const candidate = candidates[index++];
      tried.add(keyOf(candidate.program));
      node = candidate.node;
      if (trial.kind !== 'disagrees' || !comparison.symptoms(trial).includes(symptom)) continue;
      best = trial;
      break;
    }
  }
  return best;
}
