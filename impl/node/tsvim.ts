// The `tsvim` command. launcher.ts loads it.
import { runVim } from '../entry/run-vim.ts';
import type { Host } from '../host/host.ts';
import { encodeUtf8 } from '../text/bytes.ts';
import { nodeHost } from './host.ts';
import { Journal, replaying } from './journal.ts';

function run(args: readonly string[], host: Host): number {
  const { TSVIM_COMPILE_AFTER, TSVIM_DEBUG } = process.env;
  const compileAfter = TSVIM_COMPILE_AFTER ? Number(TSVIM_COMPILE_AFTER) : undefined;
  const { exitCode, unsupported, limit, fault } = runVim(args.map(encodeUtf8), host, { compileAfter });
  const notes = unsupported.map((feature) => `not supported: ${feature}`);
  if (limit !== undefined) notes.push(limit);
  if (fault !== undefined) {
    notes.push(`internal error: ${TSVIM_DEBUG ? fault : `${fault.split('\n')[0]} (TSVIM_DEBUG=1 shows where)`}`);
  }
  for (const note of notes) host.writeOutput('stderr', `tsvim: ${note}\n`);
  return exitCode;
}

/** Gives the exit status, or the `answers` with which to call it again on a larger stack. */
export function main(args: readonly string[], answers?: readonly unknown[]): number | unknown[] {
  if (answers) return run(args, replaying(nodeHost(), answers));
  const journal = new Journal();
  const exitCode = run(args, journal.record(nodeHost()));
  return journal.isClosed ? journal.answers! : exitCode;
}
