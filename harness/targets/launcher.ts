// Node blocks for longer in starting a process than Vim takes to run a case. So it starts one shell for each job, and
// the shell starts the editors.
import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { constants } from 'node:os';
import type { Writable } from 'node:stream';
import { cleanUp, killGroup } from '../clean-up.ts';
import { shellWord } from '../text/visible.ts';

export interface Launch {
  readonly argv: readonly string[];
  readonly folder: string;
  /** All that the program gets. One launcher must be given the same names each time. */
  readonly environment: Readonly<Record<string, string>>;
  /** A file. Its stdin and stdout are /dev/null. */
  readonly stderr: string;
}

/** A shell gives this, plus the signal's number, for a program that a signal ended. */
const SIGNALLED = 128;

/** Ends what the program left running in the shell's own process group, and then prints the program's status. */
const END_LEFTOVERS = 'set -- $?; trap : TERM; kill -TERM -$$; echo $1';

export const signalOf = (status: number): string | undefined =>
  Object.entries(constants.signals).find(([, number]) => number === status - SIGNALLED)?.[0];

/** dash tells of a signal on the program's stderr, and other shells on their own. */
export const withoutSignalNotice = (stderr: string): string =>
  stderr.replace(/(?:Killed|Terminated|Hangup|Aborted|Segmentation fault|Bus error)(?: \(core dumped\))?\n$/, '');

export class Launcher {
  isAlive = true;
  /** Ends the shell and the program that it runs. */
  readonly kill: () => void;
  private readonly stdin: Writable;
  private finish = (_status: number): void => undefined;

  constructor() {
    const shell = spawn('/bin/sh', { env: {}, stdio: ['pipe', 'pipe', 'ignore'], detached: true });
    this.kill = cleanUp('process', () => {
      this.isAlive = false;
      killGroup(shell.pid);
      this.finish(SIGNALLED + constants.signals.SIGKILL);
    });
    this.stdin = shell.stdin.on('error', this.kill);
    shell.stdout.on('data', (status) => this.finish(Number(String(status))));
    shell.on('exit', this.kill).on('error', this.kill);
    for (const handle of [shell, shell.stdin as Socket, shell.stdout as Socket]) handle.unref();
  }

  /** Gives the exit status. A launcher does not keep Node running: the caller's deadline does. */
  run({ argv, folder, environment, stderr }: Launch): Promise<number> {
    const variables = Object.entries(environment).map(([name, value]) => `${name}=${shellWord(value)}`);
    // With no subshell, the shell need not copy itself to start the program.
    const steps = [
      `cd ${shellWord(folder)}`,
      'unset PWD OLDPWD',
      `export ${variables.join(' ')}`,
      `${argv.map(shellWord).join(' ')} </dev/null >/dev/null 2>${shellWord(stderr)}`,
    ];
    this.stdin.write(`${steps.join(' && ')}; ${END_LEFTOVERS}\n`);
    return new Promise((resolve) => (this.finish = resolve));
  }
}
