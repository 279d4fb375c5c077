// What must not outlive this process: editors, adapters and scratch folders.
import { readFileSync } from 'node:fs';

/** Processes go first, since they may still be writing into the folders. */
const pending = { process: new Set<() => void>(), folder: new Set<() => void>() };

function runPending(): void {
  for (const action of [...pending.process, ...pending.folder]) action();
}

/** Gives a function that runs `action` once. If nobody has called it when the process exits, it runs then. */
export function cleanUp(kind: keyof typeof pending, action: () => void): () => void {
  if (!process.listeners('exit').includes(runPending)) process.on('exit', runPending);
  pending[kind].add(action);
  return () => {
    if (pending[kind].delete(action)) action();
  };
}

/** Where the system tells: Linux does. */
function childrenOf(pid: number): number[] {
  try {
    return (readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? []).map(Number);
  } catch {
    return [];
  }
}

const withDescendants = (pid: number): number[] => [pid, ...childrenOf(pid).flatMap(withDescendants)];

/** Ends a process that was started `detached`, and whatever it started. */
export function killGroup(pid: number | undefined): void {
  for (const member of pid === undefined ? [] : withDescendants(pid)) {
    try {
      process.kill(-member, 'SIGKILL');
    } catch {
      // It leads no group of its own, or has ended.
    }
  }
}
