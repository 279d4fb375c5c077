// What was typed at each kind of prompt (`:help cmdline-history`).
import type { Bytes } from '../text/bytes.ts';
import type { Editor } from './editor.ts';
import { defineState } from './feature-state.ts';

export const HISTORY_NAMES = ['cmd', 'search', 'expr', 'input', 'debug'] as const;
export type HistoryName = (typeof HISTORY_NAMES)[number];

export interface HistoryEntry {
  readonly text: Bytes;
  /** What ended a search pattern that has an offset, or would have: `/` or `?`. Empty for none. */
  readonly separator: Bytes;
  readonly number: number;
}

export class History {
  /** The oldest first. */
  entries: HistoryEntry[] = [];
  lastNumber = 0;
}

const usage = defineState(() => ({ size: 0, replacesSearch: false }));

/** 'history' takes effect when a command line is opened or `histadd()` is called. Until then nothing is kept. */
export function useHistory(vim: Editor): void {
  const size = (usage(vim).size = vim.options.history);
  for (const { entries } of histories(vim).values()) entries.splice(0, entries.length - size);
}

export const isHistoryInUse = (vim: Editor): boolean => usage(vim).size > 0;

/** Searches replace each other in the history until a key is typed, so that a script or mapping leaves only its last. */
export function keepLastSearch(vim: Editor): void {
  usage(vim).replacesSearch = false;
}

const histories = defineState(() => new Map<HistoryName, History>());

export function historyOf(vim: Editor, name: HistoryName): History {
  const all = histories(vim);
  let history = all.get(name);
  if (!history) all.set(name, (history = new History()));
  return history;
}

/** An equal entry moves to the end. Tells whether the text was new. */
export function appendEntry(vim: Editor, name: HistoryName, text: Bytes, separator: Bytes = ''): boolean {
  const history = historyOf(vim, name);
  const { entries } = history;
  const old = entries.findLastIndex((entry) => entry.text === text && entry.separator === separator);
  if (old >= 0) entries.splice(old, 1);
  if (entries.push({ text, separator, number: ++history.lastNumber }) > usage(vim).size) entries.shift();
  return old < 0;
}

/** For a line that was entered or a pattern that was used. `:keeppatterns` keeps searches out. */
export function addHistory(vim: Editor, name: HistoryName, text: Bytes, separator: Bytes = ''): void {
  const state = usage(vim);
  if (state.size === 0 || (name === 'search' && vim.modifiers.keeppatterns)) return;
  const history = historyOf(vim, name);
  if (name === 'search' && state.replacesSearch && history.entries.pop()) history.lastNumber--;
  const isNew = appendEntry(vim, name, text, separator);
  if (name === 'search') state.replacesSearch = isNew;
}
