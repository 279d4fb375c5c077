// The executable of `tsvim`. Parsing the engine would take longer than most runs, so it starts from V8's code cache.
import { existsSync, readFileSync } from 'node:fs';
import { BUNDLE, CODE_CACHE, loadBundle, READABLE_BUNDLE } from './bundle.ts';
import { lateModule } from './late-modules.ts';
import { tuneV8 } from './v8-settings.ts';

const LARGE_STACK_MB = 400;
/** Marks the command line of the thread with the large stack. No real argument can hold a NUL. */
const AGAIN = '\0';

const cache = `${__dirname}/${CODE_CACHE}`;
const { main } =
  existsSync(cache) && !process.env.TSVIM_DEBUG
    ? loadBundle(`${__dirname}/${BUNDLE}`, require, readFileSync(cache), tuneV8)
    : loadBundle(`${__dirname}/${READABLE_BUNDLE}`, require, undefined, tuneV8);
const args = process.argv.slice(2);
const outcome = args[0] === AGAIN ? main(args.slice(1), lateModule('node:worker_threads').workerData) : main(args);
if (typeof outcome === 'number') process.exit(outcome);

const { Worker } = lateModule('node:worker_threads');
const signal = new Int32Array(new SharedArrayBuffer(4));
process.on('SIGUSR1', () => Atomics.store(signal, 0, 1));
const workerData = { answers: outcome, signal };
const options = { argv: [AGAIN, ...args], workerData, resourceLimits: { stackSizeMb: LARGE_STACK_MB } };
new Worker(__filename, options).on('exit', (code) => process.exit(code));
