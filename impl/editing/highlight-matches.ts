// The matches of `:match` and `matchadd()`. Nothing is drawn, but scripts list, save and restore them.
import { highlightGroups } from '../commands/highlight.ts';
import type { Editor } from '../editor/editor.ts';
import { attempt } from '../editor/error-flow.ts';
import { defineLocalState } from '../editor/feature-state.ts';
import { patternOf } from '../editor/patterns.ts';
import type { Window } from '../editor/window.ts';
import { fail } from '../errors/errors.ts';
import type { Bytes } from '../text/bytes.ts';

export const DEFAULT_PRIORITY = 10;
export const ANY_ID = -1;
const FIRST_FREE_ID = 1000;

export interface HighlightMatch {
  readonly group: Bytes;
  /** A pattern, or places of a line, or of a line, a column and a length. */
  readonly what: Bytes | readonly (readonly number[])[];
  readonly priority: number;
  readonly id: number;
  readonly conceal?: Bytes;
}

/** In order of priority. */
export const matchesOf = defineLocalState(() => ({ matches: [] as HighlightMatch[], nextId: FIRST_FREE_ID }));

/** Gives the id, or -1 where the match is empty. */
export function addMatch(vim: Editor, window: Window, match: HighlightMatch): number {
  const { what, priority } = match;
  const state = matchesOf(window);
  if (match.group === '' || what === '') return -1;
  if (match.id < ANY_ID || match.id === 0) fail(799, match.id);
  if (state.matches.some(({ id }) => id === match.id)) fail(801, match.id);
  const id = match.id === ANY_ID ? state.nextId++ : match.id;
  if (match.id !== ANY_ID) state.nextId = Math.max(state.nextId, id + 100);
  const group =
    highlightGroups(vim).find((name) => name.toUpperCase() === match.group.toUpperCase()) ?? fail(28, match.group);
  if (typeof what === 'string' && !attempt(vim, undefined, patternOf, vim, what, true)) fail(475, what);
  state.matches.splice(state.matches.findLastIndex((other) => other.priority <= priority) + 1, 0, {
    ...match,
    id,
    group,
  });
  return id;
}

export function deleteMatch(window: Window, id: number): boolean {
  const { matches } = matchesOf(window);
  const index = matches.findIndex((match) => match.id === id);
  if (index >= 0) matches.splice(index, 1);
  return index >= 0;
}
