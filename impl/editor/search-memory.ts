// The last search and substitute patterns, with the direction and offset of the last search (:help last-pattern).
import { errorText, fail, VimError } from '../errors/errors.ts';
import type { Pattern } from '../patterns/pattern.ts';
import type { Bytes } from '../text/bytes.ts';
import type { Entry } from '../values/dict.ts';
import type { Editor } from './editor.ts';
import { defineState } from './feature-state.ts';
import { addHistory } from './history.ts';
import { ignoresCase, patternOf } from './patterns.ts';

export interface StoredPattern {
  readonly source: Bytes;
  readonly magic: boolean;
  /** False for a pattern from `*`, to which 'smartcase' does not apply. */
  readonly smartCase: boolean;
}

/** :help search-offset */
export interface SearchOffset {
  readonly from: 'start' | 'end' | 'line';
  readonly distance: number;
}

export type PatternSlot = 'search' | 'substitute';

export interface SearchMemory {
  readonly search: StoredPattern | undefined;
  readonly substitute: StoredPattern | undefined;
  readonly latest: PatternSlot;
  readonly forward: boolean;
  readonly offset: SearchOffset;
  /** False after `:nohlsearch`. */
  readonly highlighted: boolean;
}

export const NO_OFFSET: SearchOffset = { from: 'start', distance: 0 };

/** A `v:` variable that shows a part of the memory, and that script may assign to. */
class Mirror {
  private shown = 1;
  constructor(private readonly entry: Entry) {}

  get wasAssigned(): boolean {
    return this.entry.value !== this.shown;
  }

  take(): boolean {
    return (this.shown = this.entry.value as number) !== 0;
  }

  show(on: boolean): void {
    this.entry.value = this.shown = on ? 1 : 0;
  }
}

class SearchState {
  memory: SearchMemory = {
    search: undefined,
    substitute: undefined,
    latest: 'search',
    forward: true,
    offset: NO_OFFSET,
    highlighted: true,
  };
  /** What the outermost function or autocommand will put back. */
  saved = this.memory;
  depth = 0;
  readonly direction: Mirror;
  readonly highlighting: Mirror;

  constructor({ vimVariables }: Editor) {
    this.direction = new Mirror(vimVariables.entry('searchforward')!);
    this.highlighting = new Mirror(vimVariables.entry('hlsearch')!);
  }
}

const stateOf = defineState((vim) => new SearchState(vim));

export function searchMemory(vim: Editor): SearchMemory {
  const state = stateOf(vim);
  if (state.direction.wasAssigned) state.memory = { ...state.memory, forward: state.direction.take() };
  if (state.highlighting.wasAssigned) state.memory = { ...state.memory, highlighted: state.highlighting.take() };
  return state.memory;
}

export function updateSearchMemory(vim: Editor, changes: Partial<SearchMemory>): void {
  const state = stateOf(vim);
  state.memory = { ...searchMemory(vim), ...changes };
  if (changes.forward !== undefined) state.direction.show(changes.forward);
  if (changes.highlighted !== undefined) state.highlighting.show(changes.highlighted && vim.options.hlsearch);
}

export function setSearchDirection(vim: Editor, forward: boolean): void {
  if (searchMemory(vim).forward !== forward) updateSearchMemory(vim, { forward });
  else stateOf(vim).direction.show(forward);
}

/** Puts the direction and offset back after `:keeppatterns`, which leaves v:searchforward as the search set it. */
export function restoreSearchOffset(vim: Editor, { forward, offset }: SearchMemory): void {
  stateOf(vim).memory = { ...searchMemory(vim), forward, offset };
}

/** `@/` */
export function searchPattern(vim: Editor): Bytes {
  const { memory } = stateOf(vim);
  return memory[memory.latest]?.source ?? '';
}

/** As `:let @/`, which outlasts the running function. */
export function setSearchPattern(vim: Editor, source: Bytes): void {
  const search = source === '' ? undefined : { source, magic: true, smartCase: true };
  const changes = { search, latest: 'search', forward: true, offset: NO_OFFSET } as const;
  updateSearchMemory(vim, changes);
  const state = stateOf(vim);
  state.saved = { ...state.saved, ...changes };
}

/** Call before a function or autocommand. Only the outermost one gets its patterns back (:help function-search-undo). */
export function saveSearchPatterns(vim: Editor): number {
  const state = stateOf(vim);
  if (state.depth === 0) state.saved = searchMemory(vim);
  return state.depth++;
}

export function restoreSearchPatterns(vim: Editor, saved: number): void {
  const state = stateOf(vim);
  state.depth = saved;
  if (saved > 0) return;
  state.memory = state.saved;
  state.direction.show(state.memory.forward);
  state.highlighting.show(state.memory.highlighted && vim.options.hlsearch);
}

/** The pattern as it was typed, or for an empty one the pattern of `fallback`. */
export function givenOrLast(
  vim: Editor,
  source: Bytes,
  fallback: PatternSlot | 'latest' = 'latest',
  magic: boolean = vim.options.magic,
): StoredPattern {
  if (source !== '') return { source, magic, smartCase: true };
  const { memory } = stateOf(vim);
  return memory[fallback === 'latest' ? memory.latest : fallback] ?? fail(fallback === 'substitute' ? 33 : 35);
}

export function rememberPattern(vim: Editor, slot: PatternSlot, pattern: StoredPattern): void {
  const memory = searchMemory(vim);
  const old = memory[slot];
  if (vim.modifiers.keeppatterns || old === pattern) return;
  const isSame = old?.source === pattern.source && old.magic === pattern.magic && old.smartCase === pattern.smartCase;
  if (isSame && memory.latest === slot && memory.highlighted) return;
  updateSearchMemory(vim, { [slot]: pattern, latest: slot, highlighted: true });
}

/** A pattern with the case rule that goes with it. */
export interface Query {
  readonly source: Bytes;
  readonly pattern: Pattern;
  readonly ignoreCase: boolean;
}

export function queryOf(vim: Editor, { source, magic, smartCase }: StoredPattern): Query {
  const ignoreCase = smartCase ? ignoresCase(vim, source) : vim.options.ignorecase;
  return { source, pattern: patternOf(vim, source, magic), ignoreCase };
}

/** `typed` is empty where an earlier pattern is used again. `:global` also sets the search pattern. */
export function rememberCommandPattern(vim: Editor, typed: Bytes, pattern: StoredPattern, alsoSearch: boolean): void {
  if (typed !== '') addHistory(vim, 'search', typed);
  if (alsoSearch) rememberPattern(vim, 'search', pattern);
  rememberPattern(vim, 'substitute', pattern);
}

export interface CommandPatternUse {
  readonly fallback: PatternSlot | 'latest';
  readonly magic: boolean;
  /** A missing or invalid pattern is followed by E476. */
  readonly complain: boolean;
  readonly alsoSearch: boolean;
}

/** The pattern of `:substitute` or `:global`. */
export function commandQuery(vim: Editor, typed: Bytes, use: CommandPatternUse): Query {
  try {
    const pattern = givenOrLast(vim, typed, use.fallback, use.magic);
    rememberCommandPattern(vim, typed, pattern, use.alsoSearch);
    return queryOf(vim, pattern);
  } catch (thrown) {
    if (!use.complain || !(thrown instanceof VimError)) throw thrown;
    throw new VimError(thrown.message, [...(thrown.followUps ?? []), errorText(476)]);
  }
}
