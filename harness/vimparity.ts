#!/usr/bin/env node
import { loadCommand } from './commands/bundle.ts';

await loadCommand(import.meta.url).main(process.argv.slice(2));
