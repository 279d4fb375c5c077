// Node cannot enlarge the stack of a running thread, and a thread with a large one is too slow to start for every run.
// So tsvim notes the answers of its host. When a script recurses deeply it starts again on a large stack, where those
// answers are replayed, with nothing done twice, up to the point that it had reached. It does the same when a script
// listens for a signal, since Node hands those only to a main thread that is idle.
import type { Host } from '../host/host.ts';

/** Past this a run is too far on to repeat: strings count by their length, and any other answer as 100. */
const MOST = 16 << 20;

type Method = (...args: unknown[]) => unknown;
type Intercept = (name: string, call: () => unknown) => unknown;

function intercepted<T extends object>(target: T, intercept: Intercept): T {
  return new Proxy(target, {
    get(_, name) {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== 'function') return member;
      return (...args: unknown[]) => intercept(String(name), () => (member as Method).apply(target, args));
    },
  });
}

function interceptedHost(host: Host, intercept: Intercept): Host {
  const [files, clock] = [intercepted(host.files, intercept), intercepted(host.clock, intercept)];
  return intercepted(
    { ...host, files, clock, processes: host.processes && intercepted(host.processes, intercept) },
    intercept,
  );
}

export class Journal {
  /** `undefined` once the run cannot be repeated. */
  answers: unknown[] | undefined = [];
  /** The run has been given up, and whatever it does as it unwinds is ignored. */
  isClosed = false;
  private size = 0;

  record(host: Host): Host {
    const growStack = (): void => {
      this.isClosed = this.answers !== undefined;
      if (this.isClosed) throw new Error('starting again on a larger stack');
    };
    const takeSignal = (): boolean => (growStack(), false);
    return interceptedHost({ ...host, growStack, takeSignal }, (name, call) => {
      if (this.isClosed) return undefined;
      const answer = call();
      this.size += typeof answer === 'string' ? answer.length : 100;
      // A job belongs to the thread that started it.
      if (this.size > MOST || name === 'start') this.answers = undefined;
      this.answers?.push(answer);
      return answer;
    });
  }
}

export function replaying(host: Host, answers: readonly unknown[]): Host {
  let next = 0;
  let temporaryDirectory: unknown;
  return interceptedHost(host, (name, call) => {
    const isDirectory = name === 'temporaryDirectory';
    const answer = next < answers.length ? answers[next++] : ((isDirectory ? temporaryDirectory : undefined) ?? call());
    if (isDirectory) temporaryDirectory = answer;
    return answer;
  });
}
