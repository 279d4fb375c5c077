// Node serves child processes only from an event loop, and the engine never returns to its own. So a second thread
// owns the jobs, and the engine's thread sleeps on a shared counter until that one has posted something.
import type { ChildProcess, SpawnOptions } from 'node:child_process';
import type { MessagePort } from 'node:worker_threads';
import type { JobEvent } from '../host/host.ts';
import type { ModuleLoader } from './late-modules.ts';

export type Request =
  | { kind: 'start'; argv: string[]; options: SpawnOptions }
  | { kind: 'write'; processId: number; data: string }
  | { kind: 'close'; processId: number; stream: 0 | 1 | 2 };

/** `started` answers a request to start, with no id where that failed. */
export type Reply = JobEvent | { kind: 'started'; processId: number | undefined };

/** The body of the thread. It is passed on as text, so it may use nothing else from this module. */
export function serveJobs(load: ModuleLoader): void {
  const { spawn } = load('node:child_process');
  const shared = load('node:worker_threads').workerData;
  const { port, posted } = shared as { port: MessagePort; posted: Int32Array };
  const children = new Map<number, ChildProcess>();
  const thread = {
    post(reply: Reply): void {
      port.postMessage(reply);
      Atomics.add(posted, 0, 1);
      Atomics.notify(posted, 0);
    },
    watch(child: ChildProcess, processId: number): void {
      children.set(processId, child);
      child.stdin?.on('error', () => {});
      for (const stream of [1, 2] as const) {
        const pipe = child.stdio[stream];
        pipe?.on('data', (chunk) => thread.post({ kind: 'data', processId, stream, data: chunk.toString('latin1') }));
        pipe?.on('error', () => {});
        pipe?.on('close', () => thread.post({ kind: 'end', processId, stream }));
      }
      child.on('exit', (status, signal) =>
        thread.post({ kind: 'exit', processId, status: status ?? -1, signal: signal?.slice(3).toLowerCase() ?? '' }),
      );
      child.on('close', () => children.delete(processId));
    },
    start(argv: string[], options: SpawnOptions): number | undefined {
      try {
        const child = spawn(argv[0], argv.slice(1), options).on('error', () => {});
        if (child.pid !== undefined) thread.watch(child, child.pid);
        return child.pid;
      } catch {
        return undefined;
      }
    },
  };
  port.on('message', (request: Request) => {
    if (request.kind === 'start') {
      thread.post({ kind: 'started', processId: thread.start(request.argv, request.options) });
      return;
    }
    const child = children.get(request.processId);
    if (request.kind === 'write') child?.stdin?.write(request.data, 'latin1');
    else if (request.stream === 0) child?.stdin?.end();
    else child?.stdio[request.stream]?.destroy();
  });
}
