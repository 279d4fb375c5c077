// Builds the `tsvim` command: the engine as one script, V8's code cache for it, and the small file that loads both.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';

const shared = { bundle: true, platform: 'node', target: 'node20', logLevel: 'error' };

/** Without `withCache` it is quicker to build and slower to start. */
export async function buildTsvim(withCache) {
  rmSync('dist/tsvim-main.cache', { force: true });
  const engine = {
    ...shared,
    entryPoints: ['impl/node/tsvim.ts'],
    format: 'iife',
    globalName: 'tsvim',
    banner: { js: "(function (require) { 'use strict';" },
    footer: { js: 'return tsvim.main; })' },
  };
  await Promise.all([
    build({ ...engine, outfile: 'dist/tsvim-readable.cjs' }),
    withCache && build({ ...engine, minify: true, outfile: 'dist/tsvim-main.cjs' }),
    build({
      ...shared,
      entryPoints: ['impl/node/launcher.ts'],
      outfile: 'dist/tsvim.cjs',
      banner: { js: '#!/usr/bin/env node' },
    }),
  ]);
  chmodSync('dist/tsvim.cjs', 0o755);
  if (withCache) execFileSync(process.execPath, ['scripts/run.mjs', 'scripts/warm-tsvim.ts'], { stdio: 'inherit' });
}
