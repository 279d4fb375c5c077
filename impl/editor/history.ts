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

const usage = defineState(() => ({ hasBegun: false }));

/** Vim keeps no history until a command line has been opened or `histadd()` was called. */
export function useHistory(vim: Editor): void {
  usage(vim).hasBegun = true;
}

export const isHistoryInUse = (vim: Editor): boolean => usage(vim).hasBegun;

const histories = defineState(() => new Map<HistoryName, History>());

/** It is cut to the size of 'history' first. */
export function historyOf(vim: Editor, name: HistoryName): History {
  const all = histories(vim);
  let history = all.get(name);
  if (!history) all.set(name, (history = new History()));
  const excess = history.entries.length - vim.options.history;
  if (excess > 0) history.entries.splice(0, excess);
  return history;
}

/** An equal entry moves to the end. `:keeppatterns` keeps searches out. */
export function addHistory(vim: Editor, name: HistoryName, text: Bytes, separator: Bytes = ''): void {
  if (!isHistoryInUse(vim) || vim.options.history === 0 || (name === 'search' && vim.modifiers.keeppatterns)) return;
  const history = historyOf(vim, name);
  const { entries } = history;
  const old = entries.findLastIndex((entry) => entry.text === text && entry.separator === separator);
  if (old >= 0) entries.splice(old, 1);
  entries.push({ text, separator, number: ++history.lastNumber });
}
