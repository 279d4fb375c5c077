import { diffChars } from 'diff';

function distance(one: string, other: string): number {
  const changes = diffChars(one, other).filter((change) => change.added || change.removed);
  return changes.reduce((sum, change) => sum + change.value.length, 0);
}

/** Advice for a word that is none of `choices`: the nearest of them, or else all. */
export function suggestion(word: string, choices: readonly string[]): string {
  const typed = word.slice(0, 40);
  const [nearest] = choices.toSorted((one, other) => distance(typed, one) - distance(typed, other));
  const isNear = distance(typed, nearest) <= Math.max(2, typed.length / 2);
  return isNear ? `did you mean "${nearest}"?` : `the choices are ${choices.join(', ')}`;
}
