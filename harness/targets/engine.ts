import { type Bytes, type Host, runVim } from '../../impl/index.ts';
import { nodeHost } from '../../impl/node/host.ts';
import type { CaseInput } from '../cases/case.ts';
import { cleanUp, killGroup } from '../clean-up.ts';
import { bytesOf } from '../text/lossless.ts';
import { driverArguments, fixedTexts, type Folders } from './driver.ts';
import { type EngineOptions, MemoryRun, placeOf, temporaryDirectory } from './engine-host.ts';
import { lacking, observe, type Remains, unobserved } from './observe.ts';
import { ScratchPool, scratchPrefix } from './scratch-pool.ts';
import { foldersIn, type Scratch } from './scratch.ts';
import { type Outcome, type Target, timedOut, TOO_MUCH_OUTPUT } from './target.ts';
import { Watchdog } from './watchdog.ts';

/** How long after the engine's own budget the watchdog steps in. */
const GRACE_MILLISECONDS = 500;

type Ending = ReturnType<typeof runVim>;

/** The real machine, as an editor started in the case's folder finds it. The jobs that it starts go into `jobs`. */
function realHost(machine: Host, folders: Folders, options: EngineOptions, jobs: number[]): Host {
  const processes: Host['processes'] = machine.processes && Object.create(machine.processes);
  if (machine.processes && processes) {
    // The watchdog cannot break into the wait for a program.
    const deadline = Date.now() + options.timeout * 1000 + 2 * GRACE_MILLISECONDS;
    const run = machine.processes.run.bind(machine.processes);
    processes.run = (program, ...rest) => {
      const limited = { ...program, milliseconds: Math.max(1, Math.ceil(deadline - Date.now())) };
      return run(limited, ...rest);
    };
    processes.start = (program) => {
      const id = machine.processes?.start(program);
      if (id !== undefined) jobs.push(id);
      return id;
    };
  }
  const files: Host['files'] = Object.create(machine.files);
  const place = placeOf(folders, options);
  files.temporaryDirectory = () => temporaryDirectory(files, place);
  const silent = { readStandardInput: () => '', writeOutput: () => undefined };
  return { ...machine, ...silent, directory: place.home, environment: place.environment, files, processes };
}

/** Our engine, in this process. A case runs in memory, and again in a real folder if it turns out to need one. */
export function engineTarget(name: string, options: EngineOptions): Target {
  const machine = options.confined ? undefined : nodeHost();
  // As long as a real scratch folder's name, so that messages are cut and padded alike.
  const imagined = foldersIn(`${scratchPrefix()}memory`);
  const place = placeOf(imagined, options);
  let pool: ScratchPool | undefined;
  const milliseconds = options.timeout * 1000;
  const watchdog = new Watchdog(milliseconds + GRACE_MILLISECONDS);

  const { trace, compileAfter } = options;
  const settings = { trace, compileAfter, limits: { milliseconds }, shared: fixedTexts(imagined) };

  function start(input: CaseInput, folders: Folders, host: Host): Ending {
    try {
      return runVim(['--not-a-term', ...driverArguments(input, folders)].map(bytesOf), host, settings);
    } catch (error) {
      return { exitCode: 1, unsupported: [], fault: error instanceof Error ? error.stack : String(error) };
    }
  }

  function outcomeOf(input: CaseInput, ending: Ending | undefined, remains: Remains, stderr: Bytes): Outcome {
    if (!ending) return timedOut(options);
    if (ending.unsupported.length > 0) return lacking(ending.unsupported);
    if (ending.fault !== undefined) return { kind: 'crashed', detail: ending.fault.split('\n', 8).join('\n') };
    if (ending.limit?.includes('budget')) return timedOut(options);
    if (ending.limit !== undefined) return { kind: 'crashed', detail: ending.limit };
    return observe(remains, input) ?? unobserved(remains, input, stderr);
  }

  async function runInRealFolder(input: CaseInput, scratch: Scratch, real: Host): Promise<Outcome> {
    const { folders } = scratch;
    const jobs: number[] = [];
    const endJobs = cleanUp('process', () => jobs.forEach(killGroup));
    try {
      const ending = await watchdog.guard(() => start(input, folders, realHost(real, folders, options, jobs)));
      const remains = scratch.remains(ending?.exitCode ?? 1);
      return remains ? outcomeOf(input, ending, remains, '') : TOO_MUCH_OUTPUT;
    } finally {
      endJobs();
    }
  }

  /** Gives the machine where the case turns out to need it. */
  function runInMemory(input: CaseInput): Outcome | Host {
    const attempt = new MemoryRun(input, place, machine);
    const ending = start(input, imagined, attempt.host);
    if (attempt.escape === 'limit') return TOO_MUCH_OUTPUT;
    if (attempt.escape && machine) return machine;
    return outcomeOf(input, ending, attempt.remains(ending.exitCode), attempt.memory.output.stderr);
  }

  async function run(input: CaseInput): Promise<Outcome> {
    // All of it is under the watch, so that what one case needs is garbage before the next begins.
    const result = (await watchdog.guard(() => runInMemory(input))) ?? timedOut(options);
    if ('kind' in result) return result;
    return (pool ??= new ScratchPool()).lend(input, (scratch) => runInRealFolder(input, scratch, result));
  }

  return { name, id: 'impl', kind: 'engine', run, close: async () => pool?.close() };
}
