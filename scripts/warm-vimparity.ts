// Runs the bundled cases on the engine, and stores what V8 has compiled by then as the command's code cache.
import { writeFileSync } from 'node:fs';
import v8 from 'node:v8';
import { CODE_CACHE, loadCommand } from '../harness/commands/bundle.ts';

// V8 takes a cache only under the flags that it was made with, and `run` sets some after the cache has been read.
v8.setFlagsFromString = (): void => undefined;

const { main, script } = loadCommand(import.meta.url);
process.on('exit', () => writeFileSync(new URL(CODE_CACHE, import.meta.url), script.createCachedData()));
await main(['run', '--target', 'impl', '--reference', 'recorded']);
