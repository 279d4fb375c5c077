// Starts the worker from the page's packed copy of it, when it is first needed.
import type { CaseInput } from '../../../cases/case.ts';
import { embedded } from '../browser/dom.ts';
import type { Session } from './session.ts';

/** For what the engine's own budget fails to end. */
const PATIENCE_SECONDS = 30;

async function unpack(): Promise<string> {
  const packed = Uint8Array.from(atob(embedded('engine')), (byte) => byte.charCodeAt(0));
  const source = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'))).blob();
  return URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
}

export class EngineThread {
  private source: Promise<string> | undefined;
  private worker: Worker | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** A run that is still under way is dropped, and never settles. */
  async run(input: CaseInput): Promise<Session> {
    const source = await (this.source ??= unpack());
    if (this.timer !== undefined) this.stop();
    const worker = (this.worker ??= new Worker(source));
    return new Promise((resolve, reject) => {
      const fail = (message: string): void => {
        this.stop();
        reject(new Error(message));
      };
      this.timer = setTimeout(fail, PATIENCE_SECONDS * 1000, `no answer in ${PATIENCE_SECONDS} s`);
      worker.onerror = (event) => {
        event.preventDefault();
        fail(event.message ?? 'it could not be started');
      };
      worker.onmessage = ({ data }: MessageEvent<Session>) => {
        this.disarm();
        resolve(data);
      };
      worker.postMessage(input);
    });
  }

  private disarm(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private stop(): void {
    this.disarm();
    this.worker?.terminate();
    this.worker = undefined;
  }
}
