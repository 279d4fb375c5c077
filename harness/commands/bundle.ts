// The command is built into one script with all that it imports, so that V8 can keep it compiled between runs.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import type { main } from './main.ts';

/** Made at build time. Another version of Node rejects it, and only starts more slowly. */
export const CODE_CACHE = 'vimparity-main.cache';

/** `sibling` is the address of any file in the same folder. */
export function loadCommand(sibling: string): { main: typeof main; script: Script } {
  const [source, cache] = ['vimparity-main.cjs', CODE_CACHE].map((name) => new URL(name, sibling));
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(source, 'utf8'), { filename: source.href, cachedData });
  return { main: script.runInThisContext()(createRequire(source), source.href), script };
}
