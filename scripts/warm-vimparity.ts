// Runs the bundled cases on the engine, and stores what V8 has compiled by then as the command's code cache.
import { writeFileSync } from 'node:fs';
import { CODE_CACHE, loadCommand } from '../harness/commands/bundle.ts';

const { main, script } = loadCommand(import.meta.url);
process.on('exit', () => writeFileSync(new URL(CODE_CACHE, import.meta.url), script.createCachedData()));
await main(['run', '--target', 'impl', '--reference', 'recorded']);
