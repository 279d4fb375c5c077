import type { Editor } from './editor.ts';
import { defineLocalState } from './feature-state.ts';
import type { Window } from './window.ts';

export interface Fold {
  first: number;
  last: number;
  closed: boolean;
  nested: Fold[];
}

const foldsOf = defineLocalState((): Fold[] => []);

export function mayHaveFolds(vim: Editor, window = vim.window): boolean {
  return window.options.foldenable && foldsOf(window).length > 0;
}

/** The lines of the outermost closed fold that holds `line`. */
export function closedFoldAt(
  vim: Editor,
  line: number,
  window = vim.window,
): [first: number, last: number] | undefined {
  if (!mayHaveFolds(vim, window)) return undefined;
  const holds = (fold: Fold): boolean => fold.first <= line && line <= fold.last;
  for (let fold = foldsOf(window).find(holds); fold; fold = fold.nested.find(holds))
    if (fold.closed) return [fold.first, fold.last];
  return undefined;
}

/** Opens the folds round the cursor if 'foldopen' names `reason` and the command was typed. */
export function openFoldsFor(vim: Editor, reason: string): void {
  if (!vim.options.foldopen.includes(reason)) return;
  const { line } = vim.window.cursor;
  const holds = (fold: Fold): boolean => fold.first <= line && line <= fold.last;
  for (let fold = foldsOf(vim.window).find(holds); fold; fold = fold.nested.find(holds)) fold.closed = false;
}

export type SavedFolds = readonly Fold[];

export function copyFolds(window: Window): SavedFolds {
  return structuredClone(foldsOf(window));
}

export function installFolds(window: Window, saved: SavedFolds | undefined): void {
  foldsOf(window).splice(0, Infinity, ...structuredClone(saved ?? []));
}
