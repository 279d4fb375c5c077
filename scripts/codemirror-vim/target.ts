import type { Field } from '../../harness/targets/target.ts';

export const EMULATOR = 'codemirror-vim';
export const OBSERVED: readonly Field[] = ['text', 'cursor', 'mode', 'selection'];
export const ADAPTER = `${EMULATOR}=adapter:node scripts/run.mjs scripts/codemirror-vim/adapter.ts`;
