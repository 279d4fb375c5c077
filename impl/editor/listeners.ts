// Collects changes for the callbacks of `listener_add()`.
import { Dict, List, Lock, type Value } from '../values/value.ts';
import type { Buffer } from './buffer.ts';
import type { Editor } from './editor.ts';
import { defineLocalState } from './feature-state.ts';

interface Change {
  readonly lnum: number;
  readonly end: number;
  readonly added: number;
  readonly col: number;
}

export const listenersOf = defineLocalState(() => ({
  /** Newest first. */
  callbacks: [] as { readonly id: number; readonly callee: Value }[],
  changes: [] as Change[],
  isCalling: false,
}));

export function flushListeners(vim: Editor, buffer: Buffer): void {
  const state = listenersOf(buffer);
  const { changes } = state;
  if (changes.length === 0 || state.callbacks.length === 0 || state.isCalling) return;
  const list = new List(changes.map((change) => Dict.of({ ...change })));
  list.lock = Lock.Fixed;
  const start = changes.reduce((least, { lnum }) => Math.min(least, lnum), Infinity);
  const end = changes.reduce((most, change) => Math.max(most, change.end), 0);
  const added = changes.reduce((sum, change) => sum + change.added, 0);
  state.isCalling = true;
  vim.textLock++;
  try {
    for (const listener of state.callbacks) {
      if (state.callbacks.includes(listener))
        vim.services.call(vim, listener.callee, [buffer.number, start, end, added, list]);
    }
  } finally {
    vim.textLock--;
    state.isCalling = false;
    state.changes = [];
  }
}

/** Lines are about to come or go at `line`: the changes whose line numbers that would spoil are passed on first. */
export function flushBeforeShift(vim: Editor, buffer: Buffer, line: number): void {
  const { changes } = listenersOf(buffer);
  if (changes.length > 0 && changes.some(({ end }) => end >= line)) flushListeners(vim, buffer);
}

export function recordChange(
  vim: Editor,
  buffer: Buffer,
  line: number,
  col: number,
  count: number,
  added: number,
): void {
  const state = listenersOf(buffer);
  if (state.callbacks.length === 0) return;
  if (added !== 0) flushBeforeShift(vim, buffer, line);
  state.changes.push({ lnum: line, end: line + count, added, col: col + 1 });
}
