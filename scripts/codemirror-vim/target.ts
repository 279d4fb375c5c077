import type { Hello } from '../../harness/targets/adapter-protocol.ts';

export const EMULATOR = 'codemirror-vim';
export const ADAPTER = `${EMULATOR}=adapter:node scripts/run.mjs scripts/codemirror-vim/adapter.ts`;

export const GREETING: Hello = {
  protocol: 1,
  name: EMULATOR,
  runs: ['keys'],
  observes: ['text', 'cursor', 'mode', 'selection'],
  columns: 'utf-16',
};
