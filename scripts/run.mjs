// Runs one TypeScript script of this folder, since Node 20 cannot. Usage: node scripts/run.mjs SCRIPT.ts [ARGUMENT...]
import { build } from 'esbuild';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const [script] = process.argv.splice(2, 1);
const outfile = join(fileURLToPath(new URL('../dist/', import.meta.url)), `script-${basename(script, '.ts')}.js`);
await build({ entryPoints: [script], outfile, bundle: true, platform: 'node', format: 'esm', packages: 'external' });
await import(pathToFileURL(outfile).href);
