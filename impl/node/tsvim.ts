// The `tsvim` command.
import { runVim } from '../entry/run-vim.ts';
import { encodeUtf8 } from '../text/bytes.ts';
import { nodeHost } from './host.ts';

export function main(): void {
  const host = nodeHost();
  const { TSVIM_COMPILE_AFTER, TSVIM_DEBUG } = process.env;
  const compileAfter = TSVIM_COMPILE_AFTER ? Number(TSVIM_COMPILE_AFTER) : undefined;
  const { exitCode, unsupported, limit, fault } = runVim(process.argv.slice(2).map(encodeUtf8), host, { compileAfter });
  const notes = unsupported.map((feature) => `not supported: ${feature}`);
  if (limit !== undefined) notes.push(limit);
  if (fault !== undefined)
    notes.push(`internal error: ${TSVIM_DEBUG ? fault : `${fault.split('\n')[0]} (TSVIM_DEBUG=1 shows where)`}`);
  for (const note of notes) host.writeOutput('stderr', `tsvim: ${note}\n`);
  process.exit(exitCode);
}

main();
