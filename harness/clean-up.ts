// What must not outlive this process: editors, adapters and scratch folders.

const pending = new Set<() => void>();

function runPending(): void {
  for (const action of [...pending].reverse()) action();
  pending.clear();
}

/** Gives a function that runs `action` once. If nobody has called it when the process exits, it runs then. */
export function cleanUp(action: () => void): () => void {
  if (!process.listeners('exit').includes(runPending)) process.on('exit', runPending);
  pending.add(action);
  return () => {
    if (pending.delete(action)) action();
  };
}

/** Ends a process that was started `detached`, and whatever it started. */
export function killGroup(pid: number | undefined): void {
  try {
    if (pid !== undefined) process.kill(-pid, 'SIGKILL');
  } catch {
    // The group has ended already.
  }
}
