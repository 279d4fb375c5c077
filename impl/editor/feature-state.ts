import type { Editor } from './editor.ts';

export interface Owner {
  readonly localStates: unknown[];
}

let nextSlot = 0;

/** Declares state that belongs to one feature. Each instance gets its own, made on first use. */
export function defineState<T extends object | true>(create: (vim: Editor) => T): (vim: Editor) => T {
  const slot = nextSlot++;
  const make = (vim: Editor): T => (vim.featureStates[slot] = create(vim));
  // So short that V8 inlines it everywhere.
  return (vim) => (vim.featureStates[slot] as T) || make(vim);
}

/** The same for state that belongs to each buffer, window or tab page. */
export function defineLocalState<T extends object>(create: () => T): (owner: Owner) => T {
  const slot = nextSlot++;
  const make = (owner: Owner): T => (owner.localStates[slot] = create());
  return (owner) => (owner.localStates[slot] as T) || make(owner);
}
