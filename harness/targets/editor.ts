import { execFile } from 'node:child_process';
import type { CaseInput } from '../cases/case.ts';
import { UsageError } from '../failure.ts';
import { driverArguments, driverEnvironment } from './driver.ts';
import { Launcher, signalOf, withoutSignalNotice } from './launcher.ts';
import { lacking, observe, unobserved } from './observe.ts';
import { ScratchPool } from './scratch-pool.ts';
import type { Scratch } from './scratch.ts';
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

/** With the code of the system's error, where the program cannot be started. */
function askVersion(command: string): Promise<{ version: string; code?: string }> {
  const options = { env: { ...process.env, LC_ALL: 'C' }, timeout: 30_000, killSignal: 'SIGKILL' } as const;
  return new Promise<{ version: string; code?: string }>((resolve) => {
    execFile(command, ['--version'], options, (error, version) =>
      resolve({ version, code: typeof error?.code === 'string' ? error.code : undefined }),
    ).stdin?.destroy();
  }).catch(({ code }) => ({ version: '', code }));
}

async function identify(command: string): Promise<string> {
  const { version, code } = await askVersion(command);
  const id = editorId(version);
  if (id) return id;
  const cause = code ? `cannot be started (${code})` : 'answers --version as neither Vim nor Neovim does';
  throw new UsageError(`${command} ${cause}`);
}

interface Ending {
  readonly status: number;
  readonly stopped?: Failure;
}

async function runIn(scratch: Scratch, launcher: Launcher, argv: string[], options: TargetOptions): Promise<Ending> {
  const { folders } = scratch;
  let stopped: Failure | undefined;
  const stop = (failure: Failure): void => {
    stopped ??= failure;
    launcher.kill();
  };
  const deadline = setTimeout(() => stop(timedOut(options)), options.timeout * 1000);
  const watch = setInterval(() => scratch.isOverLimit() && stop(TOO_MUCH_OUTPUT), WATCH_MILLISECONDS);
  // With nothing on stdin Vim reads its keys from stderr. It would wait for ever on a pipe, but gives up on a file.
  const stderr = `${folders.work}/stderr`;
  const status = await launcher.run({
    argv,
    folder: folders.home,
    environment: driverEnvironment(folders, options),
    stderr,
  });
  clearTimeout(deadline);
  clearInterval(watch);
  return { status, stopped };
}

function outcomeOf(scratch: Scratch, input: CaseInput, { status, stopped }: Ending): Outcome {
  const remains = scratch.remains(status);
  if (!remains) return TOO_MUCH_OUTPUT;
  const stderr = remains.readWork('stderr') ?? '';
  const features = stderr.match(NOT_SUPPORTED);
  if (features) return lacking(features);
  if (stopped) return stopped;
  return observe(remains, input) ?? unobserved(remains, input, withoutSignalNotice(stderr), signalOf(status));
}

export interface EditorTarget extends Target {
  /** `prelude` is an Ex command line that runs before the driver does. */
  run(input: CaseInput, prelude?: string): Promise<Outcome>;
}

/** A real editor at an absolute path, started anew in an empty folder for each case. */
export async function editorTarget(name: string, command: string, options: TargetOptions): Promise<EditorTarget> {
  const id = await identify(command);
  const headless = id.startsWith('nvim') ? '--headless' : '--not-a-term';
  const idle: Launcher[] = [];
  const pool = new ScratchPool();

  async function run(input: CaseInput, scratch: Scratch, prelude?: string): Promise<Outcome> {
    const { folders } = scratch;
    const spare = idle.pop();
    const launcher = spare?.isAlive ? spare : new Launcher();
    const argv = [command, headless, ...(prelude ? ['--cmd', prelude] : []), ...driverArguments(input, folders)];
    const ending = await runIn(scratch, launcher, argv, options);
    idle.push(launcher);
    return outcomeOf(scratch, input, ending);
  }

  async function close(): Promise<void> {
    for (const launcher of idle.splice(0)) launcher.kill();
    pool.close();
  }

  const kind = id === 'impl' ? 'engine' : 'editor';
  return {
    name,
    id,
    kind,
    run: (input, prelude) => pool.lend(input, (scratch) => run(input, scratch, prelude)),
    close,
  };
}
