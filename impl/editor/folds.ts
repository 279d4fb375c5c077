// Which lines are folded away, and opening and closing folds.
import { isInserting } from './cursor/reach.ts';
import type { Editor } from './editor.ts';
import { defineState } from './feature-state.ts';
import { computeFolds } from './folding/computing.ts';
import { foldHolding, foldingOf, foldsHolding, openAll, shiftFolds, type Fold } from './folding/tree.ts';
import { BUFFER_END, watchLineShifts } from './mark-shifts.ts';
import { ScreenRows } from './screen-rows.ts';
import type { Window } from './window.ts';

const followsEdits = defineState((vim) => {
  watchLineShifts(vim, (buffer, shift) => {
    const isTyped = isInserting(vim) && shift.amount === 1 && shift.last === BUFFER_END;
    for (const tab of vim.tabs)
      for (const window of tab.windows)
        if (window.buffer === buffer) shiftFolds(foldingOf(window).folds, shift, isTyped);
  });
  return true;
});

/** The outermost folds of a window, brought up to date. Whoever changes them then calls `noteFoldChange`. */
export function foldsOf(vim: Editor, window = vim.window): Fold[] {
  const folding = foldingOf(window);
  followsEdits(vim);
  const isStale = folding.stale !== undefined || folding.tick !== window.buffer.changedTick;
  if (isStale && window.options.foldmethod !== 'manual' && !folding.isComputing) computeFolds(vim, window, folding);
  return folding.folds;
}

export function noteFoldChange(window: Window): void {
  foldingOf(window).isHandled = true;
  window.settledLine = 0;
}

/** False where no line can be folded away. */
export function mayHaveFolds(vim: Editor, window = vim.window): boolean {
  const { foldenable, foldmethod } = window.options;
  return foldenable && (foldmethod !== 'manual' || foldingOf(window).folds.length > 0);
}

/** A fold of no more screen rows than 'foldminlines' is shown open. */
function isSmall(vim: Editor, window: Window, { first, last }: Fold): boolean {
  const limit = window.options.foldminlines;
  if (last - first >= limit) return false;
  const screen = new ScreenRows(vim, window);
  let rows = 0;
  for (let line = first; line <= Math.min(last, screen.lastLine); line++) rows += screen.textRows(line);
  return rows <= limit;
}

/** The folds round a line, from the outside in. */
export interface FoldPath {
  /** Those that are shown open. */
  readonly open: readonly Fold[];
  /** The one inside them that hides the line. */
  readonly closed: Fold | undefined;
}

export function foldPathAt(vim: Editor, line: number, window = vim.window): FoldPath {
  const open: Fold[] = [];
  let byLevel = false;
  for (let fold = foldHolding(foldsOf(vim, window), line); fold; fold = foldHolding(fold.nested, line)) {
    byLevel ||= fold.state === 'by-level';
    const isClosed = byLevel ? open.length >= window.options.foldlevel : fold.state === 'closed';
    if (isClosed && !isSmall(vim, window, fold)) return { open, closed: fold };
    open.push(fold);
  }
  return { open, closed: undefined };
}

/** The lines of the outermost closed fold that holds `line`. */
export function closedFoldAt(
  vim: Editor,
  line: number,
  window = vim.window,
): [first: number, last: number] | undefined {
  const fold = mayHaveFolds(vim, window) ? foldPathAt(vim, line, window).closed : undefined;
  return fold && [fold.first, Math.min(fold.last, window.buffer.lines.count)];
}

/**
 * The folds round a line, from the outside in, for opening or closing by hand. As it is reached, each gets the state
 * that 'foldlevel' gave it for its own, so that it can differ from its neighbours.
 */
function* foldsToHandle(vim: Editor, line: number): Generator<Fold> {
  const { window } = vim;
  for (const [level, fold] of foldsHolding(foldsOf(vim), line).entries()) {
    noteFoldChange(window);
    if (fold.state === 'by-level') {
      fold.state = level >= window.options.foldlevel ? 'closed' : 'open';
      for (const inner of fold.nested) inner.state = 'by-level';
    }
    yield fold;
  }
}

function openOutermost(folds: Iterable<Fold>, allLevels: boolean): boolean {
  for (const fold of folds) {
    if (fold.state !== 'closed') continue;
    fold.state = 'open';
    if (allLevels) openAll(fold.nested);
    return true;
  }
  return false;
}

function closeInnermost(folds: Iterable<Fold>, allLevels: boolean): boolean {
  let innermost: Fold | undefined;
  for (const fold of folds) {
    if (allLevels) fold.state = 'closed';
    else if (fold.state === 'closed') break;
    innermost = fold;
  }
  if (innermost) innermost.state = 'closed';
  return innermost !== undefined;
}

/** Opens or closes one level at `line`, or all. `undefined` if no fold is there, else whether one changed. */
export function setFoldAt(vim: Editor, line: number, opens: boolean, allLevels: boolean): boolean | undefined {
  return (
    foldHolding(foldsOf(vim), line) && (opens ? openOutermost : closeInnermost)(foldsToHandle(vim, line), allLevels)
  );
}

/** As `zv`. */
export function openFoldsAtCursor(vim: Editor): void {
  if (mayHaveFolds(vim)) for (const fold of foldsToHandle(vim, vim.window.cursor.line)) fold.state = 'open';
}

/** For a command that was typed: opens the folds round the cursor if 'foldopen' names `reason`. */
export function openFoldsFor(vim: Editor, reason: string): void {
  if (mayHaveFolds(vim) && vim.options.foldopen.includes(reason)) openFoldsAtCursor(vim);
}

/** Undoes all opening and closing by hand. */
export function applyFoldLevel(vim: Editor, window = vim.window): void {
  for (const fold of foldsOf(vim, window)) fold.state = 'by-level';
  foldingOf(window).isHandled = false;
  window.settledLine = 0;
}

/** What 'foldclose' does: the folds that were opened close again once the cursor is outside them. */
export function closeFoldsLeft(vim: Editor, folds = foldsOf(vim), level = vim.window.options.foldlevel): void {
  const here = foldHolding(folds, vim.window.cursor.line);
  for (const fold of folds) {
    if (fold.state !== 'open') continue;
    if (level <= 0 && fold !== here) fold.state = 'by-level';
    else closeFoldsLeft(vim, fold.nested, level - 1);
  }
}

export type SavedFolds = readonly Fold[];

const cloneFolds = (folds: readonly Fold[]): Fold[] =>
  folds.map((fold) => ({ ...fold, nested: cloneFolds(fold.nested) }));

export function copyFolds(window: Window): SavedFolds {
  return cloneFolds(foldingOf(window).folds);
}

export function installFolds(window: Window, saved: SavedFolds | undefined): void {
  Object.assign(foldingOf(window), { folds: cloneFolds(saved ?? []), tick: -1 });
  window.settledLine = 0;
}
