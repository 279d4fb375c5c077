import type { CaseInput } from '../cases/case.ts';
import { cursorProblem } from '../cases/parse.ts';
import type { Comparison, Disagreement } from './comparison.ts';
import { type Program, programOf } from './generators.ts';
import { simplerAt } from './grammar/simplify.ts';

/** Enough to be worth an editor's start, and few enough that little is wasted when the first one succeeds. */
const CANDIDATES_AT_ONCE = 16;
const MOST_CANDIDATES = 1500;

/** The simpler forms of a program at one of its numbered places; `undefined` past the last place. */
type Simplifier = (program: Program, place: number) => Program[] | undefined;

interface Candidate {
  readonly program: Program;
  readonly place: number;
}

const simplerTrees: Simplifier = ({ tree }, place) => simplerAt(tree, place)?.map(programOf);

function withoutLines({ text, cursor: [line, column] }: CaseInput, first: number, count: number): Partial<CaseInput> {
  const rest = text.toSpliced(first, count);
  const isGone = line > first && line <= first + count;
  return { text: rest, cursor: isGone ? [Math.max(first, 1), 1] : [line > first ? line - count : line, column] };
}

function withoutEachWord({ text, cursor: [line, column] }: CaseInput, row: number): Partial<CaseInput>[] {
  return [...text[row].matchAll(/\s*\S+|\s+/g)].map(({ 0: word, index }) => {
    const before = text[row].slice(0, index);
    const shift = line === row + 1 && column > Buffer.byteLength(before + word) ? Buffer.byteLength(word) : 0;
    return { text: text.with(row, before + text[row].slice(index + word.length)), cursor: [line, column - shift] };
  });
}

/** The rules hold some texts whole, so the buffer is cut down by its lines and words too. */
const shorterTexts: Simplifier = (program, row) => {
  const { input } = program;
  if (row >= input.text.length) return undefined;
  const counts = [8, 4, 2, 1].filter((count) => count < input.text.length && row + count <= input.text.length);
  return [...counts.map((count) => withoutLines(input, row, count)), ...withoutEachWord(input, row)]
    .map((change) => ({ ...program, input: { ...input, ...change } }))
    .filter((shorter) => cursorProblem(shorter.input) === undefined);
};

const keyOf = ({ input }: Program): string => JSON.stringify(input);

function candidatesFrom(
  program: Program,
  simplify: Simplifier,
  first: number,
  tried: ReadonlySet<string>,
): Candidate[] {
  const candidates = new Map<string, Candidate>();
  for (let place = first; candidates.size < CANDIDATES_AT_ONCE; place++) {
    const forms = simplify(program, place);
    if (!forms) break;
    for (const form of forms) {
      const key = keyOf(form);
      if (!tried.has(key) && !candidates.has(key)) candidates.set(key, { program: form, place });
    }
  }
  return [...candidates.values()].slice(0, CANDIDATES_AT_ONCE);
}

async function descend(
  comparison: Comparison,
  found: Disagreement,
  symptom: string,
  simplify: Simplifier,
): Promise<Disagreement> {
  const tried = new Set([keyOf(found.program)]);
  let best = found;
  let place = 0;
  while (tried.size < MOST_CANDIDATES) {
    const candidates = candidatesFrom(best.program, simplify, place, tried);
    if (candidates.length === 0 && place === 0) break;
    place = 0;
    let index = 0;
    for await (const trial of comparison.trials(candidates.map(({ program }) => program))) {
      const candidate = candidates[index++];
      tried.add(keyOf(candidate.program));
      place = candidate.place;
      if (trial.kind !== 'disagrees' || !comparison.symptoms(trial).includes(symptom)) continue;
      best = trial;
      break;
    }
  }
  return best;
}

/** The simplest program found that still shows the first symptom. */
export async function shrink(comparison: Comparison, found: Disagreement): Promise<Disagreement> {
  const [symptom] = comparison.symptoms(found);
  return descend(comparison, await descend(comparison, found, symptom, simplerTrees), symptom, shorterTexts);
}
