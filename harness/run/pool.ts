import { setImmediate as nextTurn } from 'node:timers/promises';

/** The engine never waits, so it must be made to let signals and the progress bar through. */
const TURN_MILLISECONDS = 50;

/** Like `Promise.all(items.map(work))`, with at most `jobs` under way. After an error it starts no more. */
export async function mapPooled<T, R>(items: readonly T[], jobs: number, work: (item: T) => Promise<R>): Promise<R[]> {
  const results = new Array<R>(items.length);
  let next = 0;
  let lastTurn = performance.now();
  async function worker(): Promise<void> {
    while (next < items.length) {
      const index = next++;
      results[index] = await work(items[index]);
      if (performance.now() - lastTurn < TURN_MILLISECONDS) continue;
      await nextTurn();
      lastTurn = performance.now();
    }
  }
  try {
    await Promise.all(Array.from({ length: Math.min(jobs, items.length) }, worker));
  } finally {
    next = items.length;
  }
  return results;
}
