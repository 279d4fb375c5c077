import type { Editor } from './editor.ts';

let nextSlot = 0;

/** Declares state that belongs to one feature. Each instance gets its own, made on first use. */
export function defineState<T>(create: (vim: Editor) => T): (vim: Editor) => T {
  const slot = nextSlot++;
  return (vim) => (vim.featureStates[slot] ??= create(vim)) as T;
}

/** The same for state that belongs to each buffer, window or tab page. */
export function defineLocalState<T>(create: () => T): (owner: { readonly localStates: unknown[] }) => T {
  const slot = nextSlot++;
  return (owner) => (owner.localStates[slot] ??= create()) as T;
}
