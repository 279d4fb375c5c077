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

const usage = defineState(() => ({ size: 0 }));

/** 'history' takes effect when a command line is opened or `histadd()` is called. Until then nothing is kept. */
export function useHistory(vim: Editor): void {
  const size = (usage(vim).size = vim.options.history);
  for (const { entries } of histories(vim).values()) entries.splice(0, entries.length - size);
}

export const isHistoryInUse = (vim: Editor): boolean => usage(vim).size > 0;

const histories = defineState(() => new Map<HistoryName, History>());

export function historyOf(vim: Editor, name: HistoryName): History {
  const all = histories(vim);
  let history = all.get(name);
  if (!history) all.set(name, (history = new History()));
  return history;
}

/** An equal entry moves to the end. `:keeppatterns` keeps searches out. */
export function addHistory(vim: Editor, name: HistoryName, text: Bytes, separator: Bytes = ''): void {
  if (!isHistoryInUse(vim) || (name === 'search' && vim.modifiers.keeppatterns)) return;
  const history = historyOf(vim, name);
  const { entries } = history;
  const old = entries.findLastIndex((entry) => entry.text === text && entry.separator === separator);
  if (old >= 0) entries.splice(old, 1);
  if (entries.push({ text, separator, number: ++history.lastNumber }) > usage(vim).size) entries.shift();
}
