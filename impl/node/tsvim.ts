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

/** What the main thread hands to the one with the larger stack. It sets the one number in `signal` for each USR1. */
interface Handover {
  readonly answers: readonly unknown[];
  readonly signal: Int32Array;
}

/** Gives the exit status, or the `answers` with which to call it again on a larger stack. */
export function main(args: readonly string[], handover?: Handover): number | unknown[] {
  if (handover) {
    const takeSignal = (): boolean => Atomics.exchange(handover.signal, 0, 0) === 1;
    return run(args, replaying({ ...nodeHost(), takeSignal }, handover.answers));
  }
  const journal = new Journal();
  const exitCode = run(args, journal.record(nodeHost()));
  return journal.isClosed ? journal.answers! : exitCode;
}
