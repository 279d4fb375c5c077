// Node serves child processes only from an event loop, and the engine never returns to its own. So a second thread
// owns the jobs, and the engine's thread sleeps on a shared counter until that one has posted something.
import type { ChildProcess, SpawnOptions } from 'node:child_process';
import type { Socket } from 'node:net';
import type { MessagePort } from 'node:worker_threads';
import type { JobEvent } from '../host/host.ts';
import type { ModuleLoader } from './late-modules.ts';

/** Our end of each stream that is a pipe. The thread owns them once the job has started. */
type Pipes = readonly (number | undefined)[];

export type Request =
  | { kind: 'start'; argv: string[]; options: SpawnOptions; pipes: Pipes }
  | { kind: 'write'; processId: number; data: string }
  | { kind: 'close'; processId: number; stream: 0 | 1 | 2 };

/** `started` answers a request to start, with no id where that failed. */
export type Reply = JobEvent | { kind: 'started'; processId: number | undefined };

/** The body of the thread. It is passed on as text, so it may use nothing else from this module. */
export function serveJobs(load: ModuleLoader): void {
  const { spawn } = load('node:child_process');
  const net = load('node:net');
  const shared = load('node:worker_threads').workerData;
  const { port, posted } = shared as { port: MessagePort; posted: Int32Array };
  /** By process id and stream. */
  const sockets = new Map<string, Socket>();
  const thread = {
    post(reply: Reply): void {
      port.postMessage(reply);
      Atomics.add(posted, 0, 1);
      Atomics.notify(posted, 0);
    },
    connect(processId: number, stream: number, fd: number): void {
      const socket = new net.Socket({ fd, readable: stream > 0, writable: stream === 0 }).on('error', () => {});
      sockets.set(`${processId}:${stream}`, socket);
      socket.on('close', () => sockets.delete(`${processId}:${stream}`));
      if (stream !== 1 && stream !== 2) return;
      socket.on('data', (chunk) => thread.post({ kind: 'data', processId, stream, data: chunk.toString('latin1') }));
      socket.on('close', () => thread.post({ kind: 'end', processId, stream }));
    },
    watch(child: ChildProcess, processId: number, pipes: Pipes): void {
      pipes.forEach((fd, stream) => fd !== undefined && thread.connect(processId, stream, fd));
      child.on('exit', (status, signal) =>
        thread.post({ kind: 'exit', processId, status: status ?? -1, signal: signal?.slice(3).toLowerCase() ?? '' }),
      );
    },
    start(argv: string[], options: SpawnOptions, pipes: Pipes): number | undefined {
      try {
        const child = spawn(argv[0], argv.slice(1), options).on('error', () => {});
        if (child.pid !== undefined) thread.watch(child, child.pid, pipes);
        return child.pid;
      } catch {
        return undefined;
      }
    },
  };
  port.on('message', (request: Request) => {
    if (request.kind === 'start') {
      thread.post({ kind: 'started', processId: thread.start(request.argv, request.options, request.pipes) });
      return;
    }
    const socket = sockets.get(`${request.processId}:${request.kind === 'write' ? 0 : request.stream}`);
    if (request.kind === 'write') socket?.write(request.data, 'latin1');
    else if (request.stream === 0) socket?.write('', () => socket.destroy());
    else socket?.destroy();
  });
}
