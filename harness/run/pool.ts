import { availableParallelism } from 'node:os';

/** An editor may wait, for the disk or for a second after a message, and must not leave its processor idle meanwhile. */
export const defaultJobs = (): number => 2 * availableParallelism();

/** Like `Promise.all(items.map(work))`, with at most `jobs` under way. After an error it starts no more. */
export async function mapPooled<T, R>(items: readonly T[], jobs: number, work: (item: T) => Promise<R>): Promise<R[]> {
  const results = new Array<R>(items.length);
  let next = 0;
  async function worker(): Promise<void> {
    while (next < items.length) {
      const index = next++;
      results[index] = await work(items[index]);
    }
  }
  try {
    await Promise.all(Array.from({ length: Math.min(jobs, items.length) }, worker));
  } finally {
    next = items.length;
  }
  return results;
}
