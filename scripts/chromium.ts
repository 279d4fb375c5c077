import { findProgram } from '../harness/targets/spec.ts';

/** Keep Chromium from calling home. */
export const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export const findChromium = (): string | undefined => findProgram(process.env.CHROMIUM ?? 'chromium');
