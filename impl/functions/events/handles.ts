// Jobs and Channels as values, and what the host says of them.
import type { Buffer } from '../../editor/buffer.ts';
import type { Editor } from '../../editor/editor.ts';
import { defineState } from '../../editor/feature-state.ts';
import type { JobEvent } from '../../host/host.ts';
import type { Bytes } from '../../text/bytes.ts';
import { Handle, type Funcref, type Value } from '../../values/value.ts';

export type Mode = 'nl' | 'raw' | 'json' | 'js' | 'lsp';
export type Connection = 'null' | 'pipe' | 'file' | 'buffer' | 'out';
export const PART_NAMES = ['in', 'out', 'err'] as const;
export type PartName = (typeof PART_NAMES)[number];

export interface JsonMessage {
  readonly value: Value;
  /** No callback wanted it, and it stays for `ch_read()`. */
  kept: boolean;
}

/** One of the three streams of a Channel. */
export class Part {
  /** The job at the other end, while the pipe is open. */
  processId: number | undefined = undefined;
  mode: Mode = 'nl';
  connection: Connection = 'pipe';
  timeout = 2000;
  callback: Funcref | undefined = undefined;
  buffer: Buffer | undefined = undefined;
  /** The buffer is written although 'modifiable' is off. */
  forcesBuffer = false;
  /** What has been read and not yet used. */
  text: Bytes = '';
  readonly messages: JsonMessage[] = [];
  /** The callbacks for one reply each. The id is 0 where messages have none. */
  readonly requests: { readonly id: number; readonly callback: Funcref }[] = [];
  /** The replies that `ch_evalexpr()` waits for. */
  readonly awaited: number[] = [];

  constructor(readonly stream: 0 | 1 | 2) {}

  get isOpen(): boolean {
    return this.processId !== undefined;
  }

  get isJson(): boolean {
    return this.mode !== 'nl' && this.mode !== 'raw';
  }

  get hasUnread(): boolean {
    return this.text !== '' || this.messages.length > 0;
  }
}

export function statusOf(parts: readonly Part[]): Bytes {
  return parts.some((part) => part.isOpen) ? 'open' : parts.some((part) => part.hasUnread) ? 'buffered' : 'closed';
}

export class Channel extends Handle {
  readonly kind = 'channel';
  readonly in = new Part(0);
  readonly out = new Part(1);
  readonly err = new Part(2);
  readonly outputs = [this.out, this.err];
  readonly parts = [this.in, this.out, this.err];
  job: Job | undefined = undefined;
  callback: Funcref | undefined = undefined;
  closeCallback: Funcref | undefined = undefined;
  keepsMessages = false;
  /** Its outputs have ended and that has been acted on. */
  finished = false;
  lastMessageId = 0;
  /** Where the input follows a buffer, the next line to send. */
  nextInputLine: number | undefined = undefined;

  constructor(readonly id: number) {
    super();
  }

  describe(): Bytes {
    return this === NO_CHANNEL ? 'channel fail' : `channel ${this.id} ${statusOf(this.parts)}`;
  }

  isActive(): boolean {
    return this.parts.some((part) => part.isOpen);
  }
}

export class Job extends Handle {
  readonly kind = 'job';
  /** A job has `ended` once the host says so, and is `dead` once the script has been told. */
  status: 'fail' | 'run' | 'ended' | 'dead' = 'fail';
  processId = 0;
  command: readonly Bytes[] = [];
  channel: Channel | undefined = undefined;
  exitStatus = 0;
  signal: Bytes = '';
  exitCallback: Funcref | undefined = undefined;
  stopOnExit: Bytes = 'term';

  describe(): Bytes {
    return this === NO_JOB
      ? 'no process'
      : `process ${this.processId} ${this.status === 'ended' ? 'run' : this.status}`;
  }

  isActive(): boolean {
    return this.status === 'run' || this.status === 'ended';
  }
}

export const NO_CHANNEL: Channel = new Channel(-1);
export const NO_JOB: Job = new Job();

export const jobState = defineState(() => ({
  /** Those that something may still happen to. */
  jobs: new Set<Job>(),
  channels: new Set<Channel>(),
  /** The jobs that `job_info()` lists, for as long as the script may hold them. */
  started: [] as WeakRef<Job>[],
  nextChannelId: 0,
  /** Output is read only while the script waits, as in Vim. Until then it is here. */
  unread: [] as JobEvent[],
  logPath: undefined as Bytes | undefined,
  logStart: 0,
}));

/** Asks the host for news. The end of a job takes effect at once. */
export function collectEvents(vim: Editor, milliseconds: number): void {
  const { jobs, unread } = jobState(vim);
  for (const event of vim.host.processes?.events(milliseconds) ?? []) {
    if (event.kind !== 'exit') unread.push(event);
    for (const job of jobs) {
      if (event.kind !== 'exit' || job.processId !== event.processId) continue;
      Object.assign(job, { status: 'ended', exitStatus: event.status, signal: event.signal });
    }
  }
}

/** Waits for up to `milliseconds` until some job has news, and moves what has come into the Channels. */
export function readOutput(vim: Editor, milliseconds: number): void {
  const { channels, unread } = jobState(vim);
  vim.budget.refuel();
  collectEvents(vim, unread.length > 0 ? 0 : milliseconds);
  const parts = [...channels].flatMap((channel) => channel.outputs);
  for (const event of unread.splice(0)) {
    const part = parts.find(
      (each) => each.processId === event.processId && 'stream' in event && each.stream === event.stream,
    );
    if (part && event.kind === 'data') vim.budget.checkBytes((part.text += event.data).length);
    else if (part) part.processId = undefined;
  }
}

export function closePart(vim: Editor, part: Part): void {
  if (part.processId !== undefined) vim.host.processes?.close(part.processId, part.stream);
  part.processId = undefined;
}
