import { execaSync } from 'execa';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Contender } from './editors.ts';

export interface Measurement {
  readonly seconds: number;
  /** Of the whole process, where GNU time is installed to tell. */
  readonly peakMegabytes: number | undefined;
  /** Of result.txt. */
  readonly digest: string;
}

const GNU_TIME = '/usr/bin/time';
export const TABULAR = process.env.TABULAR ?? '/usr/share/vim-tabular';

export function secondsOf(command: readonly string[], cwd: string): number {
  // Nothing else is inherited: $NODE_OPTIONS or $NODE_EXTRA_CA_CERTS would time the machine's set-up along with Node.
  const env = { LC_ALL: 'C.UTF-8', HOME: cwd, PATH: process.env.PATH, TERM: 'ansi', TABULAR };
  const start = performance.now();
  execaSync(command[0], command.slice(1), { cwd, env, extendEnv: false, stdio: 'ignore' });
  return (performance.now() - start) / 1000;
}

export function editorCommand({ command }: Contender, ...commands: string[]): string[] {
  return [
    ...command,
    '-N',
    '-u',
    'NONE',
    '-i',
    'NONE',
    '-n',
    '--cmd',
    'set nomore',
    ...commands.flatMap((each) => ['-c', each]),
  ];
}

/** One run of a script as a whole process, in a folder that holds input.txt. */
export function measure(contender: Contender, script: string, cwd: string): Measurement {
  const [result, peak] = [join(cwd, 'result.txt'), join(cwd, 'peak')];
  const timer = process.platform === 'linux' && existsSync(GNU_TIME) ? [GNU_TIME, '-f', '%M', '-o', peak] : [];
  rmSync(result, { force: true });
  const seconds = secondsOf(
    [...timer, ...editorCommand(contender, `silent source ${script.replace(/[^\w/.-]/g, '\\$&')}`, 'qa!')],
    cwd,
  );
  if (!existsSync(result)) throw new Error(`${contender.name} wrote no result for ${script}`);
  const peakMegabytes = timer.length > 0 ? Number(readFileSync(peak, 'utf8')) / 1024 : undefined;
  return { seconds, peakMegabytes, digest: createHash('sha256').update(readFileSync(result)).digest('hex') };
}
