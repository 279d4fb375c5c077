// The executable of `tsvim`. Parsing the engine would take longer than most runs, so it starts from V8's code cache.
import { existsSync, readFileSync } from 'node:fs';
import { CODE_CACHE, loadBundle } from './bundle.ts';

const cache = `${__dirname}/${CODE_CACHE}`;
const { main } = loadBundle(__dirname, require, existsSync(cache) ? readFileSync(cache) : undefined);
process.exit(main(process.argv.slice(2)));
