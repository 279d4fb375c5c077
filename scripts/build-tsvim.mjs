// Bundles the `tsvim` command into dist/.
import { build } from 'esbuild';
import { chmodSync } from 'node:fs';

export async function buildTsvim() {
  const banner = { js: '#!/usr/bin/env node' };
  const options = { bundle: true, platform: 'node', target: 'node20', format: 'cjs', logLevel: 'error', banner };
  await build({ ...options, entryPoints: ['impl/node/tsvim.ts'], outfile: 'dist/tsvim.cjs' });
  chmodSync('dist/tsvim.cjs', 0o755);
}
