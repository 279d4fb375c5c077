// Bundles the package into dist/. --cache adds the code caches; --package starts from nothing, and adds that and the
// type declarations.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildPages } from './build-pages.mjs';
import { buildTsvim } from './build-tsvim.mjs';
import { buildVimparity } from './build-vimparity.mjs';

// Inside the clone, `npx vimparity` runs the `prepare` script each time, and must not wait for the declarations.
const isPackage = process.argv.includes('--package') && process.env.npm_command !== 'exec';
const shared = { bundle: true, target: 'node20', format: 'esm', logLevel: 'error' };
const withCache = ['--package', '--cache'].some((flag) => process.argv.includes(flag));

if (isPackage) rmSync('dist', { recursive: true, force: true });
await Promise.all([
  buildTsvim(withCache),
  buildVimparity(withCache),
  buildPages(),
  build({ ...shared, entryPoints: ['impl/index.ts'], outfile: 'dist/engine.js' }),
  build({
    ...shared,
    entryPoints: ['harness/index.ts'],
    outdir: 'dist',
    platform: 'node',
    packages: 'external',
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
  }),
]);
if (isPackage) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig.types.json'], { stdio: 'inherit' });
}
