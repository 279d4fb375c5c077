// Makes the folds that 'foldmethod' defines, for the part of the buffer that has changed.
import { editState, type EditObserver } from '../edit.ts';
import type { Editor } from '../editor.ts';
import type { Window } from '../window.ts';
import { levelReader, UNDEFINED, type LevelReader, type LineLevel } from './levels.ts';
import { foldHolding, foldingOf, indexFrom, type Fold, type Folding, type FoldState } from './tree.ts';

const MAX_LEVEL = 20;

const noteEdit: EditObserver = (vim, buffer, line, _col, count, grown) => {
  for (const window of vim.tabs.flatMap((tab) => tab.windows)) {
    const folding = foldingOf(window);
    if (window.buffer !== buffer || folding.tick < buffer.changedTick - 1) continue;
    const [first, last] = folding.stale ?? [line, line];
    folding.stale = [Math.min(first, line), Math.max(last + Math.max(grown, 0), line + count + grown)];
    folding.tick = buffer.changedTick;
  }
};

/** Gives the lines their levels in order, looking ahead past those that have none of their own. */
function settling(read: LevelReader, lastLine: number): LevelReader {
  let [definedLine, definedLevel] = [0, 0];
  let hasEnded = false;
  const bounded = (line: number, before: number): LineLevel => {
    const found = read(line, before);
    return found.level === UNDEFINED && (line === 1 || line === lastLine) ? { level: 0, starts: 0, after: 0 } : found;
  };
  return (line, before) => {
    const found = bounded(line, before);
    const followsEnd = hasEnded;
    hasEnded = found.ends ?? false;
    if (found.level !== UNDEFINED) return found;
    if (followsEnd) return { level: 0, starts: 0, after: 0 };
    if (definedLine <= line)
      for (definedLine = line + 1; (definedLevel = bounded(definedLine, before).level) === UNDEFINED;) definedLine++;
    const level = Math.min(before, definedLevel);
    return { level, starts: 0, after: level };
  };
}

/** The folds from `first` on, up to the first line past `last` that is in no fold, old or new. */
function scan(vim: Editor, window: Window, first: number, last: number): { folds: Fold[]; end: number } {
  const lastLine = window.buffer.lines.count;
  const read = settling(levelReader(vim, window), lastLine);
  const folds: Fold[] = [];
  const open: Fold[] = [];
  let line = first;
  for (let before = 0; line <= lastLine; line++) {
    vim.budget.spend(1);
    const found = read(line, before);
    const level = Math.min(found.level, MAX_LEVEL);
    if (line > last && level === 0 && !foldHolding(foldingOf(window).folds, line)) break;
    open.length = Math.max(0, Math.min(open.length, found.level - found.starts));
    while (open.length < level) {
      const fold: Fold = { first: line, last: line, state: 'by-level', nested: [] };
      (open[open.length - 1]?.nested ?? folds).push(fold);
      open.push(fold);
    }
    for (const fold of open) fold.last = line;
    open.length = Math.min(open.length, (before = found.after));
  }
  return { folds, end: line > lastLine ? Infinity : line };
}

/** A fold is open or closed as the one that was in its place, or else as the one above it or round it. */
function inheritStates(folds: Fold[], old: readonly Fold[], outer: FoldState, above?: FoldState): void {
  for (const fold of folds) {
    const candidate = old[indexFrom(old, fold.first)];
    const former = candidate?.first <= fold.last ? candidate : undefined;
    above = fold.state = former?.state ?? (outer === 'open' ? outer : (above ?? outer));
    inheritStates(fold.nested, former?.nested ?? [], fold.state);
  }
}

/** A line in no fold, at or above `line`, whose level does not hang on the lines below it. */
function safeStart(vim: Editor, window: Window, line: number): number {
  const read = levelReader(vim, window);
  const { folds } = foldingOf(window);
  for (line = Math.min(line, window.buffer.lines.count); line > 1; line--) {
    const fold = foldHolding(folds, line);
    if (fold) line = fold.first;
    else if (read(line, 0).level !== UNDEFINED) return line;
  }
  return 1;
}

export function computeFolds(vim: Editor, window: Window, folding: Folding): void {
  const { buffer } = window;
  const { observers } = editState(buffer);
  if (!observers.includes(noteEdit)) observers.push(noteEdit);
  const [first, last] = folding.tick === buffer.changedTick ? folding.stale! : [1, Infinity];
  folding.tick = buffer.changedTick;
  folding.stale = undefined;
  folding.isComputing = true;
  try {
    const start = safeStart(vim, window, first - 1);
    const { folds, end } = scan(vim, window, start, last);
    const old = folding.folds;
    const from = indexFrom(old, start);
    inheritStates(folds, old, 'by-level', old[from - 1]?.state);
    const to = indexFrom(old, end);
    if (folds.length === to - from) folds.forEach((fold, index) => (old[from + index] = fold));
    else folding.folds = old.slice(0, from).concat(folds, old.slice(to));
  } finally {
    folding.isComputing = false;
  }
}
