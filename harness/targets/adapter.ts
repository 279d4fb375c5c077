import { execa } from 'execa';
import type { Writable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import type { CaseInput } from '../cases/case.ts';
import { cleanUp, killGroup } from '../clean-up.ts';
import { messageOf, UsageError } from '../failure.ts';
import { visibleLines } from '../text/visible.ts';
import { type Hello, missingInputs, readHello, readReply, requestFor } from './adapter-protocol.ts';
import {
  type Failure,
  MAX_OUTPUT_BYTES,
  type Outcome,
  type Target,
  type TargetOptions,
  timedOut,
  TOO_MUCH_OUTPUT,
} from './target.ts';

/** An adapter may have a browser to start before it greets us. */
const START_SECONDS = 60;
const STOP_MILLISECONDS = 3000;
const KEPT_STDERR = 1000;

/** One life of an adapter's process. */
class AdapterProcess {
  readonly kill: () => void;
  private readonly stdin: Writable;
  private readonly exited: Promise<void>;
  private unread = '';
  private stderr = '';
  private ending: Failure | undefined;
  private wake = (): void => undefined;

  constructor(command: string) {
    const child = execa(command, { shell: true, detached: true, buffer: false, reject: false });
    this.kill = cleanUp('process', () => killGroup(child.pid));
    this.stdin = child.stdin.on('error', () => undefined);
    child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr = (this.stderr + text).slice(-KEPT_STDERR)));
    child.stdout.setEncoding('utf8').on('data', (text: string) => this.receive(text));
    // What it started may hold its pipes open.
    child.on('exit', this.kill);
    this.exited = child.then(({ exitCode, signal }) => {
      const how = signal ? `was ended by ${signal}` : `exited with ${exitCode}`;
      this.ending ??= { kind: 'crashed', detail: `the adapter ${how}${this.stderr && `:\n${this.stderr.trimEnd()}`}` };
      this.wake();
    });
  }

  send(line: string): void {
    this.stdin.write(line);
  }

  async nextLine(seconds: number): Promise<string | Failure> {
    const deadline = setTimeout(() => {
      this.ending ??= timedOut({ timeout: seconds });
      this.wake();
    }, seconds * 1000);
    while (!this.unread.includes('\n') && !this.ending) await new Promise<void>((resolve) => (this.wake = resolve));
    clearTimeout(deadline);
    const end = this.unread.indexOf('\n');
    if (end < 0 && this.ending) return this.ending;
    const line = this.unread.slice(0, end);
    this.unread = this.unread.slice(end + 1);
    return line.trim() === '' ? this.nextLine(seconds) : line;
  }

  async stop(): Promise<void> {
    this.stdin.end();
    await Promise.race([this.exited, delay(STOP_MILLISECONDS, undefined, { ref: false })]);
    this.kill();
  }

  private receive(text: string): void {
    if (this.unread.length + text.length > MAX_OUTPUT_BYTES) this.ending ??= TOO_MUCH_OUTPUT;
    else this.unread += text;
    if (this.ending || text.includes('\n')) this.wake();
  }
}

const misread = (what: string, line: string, error: unknown): string =>
  `the adapter's ${what} breaks the protocol: ${messageOf(error)}\n${line.slice(0, 200)}`;

async function start(command: string): Promise<[AdapterProcess, Hello]> {
  const adapter = new AdapterProcess(command);
  const line = await adapter.nextLine(START_SECONDS);
  try {
    if (typeof line === 'string') return [adapter, readHello(line)];
  } catch (error) {
    adapter.kill();
    throw new UsageError(visibleLines(`${command}: ${misread('greeting', line as string, error)}`));
  }
  adapter.kill();
  throw new UsageError(visibleLines(`${command}: no greeting came: ${line.detail}`));
}

/** Someone's emulator behind a shell command. It is given one case at a time, and started anew after a failure. */
export async function adapterTarget(name: string, command: string, options: TargetOptions): Promise<Target> {
  const [first, hello] = await start(command);
  let running: AdapterProcess | undefined = first;
  let requests = 0;

  async function ask(adapter: AdapterProcess, input: CaseInput): Promise<Outcome> {
    adapter.send(requestFor(++requests, input, hello));
    const line = await adapter.nextLine(options.timeout);
    if (typeof line !== 'string') return line;
    try {
      return readReply(line, requests, input, hello);
    } catch (error) {
      return { kind: 'crashed', detail: misread('answer', line, error) };
    }
  }

  async function run(input: CaseInput): Promise<Outcome> {
    const missing = missingInputs(hello, input);
    if (missing.length > 0)
      return { kind: 'unsupported', detail: `does not run ${missing.join(', ')}`, declared: true };
    running ??= (await start(command))[0];
    const outcome = await ask(running, input);
    if (outcome.kind === 'crashed' || outcome.kind === 'timeout') {
      running.kill();
      running = undefined;
    }
    return outcome;
  }

  const scope = { fields: hello.observes, registers: hello.registers, marks: hello.marks };
  return { name, id: hello.name ?? name, kind: 'adapter', scope, run, close: async () => running?.stop() };
}
