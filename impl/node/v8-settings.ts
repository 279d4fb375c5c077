import { setFlagsFromString } from 'node:v8';

/**
 * V8 11 (Node 20) has no tier between its slow baseline code and its full optimiser, and most runs end while that is
 * still compiling the same small functions into each of their callers. So it starts sooner, and inlines less. Call this
 * after the code cache is loaded, which V8 refuses under other flags than those it was made with, and before any of the
 * engine runs: V8 aborts if the limit on inlining changes while it is optimising something.
 */
export function tuneV8(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString('--max-inlined-bytecode-size=30 --interrupt-budget=16000 --semi-space-growth-factor=4');
}
