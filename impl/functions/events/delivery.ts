// Handing the messages of Channels to callbacks and buffers, and obeying those of `:help channel-commands`.
import type { Editor } from '../../editor/editor.ts';
import { attempt } from '../../editor/error-flow.ts';
import { fail, FAILED } from '../../errors/errors.ts';
import { callValue, evaluateText, executeText } from '../../script/services.ts';
import type { Bytes } from '../../text/bytes.ts';
import { isNumber, List, type Value } from '../../values/value.ts';
import { jsonText } from '../json.ts';
import { appendOutput } from './buffer-streams.ts';
import { invoke } from './callbacks.ts';
import { closePart, collectEvents, jobState, type Channel, type Job, type Part } from './handles.ts';
import { framed, idOf, send, takeLine, takeMessage, takeText } from './messages.ts';

/** The errors of a command from a job are shown only with 'verbose'. */
function quietly<T>(vim: Editor, work: () => T): T {
  const step = vim.options.verbose > 2 ? 0 : 1;
  vim.flow.silenced += step;
  try {
    return work();
  } finally {
    vim.flow.silenced -= step;
  }
}

function obey(vim: Editor, channel: Channel, [command, argument, ...rest]: Value[]): void {
  const refuse: typeof fail = (...error) => {
    if (vim.options.verbose > 2) fail(...error);
    throw FAILED;
  };
  if (typeof argument !== 'string') refuse(903);
  if (command === 'ex') return void executeText(vim, argument);
  if (command === 'normal') return void executeText(vim, `normal! ${argument}`);
  if (command === 'redraw') return;
  if (command !== 'expr' && command !== 'call') refuse(905, command as string);
  const [args, id] = command === 'call' ? rest : [new List(), ...rest];
  if (id !== undefined && !isNumber(id)) refuse('904b');
  if (!(args instanceof List)) refuse(904);
  const result = command === 'expr' ? evaluateText(vim, argument) : callValue(vim, argument, args.items);
  if (id === undefined) return;
  const reply = (value: Value): string => framed(vim, channel.out, new List([id, value]));
  send(vim, channel, attempt(vim, undefined, reply, result ?? 'ERROR') ?? reply('ERROR'), command);
}

/** A message of any mode. */
interface Incoming {
  /** The request that it replies to; 0 where it replies to none. */
  readonly id: number;
  /** What a callback is given. */
  readonly payload: Value;
  /** All of it, as a buffer or `ch_read()` gets it. */
  readonly whole: Value;
}

/** Whole messages, for as long as there are any. Commands are obeyed on the way. */
function* incoming(vim: Editor, channel: Channel, part: Part): Generator<Incoming> {
  for (let whole; part.hasUnread && (whole = takeAny(part)) !== undefined; vim.budget.spend(1)) {
    const id = typeof whole === 'string' ? 0 : idOf(whole);
    const list = whole instanceof List ? whole : undefined;
    if (list && typeof id === 'string') quietly(vim, () => attempt(vim, undefined, obey, vim, channel, list.items));
    else if (!list || isNumber(id))
      yield { id: typeof id === 'number' ? Math.max(0, id) : 0, payload: list?.items[1] ?? whole, whole };
  }
}

function takeAny(part: Part): Value | undefined {
  if (part.isJson) return takeMessage(part, undefined, false);
  return part.mode === 'nl' ? takeLine(part) : takeText(part).replaceAll('\0', '\n');
}

/** `:help channel-use`: a reply goes to the callback of its request alone. In the LSP a server's own requests have ids too. */
function route(vim: Editor, channel: Channel, part: Part, { id, payload, whole }: Incoming): void {
  const at = part.requests.findIndex((request) => request.id === id);
  const [request] = at < 0 ? [] : part.requests.splice(at, 1);
  const isPublic = id === 0 || (part.mode === 'lsp' && !request);
  const callback = request?.callback ?? (isPublic ? (part.callback ?? channel.callback) : undefined);
  const isWritten = isPublic && part.buffer?.loaded;
  const text = (): Bytes => (typeof whole === 'string' ? whole : jsonText(vim, whole, part.mode === 'js'));
  if (isWritten) appendOutput(vim, channel, part, text());
  if (callback) invoke(vim, callback, [channel, payload]);
  else if (!isPublic && channel.keepsMessages) part.messages.push({ value: whole, kept: true });
}

/** `:help channel-drop`: text that nobody listens for waits for `ch_read()` only if the script has said so. */
function servePart(vim: Editor, channel: Channel, part: Part): void {
  const hasListener = (): boolean =>
    Boolean(part.isJson || part.callback || channel.callback || part.buffer || part.requests[0]);
  if (hasListener()) {
    for (const message of incoming(vim, channel, part)) {
      route(vim, channel, part, message);
      if (!hasListener()) break;
    }
  } else if (!channel.closeCallback && !channel.keepsMessages) takeText(part);
}

export function discardUnread(channel: Channel): void {
  for (const part of channel.outputs) [part.text, part.messages.length] = ['', 0];
}

function serveChannel(vim: Editor, channel: Channel): void {
  const ends = !channel.finished && !channel.outputs.some((part) => part.isOpen);
  if (ends) {
    channel.finished = true;
    closePart(vim, channel.in);
  }
  for (const part of channel.outputs) servePart(vim, channel, part);
  const { closeCallback } = channel;
  if (!ends) return;
  jobState(vim).channels.delete(channel);
  if (!closeCallback) return;
  channel.closeCallback = undefined;
  invoke(vim, closeCallback, [channel]);
  if (!channel.keepsMessages) discardUnread(channel);
}

export function serveChannels(vim: Editor): void {
  for (const channel of [...jobState(vim).channels].reverse()) serveChannel(vim, channel);
}

function bury(vim: Editor, job: Job): void {
  if (job.status !== 'ended') return;
  job.status = 'dead';
  jobState(vim).jobs.delete(job);
  if (job.channel) closePart(vim, job.channel.in);
  if (job.exitCallback) invoke(vim, job.exitCallback, [job, job.exitStatus]);
}

export function serveJobs(vim: Editor): void {
  for (const job of [...jobState(vim).jobs].reverse()) bury(vim, job);
}

/** As `job_status()`, which is also when the script may learn that the job has ended. */
export function jobStatus(vim: Editor, job: Job): string {
  if (job.status === 'run') collectEvents(vim, 0);
  bury(vim, job);
  return job.status;
}
