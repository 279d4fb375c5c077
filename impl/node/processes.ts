import fs from 'node:fs';
import type { MessagePort } from 'node:worker_threads';
import type { FileSystem, JobEvent, JobProgram, Processes, Program, ProgramResult } from '../host/host.ts';
import { decodeUtf8, type Bytes } from '../text/bytes.ts';
import { nativePath } from './files.ts';
import { JobStreams } from './job-streams.ts';
import { serveJobs, type Reply, type Request } from './job-thread.ts';
import { lateModule } from './late-modules.ts';

/** What Vim gives for a shell that cannot be run. */
const NOT_RUN = 122;
const MISSING_PROGRAM = ['/bin/sh', '-c', `echo executing job failed: No such file or directory >&2; exit ${NOT_RUN}`];
/** How long the job thread may take to answer before it counts as lost. */
const START_TIMEOUT = 30_000;

function placeOf({ directory, environment }: Program): { cwd: string; env: Record<string, string> } {
  const env = Object.fromEntries([...environment].map(([name, text]) => [decodeUtf8(name), decodeUtf8(text)]));
  return { cwd: decodeUtf8(directory), env };
}

class JobThread {
  private readonly posted = new Int32Array(new SharedArrayBuffer(4));
  private readonly threads = lateModule('node:worker_threads');
  private readonly port: MessagePort;

  constructor() {
    const { port1, port2 } = new this.threads.MessageChannel();
    const workerData = { port: port2, posted: this.posted };
    const options = { eval: true, workerData, transferList: [port2], execArgv: [], trackUnmanagedFds: false };
    new this.threads.Worker(`(${serveJobs})(require)`, options).unref();
    this.port = port1;
  }

  send(request: Request): void {
    this.port.postMessage(request);
  }

  receive(milliseconds: number): Reply | undefined {
    const deadline = Date.now() + milliseconds;
    for (let left = milliseconds; ; left = deadline - Date.now()) {
      const seen = Atomics.load(this.posted, 0);
      const received = this.threads.receiveMessageOnPort(this.port);
      if (received || left <= 0) return received?.message;
      Atomics.wait(this.posted, 0, seen, left);
    }
  }
}

export class NodeProcesses implements Processes {
  private thread: JobThread | undefined = undefined;
  /** Each with the signal that it gets if it outlives us. */
  private readonly running = new Map<number, Bytes | number | undefined>();
  /** Events that arrived while a start was awaited. */
  private readonly held: JobEvent[] = [];

  constructor(private readonly files: FileSystem) {}

  /** The streams are files, as in Vim: a program may seek in them, and one left in the background holds nobody up. */
  run(program: Program, input: Bytes, withErrors: boolean): ProgramResult {
    const folder = this.files.temporaryDirectory();
    const [inPath, outPath] = [`${folder}/input`, `${folder}/output`];
    if (folder === undefined || !this.files.write(inPath, input)) return { output: '', status: NOT_RUN };
    const [from, to] = [fs.openSync(nativePath(inPath), 'r'), fs.openSync(nativePath(outPath), 'a')];
    try {
      const [name, ...args] = program.argv.map(decodeUtf8);
      const { status, error } = lateModule('node:child_process').spawnSync(name, args, {
        ...placeOf(program),
        stdio: [from, to, withErrors ? to : 'ignore'],
        timeout: program.milliseconds,
        killSignal: 'SIGKILL',
      });
      return { output: this.files.read(outPath) ?? '', status: error ? NOT_RUN : (status ?? -1) };
    } catch {
      return { output: '', status: NOT_RUN };
    } finally {
      for (const descriptor of [from, to]) fs.closeSync(descriptor);
      for (const path of [inPath, outPath]) this.files.remove(path);
    }
  }

  start(program: JobProgram): number | undefined {
    const folder = this.files.temporaryDirectory();
    const streams = new JobStreams();
    const startAs = (argv: readonly Bytes[]): number | undefined => {
      const options = { ...placeOf(program), stdio: streams.theirs, detached: true };
      return this.awaitStart({ kind: 'start', argv: argv.map(decodeUtf8), options, pipes: streams.ours });
    };
    let processId: number | undefined;
    try {
      if (folder === undefined) return undefined;
      streams.open(program.streams, folder);
      return (processId = startAs(program.argv) ?? startAs(MISSING_PROGRAM));
    } catch {
      return undefined;
    } finally {
      streams.close('theirs');
      if (processId === undefined) streams.close('ours');
    }
  }

  write(processId: number, data: Bytes): void {
    this.thread?.send({ kind: 'write', processId, data });
  }

  close(processId: number, stream: 0 | 1 | 2): void {
    this.thread?.send({ kind: 'close', processId, stream });
  }

  signal(processId: number, signal: Bytes | number): boolean {
    if (!this.running.has(processId)) return false;
    try {
      return process.kill(-processId, typeof signal === 'number' ? signal : `SIG${signal.toUpperCase()}`);
    } catch {
      return false;
    }
  }

  signalAtExit(processId: number, signal: Bytes | number | undefined): void {
    if (this.running.has(processId)) this.running.set(processId, signal);
  }

  events(milliseconds: number): JobEvent[] {
    const events = this.held.splice(0);
    for (let reply; (reply = this.thread?.receive(events.length > 0 ? 0 : milliseconds));) {
      if (reply.kind !== 'started' && events.push(reply) > 1000) break;
    }
    for (const { kind, processId } of events) if (kind === 'exit') this.running.delete(processId);
    return events;
  }

  private stopJobs(): void {
    this.events(0);
    for (const [processId, signal] of this.running) if (signal !== undefined) this.signal(processId, signal);
  }

  private awaitStart(request: Request): number | undefined {
    if (!this.thread) process.once('exit', () => this.stopJobs());
    const thread = (this.thread ??= new JobThread());
    thread.send(request);
    for (let reply; (reply = thread.receive(START_TIMEOUT)); this.held.push(reply)) {
      if (reply.kind !== 'started') continue;
      if (reply.processId !== undefined) this.running.set(reply.processId, undefined);
      return reply.processId;
    }
    return undefined;
  }
}
