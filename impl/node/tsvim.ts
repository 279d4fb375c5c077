// The `tsvim` command. launcher.ts loads it.
import { runVim } from '../entry/run-vim.ts';
import { encodeUtf8 } from '../text/bytes.ts';
import { nodeHost } from './host.ts';
import { growStack } from './stack.ts';

/** Gives the exit status. */
export function main(args: readonly string[]): number {
  const host = { ...nodeHost(), growStack };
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
