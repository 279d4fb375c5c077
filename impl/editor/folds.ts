// Which lines are folded away, and opening and closing folds.
import type { Editor } from './editor.ts';
import { defineState } from './feature-state.ts';
import { computeFolds } from './folding/computing.ts';
import { foldHolding, foldingOf, foldsHolding, openAll, shiftFolds, type Fold } from './folding/tree.ts';
import { BUFFER_END, watchLineShifts } from './mark-shifts.ts';
import { ScreenRows } from './screen-rows.ts';
import type { Window } from './window.ts';

const followsEdits = defineState((vim) => {
  watchLineShifts(vim, (buffer, shift) => {
    const isTyped = vim.mode === 'insert' && shift.amount === 1 && shift.last === BUFFER_END;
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

/** The index of the outermost closed fold in a chain of nested ones, or -1. */
export function firstClosed(vim: Editor, window: Window, chain: readonly Fold[]): number {
  let byLevel = false;
  return chain.findIndex((fold, level) => {
    byLevel ||= fold.state === 'by-level';
    return (byLevel ? level >= window.options.foldlevel : fold.state === 'closed') && !isSmall(vim, window, fold);
  });
}

/** The lines of the outermost closed fold that holds `line`. */
export function closedFoldAt(
  vim: Editor,
  line: number,
  window = vim.window,
): [first: number, last: number] | undefined {
  if (!mayHaveFolds(vim, window)) return undefined;
  const chain = foldsHolding(foldsOf(vim, window), line);
  const fold = chain[firstClosed(vim, window, chain)];
  return fold && [fold.first, Math.min(fold.last, window.buffer.lines.count)];
}

/** Fixes the state that 'foldlevel' gives a fold, so that it can differ from its neighbours. */
function pinState(window: Window, fold: Fold, level: number): void {
  if (fold.state !== 'by-level') return;
  fold.state = level >= window.options.foldlevel ? 'closed' : 'open';
  for (const inner of fold.nested) inner.state = 'by-level';
}

/** Opens or closes one level at `line`, or all. `undefined` if no fold is there, else whether one changed. */
export function setFoldAt(vim: Editor, line: number, opens: boolean, allLevels: boolean): boolean | undefined {
  const { window } = vim;
  const chain = foldsHolding(foldsOf(vim), line);
  if (chain.length === 0) return undefined;
  noteFoldChange(window);
  const closed = chain.findIndex((fold, level) => {
    pinState(window, fold, level);
    if (allLevels && !opens) fold.state = 'closed';
    else return fold.state === 'closed';
  });
  const target = chain[opens ? closed : closed < 0 ? chain.length - 1 : closed - 1];
  if (!target) return false;
  target.state = opens ? 'open' : 'closed';
  if (opens && allLevels) openAll(target.nested);
  return true;
}

/** As `zv`. */
export function openFoldsAtCursor(vim: Editor): void {
  if (mayHaveFolds(vim)) while (setFoldAt(vim, vim.window.cursor.line, true, false));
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
