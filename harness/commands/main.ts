import { Command, CommanderError } from 'commander';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { UsageError } from '../failure.ts';
import { PACKAGE_ROOT } from '../locations.ts';

/** Only the one that is named is loaded. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['run', async () => (await import('./run.ts')).runCommand()],
  ['try', async () => (await import('./try.ts')).tryCommand()],
  ['record', async () => (await import('./record.ts')).recordCommand()],
  ['accept', async () => (await import('./accept.ts')).acceptCommand()],
  ['merge', async () => (await import('./merge.ts')).mergeCommand()],
  ['extract', async () => (await import('./extract.ts')).extractCommand()],
  ['fuzz', async () => (await import('./fuzz.ts')).fuzzCommand()],
  ['coverage', async () => (await import('./coverage.ts')).coverageCommand()],
]);

function watchForEnd(): void {
  // An ordinary exit is what ends the editors and removes the scratch folders.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  // A reader such as `head` may leave before the report ends.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? undefined : 2));
}

export async function main(args: readonly string[]): Promise<void> {
  watchForEnd();
  const { version, description } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));
  const program = new Command('vimparity').description(description).version(version).exitOverride();
  const named = COMMANDS.get(args[0]);
  for (const load of named ? [named] : COMMANDS.values()) program.addCommand((await load()).exitOverride());
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) console.error(error instanceof UsageError ? error.message : error);
    process.exit(error instanceof CommanderError && error.exitCode === 0 ? 0 : 2);
  }
}
