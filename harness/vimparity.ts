#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { acceptCommand } from './commands/accept.ts';
import { coverageCommand } from './commands/coverage.ts';
import { extractCommand } from './commands/extract.ts';
import { fuzzCommand } from './commands/fuzz.ts';
import { mergeCommand } from './commands/merge.ts';
import { recordCommand } from './commands/record.ts';
import { runCommand } from './commands/run.ts';
import { tryCommand } from './commands/try.ts';
import { UsageError } from './failure.ts';
import { PACKAGE_ROOT } from './locations.ts';

const COMMANDS = [
  runCommand,
  tryCommand,
  recordCommand,
  acceptCommand,
  mergeCommand,
  extractCommand,
  fuzzCommand,
  coverageCommand,
];

// An ordinary exit is what ends the editors and removes the scratch folders.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}
// A reader such as `head` may leave before the report ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? undefined : 2));

const { version, description } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));
const program = new Command('vimparity').description(description).version(version).exitOverride();
for (const make of COMMANDS) program.addCommand(make().exitOverride());

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) console.error(error instanceof UsageError ? error.message : error);
  process.exit(error instanceof CommanderError && error.exitCode === 0 ? 0 : 2);
}
