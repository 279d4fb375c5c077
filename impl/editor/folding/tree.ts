// The folds of a window, as a tree of line ranges.
import { defineLocalState } from '../feature-state.ts';
import { BUFFER_END, DELETED, type LineShift } from '../mark-shifts.ts';

/** `by-level` leaves it to 'foldlevel', for the folds inside it too. */
export type FoldState = 'open' | 'closed' | 'by-level';

export interface Fold {
  first: number;
  last: number;
  state: FoldState;
  nested: Fold[];
}

export class Folding {
  folds: Fold[] = [];
  /** Some fold was opened or closed by hand since 'foldlevel' was applied. */
  isHandled = false;
  /** The b:changedtick up to which `stale` is complete; -1 has all folds computed again. */
  tick = -1;
  /** The lines that changed since the folds were computed. */
  stale: [first: number, last: number] | undefined = undefined;
  isComputing = false;
}

export const foldingOf = defineLocalState(() => new Folding());

/** The index of the first fold that ends at or below `line`. */
export function indexFrom(folds: readonly Fold[], line: number): number {
  let low = 0;
  for (let high = folds.length; low < high;) {
    const middle = (low + high) >> 1;
    if (folds[middle].last < line) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function foldHolding(folds: readonly Fold[], line: number): Fold | undefined {
  const fold = folds[indexFrom(folds, line)];
  return fold?.first <= line ? fold : undefined;
}

/** The folds that hold `line`, outermost first. */
export function foldsHolding(folds: readonly Fold[], line: number): Fold[] {
  const chain: Fold[] = [];
  for (let fold = foldHolding(folds, line); fold; fold = foldHolding(fold.nested, line)) chain.push(fold);
  return chain;
}

export function deepestLevel(folds: readonly Fold[]): number {
  return folds.reduce((deepest, fold) => Math.max(deepest, deepestLevel(fold.nested) + 1), 0);
}

export function openAll(folds: readonly Fold[]): void {
  for (const fold of folds) {
    fold.state = 'open';
    openAll(fold.nested);
  }
}

/** With `growsAtEnd`, a line that is added just below a fold joins it, as one typed in Insert mode does. */
export function shiftFolds(folds: Fold[], shift: LineShift, growsAtEnd: boolean): void {
  const { first, amount, amountBelow } = shift;
  // Of lines that are replaced, as by undo, only as many as the text gets shorter count as deleted.
  const last = amount === DELETED ? Math.min(shift.last, first - amountBelow - 1) : shift.last;
  const moved = (line: number, deleted: number): number =>
    line > last ? line + amountBelow : amount === DELETED ? deleted : line + amount;
  let kept = indexFrom(folds, growsAtEnd ? first - 1 : first);
  for (let index = kept; index < folds.length; index++) {
    const fold = folds[index];
    if (fold.first >= first || fold.first > last) fold.first = moved(fold.first, first);
    fold.last = moved(fold.last, first - 1);
    if (fold.nested.length > 0) shiftFolds(fold.nested, shift, growsAtEnd);
    if (fold.first <= fold.last) folds[kept++] = fold;
  }
  folds.length = kept;
  if (amount !== DELETED && last !== BUFFER_END) folds.sort((a, b) => a.first - b.first);
}
