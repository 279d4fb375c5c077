// Fetches the Vim and Neovim of Debian's newer suites into .cache/editors. Usage: npm run editors
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../harness/failure.ts';
import { findArchive, unpack } from './editors/debian.ts';
import { LAUNCHERS, PACKAGES, writeLauncher } from './editors/launchers.ts';

const SUITES = ['trixie', 'sid'];
const rootOf = (suite: string): string => resolve(LAUNCHERS, '..', suite);

try {
  const archive = await findArchive();
  for (const suite of SUITES) {
    console.error(`Fetching ${PACKAGES.join(' and ')} from ${suite}...`);
    await unpack(archive, suite, PACKAGES, rootOf(suite));
  }
  rmSync(LAUNCHERS, { recursive: true, force: true });
  for (const suite of SUITES) for (const name of PACKAGES) console.log(await writeLauncher(rootOf(suite), name));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
