import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type { main } from './tsvim.ts';

export const BUNDLE = 'tsvim-main.cjs';
/** The same with its names, for a stack that can be read. */
export const READABLE_BUNDLE = 'tsvim-readable.cjs';
/** What V8 compiled during a run at build time. Another version of Node rejects it, and only starts more slowly. */
export const CODE_CACHE = 'tsvim-main.cache';

export function loadBundle(
  filename: string,
  load: NodeJS.Require,
  cachedData?: Buffer,
  beforeRunning?: () => void,
): { main: typeof main; script: Script } {
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  beforeRunning?.();
  return { main: script.runInThisContext()(load), script };
}
