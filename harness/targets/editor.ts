import { execa } from 'execa';
import { closeSync, openSync } from 'node:fs';
import type { CaseInput } from '../cases/case.ts';
import { cleanUp, killGroup } from '../clean-up.ts';
import { UsageError } from '../failure.ts';
import { driverArguments, driverEnvironment } from './driver.ts';
import { lacking, observe, unobserved } from './observe.ts';
import { Scratch } from './scratch.ts';
import { type Failure, type Outcome, type Target, type TargetOptions, timedOut, TOO_MUCH_OUTPUT } from './target.ts';

const WATCH_MILLISECONDS = 200;
const NOT_SUPPORTED = /(?<=tsvim: not supported: ).*/g;

/** `vim-9.0.1378` or `nvim-0.7.2`. A Vim is named by its unbroken run of patches: distributions pick in later ones. */
export function editorId(version: string): string | undefined {
  const neovim = /^NVIM v(\d+\.\d+\.\d+)/m.exec(version);
  if (neovim) return `nvim-${neovim[1]}`;
  const vim = /^VIM - Vi IMproved (\d+\.\d+)/m.exec(version);
  const patch = /^Included patches: 1-(\d+)/m.exec(version)?.[1] ?? '0';
  if (/\btsvim\b/.test(version)) return 'impl';
  return vim ? `vim-${vim[1]}.${patch.padStart(4, '0')}` : undefined;
}

async function identify(command: string): Promise<string> {
  const result = await execa(command, ['--version'], {
    stdin: 'ignore',
    env: { LC_ALL: 'C' },
    timeout: 30_000,
    killSignal: 'SIGKILL',
    reject: false,
  });
  const id = editorId(result.stdout ?? '');
  if (id) return id;
  const cause = result.code ? `cannot be started (${result.code})` : 'answers --version as neither Vim nor Neovim does';
  throw new UsageError(`${command} ${cause}`);
}

interface Ending {
  readonly exitCode?: number;
  readonly signal?: string;
  readonly stopped?: Failure;
}

async function runIn(scratch: Scratch, [command, ...args]: string[], options: TargetOptions): Promise<Ending> {
  const { folders } = scratch;
  // With nothing on stdin Vim reads its keys from stderr. It would wait for ever on a pipe, but gives up on a file.
  const stderr = openSync(`${folders.work}/stderr`, 'w');
  const editor = execa(command, args, {
    cwd: folders.home,
    env: driverEnvironment(folders, options),
    extendEnv: false,
    stdio: ['ignore', 'ignore', stderr as 2],
    detached: true,
    reject: false,
  });
  closeSync(stderr);
  const kill = cleanUp(() => killGroup(editor.pid));
  let stopped: Failure | undefined;
  const stop = (failure: Failure): void => {
    stopped ??= failure;
    kill();
  };
  const deadline = setTimeout(() => stop(timedOut(options)), options.timeout * 1000);
  const watch = setInterval(() => scratch.isOverLimit() && stop(TOO_MUCH_OUTPUT), WATCH_MILLISECONDS);
  const { exitCode, signal } = await editor;
  clearTimeout(deadline);
  clearInterval(watch);
  kill();
  return { exitCode, signal, stopped };
}

function outcomeOf(scratch: Scratch, input: CaseInput, { exitCode, signal, stopped }: Ending): Outcome {
  if (scratch.isOverLimit()) return TOO_MUCH_OUTPUT;
  const stderr = scratch.readWork('stderr') ?? '';
  const features = stderr.match(NOT_SUPPORTED);
  if (features) return lacking(features);
  if (stopped) return stopped;
  const remains = scratch.remains(exitCode ?? 1);
  const outcome = signal ? undefined : observe(remains, input);
  return outcome ?? unobserved(remains, input, stderr, signal);
}

/** A real editor at an absolute path, started anew in a new folder for each case. */
export async function editorTarget(name: string, command: string, options: TargetOptions): Promise<Target> {
  const id = await identify(command);
  const headless = id.startsWith('nvim') ? '--headless' : '--not-a-term';
  async function run(input: CaseInput): Promise<Outcome> {
    const scratch = new Scratch(input);
    try {
      const ending = await runIn(scratch, [command, headless, ...driverArguments(input, scratch.folders)], options);
      return outcomeOf(scratch, input, ending);
    } finally {
      scratch.remove();
    }
  }
  return { name, id, kind: id === 'impl' ? 'engine' : 'editor', run };
}
