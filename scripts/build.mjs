// Bundles the package into dist/.
import { build } from 'esbuild';

const shared = { bundle: true, target: 'node20', logLevel: 'error' };
const forNode = { ...shared, platform: 'node', packages: 'external' };

await Promise.all([
  build({ ...shared, entryPoints: ['impl/index.ts'], outfile: 'dist/engine.js', format: 'esm' }),
  build({ ...forNode, entryPoints: { vimparity: 'harness/vimparity.ts' }, outdir: 'dist', format: 'esm' }),
]);
