import { commandWords, processesOf } from '../../editing/shell.ts';
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { hostPath } from '../../editor/file-paths.ts';
import { fail, unsupported } from '../../errors/errors.ts';
import type { JobStream } from '../../host/host.ts';
import type { FunctionTable } from '../../script/function-table.ts';
import type { Bytes } from '../../text/bytes.ts';
import { toText } from '../../values/convert.ts';
import { Dict, List, type Value } from '../../values/value.ts';
import { lenientText, refuseInSandbox } from '../arguments.ts';
import { connectInput, connectOutput, inputBuffer } from './buffer-streams.ts';
import { jobStatus } from './delivery.ts';
import { Channel, closePart, Job, jobState, NO_CHANNEL, NO_JOB, PART_NAMES, type PartName } from './handles.ts';
import { log } from './messages.ts';
import { applyChannelOptions, readOptions, START_OPTIONS, type JobOptions } from './options.ts';

function jobOf(vim: Editor, value: Value): Job {
  if (!(value instanceof Job)) fail(475, lenientText(vim, value));
  return value === NO_JOB ? fail(916) : value;
}

function argumentsOf(command: Value): Bytes[] {
  const words =
    command instanceof List ? command.items.map(toText) : typeof command === 'string' ? commandWords(command) : [];
  return /[^ \t]/.test(words[0] ?? '') ? words : fail(474);
}

/** A new output file can be read by its owner alone. */
function streamOf(vim: Editor, name: PartName, options: JobOptions): JobStream {
  const connection = options[`${name}_io`];
  if (connection !== 'file')
    return connection === 'null' ? 'null' : connection === 'out' && name === 'err' ? 'stdout' : 'pipe';
  const { files } = vim.host;
  const given = options[`${name}_name`]!;
  const file = hostPath(vim, given);
  if (name !== 'in' && !files.stat(file) && files.write(file, '')) files.setMode(file, 0o600);
  return files.can(file, name === 'in' ? 'read' : 'write') ? { file } : fail(484, given);
}

function setJobOptions(vim: Editor, job: Job, options: JobOptions): void {
  if (options.exit_cb !== undefined) job.exitCallback = options.exit_cb ?? undefined;
  job.stopOnExit = options.stoponexit ?? job.stopOnExit;
  if (job.status === 'run') processesOf(vim).signalAtExit(job.processId, signalOf(job.stopOnExit || 'none'));
}

function connect(vim: Editor, job: Job, streams: readonly JobStream[], options: JobOptions): Channel {
  const state = jobState(vim);
  const channel =
    options.channel && options.channel !== NO_CHANNEL ? options.channel : new Channel(state.nextChannelId++);
  for (const [at, name] of PART_NAMES.entries()) {
    channel[name].connection = options[`${name}_io`] ?? 'pipe';
    if (streams[at] !== 'pipe') continue;
    closePart(vim, channel[name]);
    channel[name].processId = job.processId;
  }
  Object.assign(channel, { job, finished: false });
  state.channels.add(channel);
  applyChannelOptions(channel, options);
  for (const name of ['out', 'err'] as const)
    if (options[`${name}_io`] === 'buffer') connectOutput(vim, channel, name, options);
  return channel;
}

function launch(vim: Editor, job: Job, command: Value, given: Value | undefined): void {
  const options = readOptions(vim, given, START_OPTIONS);
  if (options.pty) unsupported('a job on a pty');
  if (PART_NAMES.some((name) => options[`${name}_io`] === 'file' && !options[`${name}_name`])) fail(920);
  const input = options.in_io === 'buffer' ? inputBuffer(vim, options) : undefined;
  setJobOptions(vim, job, options);
  job.command = argumentsOf(command);
  const [stdin, stdout, stderr] = PART_NAMES.map((name) => streamOf(vim, name, options));
  const streams = [stdin, stdout, stderr] as const;
  const environment = new Map(vim.environment);
  for (const { key, value } of options.env?.entries() ?? []) environment.set(key, lenientText(vim, value));
  const directory = options.cwd === undefined ? vim.directory : hostPath(vim, options.cwd);
  log(vim, undefined, `Starting job: ${job.command.join(' ')}`);
  const processId = processesOf(vim).start({ argv: job.command, directory, environment, streams });
  if (processId === undefined) return;
  Object.assign(job, { processId, status: 'run' });
  jobState(vim).jobs.add(job);
  setJobOptions(vim, job, options);
  if (!streams.every((stream) => stream === 'null')) job.channel = connect(vim, job, streams, options);
  if (input) connectInput(vim, job.channel!, input, options);
}

function start(vim: Editor, command: Value, options?: Value): Job {
  refuseInSandbox(vim);
  const job = new Job();
  attempt(vim, undefined, launch, vim, job, command, options);
  if (job.status !== 'fail') jobState(vim).started.push(new WeakRef(job));
  return job;
}

function signalOf(how: Bytes): Bytes | number | undefined {
  if (/^\d/.test(how)) return parseInt(how, 10);
  return how === '' ? 'term' : ['term', 'hup', 'quit', 'int', 'kill', 'winch'].find((name) => name === how);
}

function stop(vim: Editor, handle: Value, how: Value = ''): boolean {
  const job = jobOf(vim, handle);
  const signal = signalOf(toText(how));
  if (job.status === 'fail' || signal === undefined) return false;
  processesOf(vim).signal(job.processId, signal);
  return true;
}

function describe(vim: Editor, job: Job): Dict {
  return Dict.of({
    status: jobStatus(vim, job),
    channel: job.channel ?? NO_CHANNEL,
    process: job.processId,
    tty_in: '',
    tty_out: '',
    exitval: job.exitStatus,
    exit_cb: job.exitCallback?.name ?? '',
    stoponexit: job.stopOnExit,
    termsig: job.signal,
    cmd: new List([...job.command]),
  });
}

const allJobs = (vim: Editor): Job[] =>
  jobState(vim)
    .started.flatMap((job) => job.deref() ?? [])
    .reverse();

export const jobFunctions: FunctionTable = {
  job_start: { args: [1, 2], onError: () => NO_JOB, run: start },
  job_stop: { args: [1, 2], run: stop },
  job_status: { args: [1, 1], run: (vim, job) => (job === NO_JOB ? 'fail' : jobStatus(vim, jobOf(vim, job))) },
  job_getchannel: { args: [1, 1], run: (vim, job) => jobOf(vim, job).channel ?? NO_CHANNEL },
  job_info: {
    args: [0, 1],
    run: (vim, job?: Value) => (job === undefined ? new List(allJobs(vim)) : describe(vim, jobOf(vim, job))),
  },
  job_setoptions: {
    args: [2, 2],
    run: (vim, job, options) =>
      setJobOptions(vim, jobOf(vim, job), readOptions(vim, options, ['stoponexit', 'exit_cb'])),
  },
};
