// The net under a loop that the engine's budget misses. Each watch costs a thread, so one watch serves all the work
// that is waiting.
import { createContext, Script } from 'node:vm';

/** No more work is begun under a watch after this long, which also lets signals and the progress bar through. */
const SLICE_MILLISECONDS = 100;

interface Task {
  run(): void;
  abandon(): void;
}

export class Watchdog {
  private readonly waiting: Task[] = [];
  private readonly context = createContext({ slice: () => this.slice() });
  private readonly call = new Script('slice()');
  private current: Task | undefined;

  constructor(private readonly milliseconds: number) {}

  /** Gives `undefined` where `work` was stopped for taking too long. */
  guard<T>(work: () => T): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      function run(): void {
        try {
          resolve(work());
        } catch (error) {
          reject(error);
        }
      }
      if (this.waiting.push({ run, abandon: () => resolve(undefined) }) === 1) setImmediate(() => this.watch());
    });
  }

  private watch(): void {
    try {
      this.call.runInContext(this.context, { timeout: Math.ceil(this.milliseconds + SLICE_MILLISECONDS) });
    } catch {
      this.current?.abandon();
    }
    if (this.waiting.length > 0) setImmediate(() => this.watch());
  }

  private slice(): void {
    const end = performance.now() + SLICE_MILLISECONDS;
    do {
      this.current = this.waiting.shift();
      this.current?.run();
    } while (this.current && performance.now() < end);
  }
}
